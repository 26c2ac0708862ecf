/** The pages of a site, by the names that its config gives them. */
import { posix } from 'node:path';
import { slug as githubSlug } from 'github-slugger';
import { once } from '../model/once.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { folderOf } from '../model/path.ts';
import { decodeUrl } from '../model/url.ts';
import { Notes } from './config/notes.ts';
import type { ProjectFiles } from './config/project-files.ts';
import { Setting } from './config/setting.ts';
import { startOf, table } from './config/value.ts';
import { parseYaml } from './config/yaml.ts';

const SKIPPED_NAME = /^\.|^(?:node_modules|site-packages|__pycache__)$/;
const INDEX_NAME = /(?:^|\/)(?:_?index|readme)$/i;
const NUMBER_PREFIX = /^\d+\s*[-_.]+\s*(?=[^\d\s._-])/;
const FRONT_MATTER = /^---[ \t]*\n(?:[^]*?\n)??(?=---[ \t]*$)/my;
const RENAMING_KEYS = ['id', 'slug', 'permalink'];
const RENAMING_LINE = /^(?:id|slug|permalink):/m;
const MAX_FOLDERS = 20_000;

/** Lists the pages below a folder. A linked folder is entered, but not a link within that. */
export function listPages(files: ProjectFiles, top: string): string[] {
  const pages: string[] = [];
  const queue = files.isFolder(top) ? [{ folder: '', isLinked: false }] : [];
  for (const { folder, isLinked } of queue) {
    for (const entry of files.list(posix.join(top, folder))) {
      if (SKIPPED_NAME.test(entry.name)) continue;
      const path = posix.join(folder, entry.name);
      const isLink = entry.isSymbolicLink();
      const isFolder = isLink
        ? !isLinked && files.isFolder(posix.join(top, path))
        : entry.isDirectory();
      if (!isFolder && PAGE_EXTENSION.test(path)) pages.push(path);
      if (isFolder && queue.length < MAX_FOLDERS) {
        queue.push({ folder: path, isLinked: isLinked || isLink });
      }
    }
  }
  return pages;
}

/** Removes what does not tell pages apart: slashes at the ends, and an extension. */
function plainName(written: string): string {
  const path = posix.normalize(`/${written.normalize()}`).replace(/^\/|\/$/g, '');
  return path.replace(PAGE_EXTENSION, '').replace(/\.html$/, '');
}

/** Spells a name as slugs and doc ids do: in lower case, with hyphens, without number prefixes. */
function looseName(name: string): string {
  const segments = name.replace(INDEX_NAME, '').split('/');
  return segments.map((segment) => githubSlug(segment.replace(NUMBER_PREFIX, ''))).join('/');
}

/** A name that fits several pages maps to undefined. */
function uniqueNames(pairs: Iterable<readonly [string, string]>): Map<string, string | undefined> {
  const names = new Map<string, string | undefined>();
  for (const [name, page] of pairs) {
    const isTaken = names.has(name) && names.get(name) !== page;
    names.set(name, isTaken ? undefined : page);
  }
  return names;
}

/** Every path is relative to `folder`. */
export class PageIndex {
  readonly folder: string;
  readonly paths: readonly string[];
  readonly #files: ProjectFiles;

  constructor(files: ProjectFiles, folder: string, paths = listPages(files, folder)) {
    this.#files = files;
    this.folder = folder;
    this.paths = paths;
  }

  /** Finds a page by its path, its URL, its slug or its doc id. */
  find(written: string): string | undefined {
    const name = plainName(written);
    const loose = looseName(plainName(decodeUrl(written)));
    return (
      this.#byPath().get(name) ?? this.#byFrontMatter().get(loose) ?? this.#byLooseName().get(loose)
    );
  }

  /** Finds a page only by a name in its front matter. */
  findRenamed(written: string): string | undefined {
    return this.#byFrontMatter().get(looseName(plainName(decodeUrl(written))));
  }

  /** Makes a page known by one more name. */
  addName(name: string, page: string): void {
    this.#byPath().set(plainName(name), page);
    this.#byPath().set(plainName(`${name}/index`), page);
  }

