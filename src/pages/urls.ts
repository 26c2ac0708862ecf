/**
 * A page's URL is its path without the extension. A `url` is percent-encoded; a `route` is that URL's steps,
 * decoded and joined by `/`.
 */
import { slug } from 'github-slugger';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import type { PageSummary } from './summary.ts';

const INDEX = /^_?index$/i;
const NUMBER_PREFIX = /^\d+[-_. ]+(?=[^\d\s._-])/;

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function stemOf(path: string): string {
  return nameOf(path).replace(PAGE_EXTENSION, '');
}

export function inFolder(folder: string, name: string): string {
  return folder === '' ? name : `${folder}/${name}`;
}

/** Tells which pages stand for their folder: `index`, or else the README. */
export function indexTest(paths: readonly string[]): (path: string) => boolean {
  const indexed = new Set(paths.filter((path) => INDEX.test(stemOf(path))).map(folderOf));
  return (path) =>
    INDEX.test(stemOf(path)) || (/^readme$/i.test(stemOf(path)) && !indexed.has(folderOf(path)));
}

/** A `slug` of one name replaces the page's own; any other starts at the root. No step can leave the site. */
export function routeOf({ path, slug: given }: PageSummary, isIndex: boolean): string {
  const own = isIndex ? folderOf(path) : inFolder(folderOf(path), stemOf(path));
  const route =
    given === undefined ? own : given.includes('/') ? given : inFolder(folderOf(own), given);
  const steps = route
    .normalize()
    .replace(/\p{Cc}/gu, '')
    .split(/[/\\]/)
    .filter((step) => !/^\.{0,2}$/.test(step));
  return (given !== undefined && steps.at(-1) === 'index' ? steps.slice(0, -1) : steps).join('/');
}

export function urlOf(route: string): string {
  return route === ''
    ? '/'
    : `/${encodeURI(route.toWellFormed()).replace(/[#?]/g, encodeURIComponent)}/`;
}

export function withoutNumber(name: string): string {
  return name.replace(NUMBER_PREFIX, '');
}

/** The same for a route as other generators spell it: in lower case, with hyphens, without number prefixes. */
export function looseRoute(route: string): string {
  return route
    .split('/')
    .map((step) => slug(withoutNumber(step)) || step)
    .join('/');
}
