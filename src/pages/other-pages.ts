/** Lists the pages that a hand-written navigation leaves out, so that readers can reach them. */
import { flatten, type NavItem, pagesIn } from './page.ts';
import type { Tour } from './tours.ts';
import { foldersOf } from './urls.ts';

/** Other generators show this page in place of a missing one. */
const NOT_FOUND_ROUTE = /(?:^|\/)404$/;

/**
 * Ends each tour with a collapsed group of the unlisted pages that lie nearest to its own. `items`
 * is the navigation that the folders give.
 */
export function withOtherPages(
  tours: readonly Tour[],
  items: readonly NavItem[],
  label: string,
): Tour[] {
  const listed = new Set(tours.flatMap((tour) => pagesIn(tour.items)));
  const tourByFolder = new Map<string, Tour>();
  for (const tour of tours) {
    for (const { path } of pagesIn(tour.items)) {
      for (const folder of foldersOf(path)) {
        if (!tourByFolder.has(folder)) tourByFolder.set(folder, tour);
      }
    }
  }

  const homes = new Map<NavItem, Tour | undefined>();
  for (const item of flatten(items)) {
    const { page } = item;
    if (!page || listed.has(page) || page.url === '/' || NOT_FOUND_ROUTE.test(page.route)) continue;
    const nearest = foldersOf(page.path).find((folder) => tourByFolder.has(folder));
    homes.set(item, nearest === undefined ? tours[0] : tourByFolder.get(nearest));
  }

  return tours.map((tour) => {
    const children = prune(items, (item) => homes.get(item) === tour);
    if (children.length === 0) return tour;
    const group: NavItem = { label, children, collapsed: true, unordered: true };
    return { ...tour, items: [...tour.items, group] };
  });
}

/** Copies the items that are kept. A folder that is not stays as a label for those below it. */
function prune(items: readonly NavItem[], keeps: (item: NavItem) => boolean): NavItem[] {
  return items.flatMap((item) => {
    const children = prune(item.children, keeps);
    if (keeps(item)) return [{ ...item, children }];
    return children.length > 0 ? [{ label: item.label, children }] : [];
  });
}
