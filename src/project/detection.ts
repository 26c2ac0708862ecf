/** Finds a project's config, pages and release notes, and tells folders apart, by their names. */
import { join, posix, resolve } from 'node:path';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { statOf } from '../system/files.ts';
import { findEntry, walk } from './walk.ts';

const TEST_FOLDER = /^(t|tests?|.+[-_]tests?|[A-Z]\w*Tests|examples?|samples?|fixtures|testdata)$/;
const TEST_FILE = /^(test[-_].+|.+[-_]test\.[^.]+)$/i;
/** No library starts in such a folder, though a library may have a package of such a name. */
const NON_LIBRARY_FOLDER =
  /^(docs?|bench(es|marks?)?|dist|build|out|target|_site|vendor|third[-_]party|external|deps|scripts|demos?|proposals|v?env)$/i;
const EXERCISE_FOLDER = /^(exercises|problems|solutions|puzzles|katas|koans|challenges|answers)$/i;

const INDEX_PAGES = ['index.md', 'index.mdx', '_index.md'];
/** Where Starlight, Docusaurus, mdBook, Modo and Hugo keep the pages within a site's folder. */
const CONTENT_FOLDERS = ['src/content/docs', 'docs', 'src', 'content'];
/** The files that show that one of the `CONTENT_FOLDERS` holds pages. */
const ENTRY_PAGES = [...INDEX_PAGES, 'README.md', 'SUMMARY.md', 'intro.md'];

const CHANGELOG_EXTENSIONS = ['.md', '.mdx', '.markdown', '.txt', ''];
const CHANGELOGS_AT_TOP = [
  'CHANGELOG',
  'CHANGES',
  'RELEASES',
  'RELEASE_NOTES',
  'RELEASE-NOTES',
  'NEWS',
  'HISTORY',
].flatMap(changelogNames);
const CHANGELOGS_AMONG_PAGES = [
  ...changelogNames('changelog-released'),
  ...changelogNames('changelog'),
  'releases',
];

function changelogNames(stem: string): string[] {
  return CHANGELOG_EXTENSIONS.map((extension) => stem + extension);
}

/** Whether the whole of `path` is a name such as `docs` or `vendor`. A longer path never is. */
export function isNonLibraryFolder(path: string): boolean {
  return NON_LIBRARY_FOLDER.test(path);
}

/** Whether the whole of `path` is a name such as `exercises` or `solutions`. */
export function isExerciseFolder(path: string): boolean {
  return EXERCISE_FOLDER.test(path);
}

/** Whether a file or folder is named as tests or examples are. */
export function isTestOrExample(path: string, isFolder: boolean): boolean {
  const name = posix.basename(path);
  if (!isFolder) return TEST_FILE.test(name);
  return TEST_FOLDER.test(name) || TEST_FOLDER.test(name.toLowerCase());
}

/** Returns the name of the project's config file, if it has one. */
export function findConfigFile(root: string): string | undefined {
  return findEntry(root, ['langtour.yaml', 'langtour.yml']);
}

function hasPagesBelow(folder: string): boolean {
  return walk(folder).paths.some((path) => PAGE_EXTENSION.test(path));
}

/** Returns `folder`, or the folder of pages inside it if it is another generator's project. */
function pagesWithin(root: string, folder: string): string {
  const absolute = join(root, folder);
  if (findEntry(absolute, INDEX_PAGES)) return folder;

  const topFiles = walk(absolute, (_, isFolder) => isFolder).paths;
  const isPage = (name: string): boolean => PAGE_EXTENSION.test(name) && !/^readme\./i.test(name);
  if (topFiles.some(isPage)) return folder;

  const content = CONTENT_FOLDERS.find((name) => findEntry(join(absolute, name), ENTRY_PAGES));
  return content === undefined ? folder : `${folder}/${content}`;
}

/** Returns `docs/` or `doc/` if it holds pages, and otherwise the README. */
export function detectPages(root: string): string | undefined {
  for (const name of ['docs', 'doc']) {
    const folder = findEntry(root, [name]);
    if (!folder || !statOf(join(root, folder))?.isDirectory()) continue;
    if (hasPagesBelow(join(root, folder))) return pagesWithin(root, folder);
  }
  return detectReadme(root);
}

export function detectReadme(root: string): string | undefined {
  return findEntry(root, ['README.md', 'README.mdx', 'README.markdown']);
}

export function detectFavicon(root: string, staticFolder: string | undefined): string | undefined {
  if (staticFolder === undefined) return undefined;
  const paths = ['svg', 'png', 'ico'].map((type) => posix.join(staticFolder, `favicon.${type}`));
  return paths.find((path) => statOf(resolve(root, path))?.isFile());
}

/** Looks for the first of `names` in `folder`. A folder with no pages in it does not count. */
function findChangelog(root: string, folder: string, names: readonly string[]): string | undefined {
  const name = findEntry(resolve(root, folder), names);
  if (name === undefined) return undefined;
  const path = posix.join(folder, name);
  const absolute = resolve(root, path);
  if (statOf(absolute)?.isDirectory() && !hasPagesBelow(absolute)) return undefined;
  return path;
}

/** Returns the path of a changelog at the top of the project, or else among its pages. */
export function detectReleases(root: string, pages: string | undefined): string | undefined {
  const atTop = findChangelog(root, '.', CHANGELOGS_AT_TOP);
  if (atTop !== undefined || pages === undefined) return atTop;
  return findChangelog(root, pages, CHANGELOGS_AMONG_PAGES);
}
