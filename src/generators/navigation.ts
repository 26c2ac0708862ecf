/** Makes the entries of the sidebar and the header. An entry that leads nowhere gives a note. */
import { posix } from 'node:path';
import type { NavEntry, NavGroup } from '../model/config.ts';
import { EXTERNAL_URL } from '../model/external-url.ts';
import { API_FOLDER } from '../model/generator.ts';
import type { Setting } from './config/setting.ts';
import { withoutAbsent } from './found-site.ts';
import type { SiteDraft } from './site-draft.ts';

const SAFE_EXTERNAL_URL = /^(?:https?:\/\/|mailto:)/i;
const HTML_TAG = /<\/?[a-z][^<>]*>/gi;
const MAX_HEADER_LINKS = 6;

const BRAND_NAMES = new Map(
  ['GitHub', 'GitLab', 'LinkedIn', 'YouTube', 'RSS', 'npm', 'PyPI'].map((name) => [
    name.toLowerCase(),
    name,
  ]),
);

/** Returns a label without the HTML that some generators allow in one. */
export function labelOf(setting: Setting): string | undefined {
  return setting.text()?.replace(HTML_TAG, '').replace(/\s+/g, ' ').trim() || undefined;
}

/** Returns "User guide" for `user-guide` or `userGuide`. */
export function labelFromName(name: string): string {
  const brand = BRAND_NAMES.get(name.toLowerCase());
  if (brand) return brand;
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z])|[-_/]+/g, ' ')
    .trim()
    .toLowerCase();
  if (words === 'api') return 'API';
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function isExternal(url: string): boolean {
  return EXTERNAL_URL.test(url);
}

/** Finds the page at a path, which may start with the site's base and the pages' own. */
function pageAt({ pages, generator }: SiteDraft, url: string): string | undefined {
  if (isExternal(url)) return undefined;
  const { base = '/', routeBase = '' } = generator;
  const path = `/${url.replace(/[?#].*/, '').replace(/^\.?\//, '')}`;
  const below = (prefix: string): string | undefined =>
    `${path}/`.startsWith(prefix) ? pages.find(path.slice(prefix.length)) : undefined;
  // A site is often served below its library's name, and has that library's reference under it too.
  const isBaseAlone = base === path || base === `${path}/`;
  const page = below(`/${routeBase}`) ?? (isBaseAlone ? undefined : below(base + routeBase));
  // A permalink in front matter is the whole path.
  return page ?? (path.startsWith(`/${routeBase}`) ? pages.findRenamed(path) : undefined);
}

