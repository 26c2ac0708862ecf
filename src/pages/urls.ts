/**
 * From a page's path to its URL, which is that path without the extension. A `url` is
 * percent-encoded. A `route` is the same URL's segments, decoded and joined by `/`.
 */
import { slug as githubSlug } from 'github-slugger';
import type { Generator } from '../model/generator.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { fileNameOf, folderOf } from '../model/path.ts';
import type { PageSummary } from './summary.ts';

const INDEX_STEM = /^_?index$/i;
const README_STEM = /^readme$/i;
/** The `01-` of `01-basics`, but nothing of `1.2` or `2024-05`. */
const NUMBER_PREFIX = /^\d+[-_. ]+(?=[^\d\s._-])/;
const EMPTY_OR_DOTS = /^\.{0,2}$/;

/** Returns `c` for `a/b/c.md`. */
export function stemOf(path: string): string {
  return fileNameOf(path).replace(PAGE_EXTENSION, '');
}

/** Joins a folder and a name. The root folder is `''`. */
export function inFolder(folder: string, name: string): string {
  return folder === '' ? name : `${folder}/${name}`;
}

/** Returns the folders that hold a file, innermost first, without the root. */
export function foldersOf(path: string): string[] {
  const folders: string[] = [];
  for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder)) folders.push(folder);
  return folders;
}

/** Returns a test for index pages: `index`, or the README of a folder that has no `index`. */
function indexTest(paths: readonly string[]): (path: string) => boolean {
  const isNamedIndex = (path: string): boolean => INDEX_STEM.test(stemOf(path));
  const foldersWithIndex = new Set(paths.filter(isNamedIndex).map(folderOf));
  return (path) =>
    isNamedIndex(path) || (README_STEM.test(stemOf(path)) && !foldersWithIndex.has(folderOf(path)));
}

/** A `slug` without a `/` replaces the page's own name. Any other starts at the site's root. */
function routeOf(path: string, slug: string | undefined, isIndex: boolean): string {
  const ownRoute = isIndex ? folderOf(path) : inFolder(folderOf(path), stemOf(path));
  if (slug === undefined) return safeSegments(ownRoute).join('/');

  const segments = safeSegments(slug.includes('/') ? slug : inFolder(folderOf(ownRoute), slug));
  if (segments.at(-1) === 'index') segments.pop();
  return segments.join('/');
}

/** Gives each page its route, and says whether it is its folder's index page. */
export function routesOf(
  summaries: readonly PageSummary[],
  generator: Generator | undefined,
): (PageSummary & { route: string; isIndex: boolean })[] {
  const plainPath = (path: string): string => withoutSuffix(path, generator?.pageSuffix);
  const isIndexPath = indexTest(summaries.map(({ path }) => plainPath(path)));
  return summaries.map((summary) => {
    const path = plainPath(summary.path);
    const isIndex = isIndexPath(path);
    return { ...summary, isIndex, route: routeOf(path, summary.slug, isIndex) };
  });
}

/** Returns `a.md` for `a.en.md`, if the suffix is `.en`. */
function withoutSuffix(path: string, suffix: string | undefined): string {
  if (!suffix) return path;
  const name = path.replace(PAGE_EXTENSION, '');
  return name.endsWith(suffix) ? name.slice(0, -suffix.length) + path.slice(name.length) : path;
}

/** Drops control characters, and the segments that could lead out of the site. */
function safeSegments(route: string): string[] {
  return route
    .normalize()
    .replace(/\p{Cc}/gu, '')
    .split(/[/\\]/)
    .filter((segment) => !EMPTY_OR_DOTS.test(segment));
}

export function urlOf(route: string): string {
  if (route === '') return '/';
  const encoded = encodeURI(route.toWellFormed()).replace(/[#?]/g, encodeURIComponent);
  return `/${encoded}/`;
}

/** Returns `basics` for `01-basics`. */
export function withoutNumber(name: string): string {
  return name.replace(NUMBER_PREFIX, '');
}

/**
 * Returns a key that is the same however other generators spell a route: in lower case, with
 * hyphens, and without number prefixes.
 */
export function looseRoute(route: string): string {
  return route
    .split('/')
    .map((segment) => githubSlug(withoutNumber(segment)) || segment)
    .join('/');
}
