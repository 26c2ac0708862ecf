import { once } from '../model/once.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { folderOf } from '../model/path.ts';
import type { Page } from './page.ts';
import { inFolder, looseRoute, stemOf } from './urls.ts';

/**
 * Finds pages by the names that authors give them in links and in `nav`. Every argument must be
 * decoded, in Unicode's NFC, and without a `/` at either end.
 */
export interface Lookup {
  byFile(path: string): Page | undefined;
  /** Finds a page by its route, or by its path without the extension. */
  byName(name: string): Page | undefined;
  /** Finds a page by the URL that another generator would give it, if only one page fits. */
  byFormerName(name: string): Page | undefined;
}

export function createLookup(pages: readonly Page[]): Lookup {
  const files = new Map(pages.map((page) => [page.path.normalize(), page]));

  // Each kind of name overrides the one before it.
  const names = new Map<string, Page>();
  for (const page of pages) names.set(page.path.normalize().replace(PAGE_EXTENSION, ''), page);
  for (const page of pages) {
    if (page.isIndex && !page.path.startsWith('../')) {
      names.set(folderOf(page.path).normalize(), page);
    }
  }
  for (const page of pages) names.set(page.route, page);

  const formerNames = once(() => indexFormerNames(pages, names));
  return {
    byFile: (path) => files.get(path),
    byName: (name) => names.get(name),
    byFormerName: (name) => formerNames().get(looseRoute(name)),
  };
}

/** A name that fits several pages maps to undefined. */
function indexFormerNames(
  pages: readonly Page[],
  names: ReadonlyMap<string, Page>,
): Map<string, Page | undefined> {
  const index = new Map<string, Page | undefined>();
  const add = (name: string, page: Page): void => {
    const key = looseRoute(name.replace(/^\/|\/$|\.html$/g, ''));
    const isAmbiguous = index.has(key) && index.get(key) !== page;
    index.set(key, isAmbiguous ? undefined : page);
  };

  for (const [name, page] of names) add(name, page);
  for (const page of pages) {
    const folder = folderOf(page.path);
    for (const name of [page.slug, page.formerName]) {
      if (!name) continue;
      add(name, page);
      add(inFolder(folder, name), page);
    }
    // Docusaurus serves `a/a.md` as the index of `a`.
    if (folder.endsWith(stemOf(page.path)) && !names.has(folder)) add(folder, page);
  }
  return index;
}