  /** Finds a folder that has pages. The top one is `.`. */
  findFolder(written: string): string | undefined {
    const name = plainName(written);
    if (name === '') return '.';
    return this.#folders().has(name)
      ? this.#folders().get(name)
      : this.#folders().get(looseName(name));
  }

  /** Returns the pages and the folders that are directly in a folder. */
  contentsOf(folder: string): { pages: string[]; folders: string[] } {
    const { pages, folders } = this.#contents();
    return { pages: pages.get(folder) ?? [], folders: folders.get(folder) ?? [] };
  }

  /** Returns a page's YAML front matter. Its faults are reported when the page is read. */
  frontMatterOf(page: string, notes = new Notes()): Setting {
    return this.#parse(page, this.#frontMatterText(page), notes);
  }

  #frontMatterText(page: string): string {
    FRONT_MATTER.lastIndex = 0;
    return FRONT_MATTER.exec(this.#files.peek(posix.join(this.folder, page)))?.[0] ?? '';
  }

  #parse(page: string, text: string, notes: Notes): Setting {
    const source = { path: posix.join(this.folder, page), text };
    const value = text === '' ? undefined : parseYaml(source, new Notes());
    return Setting.of(value ?? table([], startOf(source)), notes);
  }

  readonly #byPath = once(() => {
    const names = new Map<string, string>();
    const indexPages = this.paths.filter((page) => INDEX_NAME.test(plainName(page)));
    const readmesFirst = indexPages.toSorted(
      (a, b) => Number(/index\.\w+$/.test(a)) - Number(/index\.\w+$/.test(b)),
    );
    for (const page of readmesFirst) {
      names.set(folderOf(page).normalize(), page);
      names.set(plainName(`${folderOf(page)}/index`), page);
    }
    for (const page of this.paths) names.set(plainName(page), page);
    return names;
  });

  readonly #byLooseName = once(() =>
    uniqueNames(this.paths.map((page) => [looseName(plainName(page)), page])),
  );

  /** A name in front matter may start at the top, or at the page's own folder. */
  readonly #byFrontMatter = once(() => {
    const pairs = this.paths.flatMap((page) => {
      const text = this.#frontMatterText(page);
      if (!RENAMING_LINE.test(text)) return [];
      const data = this.#parse(page, text, new Notes());
      const names = RENAMING_KEYS.flatMap((key) => {
        const name = data.get(key).text();
        if (name === undefined) return [];
        const besidePage = `${folderOf(page)}/${name}`;
        if (key === 'id') return [besidePage];
        return name.startsWith('/') ? [name] : [name, besidePage];
      });
      return names.map((name) => [looseName(plainName(name)), page] as const);
    });
    return uniqueNames(pairs);
  });

  readonly #contents = once(() => {
    const folders = new Set([...this.#folders().values()].filter((folder) => folder !== undefined));
    const byParent = (paths: Iterable<string>): Map<string, string[]> =>
      Map.groupBy(paths, (path) => posix.dirname(path));
    return { pages: byParent(this.paths), folders: byParent([...folders].sort()) };
  });

  readonly #folders = once(() => {
    const folders = new Set<string>();
    for (const page of this.paths) {
      for (
        let folder = folderOf(page);
        folder !== '' && !folders.has(folder);
        folder = folderOf(folder)
      ) {
        folders.add(folder);
      }
    }
    const names = uniqueNames([...folders].map((folder) => [looseName(folder), folder]));
    for (const folder of folders) names.set(folder.normalize(), folder);
    return names;
  });
}

/** Returns the folder in which most of the names are pages, if any is. Earlier folders win ties. */
export function folderWithMost(
  files: ProjectFiles,
  folders: readonly string[],
  isPage: (index: PageIndex) => boolean[],
): string | undefined {
  const counts = folders.map(
    (folder) => isPage(new PageIndex(files, folder)).filter(Boolean).length,
  );
  const most = Math.max(0, ...counts);
  return most > 0 ? folders[counts.indexOf(most)] : undefined;
}
