/** The addresses at which another generator served the pages, each with its new one. */
import { posix } from 'node:path';
import { slug as githubSlug } from 'github-slugger';
import { EXTERNAL_URL } from '../model/external-url.ts';
import type { Generator } from '../model/generator.ts';
import { HTML_EXTENSION } from '../model/page-extension.ts';
import { fileNameOf, folderOf } from '../model/path.ts';
import { decodeUrl } from '../model/url.ts';
import type { Lookup } from './lookup.ts';
import { findPage, normalizeName } from './nav-targets.ts';
import type { Page } from './page.ts';
import { inFolder, stemOf, urlOf, withoutNumber } from './urls.ts';

/** A pattern of Jekyll's or Hugo's, such as `/:title/`. */
const PLACEHOLDER = /(?:^|\/):\w/;
const PATH_AND_SUFFIX = /^([^?#]*)(.*)$/s;

function mapSegments(path: string, change: (segment: string) => string): string {
  return path.split('/').map(change).join('/');
}

/** Docusaurus drops the numbers that start names, and serves `a/a.md` at `a`. */
function docusaurusRoute({ path, slug, formerName: id, isIndex }: Page): string {
  if (slug?.startsWith('/')) return slug;
  const folder = mapSegments(folderOf(path), withoutNumber);
  if (slug !== undefined) return inFolder(folder, slug);
  const stem = stemOf(path);
  const isFolderPage = isIndex || stem.toLowerCase() === fileNameOf(folderOf(path)).toLowerCase();
  return isFolderPage ? folder : inFolder(folder, id ?? withoutNumber(stem));
}

/** Returns the page's route on its former site, below the path of the docs. */
function formerRoute(page: Page, { id }: Generator): string {
  if (id === 'docusaurus') return docusaurusRoute(page);
  if (id === 'hugo') return page.route.toLowerCase().replaceAll(' ', '-');
  const folder = folderOf(page.path);
  const stem = stemOf(page.path);
  // Only these two give a README a name of its own.
  const keepsReadme = (id === 'starlight' || id === 'vitepress') && stem !== 'index';
  const route = page.isIndex && !keepsReadme ? folder : inFolder(folder, stem);
  if (id === 'starlight') return page.slug ?? mapSegments(route, (name) => githubSlug(name));
  return route;
}

/** Encodes a path from the site's root. Only a file's name has no final slash. */
function addressOf(path: string): string {
  const url = urlOf(normalizeName(path));
  return HTML_EXTENSION.test(path) ? url.slice(0, -1) : url;
}

function formerAddresses(page: Page, generator: Generator | undefined): string[] {
  // Outside Hugo and Jekyll, an alias that is no path is only another name for the page.
  const takesNames = generator?.id === 'hugo' || generator?.id === 'jekyll';
  const aliases = (page.aliases ?? [])
    .filter((alias) => !EXTERNAL_URL.test(alias) && (takesNames || alias.startsWith('/')))
    .map((alias) => (generator?.id === 'hugo' ? besidePage(alias, page, generator) : alias));
  if (!generator || page.path.startsWith('../')) return aliases.map(decodeUrl);

  const { formerName = '' } = page;
  const hasPermalink = takesNames && formerName.includes('/') && !PLACEHOLDER.test(formerName);
  const route = posix.join('/', generator.routeBase ?? '', formerRoute(page, generator));
  const isFile = generator.htmlUrls && !page.isIndex;
  const own = hasPermalink ? formerName : route + (isFile ? '.html' : '');
  return [own, ...aliases.map(decodeUrl)];
}

function besidePage(alias: string, { route }: Page, { routeBase = '' }: Generator): string {
  return alias.startsWith('/') ? alias : posix.join('/', routeBase, folderOf(route), alias);
}

/** Returns the URL of the page that a redirect's target means, or else the target as it is. */
function currentTarget(target: string, lookup: Lookup, moved: Map<string, string>): string {
  if (EXTERNAL_URL.test(target)) return target;
  const [, path = '', suffix = ''] = PATH_AND_SUFFIX.exec(target) ?? [];
  const name = decodeUrl(path);
  const url = findPage(lookup, normalizeName(name))?.url ?? moved.get(addressOf(name));
  return url === undefined ? target : url + suffix;
}

/** The former site's own redirects, with each target at its new address. */
export function currentRedirects(
  redirects: Readonly<Record<string, string>>,
  lookup: Lookup,
  moved: Map<string, string>,
): Map<string, string> {
  const entries = Object.entries(redirects);
  return new Map(entries.map(([from, to]) => [from, currentTarget(to, lookup, moved)]));
}

/** Maps each former address of a page to its URL. An address may be that of a page still. */
export function movedPages(
  pages: readonly Page[],
  generator: Generator | undefined,
): Map<string, string> {
  const moved = new Map<string, string>();
  for (const page of pages) {
    for (const address of formerAddresses(page, generator).map(addressOf)) {
      if (address !== page.url && !moved.has(address)) moved.set(address, page.url);
    }
  }
  return moved;
}
