import { cacheKey } from '../cache/key.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Asset, Route } from '../model/site.ts';

export const NOT_FOUND_URL = '/404.html';

/** A page of the site, whose route is made on demand. */
export interface SitePage {
  url: string;
  /** The author's file, relative to the project, if it has one. */
  file?: string;
  route(): Route;
  /** A cache key for the page. It takes the route, so that the route need not be made twice. */
  key(route: Route): string;
  /** The page as Markdown, unless that is among the site's assets. */
  markdown?(): Asset;
  /** For each slot of an MDX page's script, what to report if it fails when it is rendered. */
  slotFailures?: readonly Diagnostic[];
}

export function routeKey(route: Route): string {
  return cacheKey(JSON.stringify(route));
}

/** The page of a route that has been made already. */
export function pageOf(route: Route): SitePage {
  return { url: route.url, route: () => route, key: routeKey };
}

/** The file that a host serves for a URL of the site. */
export function outputPathOf(url: string): string {
  return decodeURIComponent(url.slice(1)) + (url.endsWith('/') ? 'index.html' : '');
}