/** Returns a link for langtour's config: another site's URL, or the path of a page or static file. */
export function linkOf(site: SiteDraft, url: string): string | undefined {
  if (isExternal(url)) return SAFE_EXTERNAL_URL.test(url) ? url : undefined;
  const page = pageAt(site, url);
  const fragment = /#.*/.exec(url)?.[0] ?? '';
  if (page) return `/${page}${fragment}`;

  const path = url.replace(/^\.?\//, '');
  const folder = site.settings.static;
  return folder && site.files.firstFile(folder, [path, `${path}/index.html`])
    ? `/${path}`
    : undefined;
}

/** Returns a link for a path that is no page, if it may be one of a generated reference. */
function apiLinkOf({ packages }: SiteDraft, url: string): string | undefined {
  if (isExternal(url)) return undefined;
  const path = url.replace(/^\.?\//, '');
  const isApi = path.split('/').some((name) => API_FOLDER.test(name) || packages.has(name));
  return isApi ? `/${path}` : undefined;
}

/**
 * A tool probably writes the page, so links to it give a note too. An entry for API pages is kept
 * for now, since it may lead to our reference.
 */
function missingEntry(site: SiteDraft, origin: Setting, name: string, label?: string): NavEntry[] {
  if (!isExternal(name)) site.addGenerated(name);
  const link = apiLinkOf(site, name);
  const remedy = 'If a tool writes it, run that first; otherwise remove the entry.';
  origin.note({
    topic: 'sidebar entries',
    key: 'nav',
    apiLink: link,
    message: `The sidebar's \`${name}\` is no page here, so it is left out. ${remedy}`,
  });
  if (link === undefined) return [];
  const stem = posix.parse(name.replace(/\/_?index(?:\.\w+)?$/, '')).name;
  return [{ label: label ?? (API_FOLDER.test(stem) ? labelFromName(stem) : stem), link }];
}

/** Returns the entry for a page's path, slug or id. */
export function pageEntry(
  site: SiteDraft,
  origin: Setting,
  name: string,
  label?: string,
): NavEntry[] {
  const page = site.pages.find(name);
  if (page === undefined) return missingEntry(site, origin, name, label);
  return [label === undefined ? page : { label, page }];
}

/** Returns the entry for a URL, which may be a page's. */
export function linkEntry(
  site: SiteDraft,
  origin: Setting,
  url: string,
  label?: string,
): NavEntry[] {
  const page = url.includes('#') ? undefined : pageAt(site, url);
  if (page) return [label === undefined ? page : { label, page }];
  const link = linkOf(site, url);
  if (link === undefined) return missingEntry(site, origin, url, label);
  return [{ label: label ?? url, link }];
}

/** Without a label, the folder's contents stand in the entry's place. */
export function folderEntry(
  site: SiteDraft,
  origin: Setting,
  name: string,
  group: NavGroup = {},
): NavEntry[] {
  const folder = site.pages.findFolder(name);
  if (folder !== undefined) return [withoutAbsent({ ...group, folder })];
  return missingEntry(site, origin, name, group.label);
}

/** `head` is the entry that the group's label leads to, if any. An empty group is left out. */
export function groupEntry(
  group: NavGroup & { items: NavEntry[] },
  head: NavEntry[] = [],
): NavEntry[] {
  if (group.items.length === 0) return head;
  const [first] = head;
  const page = first === undefined ? undefined : pageOf(first);
  const items = page === undefined ? [...head, ...group.items] : group.items;
  return [
    withoutAbsent({ label: group.label, page, collapsed: group.collapsed || undefined, items }),
  ];
}

function pageOf(entry: NavEntry): string | undefined {
  if (typeof entry === 'string') return entry;
  return 'link' in entry ? undefined : entry.page;
}

/** Whether a page is among these entries, at any depth. */
function listsPage(entries: readonly NavEntry[], page: string): boolean {
  return entries.some((entry) => {
    if (pageOf(entry) === page) return true;
    if (typeof entry === 'string' || 'link' in entry) return false;
    const { folder, items = [] } = entry;
    return (
      folder === '.' ||
      (folder !== undefined && page.startsWith(`${folder}/`)) ||
      listsPage(items, page)
    );
  });
}

/** An empty sidebar is not set, so that the one that follows the folders is used. */
export function setNav(site: SiteDraft, entries: NavEntry[]): void {
  if (entries.length > 0) site.settings.nav = entries;
}

export interface HeaderLink {
  origin: Setting;
  label: string | undefined;
  url: string | undefined;
  /** True in a drop-down menu. Such links get the room that the others leave. */
  isNested?: boolean;
}

export interface Sidebar {
  /** Its label, unless a link in the header leads into it. */
  label: string;
  items: NavEntry[];
}

/**
 * Makes each of several sidebars a tour, which takes the label and the place of the first header
 * link that leads into it. Returns the other links.
 */
export function setSidebars(
  site: SiteDraft,
  all: readonly Sidebar[],
  links: readonly HeaderLink[],
): HeaderLink[] {
  const byContents = Map.groupBy(all, ({ items }) => JSON.stringify(items));
  const sidebars = [...byContents.values()].flatMap(([first]) =>
    first?.items.length ? [first] : [],
  );
  if (sidebars.length <= 1) {
    setNav(site, sidebars[0]?.items ?? []);
    return [...links];
  }

  const labels = new Map<Sidebar, string>();
  const otherLinks = links.filter(({ label, url }) => {
    const page = url === undefined ? undefined : pageAt(site, url);
    const sidebar =
      page && sidebars.find((each) => !labels.has(each) && listsPage(each.items, page));
    if (sidebar && label) labels.set(sidebar, label);
    return !sidebar;
  });
  const inOrder = new Set([...labels.keys(), ...sidebars]);
  const tours = [...inOrder].map((sidebar) => ({
    label: labels.get(sidebar) ?? sidebar.label,
    tour: true,
    items: sidebar.items,
  }));
  setNav(site, tours);
  return otherLinks;
}

/** Adds links to the header while it has room. */
export function addHeaderLinks(site: SiteDraft, links: readonly HeaderLink[]): void {
  const nestedLast = links.toSorted((a, b) => Number(a.isNested ?? 0) - Number(b.isNested ?? 0));
  for (const { origin, label, url } of nestedLast) {
    if (label === undefined || url === undefined) continue;
    const taken = site.settings.headerLinks ?? [];
    const ownLink = linkOf(site, url);
    const link = ownLink ?? apiLinkOf(site, url);
    if (taken.some((other) => other.link === link)) continue;
    const hasRoom =
      taken.length < MAX_HEADER_LINKS && taken.every((other) => other.label !== label);
    const isAdded = link !== undefined && hasRoom;
    if (isAdded) site.settings.headerLinks = [...taken, { label, link }];
    if (isAdded && ownLink !== undefined) continue;

    const reason =
      ownLink === undefined ? `\`${url}\` is no page here` : 'the header has no room for it';
    const message = `The link "${label}" is left out: ${reason}. Choose the links under \`headerLinks\` in \`langtour.yaml\`.`;
    const apiLink = isAdded ? link : undefined;
    origin.note({ topic: 'header links', key: 'headerLinks', message, apiLink });
  }
}

/** Marks the links of a drop-down menu. */
export function nested(links: readonly HeaderLink[]): HeaderLink[] {
  return links.map((link) => ({ ...link, isNested: true }));
}

/** Returns the link to a repository, named after its forge. */
export function repositoryLink(origin: Setting, url: string | undefined): HeaderLink {
  const forge = /^https:\/\/(?:www\.)?(github|gitlab|codeberg|bitbucket)\./.exec(url ?? '')?.[1];
  return { origin, label: forge ? labelFromName(forge) : 'Repository', url };
}

/** Returns the first page among these entries, at any depth. */
export function firstPage(site: SiteDraft, entries: readonly NavEntry[]): string | undefined {
  for (const entry of entries) {
    if (typeof entry === 'string') return entry;
    if ('link' in entry) continue;
    const { folder, items = [] } = entry;
    const inFolder =
      folder &&
      (site.pages.find(folder) ?? site.pages.paths.find((path) => listsPage([{ folder }], path)));
    const page = entry.page ?? inFolder ?? firstPage(site, items);
    if (page) return page;
  }
  return undefined;
}
