/** Finds what an entry points to, in a navigation that the author wrote by hand. */
import { posix } from 'node:path';
import { isSafeUrl } from '../markdown/html/attributes.ts';
import type { Lookup } from './lookup.ts';
import type { NavItem, Page } from './page.ts';

/** Everything that an entry can name. */
export interface NavTargets {
  pages: readonly Page[];
  lookup: Lookup;
  /** Finds drafts. An entry that names one is left out, and is no error. */
  drafts: Lookup;
  folders: ReadonlyMap<string, NavItem>;
  /** The paths of all pages, with those of drafts. */
  allPaths: readonly string[];
}

/** Puts a name in the form that `Lookup` expects. */
export function normalizeName(name: string): string {
  return posix.normalize(`/${name.normalize()}`).replace(/^\/|\/$/g, '');
}

/** Finds a page by any of its names. */
export function findPage(lookup: Lookup, name: string): Page | undefined {
  const stem = name.replace(/\.html$/, '');
  const exact = lookup.byFile(name) ?? lookup.byName(name) ?? lookup.byName(stem);
  return exact ?? lookup.byFormerName(stem);
}

/** Returns an item that is only a link, or undefined if the URL is unsafe. */
export function linkItem(label: string, url: string): NavItem | undefined {
  return isSafeUrl(url, { trusted: true, media: false }) ? { label, url, children: [] } : undefined;
}
