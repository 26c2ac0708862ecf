import { PAGE_EXTENSION } from '../model/page-extension.ts';
import type { Page } from './page.ts';
import { folderOf, inFolder, looseRoute, stemOf } from './urls.ts';

/** Finds pages by the names that authors give them. Every argument is decoded, in NFC, and has no `/` at either end. */
export interface Lookup {
  byFile(path: string): Page | undefined;
  /** By its route, or its path without the extension. */
  byName(name: string): Page | undefined;
  /** As another generator would have spelled its URL, if only one page fits. */
  byFormerName(name: string): Page | undefined;
}

export function createLookup(pages: readonly Page[]): Lookup {
  const files = new Map(pages.map((page) => [page.path.normalize(), page]));
  const names = new Map(
    pages.map((page) => [page.path.normalize().replace(PAGE_EXTENSION, ''), page]),
  );
  for (const page of pages) if (page.isIndex) names.set(folderOf(page.path).normalize(), page);
  for (const page of pages) names.set(page.route, page);
  let former: Map<string, Page | undefined> | undefined;
  return {
    byFile: (path) => files.get(path),
    byName: (name) => names.get(name),
    byFormerName: (name) => (former ??= formerNames(pages, names)).get(looseRoute(name)),
  };
}

function formerNames(
  pages: readonly Page[],
  names: ReadonlyMap<string, Page>,
): Map<string, Page | undefined> {
  const found = new Map<string, Page | undefined>();
  const add = (name: string, page: Page): void => {
    const key = looseRoute(name.replace(/^\/|\/$|\.html$/g, ''));
    found.set(key, found.has(key) && found.get(key) !== page ? undefined : page);
  };
  for (const [name, page] of names) add(name, page);
  for (const page of pages) {
    const { slug, formerName, path } = page;
    for (const given of [slug, formerName]) {
      if (given) for (const name of [given, inFolder(folderOf(path), given)]) add(name, page);
    }
    // Docusaurus serves `a/a.md` as the index of `a`.
    if (folderOf(path).endsWith(stemOf(path)) && !names.has(folderOf(path))) {
      add(folderOf(path), page);
    }
  }
  return found;
}
