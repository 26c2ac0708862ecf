/** Divides the navigation into tours. Each tour is a section in the site's header. */
import { fileNameOf } from '../model/path.ts';
import { flatten, labelOf, type NavItem, type Page, pagesIn } from './page.ts';
import { withoutNumber } from './urls.ts';

/** Pages that are read in one order and share a sidebar. */
export interface Tour {
  label: string;
  url: string;
  /** The top folder that holds it. The main tour has none. */
  folder?: string;
  items: NavItem[];
}

export interface TourOptions {
  /** The label of the main tour, which holds whatever is not in a tour of its own. */
  label: string;
  /** Whether top folders are chapters of the main tour, unless their front matter says `tour`. */
  single: boolean;
}

/** More would not fit in the header. */
const MAX_TOURS = 8;

/** Returns an item's URL, or else the first URL among its descendants. */
export function firstUrl(item: NavItem): string | undefined {
  return item.url ?? flatten(item.children).find(({ url }) => url !== undefined)?.url;
}

/**
 * Top folders are either all tours of their own or all chapters of the main tour. `tour` in a
 * folder's index page or in `nav` overrides that for the folder.
 */
export function splitTours(
  items: readonly NavItem[],
  home: Page | undefined,
  { label, single }: TourOptions,
): Tour[] {
  // The home page and plain links have no say in this.
  const content = items.filter(
    ({ page, children }) => children.length > 0 || (page !== undefined && page !== home),
  );
  const separateByDefault = !single && lookLikeTours(content);
  const isSeparate = ({ tour, page, children }: NavItem): boolean =>
    tour ?? (page ?? children[0]?.page)?.tour ?? separateByDefault;
  const separate = new Set(content.filter(isSeparate));
  const tours = [...separate].map(tourOf);

  const isLandingPage = ({ page, children }: NavItem): boolean =>
    page === home && children.length === 0 && home?.hasHero === true;
  const mainItems = items.filter((item) => !separate.has(item) && !isLandingPage(item));
  const [firstPage] = pagesIn(mainItems);
  const isAllSeparate = separate.size > 0 && separate.size === content.length;
  if (!firstPage || isAllSeparate) return tours;
  return [{ label, url: firstPage.url, items: mainItems }, ...tours];
}

/** Whether the items are a few different top folders, none of them numbered like a chapter. */
function lookLikeTours(items: readonly NavItem[]): boolean {
  if (items.length < 2 || items.length > MAX_TOURS) return false;
  const folders = items.map(topFolder);
  const isUnnumbered = (folder: string | undefined): boolean =>
    folder !== undefined && withoutNumber(fileNameOf(folder)) === fileNameOf(folder);
  return new Set(folders).size === items.length && folders.every(isUnnumbered);
}

/** Makes a tour of a group. The group's own page, if it has one, comes first. */
function tourOf(group: NavItem): Tour {
  const indexItems = group.page ? [{ ...group, label: labelOf(group.page), children: [] }] : [];
  const [firstPage] = pagesIn([group]);
  return {
    label: group.label,
    url: firstPage?.url ?? firstUrl(group) ?? '/',
    folder: topFolder(group),
    items: [...indexItems, ...group.children],
  };
}

/** Returns a group's folder, or the one top folder in which all its pages lie. */
function topFolder(item: NavItem): string | undefined {
  if (item.folder !== undefined) return item.folder;
  if (item.children.length === 0) return undefined;
  const folders = new Set(
    pagesIn([item]).map(({ path }) => (path.includes('/') ? path.split('/', 1)[0] : undefined)),
  );
  return folders.size === 1 ? [...folders][0] : undefined;
}
