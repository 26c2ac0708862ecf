import type { PageSummary } from './summary.ts';

/** One of the author's pages, with what could only be decided once all pages were known. */
export interface Page extends PageSummary {
  /** Percent-encoded, from the site's root, without the base. */
  url: string;
  /** The URL's segments, decoded and joined by `/`: the output folder that holds the page. */
  route: string;
  title: string;
  /** The heading that the title replaces, by its index in the document. */
  titleHeading?: { index: number; id: string };
  /** Whether it is its folder's index page. */
  isIndex: boolean;
}

/** An entry of the whole navigation tree. Each page's sidebar shows only part of that tree. */
export interface NavItem {
  label: string;
  /** Its page, the listing of its folder, or a link to elsewhere. */
  url?: string;
  page?: Page;
  /** The folder's path, if the item is a folder. */
  folder?: string;
  /** Whether its children are shown only on its own pages. */
  collapsed?: boolean;
  /** Whether its pages are outside the reading order. */
  unordered?: boolean;
  /** Whether it is a tour of its own, if the navigation says so. */
  tour?: boolean;
  children: NavItem[];
}

/** Returns the name of a page in the navigation. */
export function labelOf(page: Page): string {
  return page.label ?? page.title;
}

export function itemOf(page: Page, label: string = labelOf(page)): NavItem {
  return { label, url: page.url, page, children: [] };
}

/** Returns the items and all their descendants, in reading order. */
export function flatten(items: readonly NavItem[], into: NavItem[] = []): NavItem[] {
  for (const item of items) {
    into.push(item);
    flatten(item.children, into);
  }
  return into;
}

/** Returns the pages of the items and of all their descendants, in reading order. */
export function pagesIn(items: readonly NavItem[]): Page[] {
  return flatten(items).flatMap(({ page }) => page ?? []);
}
