/** Builds the navigation from `nav` in the config. */
import type { NavEntry } from '../model/config.ts';
import { once } from '../model/once.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { nearest } from '../model/suggestion.ts';
import { decodeUrl } from '../model/url.ts';
import type { Lookup } from './lookup.ts';
import { EXTERNAL_URL, findPage, linkItem, type NavTargets, normalizeName } from './nav-targets.ts';
import { itemOf, type NavItem } from './page.ts';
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

export function navFromConfig(
  entries: readonly NavEntry[],
  targets: NavTargets,
): { items: NavItem[]; errors: NavError[] } {
  const { pages, lookup, drafts, folders } = targets;
  const pagesByStem = once(() => Map.groupBy(pages, ({ path }) => stemOf(path)));
  const errors: NavError[] = [];

  function convertName(written: string, key: KeyPath): NavItem | undefined {
    const name = normalizeName(written);
    const folder = name === '' ? undefined : folders.get(name);
    if (folder) return copyTree(folder);

    // A file name without its folder will do, if only one page has it.
    const namesakes = pagesByStem().get(name);
    const page = findPage(lookup, name) ?? (namesakes?.length === 1 ? namesakes[0] : undefined);
    if (page) return itemOf(page);
    if (findPage(drafts, name)) return undefined;

    const suggestion = errors.length < MAX_SUGGESTIONS ? suggestName(name, targets) : undefined;
    errors.push({ key, message: unknownNameMessage(written, suggestion) });
    return undefined;
  }

  function convertEntry(entry: NavEntry, key: KeyPath): NavItem | undefined {
    if (typeof entry === 'string') return convertName(entry, key);
    if ('link' in entry) return convertLink(entry.label, entry.link, lookup);
    return groupItem(entry.label, convertList(entry.items, [...key, 'items']));
  }

  function convertList(list: readonly NavEntry[], key: KeyPath): NavItem[] {
    return list.flatMap((entry, index) => convertEntry(entry, [...key, index]) ?? []);
  }

  const items = convertList(entries, ['nav']);
  return { items, errors };
}

function convertLink(label: string, link: string, lookup: Lookup): NavItem | undefined {
  if (EXTERNAL_URL.test(link)) return linkItem(label, link);
  const page = findPage(lookup, normalizeName(decodeUrl(link)));
  if (page) return itemOf(page, label);
  const fromRoot = link.replace(/^(?:\.?\/)?/, '/');
  return linkItem(label, fromRoot);
}

/** Returns undefined for an empty group. A group of one folder only renames that folder. */
function groupItem(label: string, children: NavItem[]): NavItem | undefined {
  const [first] = children;
  if (!first) return undefined;
  if (children.length === 1 && first.folder !== undefined) return { ...first, label };
  return { label, children };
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
