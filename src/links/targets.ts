/** Finds the page that a link means, however another generator would have spelled it. */
import { posix } from 'node:path';
import { EXTERNAL_URL } from '../model/external-url.ts';
import { once } from '../model/once.ts';
import { HTML_EXTENSION, PAGE_EXTENSION } from '../model/page-extension.ts';
import { folderOf } from '../model/path.ts';
import { decodeUrl } from '../model/url.ts';
import type { PagePlan } from '../pages/plan.ts';
import { urlOf } from '../pages/urls.ts';
import { formerPrefixes } from './former-prefix.ts';

/** A place on this site. */
export interface SiteTarget {
  /** Without the base. */
  url: string;
  /** As written, without the `?`. */
  query?: string;
  /** As written, without the `#`. */
  fragment?: string;
}

/** No page: the first of `files` that exists, or else whatever the site has at `url`. */
export interface FileTarget extends SiteTarget {
  kind: 'other';
  /** Decoded, and relative to the pages folder. */
  files: string[];
}

type LocalTarget = (SiteTarget & { kind: 'page' }) | FileTarget;

export type LinkTarget = { kind: 'external'; href: string } | LocalTarget;

export interface LinkOptions {
  /** Prefixes to rewrite. */
  links: Record<string, string>;
  base: string;
  /** The pages folder, relative to the project. */
  folder?: string;
  /** The path below which another generator served the pages. */
  formerBase?: string;
}

/** Where a link stands. */
export interface LinkOrigin {
  /** Its file, relative to the pages folder: perhaps `../CHANGELOG.md`. */
  path: string;
  /** The page that shows it. */
  url: string;
}

export interface LinkResolver {
  resolve(written: string, from: LinkOrigin): LinkTarget;
}

const PATH_QUERY_FRAGMENT = /^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s;
const ANY_EXTENSION = /\.\w+$/;
/** Made-up folders above the project, so that `..` in a link always has somewhere to go. */
const IMAGINARY_ROOT = '/_'.repeat(16);

function trimSlashes(path: string): string {
  return path.replace(/^\/+|\/$/g, '');
}

/** Removes the extension, and then a final `index`. */
function bareName(name: string): string {
  return name
    .replace(PAGE_EXTENSION, '')
    .replace(HTML_EXTENSION, '')
    .replace(/(?:^|\/)index$/, '');
}

/** Returns the rest of `name` as a list of one, or an empty list if it is not below `prefix`. */
function below(prefix: string, name: string): string[] {
  return prefix !== '' && `${name}/`.startsWith(`${prefix}/`)
    ? [name.slice(prefix.length + 1)]
    : [];
}

/** The URL of `name`. It ends in a slash unless the written path has an extension. */
function urlFor(name: string, writtenPath: string): string {
  if (!ANY_EXTENSION.test(writtenPath)) return urlOf(name);
  return urlOf(name).slice(0, -1) || '/';
}

/** Applies the config's `links`. The prefix `/a/` also matches `/a` and `/a#b`. */
function rewrite(target: string, longestFirst: readonly [string, string][]): string {
  for (const [prefix, replacement] of longestFirst) {
    if (target.startsWith(prefix)) return replacement + target.slice(prefix.length);
    const stem = prefix.replace(/\/$/, '');
    const rest = target.slice(stem.length);
    if (stem !== '' && target.startsWith(stem) && /^(?:$|[#?])/.test(rest)) {
      return replacement + rest;
    }
  }
  return target;
}

/** Returns a function that gives the first page or folder listing that any of the names means. */
function pageFinder({
  lookup,
  listings,
}: PagePlan): (names: readonly string[]) => { url: string } | undefined {
  const listingsByName = new Map(listings.map((each) => [trimSlashes(decodeUrl(each.url)), each]));
  return (names) => {
    for (const name of names) {
      const found =
        lookup.byFile(name) ??
        lookup.byName(name) ??
        lookup.byName(bareName(name)) ??
        listingsByName.get(name.endsWith('.html') ? bareName(name) : name);
      if (found) return found;
    }
    return names
      .filter((name) => !name.startsWith('..'))
      .map((name) => lookup.byFormerName(bareName(name)))
      .find(Boolean);
  };
}

/** Returns a function that gives the target of a link's decoded path. */
function pathResolver(
  plan: PagePlan,
  { base, folder = '', formerBase = '' }: LinkOptions,
): (path: string, from: LinkOrigin) => LocalTarget {
  const findPage = pageFinder(plan);
  const prefixes = once(() => [trimSlashes(formerBase), ...formerPrefixes(plan, folder)]);
  const pagesRoot = posix.resolve(IMAGINARY_ROOT, posix.normalize(`./${folder}`));

  /** Joins paths so that one which leaves the pages folder and comes back is inside it. */
  function join(...paths: string[]): string {
    return posix.relative(pagesRoot, posix.join(pagesRoot, ...paths));
  }

  /** A path from the root may start with the base, or with the prefix of the pages' former site. */
  function resolveFromRoot(path: string): LocalTarget {
    const name = trimSlashes(posix.normalize(path));
    const names = [name, ...below(trimSlashes(decodeUrl(base)), name)];
    const page = findPage(names);
    if (page) return { kind: 'page', url: page.url };

    const formerNames = prefixes().flatMap((prefix) => below(prefix, name));
    const formerPage = findPage(formerNames);
    if (formerPage) return { kind: 'page', url: formerPage.url };
    const url = urlFor(names.at(-1) ?? name, path);
    return { kind: 'other', files: [...names, ...formerNames], url };
  }

  /** A file name is first read relative to the file; anything else as a browser would read it. */
  function findRelative(
    path: string,
    fromFile: string,
    fromUrl: string,
  ): { url: string } | undefined {
    if (!PAGE_EXTENSION.test(path)) {
      const isFileName = HTML_EXTENSION.test(path) || path === '.' || path === './';
      return findPage(isFileName ? [fromFile, fromUrl] : [fromUrl, fromFile]);
    }
    const page = findPage([fromFile]);
    if (page || fromFile.startsWith('..')) return page;
    return findPage(path.startsWith('.') ? [fromUrl] : [fromUrl, join(path)]);
  }

  function resolveRelative(path: string, from: LinkOrigin): LocalTarget {
    const fromFile = join(folderOf(from.path.normalize()), path);
    const fromUrl = join(decodeUrl(from.url), path);
    const page = findRelative(path, fromFile, fromUrl);
    if (page) return { kind: 'page', url: page.url };
    const url = urlFor(trimSlashes(posix.join(decodeUrl(from.url), path)), path);
    return { kind: 'other', files: [...new Set([fromFile, fromUrl])], url };
  }

  return (path, from) => {
    if (path === '') return { kind: 'page', url: from.url };
    return path.startsWith('/') ? resolveFromRoot(path) : resolveRelative(path, from);
  };
}

export function createLinkResolver(plan: PagePlan, options: LinkOptions): LinkResolver {
  const rewrites = Object.entries(options.links).sort(([a], [b]) => b.length - a.length);
  const resolvePath = pathResolver(plan, options);

  return {
    resolve(written, from) {
      const href = rewrite(written, rewrites);
      if (EXTERNAL_URL.test(href)) return { kind: 'external', href };
      const [, path = '', query, fragment] = PATH_QUERY_FRAGMENT.exec(href) ?? [];
      const target = resolvePath(decodeUrl(path).normalize(), from);
      if (query) target.query = query;
      if (fragment) target.fragment = fragment;
      return target;
    },
  };
}
