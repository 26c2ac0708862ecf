/** Builds the navigation from `nav` in the config. */
import type { NavEntry, NavGroup, NavLink } from '../model/config.ts';
import { EXTERNAL_URL } from '../model/external-url.ts';
import { once } from '../model/once.ts';
import { OTHER_PAGES } from '../model/other-pages.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { nearest } from '../model/suggestion.ts';
import { decodeUrl } from '../model/url.ts';
import { findPage, linkItem, type NavTargets, normalizeName } from './nav-targets.ts';
import { flatten, itemOf, labelOf, type NavItem, type Page } from './page.ts';
import { stemOf } from './urls.ts';

type KeyPath = (string | number)[];

/** An entry of `nav` that names no page or folder. */
export interface NavError {
  /** The entry's place in the config, such as `['nav', 1, 'items', 0]`. */
  key: KeyPath;
  message: string;
}

/** A suggestion compares the name with every page's, so only the first errors get one. */
const MAX_SUGGESTIONS = 20;

interface NavContext extends NavTargets {
  pagesByStem(): Map<string, Page[]>;
  /** The items that were written as links, and lead to pages. */
  links: Set<NavItem>;
  errors: NavError[];
}

export function navFromConfig(
  entries: readonly NavEntry[],
  targets: NavTargets,
): { items: NavItem[]; errors: NavError[] } {
  const pagesByStem = once(() => Map.groupBy(targets.pages, ({ path }) => stemOf(path)));
  const context: NavContext = { ...targets, pagesByStem, links: new Set(), errors: [] };
  const items = convertList(entries, ['nav'], context);

  // A page belongs where it is named. A link to it from elsewhere is only a link.
  const named = flatten(items).filter((item) => !context.links.has(item));
  const namedPages = new Set(named.map(({ page }) => page));
  for (const link of context.links) {
    if (namedPages.has(link.page)) link.page = undefined;
  }
  return { items, errors: context.errors };
}

function convertList(list: readonly NavEntry[], key: KeyPath, context: NavContext): NavItem[] {
  return list.flatMap((entry, index) => {
    const entryKey = [...key, index];
    if (entry === OTHER_PAGES) return [];
    if (typeof entry === 'string') return convertName(entry, entryKey, context) ?? [];
    if ('link' in entry) return convertLink(entry, context) ?? [];
    return convertGroup(entry, entryKey, context);
  });
}

function convertName(written: string, key: KeyPath, context: NavContext): NavItem | undefined {
  const name = normalizeName(written);
  const folder = name === '' ? undefined : context.folders.get(name);
  if (folder) return copyTree(folder);
  const page = requirePage(written, key, context);
  return page && itemOf(page);
}

/** Reports a name that fits no page, unless it is a draft's. */
function requirePage(written: string, key: KeyPath, context: NavContext): Page | undefined {
  const name = normalizeName(written);
  // A file name without its folder will do, if only one page has it.
  const namesakes = context.pagesByStem().get(name);
  const onlyNamesake = namesakes?.length === 1 ? namesakes[0] : undefined;
  const page = findPage(context.lookup, name) ?? onlyNamesake;
  if (!page && !findPage(context.drafts, name)) reportUnknown(written, key, context);
  return page;
}

/** Reports a folder that holds no pages, unless it holds drafts or hidden pages. */
function requireFolder(written: string, key: KeyPath, context: NavContext): NavItem | undefined {
  const name = normalizeName(written);
  const folder = context.folders.get(name);
  if (folder) return copyTree(folder);
  const isInside = (path: string): boolean => path.startsWith(`${name}/`);
  if (!context.allPaths.some(isInside)) reportUnknown(written, key, context);
  return undefined;
}

function reportUnknown(written: string, key: KeyPath, context: NavContext): void {
  const name = normalizeName(written);
  const { errors } = context;
  const suggestion = errors.length < MAX_SUGGESTIONS ? suggestName(name, context) : undefined;
  errors.push({ key, message: unknownNameMessage(written, suggestion) });
}

/** A link without a label takes its page's, or else shows its address. */
function convertLink({ label, link }: NavLink, context: NavContext): NavItem | undefined {
  if (EXTERNAL_URL.test(link)) return linkItem(label ?? link, link);
  const [path = '', fragment] = link.split('#');
  const page = findPage(context.lookup, normalizeName(decodeUrl(path)));
  if (!page) return linkItem(label ?? link, link.replace(/^(?:\.?\/)?/, '/'));
  if (fragment) return linkItem(label ?? labelOf(page), `${page.url}#${fragment}`);
  const item = itemOf(page, label);
  context.links.add(item);
  return item;
}

/** Returns nothing for an empty group, and the entries themselves for one that has no name. */
function convertGroup(group: NavGroup, key: KeyPath, context: NavContext): NavItem[] {
  const page = group.page ? requirePage(group.page, [...key, 'page'], context) : undefined;
  const folder = group.folder
    ? requireFolder(group.folder, [...key, 'folder'], context)
    : undefined;
  const listed = convertList(group.items ?? [], [...key, 'items'], context);
  const label = group.label ?? (page && labelOf(page));
  if (label === undefined) return [...contentsOf(folder), ...listed];

  const item = groupItem(label, page, folder, listed);
  return item ? [{ ...item, collapsed: group.collapsed, tour: group.tour }] : [];
}

function groupItem(
  label: string,
  page: Page | undefined,
  folder: NavItem | undefined,
  listed: NavItem[],
): NavItem | undefined {
  if (page) {
    const contents = contentsOf(folder).filter((item) => item.page !== page);
    return { ...itemOf(page, label), children: [...contents, ...listed] };
  }
  if (folder) return { ...folder, label, children: [...folder.children, ...listed] };

  const [first] = listed;
  if (!first) return undefined;
  // A group of one folder only renames that folder.
  if (listed.length === 1 && first.folder !== undefined) return { ...first, label };
  return { label, children: listed };
}

/** Returns a folder's index page, and then its other pages and its subfolders. */
function contentsOf(folder: NavItem | undefined): NavItem[] {
  if (!folder) return [];
  return folder.page ? [itemOf(folder.page), ...folder.children] : folder.children;
}

/** A sidebar tells items apart by identity, so a folder that is listed twice needs two trees. */
function copyTree(item: NavItem): NavItem {
  return { ...item, children: item.children.map(copyTree) };
}

function suggestName(name: string, { pages, folders }: NavTargets): string | undefined {
  const pageNames = pages.map(({ path }) => path.replace(PAGE_EXTENSION, ''));
  return nearest(name, [...folders.keys(), ...pageNames]);
}

function unknownNameMessage(written: string, suggestion: string | undefined): string {
  const remedy = suggestion
    ? `Did you mean \`${suggestion}\`?`
    : 'Give its path below the pages folder, or remove the entry.';
  return `\`nav\` names \`${written}\`, which is no page or folder. ${remedy}`;
}
