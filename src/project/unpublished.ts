/** Names the Markdown that plainly belongs to the docs, but is not among the pages. */
import { readdirSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { type Diagnostic, fileNotCarriedOver } from '../model/diagnostic.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import type { SourceFile } from '../model/source.ts';
import { isWithin, statOf } from '../system/files.ts';
import { detectReadme } from './detection.ts';
import type { Excludes } from './exclusion.ts';
import type { PageFiles } from './prose-files.ts';
import { walk } from './walk.ts';

const DOCS_FOLDER = /^(?:docs?|documentation|book|guides?|manual|tutorials?|wiki|website)$/i;
const DOCS_FILE =
  /^(?:usage|tutorial|(?:user[-_]?)?guide|manual|api|reference|faq|install(?:ation)?|getting[-_]?started|quick[-_]?start|docs|documentation)\.mdx?$/i;
const INDEX_PAGE = /^(?:_?index|readme)\.[^/]+$/i;
/** Front matter that puts a page at the site's root. */
const ROOT_SLUG = /^(?:slug|permalink): *(["']?)\/?\1 *$/m;
const TOPIC = 'Markdown that is not published';

function isHomePage({ path, text }: SourceFile): boolean {
  return INDEX_PAGE.test(path) || ROOT_SLUG.test(text);
}

function pagesAt(root: string, name: string, excludes: Excludes): string[] {
  if (DOCS_FILE.test(name)) return [name];
  if (!DOCS_FOLDER.test(name) || !statOf(join(root, name))?.isDirectory()) return [];
  const { paths } = walk(join(root, name), (path) => excludes(posix.join(name, path)));
  return paths.filter((path) => PAGE_EXTENSION.test(path));
}

/** For pages that were detected: the other files and folders at the top that are named as docs. */
export function unpublishedDocs(root: string, pages: PageFiles, excludes: Excludes): Diagnostic[] {
  const folder = resolve(root, pages.folder);
  const overlapsPages = (name: string): boolean =>
    !pages.single && (isWithin(folder, join(root, name)) || isWithin(join(root, name), folder));
  const remedy = pages.single
    ? 'Name the folder of pages with `pages` in `langtour.yaml`, or move them into `docs`.'
    : `Move it into \`${pages.folder}\`, or set \`pages\` in \`langtour.yaml\`.`;
  return readdirSync(root)
    .filter((name) => !excludes(name) && !overlapsPages(name))
    .filter((name) => pagesAt(root, name, excludes).length > 0)
    .map((name) => fileNotCarriedOver(name, TOPIC, `This is not among the pages. ${remedy}`));
}

/** For pages that the config names: the README, if the site has no home page for lack of it. */
export function unpublishedReadme(
  root: string,
  pages: PageFiles,
  excludes: Excludes,
): Diagnostic[] {
  const readme = detectReadme(root);
  const hasHome = pages.single || pages.home !== undefined || pages.files.some(isHomePage);
  if (readme === undefined || hasHome || excludes(readme)) return [];
  const message =
    'This is not published, and the pages have no home page. ' +
    `To make it that, set \`home: ${readme}\` in \`langtour.yaml\`.`;
  return [fileNotCarriedOver(readme, TOPIC, message)];
}

/** For pages that were detected: the README, if a lone page, or pages that say less, displace it. */
export function displacedReadme(pages: PageFiles): Diagnostic[] {
  const readme = pages.files.find(({ path }) => path === pages.home);
  const others = pages.files.filter((file) => file !== readme);
  if (!readme?.path.startsWith('../') || !others.some(isHomePage)) return [];
  const isLonger = readme.text.length > others.reduce((sum, { text }) => sum + text.length, 0);
  if (others.length > 1 && !isLonger) return [];
  const message =
    'This is not published, since the pages have a home page of their own. ' +
    `To publish it too, put a copy or a symbolic link in \`${pages.folder}\`, under another name.`;
  return [fileNotCarriedOver(posix.join(pages.folder, readme.path), TOPIC, message)];
}
