import type { NavNode } from '../model/site.ts';
import { fill } from '../model/strings.ts';
import { flatten, type NavItem } from './page.ts';
import { firstUrl } from './tours.ts';

/** A tour of no more entries than this is shown whole on each of its pages. */
const MOST_SHOWN_WHOLE = 100;
/** In a larger one, a longer list is folded into ranges of about `RANGE` entries, and those into ranges again. */
const LONGEST_LIST = 40;
const RANGE = 12;

interface Entry {
  item: NavItem;
  /** How it looks from a page that is not below it. */
  closed: NavNode;
  parent?: Entry;
  children: Entry[];
}

/**
 * Gives the sidebar for an item of a tour. Its size grows with the logarithm of the tour's. A group that is
 * not open links to a page in it, so every page can be reached without script.
 */
export function createSidebar(
  items: readonly NavItem[],
  rangeLabel: string,
): (current?: NavItem) => NavNode[] {
  const whole = flatten(items).length <= MOST_SHOWN_WHOLE;
  const entries = new Map<NavItem, Entry>();
  const enter = (list: readonly NavItem[], parent?: Entry): Entry[] =>
    (whole ? list : folded(list, rangeLabel)).map((item) => {
      const entry: Entry = {
        item,
        closed: { label: item.label, url: whole ? item.url : firstUrl(item) },
        parent,
        children: [],
      };
      entry.children = enter(item.children, entry);
      if (whole && entry.children.length > 0) {
        entry.closed.children = entry.children.map(({ closed }) => closed);
      }
      entries.set(item, entry);
      return entry;
    });
  const top = enter(items);

  return (current) => {
    const way = new Set<Entry>();
    for (let entry = current && entries.get(current); entry; entry = entry.parent) way.add(entry);
    const show = (list: readonly Entry[]): NavNode[] =>
      list.map((entry) => {
        if (!way.has(entry)) return entry.closed;
        const node: NavNode = { label: entry.item.label, url: entry.item.url };
        if (entry.item === current) node.current = true;
        if (entry.children.length > 0) node.children = show(entry.children);
        return node;
      });
    return show(top);
  };
}

function folded(list: readonly NavItem[], rangeLabel: string): readonly NavItem[] {
  if (list.length <= LONGEST_LIST) return list;
  const split = (part: readonly NavItem[], levels: number): NavItem[] => {
    if (levels <= 1) return [...part];
    const size = Math.ceil(part.length / Math.ceil(part.length ** (1 / levels)));
    return Array.from({ length: Math.ceil(part.length / size) }, (_, index) =>
      part.slice(index * size, (index + 1) * size),
    ).flatMap((range) =>
      range.length === 1
        ? range
        : [
            {
              label: fill(rangeLabel, {
                first: range[0]?.label ?? '',
                last: range.at(-1)?.label ?? '',
              }),
              children: split(range, levels - 1),
            },
          ],
    );
  };
  return split(list, Math.ceil(Math.log(list.length) / Math.log(RANGE)));
}
