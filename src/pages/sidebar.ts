/** Chooses the part of a tour's navigation that each page's sidebar shows. */
import type { NavNode } from '../model/site.ts';
import { fill } from '../model/strings.ts';
import { flatten, type NavItem } from './page.ts';
import { firstUrl } from './tours.ts';

/** A tour of no more entries than this is shown whole on each of its pages. */
const MAX_SHOWN_WHOLE = 100;
/** In a larger tour, a longer list is grouped into ranges, and those into ranges again. */
const MAX_LIST_LENGTH = 40;
/** Roughly how many entries a range holds. */
const RANGE_SIZE = 12;

interface Entry {
  item: NavItem;
  /** What is shown for it on the pages that are not below it. All those pages share this node. */
  collapsed: NavNode;
  parent?: Entry;
  children: Entry[];
}

/**
 * Returns a function that gives the sidebar for an item of a tour. A sidebar's size grows with the
 * logarithm of the tour's. A collapsed group links to a page in it, so that every page can be
 * reached without JavaScript. The first `pinned` items are never put into a range.
 */
export function createSidebar(
  items: readonly NavItem[],
  rangeLabel: string,
  pinned = 0,
): (current?: NavItem) => NavNode[] {
  const showsAll = flatten(items).length <= MAX_SHOWN_WHOLE;
  const entries = new Map<NavItem, Entry>();

  function addEntries(list: readonly NavItem[], parent?: Entry): Entry[] {
    const leading = list.slice(0, parent ? 0 : pinned);
    const rest = list.slice(leading.length);
    const shown = showsAll ? list : [...leading, ...groupIntoRanges(rest, rangeLabel)];
    return shown.map((item) => {
      const isOpen = showsAll && !item.collapsed;
      const collapsed: NavNode = { label: item.label, url: isOpen ? item.url : firstUrl(item) };
      const entry: Entry = { item, collapsed, parent, children: [] };
      entry.children = addEntries(item.children, entry);
      if (isOpen && entry.children.length > 0) {
        collapsed.children = entry.children.map((child) => child.collapsed);
      }
      entries.set(item, entry);
      return entry;
    });
  }

  const roots = addEntries(items);
  return (current) => expandTo(roots, current && entries.get(current));
}

/** Returns the sidebar in which only the current entry and its ancestors are expanded. */
function expandTo(roots: readonly Entry[], current: Entry | undefined): NavNode[] {
  const expanded = new Set<Entry>();
  for (let entry = current; entry; entry = entry.parent) expanded.add(entry);

  const nodeOf = (entry: Entry): NavNode => {
    if (!expanded.has(entry)) return entry.collapsed;
    const node: NavNode = { label: entry.item.label, url: entry.item.url };
    if (entry === current) node.current = true;
    if (entry.children.length > 0) node.children = entry.children.map(nodeOf);
    return node;
  };
  return roots.map(nodeOf);
}

function groupIntoRanges(list: readonly NavItem[], rangeLabel: string): readonly NavItem[] {
  if (list.length <= MAX_LIST_LENGTH) return list;
  const levels = Math.ceil(Math.log(list.length) / Math.log(RANGE_SIZE));
  return nestRanges(list, levels, rangeLabel);
}

/** Makes a tree of that many levels, with about the same number of entries in each list. */
function nestRanges(list: readonly NavItem[], levels: number, rangeLabel: string): NavItem[] {
  if (levels <= 1) return [...list];
  const rangeCount = Math.ceil(list.length ** (1 / levels));
  const size = Math.ceil(list.length / rangeCount);

  const ranges: NavItem[] = [];
  for (let start = 0; start < list.length; start += size) {
    const range = list.slice(start, start + size);
    if (range.length === 1) {
      ranges.push(...range);
      continue;
    }
    const first = range[0]?.label ?? '';
    const last = range.at(-1)?.label ?? '';
    const children = nestRanges(range, levels - 1, rangeLabel);
    ranges.push({ label: fill(rangeLabel, { first, last }), children });
  }
  return ranges;
}
