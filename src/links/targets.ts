import { posix } from 'node:path';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { decodeUrl } from '../model/url.ts';
import type { PagePlan } from '../pages/plan.ts';
import { folderOf, urlOf } from '../pages/urls.ts';
import { formerPrefixes } from './former-prefix.ts';

/** `url` has no base. `query` and `fragment` are as written, without their `?` and `#`. */
export type LinkTarget =
  | { kind: 'external'; href: string }
  | { kind: 'page'; url: string; query?: string; fragment?: string }
  /** No page: the first of `files` (decoded, relative to the pages folder) that exists, or else whatever the site has at `url`. */
  | { kind: 'other'; files: string[]; url: string; query?: string; fragment?: string };

export interface LinkOptions {
  /** Prefixes to rewrite. */
  links: Record<string, string>;
  base: string;
  /** The pages folder, relative to the project. */
  folder?: string;
}

/** The file that holds a link, relative to the pages folder (so perhaps `../CHANGELOG.md`), and the URL where it is shown. */
export interface LinkOrigin {
  path: string;
  url: string;
}

export interface LinkResolver {
  resolve(target: string, from: LinkOrigin): LinkTarget;
}

const trim = (path: string): string => path.replace(/^\/+|\/$/g, '');

export function createLinkResolver(
  plan: PagePlan,
  { links, base, folder = '' }: LinkOptions,
): LinkResolver {
  const { lookup } = plan;
  const rewrites = Object.entries(links).sort(([a], [b]) => b.length - a.length);
  const listings = new Map(plan.listings.map((listing) => [trim(decodeUrl(listing.url)), listing]));
  let prefixes: string[] | undefined;

  /** Joins paths so that one which leaves the pages folder and comes back is inside it. */
  const root = posix.resolve('/_'.repeat(16), posix.normalize(`./${folder}`));
  const join = (...paths: string[]): string => posix.relative(root, posix.join(root, ...paths));
  const bare = (name: string): string =>
    name
      .replace(PAGE_EXTENSION, '')
      .replace(/\.html?$/i, '')
      .replace(/(?:^|\/)index$/, '');
  const find = (names: readonly string[]): { url: string } | undefined => {
    for (const name of names) {
      const found =
        lookup.byFile(name) ??
        lookup.byName(name) ??
        lookup.byName(bare(name)) ??
        listings.get(name.endsWith('.html') ? bare(name) : name);
      if (found) return found;
    }
    return names
      .filter((name) => !name.startsWith('..'))
      .map((name) => lookup.byFormerName(bare(name)))
      .find(Boolean);
  };
  const under = (name: string, prefix: string): string[] =>
    prefix !== '' && `${name}/`.startsWith(`${prefix}/`) ? [name.slice(prefix.length + 1)] : [];

  return {
    resolve(written, from) {
      const target = rewrite(written, rewrites);
      if (/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(target)) return { kind: 'external', href: target };
      const [, encoded = '', query, fragment] =
        /^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(target) ?? [];
      const rest = { ...(query ? { query } : {}), ...(fragment ? { fragment } : {}) };
      if (encoded === '') return { kind: 'page', url: from.url, ...rest };
      const path = decodeUrl(encoded).normalize();
      const siteUrl = (name: string): string =>
        /\.\w+$/.test(path) ? urlOf(name).slice(0, -1) || '/' : urlOf(name);

      if (path.startsWith('/')) {
        const name = trim(posix.normalize(path));
        const names = [name, ...under(name, trim(decodeUrl(base)))];
        const former = (): string[] =>
          (prefixes ??= formerPrefixes(plan, folder)).flatMap((prefix) => under(name, prefix));
        const page = find(names) ?? find(former());
        return page
          ? { kind: 'page', url: page.url, ...rest }
          : {
              kind: 'other',
              files: [...names, ...former()],
              url: siteUrl(names.at(-1) ?? name),
              ...rest,
            };
      }
      // A file's name is meant from the file. Anything else is first read as a browser would, from the URL.
      const [byFile, byUrl] = [
        join(folderOf(from.path.normalize()), path),
        join(decodeUrl(from.url), path),
      ];
      const isFileName =
        PAGE_EXTENSION.test(path) || /\.html?$/i.test(path) || /^\.\/?$/.test(path);
      const fromRoot = PAGE_EXTENSION.test(path) && !path.startsWith('.') ? [join(path)] : [];
      const page = PAGE_EXTENSION.test(path)
        ? (find([byFile]) ?? (byFile.startsWith('..') ? undefined : find([byUrl, ...fromRoot])))
        : find(isFileName ? [byFile, byUrl] : [byUrl, byFile]);
      if (page) return { kind: 'page', url: page.url, ...rest };
      return {
        kind: 'other',
        files: [...new Set([byFile, byUrl])],
        url: siteUrl(trim(posix.join(decodeUrl(from.url), path))),
        ...rest,
      };
    },
  };
}

function rewrite(target: string, rewrites: readonly [string, string][]): string {
  for (const [prefix, replacement] of rewrites) {
    if (target.startsWith(prefix)) return replacement + target.slice(prefix.length);
    const stem = prefix.replace(/\/$/, '');
    if (stem !== '' && target.startsWith(stem) && /^(?:$|[#?])/.test(target.slice(stem.length))) {
      return replacement + target.slice(stem.length);
    }
  }
  return target;
}
