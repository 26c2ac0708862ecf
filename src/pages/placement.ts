import type { Link, NavNode, Placement } from '../model/site.ts';
import type { NavItem, Page } from './page.ts';
import { createSidebar } from './sidebar.ts';
import type { Tour } from './tours.ts';

interface Spot {
  tour: Tour;
  item: NavItem;
  /** The groups that hold it, outermost first. */
  above: NavItem[];
  /** The pages of its tour, in order, and its own index among them. */
  order: Page[];
  index?: number;
}

const linkTo = (page: Page | undefined): Link | undefined =>
  page && { label: page.label ?? page.title, url: page.url };

/**
 * A page that is listed twice stands where it is listed first. One that is not listed gets its tour's sidebar
 * and no place in the order.
 */
export function createPlacement(
  tours: readonly Tour[],
  rangeLabel: string,
): (url: string) => Placement {
  const spots = new Map<string, Spot>();
  for (const tour of tours) {
    const order: Page[] = [];
    const visit = (items: readonly NavItem[], above: NavItem[]): void => {
      for (const item of items) {
        const isOurs =
          item.url !== undefined && (item.page !== undefined || item.folder !== undefined);
        if (isOurs && !spots.has(item.url ?? '')) {
          spots.set(item.url ?? '', {
            tour,
            item,
            above,
            order,
            index: item.page && order.push(item.page) - 1,
          });
        }
        if (item.children.length > 0) visit(item.children, [...above, item]);
      }
    };
    visit(tour.items, []);
  }
  const sidebars = new Map<Tour, (current?: NavItem) => NavNode[]>();
  const sidebarOf = (tour: Tour, current?: NavItem): NavNode[] => {
    const sidebar = sidebars.get(tour) ?? createSidebar(tour.items, rangeLabel);
    sidebars.set(tour, sidebar);
    return sidebar(current);
  };

  return (url) => {
    const spot = spots.get(url);
    if (!spot) {
      const tour =
        tours.find(
          ({ folder }) =>
            folder !== undefined && url.startsWith(encodeURI(`/${folder.toWellFormed()}/`)),
        ) ?? tours.find(({ folder }) => folder === undefined);
      if (!tour) {
        return {
          nav: tours.map(({ label, url: start }) => ({ label, url: start })),
          breadcrumbs: [],
        };
      }
      if (url !== '/') {
        return {
          section: tour.url,
          nav: sidebarOf(tour),
          breadcrumbs: [{ label: tour.label, url: tour.url }],
        };
      }
      const [first] = spots.get(tour.url)?.order ?? [];
      return { nav: sidebarOf(tour), breadcrumbs: [], next: linkTo(first) };
    }
    const { tour, item, above, order, index } = spot;
    const breadcrumbs = [...(url === tour.url && above.length === 0 ? [] : [tour]), ...above].map(
      ({ label, url: target }) => ({
        label,
        url: target,
      }),
    );
    const placement: Placement = { section: tour.url, nav: sidebarOf(tour, item), breadcrumbs };
    if (index === undefined) return placement;
    if (!item.page?.noPrevious) placement.previous = linkTo(order[index - 1]);
    if (!item.page?.noNext) placement.next = linkTo(order[index + 1]);
    const chapter = (above[0] ?? (item.children.length > 0 ? item : undefined))?.label;
    if (order.length > 1) placement.position = { index: index + 1, count: order.length, chapter };
    return placement;
  };
}
