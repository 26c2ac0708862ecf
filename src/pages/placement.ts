/** Gives each page its sidebar, breadcrumbs, previous and next links, and position in its tour. */
import { once } from '../model/once.ts';
import type { Link, NavNode, Placement } from '../model/site.ts';
import { labelOf, type NavItem, type Page } from './page.ts';
import { createSidebar } from './sidebar.ts';
import type { Tour } from './tours.ts';

/** A tour with what its pages share. */
interface IndexedTour extends Tour {
  /** Its pages, in reading order. */
  pages: Page[];
  sidebar(current?: NavItem): NavNode[];
}

/** Where the navigation lists a page or a folder. */
interface NavLocation {
  tour: IndexedTour;
  item: NavItem;
  /** The groups that hold it, outermost first. */
  ancestors: NavItem[];
  /** Its index in `tour.pages`. A folder's listing has none. */
  index?: number;
}

type Locations = Map<string, NavLocation>;

/**
 * Returns a function that places the page at a URL. A page that is listed twice is placed where it
 * is listed first. One that is not listed gets its tour's sidebar, and no place in the order.
 */
export function createPlacement(
  tours: readonly Tour[],
  rangeLabel: string,
): (url: string) => Placement {
  const indexedTours = tours.map((tour): IndexedTour => {
    const sidebar = once(() => createSidebar(tour.items, rangeLabel));
    return { ...tour, pages: [], sidebar: (current) => sidebar()(current) };
  });
  const locations: Locations = new Map();
  for (const tour of indexedTours) addLocations(tour, locations);

  return (url) => {
    const location = locations.get(url);
    return location ? placeListed(url, location) : placeUnlisted(url, indexedTours, locations);
  };
}

/** Records where each of a tour's items is, and fills in `tour.pages`. */
function addLocations(tour: IndexedTour, locations: Locations): void {
  const visit = (item: NavItem, ancestors: NavItem[]): void => {
    const { url, page, folder, children } = item;
    const isPageOrFolder = page !== undefined || folder !== undefined;
    if (url !== undefined && isPageOrFolder && !locations.has(url)) {
      const isInOrder = page !== undefined && !ancestors[0]?.unordered;
      const index = isInOrder ? tour.pages.length : undefined;
      locations.set(url, { tour, item, ancestors, index });
      if (isInOrder) tour.pages.push(page);
    }

    if (children.length === 0) return;
    const path = [...ancestors, item];
    for (const child of children) visit(child, path);
  };
  for (const item of tour.items) visit(item, []);
}

function placeListed(url: string, { tour, item, ancestors, index }: NavLocation): Placement {
  const isTourStart = url === tour.url && ancestors.length === 0;
  // A tour is often named after the one group that it holds.
  const groups = ancestors[0]?.label === tour.label ? ancestors.slice(1) : ancestors;
  const trail = isTourStart ? [] : [tour, ...groups];
  const placement: Placement = {
    section: tour.url,
    nav: tour.sidebar(item),
    breadcrumbs: trail.map((group) => ({ label: group.label, url: group.url })),
  };
  if (index === undefined) return placement;

  const { pages } = tour;
  if (!item.page?.noPrevious) placement.previous = linkTo(pages[index - 1]);
  if (!item.page?.noNext) placement.next = linkTo(pages[index + 1]);
  if (pages.length > 1) {
    const chapter = ancestors[0] ?? (item.children.length > 0 ? item : undefined);
    placement.position = { index: index + 1, count: pages.length, chapter: chapter?.label };
  }
  return placement;
}

function placeUnlisted(
  url: string,
  tours: readonly IndexedTour[],
  locations: Locations,
): Placement {
  const holdsUrl = ({ folder }: Tour): boolean =>
    folder !== undefined && url.startsWith(encodeURI(`/${folder.toWellFormed()}/`));
  const tour = tours.find(holdsUrl) ?? tours.find(({ folder }) => folder === undefined);
  if (!tour) {
    const nav = tours.map((each) => ({ label: each.label, url: each.url }));
    return { nav, breadcrumbs: [] };
  }

  const nav = tour.sidebar();
  if (url === '/') {
    const firstPage = locations.get(tour.url)?.tour.pages[0];
    return { nav, breadcrumbs: [], next: linkTo(firstPage) };
  }
  return { section: tour.url, nav, breadcrumbs: [{ label: tour.label, url: tour.url }] };
}

function linkTo(page: Page | undefined): Link | undefined {
  return page && { label: labelOf(page), url: page.url };
}
