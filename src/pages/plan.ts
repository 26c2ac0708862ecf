/** Decides the URL, the title and the place in the navigation of all the author's pages. */
import type { NavEntry } from '../model/config.ts';
import { aboutFile, type Diagnostic } from '../model/diagnostic.ts';
import { OTHER_PAGES } from '../model/other-pages.ts';
import { fileNameOf, folderOf } from '../model/path.ts';
import type { Link, Placement } from '../model/site.ts';
import type { SourceFile } from '../model/source.ts';
import { DEFAULT_STRINGS, type Strings } from '../model/strings.ts';
import { compareText } from '../model/text-order.ts';
import { type NavError, navFromConfig } from './config-nav.ts';
import { folderItems } from './folders.ts';
import { navFromGitbook } from './gitbook-nav.ts';
import { entriesOf, type Listing, type ListingEntry } from './listing.ts';
import { createLookup, type Lookup } from './lookup.ts';
import type { NavTargets } from './nav-targets.ts';
import { withOtherPages } from './other-pages.ts';
import { flatten, itemOf, type NavItem, type Page, pagesIn } from './page.ts';
import { createPlacement } from './placement.ts';
import { choosePublished, type PublishOptions } from './published.ts';
import type { PageSummary } from './summary.ts';
import { humanize, titleChooser } from './titles.ts';
import { splitTours } from './tours.ts';
import { routesOf, stemOf, urlOf } from './urls.ts';

export type { Page } from './page.ts';

/** Paths are relative to the pages folder. */
export interface PlanOptions extends PublishOptions {
  siteTitle: string;
  nav?: readonly NavEntry[];
  /** Docusaurus's `_category_` files. */
  categories?: readonly SourceFile[];
  strings?: Strings;
}

export interface PagePlan {
  /** In reading order, then those that the navigation leaves out, by path. Drafts are left out. */
  pages: Page[];
  /** One for each folder that has no index page, which may include the root. */
  listings: Listing[];
  /** A link to the start of each tour. */
  sections: Link[];
  /** Places a page or a listing. The breadcrumbs lead up to it, and do not include it. */
  placement(url: string): Placement;
  /** Returns a page's children in the navigation, or its siblings if it has none. */
  childPages(url: string): ListingEntry[];
  lookup: Lookup;
  diagnostics: Diagnostic[];
  /** These become diagnostics in the caller, which knows the positions in the config file. */
  navErrors: NavError[];
}

export function planPages(summaries: readonly PageSummary[], options: PlanOptions): PagePlan {
  const { siteTitle, nav, gitbookSummary, categories = [], strings = DEFAULT_STRINGS } = options;
  const sorted = summaries.toSorted((a, b) => compareText(a.path, b.path));
  const { published, withheld } = choosePublished(sorted, options);

  const { pages, diagnostics } = dropDuplicateUrls(toPages(published, options));
  const home = pages.find(({ url }) => url === '/');
  const lookup = createLookup(pages);
  const folders = folderItems(pages, categories, options.generator);
  clearTakenFolderUrls(folders, pages);

  const drafts = createLookup(toPages(withheld, options));
  const allPaths = sorted.map(({ path }) => path.normalize());
  const targets: NavTargets = { pages, lookup, folders, drafts, allPaths };
  const configNav = nav && navFromConfig(nav, targets);
  const gitbookNav = !nav && gitbookSummary ? navFromGitbook(gitbookSummary, targets) : undefined;
  const writtenItems = (configNav ?? gitbookNav)?.items ?? [];
  const byFolders = navFromFolders(folders, home);
  const items = writtenItems.length > 0 ? writtenItems : byFolders;
  const allItems = flatten(items);

  const single = isOneBook(options);
  const listedTours = splitTours(items, home, { label: strings.pagesSection, single });
  const tours = nav?.includes(OTHER_PAGES)
    ? withOtherPages(listedTours, byFolders, strings.otherPages)
    : listedTours;

  const inReadingOrder = new Set([...(home ? [home] : []), ...pagesIn(items), ...pages]);
  return {
    pages: [...inReadingOrder],
    listings: listingsOf(folders, items, siteTitle),
    sections: tours.map(({ label, url }) => ({ label, url })),
    placement: createPlacement(tours, strings.pageRange),
    childPages: (url) => entriesOf(childrenOrSiblings(url, items, allItems)),
    lookup,
    diagnostics: [...diagnostics, ...(gitbookNav?.diagnostics ?? [])],
    navErrors: configNav?.errors ?? [],
  };
}

