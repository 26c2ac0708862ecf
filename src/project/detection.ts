import { join, posix, resolve } from 'node:path';
import type { Languages } from '../model/languages.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { statOf } from '../system/files.ts';
import { findEntry, walk } from './walk.ts';

const TEST_FOLDER = /^(t|tests?|.+[-_]tests?|[A-Z]\w*Tests|examples?|samples?|fixtures|testdata)$/;
const TEST_FILE = /^(test[-_].+|.+[-_]test\.[^.]+)$/i;
/** Never where a library starts, though a library may have a package of such a name. */
const OUTSIDE_FOLDER =
  /^(docs?|bench(es|marks?)?|dist|build|out|target|_site|vendor|third[-_]party|external|deps|scripts|demos?|proposals|v?env)$/i;

/** Such a folder at the top of the project, which is no part of a library that was found there. */
export function isOutsideFolder(path: string): boolean {
  return OUTSIDE_FOLDER.test(path);
}

/** Tests and examples, which a library that was found rather than configured leaves out. */
export function isTestOrExample(path: string, isFolder: boolean): boolean {
  const name = posix.basename(path);
  return isFolder
    ? TEST_FOLDER.test(name) || TEST_FOLDER.test(name.toLowerCase())
    : TEST_FILE.test(name);
}

export function findReadme(root: string): string | undefined {
  return findEntry(root, ['README.md', 'README.mdx', 'README.markdown']);
}

/** Where Starlight, Docusaurus, mdBook, Modo and Hugo keep the pages of a site that has a folder to itself. */
function pagesWithin(root: string, folder: string): string {
  if (findEntry(join(root, folder), ['index.md', 'index.mdx', '_index.md'])) return folder;
  const hasIndex = (path: string): boolean =>
    !!findEntry(join(root, path), [
      'index.md',
      'index.mdx',
      '_index.md',
      'README.md',
      'SUMMARY.md',
      'intro.md',
    ]);
  const inner = ['src/content/docs', 'docs', 'src', 'content']
    .map((name) => `${folder}/${name}`)
    .find(hasIndex);
  const own = walk(join(root, folder), (_, isFolder) => isFolder).paths.filter(
    (path) => PAGE_EXTENSION.test(path) && !/^readme\./i.test(path),
  );
  return inner !== undefined && own.length === 0 ? inner : folder;
}

/** `docs/` or `doc/` if it holds pages, else the README. */
export function detectPages(root: string): string | undefined {
  for (const name of ['docs', 'doc']) {
    const folder = findEntry(root, [name]);
    if (!folder || !statOf(join(root, folder))?.isDirectory()) continue;
    if (walk(join(root, folder)).paths.some((path) => PAGE_EXTENSION.test(path))) {
      return pagesWithin(root, folder);
    }
  }
  return findReadme(root);
}

/** A changelog at the top of the project, or else among its pages. */
export function detectReleases(root: string, pages: string | undefined): string | undefined {
  const named = (stems: string[]): string[] =>
    stems.flatMap((stem) =>
      ['.md', '.mdx', '.markdown', '.txt', ''].map((extension) => stem + extension),
    );
  const places = [
    {
      folder: '.',
      names: named([
        'CHANGELOG',
        'CHANGES',
        'RELEASES',
        'RELEASE_NOTES',
        'RELEASE-NOTES',
        'NEWS',
        'HISTORY',
      ]),
    },
    ...(pages === undefined
      ? []
      : [{ folder: pages, names: [...named(['changelog-released', 'changelog']), 'releases'] }]),
  ];
  const found = places.flatMap(({ folder, names }) =>
    [findEntry(resolve(root, folder), names) ?? []].flat().map((name) => posix.join(folder, name)),
  );
  return found.find(
    (path) =>
      !statOf(resolve(root, path))?.isDirectory() ||
      walk(resolve(root, path)).paths.some((each) => PAGE_EXTENSION.test(each)),
  );
}

function commonFolder(paths: readonly string[]): string {
  let folder = posix.dirname(paths[0] ?? '.');
  while (folder !== '.' && !paths.every((path) => path.startsWith(`${folder}/`))) {
    folder = posix.dirname(folder);
  }
  return folder;
}

export interface FoundLibrary {
  path: string;
  language: string;
  name?: string;
  standard?: boolean;
}

/** The libraries among a repository's sources. `excludes` takes paths relative to the root. */
export function detectLibraries(
  root: string,
  languages: Languages,
  excludes: (path: string) => boolean,
): FoundLibrary[] {
  const { paths } = walk(
    root,
    (path, isFolder) =>
      excludes(path) ||
      isTestOrExample(path, isFolder) ||
      (isFolder && isOutsideFolder(posix.basename(path))),
  );
  return languages.all.flatMap((adapter) => {
    const own = paths.filter((path) => languages.forFile(path) === adapter);
    if (own.length === 0) return [];
    const found = adapter.findLibraries?.(own) ?? [{ path: commonFolder(own) }];
    return found.map((library) => ({
      ...library,
      path: library.path || '.',
      language: adapter.id,
    }));
  });
}