/** Whether the top folders are chapters of one book, save those that are marked as tours. */
function isOneBook({ nav, gitbookSummary, categories = [], generator }: PlanOptions): boolean {
  const saysTour = (entry: NavEntry): boolean => typeof entry === 'object' && 'tour' in entry;
  const isSpelledOut = nav ? nav.includes(OTHER_PAGES) || nav.some(saysTour) : false;
  const hasOneSidebar = !nav && (gitbookSummary !== undefined || generator?.id === 'starlight');
  const hasTopCategory = categories.some(({ path }) => path.split('/').length === 2);
  return isSpelledOut || hasOneSidebar || hasTopCategory;
}

function toPages(summaries: readonly PageSummary[], { siteTitle, generator }: PlanOptions): Page[] {
  const chooseTitle = titleChooser(summaries);
  return routesOf(summaries, generator).map((page) => {
    const isHome = page.route === '';
    const chosen = chooseTitle(page, isHome);
    const title = chosen.title ?? (isHome ? siteTitle : titleFromPath(page.path, page.isIndex));
    return { ...page, url: urlOf(page.route), title, titleHeading: chosen.titleHeading };
  });
}

function titleFromPath(path: string, isIndex: boolean): string {
  return humanize(isIndex ? fileNameOf(folderOf(path)) : stemOf(path));
}

/**
 * Keeps the first page at each URL, and reports the others. URLs that differ only in case count as
 * one, because they are one file on some systems.
 */
function dropDuplicateUrls(pages: readonly Page[]): { pages: Page[]; diagnostics: Diagnostic[] } {
  const byRoute = new Map<string, Page>();
  const diagnostics: Diagnostic[] = [];
  for (const page of pages) {
    const route = page.route.toLowerCase();
    const first = byRoute.get(route);
    if (first) diagnostics.push(duplicateUrlError(page, first));
    else byRoute.set(route, page);
  }
  return { pages: [...byRoute.values()], diagnostics };
}

function duplicateUrlError(page: Page, first: Page): Diagnostic {
  const clash =
    first.route === page.route
      ? `as \`${first.path}\` is`
      : `and only case tells that from \`${first.url}\`, the URL of \`${first.path}\``;
  const message =
    `\`${page.path}\` would be served at \`${page.url}\`, ${clash}. ` +
    'Rename one of them, or give it another `slug`.';
  return aboutFile(page.path, 'duplicate-url', message);
}

/** A folder gets no listing if a page, or an earlier folder, already has its URL. */
function clearTakenFolderUrls(folders: ReadonlyMap<string, NavItem>, pages: readonly Page[]): void {
  const taken = new Set(pages.map(({ url }) => url.toLowerCase()));
  for (const folder of folders.values()) {
    if (folder.page || folder.url === undefined) continue;
    const url = folder.url.toLowerCase();
    if (taken.has(url)) folder.url = undefined;
    else taken.add(url);
  }
}

/** Returns the home page, and then the rest of the root folder. */
function navFromFolders(folders: ReadonlyMap<string, NavItem>, home: Page | undefined): NavItem[] {
  const rootItems = folders.get('')?.children ?? [];
  if (!home) return rootItems;
  const others = rootItems.filter(({ page }) => page !== home);
  return home.hidden ? others : [itemOf(home), ...others];
}

function listingsOf(
  folders: ReadonlyMap<string, NavItem>,
  topItems: readonly NavItem[],
  siteTitle: string,
): Listing[] {
  const listings: Listing[] = [];
  for (const [path, { page, url, label, children }] of folders) {
    if (page || url === undefined) continue;
    if (path === '') listings.push({ url, title: siteTitle, entries: entriesOf(topItems) });
    else listings.push({ url, title: label, entries: entriesOf(children) });
  }
  return listings;
}

function childrenOrSiblings(
  url: string,
  topItems: readonly NavItem[],
  allItems: readonly NavItem[],
): NavItem[] {
  const isThisPage = (item: NavItem): boolean => item.url === url;
  const children = allItems.find(isThisPage)?.children ?? [];
  if (children.length > 0) return children;

  const parent = allItems.find((item) => item.children.some(isThisPage));
  return (parent?.children ?? topItems).filter((item) => !isThisPage(item));
}
