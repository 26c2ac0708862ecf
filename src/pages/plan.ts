import type { NavEntry } from '../model/config.ts';
import { aboutFile, type Diagnostic } from '../model/diagnostic.ts';
import type { Link, Placement } from '../model/site.ts';
import type { SourceFile } from '../model/source.ts';
import { DEFAULT_STRINGS, type Strings } from '../model/strings.ts';
import { compareText } from '../model/text-order.ts';
import { folderItems } from './folders.ts';
import { entriesOf, type Listing, type ListingEntry } from './listing.ts';
import { createLookup, type Lookup } from './lookup.ts';
import { flatten, itemOf, type NavItem, type Page } from './page.ts';
import { createPlacement } from './placement.ts';
import type { PageSummary } from './summary.ts';
import { humanize, titleChooser } from './titles.ts';
import { splitTours } from './tours.ts';
import { folderOf, indexTest, nameOf, routeOf, stemOf, urlOf } from './urls.ts';
import { type NavError, navFromConfig, navFromSummary } from './written-nav.ts';

export type { Page } from './page.ts';

/** Paths are relative to the pages folder. */
export interface PlanOptions {
  siteTitle: string;
  nav?: readonly NavEntry[];
  /** Gives the navigation unless `nav` does. It is no page itself. */
  gitbookSummary?: SourceFile;
  /** Docusaurus's `_category_` files. */
  categories?: readonly SourceFile[];
  strings?: Strings;
}

export interface PagePlan {
  /** In reading order; then those that the navigation leaves out, by path. No drafts. */
  pages: Page[];
  /** For the folders that have no index page, the root among them. */
  listings: Listing[];
  /** The tours. */
  sections: Link[];
  /** Of a page or a listing. The breadcrumbs lead up to it, and do not include it. */
  placement(url: string): Placement;
  /** What lies directly below a page in the navigation, or else beside it. */
  childPages(url: string): ListingEntry[];
  lookup: Lookup;
  diagnostics: Diagnostic[];
  navErrors: NavError[];
}

export function planPages(summaries: readonly PageSummary[], options: PlanOptions): PagePlan {
  const { siteTitle, nav, gitbookSummary, categories = [], strings = DEFAULT_STRINGS } = options;
  const sorted = summaries
    .filter(({ path }) => path !== gitbookSummary?.path)
    .sort((a, b) => compareText(a.path, b.path));
  const { pages, diagnostics } = distinctUrls(
    toPages(
      sorted.filter(({ draft }) => !draft),
      siteTitle,
    ),
  );
  const home = pages.find(({ url }) => url === '/');
  const lookup = createLookup(pages);
  const folders = folderItems(pages, categories);
  const taken = new Set(pages.map(({ url }) => url.toLowerCase()));
  for (const folder of folders.values()) {
    if (folder.page || folder.url === undefined) continue;
    if (taken.has(folder.url.toLowerCase())) folder.url = undefined;
    else taken.add(folder.url.toLowerCase());
  }

  const sources = {
    pages,
    lookup,
    folders,
    drafts: createLookup(
      toPages(
        sorted.filter(({ draft }) => draft),
        siteTitle,
      ),
    ),
  };
  const configured = nav && navFromConfig(nav, sources);
  const summary = !nav && gitbookSummary ? navFromSummary(gitbookSummary, sources) : undefined;
  const root = folders.get('');
  const fromFolders = [
    ...(home && !home.hidden ? [itemOf(home)] : []),
    ...(root?.children ?? []).filter(({ page }) => !home || page !== home),
  ];
  const items =
    [configured?.items, summary?.items].find((written) => written?.length) ?? fromFolders;
  // GitBook's parts and Docusaurus's categories are chapters of one book.
  const single =
    summary !== undefined || categories.some(({ path }) => path.split('/').length === 2);
  const tours = splitTours(items, home, { label: strings.pagesSection, single });

  const all = flatten(items);
  const listings = [...folders].flatMap(([path, { page, url, label, children }]): Listing[] =>
    page || url === undefined
      ? []
      : [
          path === ''
            ? { url, title: siteTitle, entries: entriesOf(items) }
            : { url, title: label, entries: entriesOf(children) },
        ],
  );
  return {
    pages: [
      ...new Set([...(home ? [home] : []), ...all.flatMap(({ page }) => page ?? []), ...pages]),
    ],
    listings,
    sections: tours.map(({ label, url }) => ({ label, url })),
    placement: createPlacement(tours, strings.pageRange),
    childPages: (url) => entriesOf(below(url, items, all)),
    lookup,
    diagnostics: [...diagnostics, ...(summary?.diagnostics ?? [])],
    navErrors: configured?.faults ?? [],
  };
}

function toPages(summaries: readonly PageSummary[], siteTitle: string): Page[] {
  const isIndexPath = indexTest(summaries.map(({ path }) => path));
  const chooseTitle = titleChooser(summaries);
  return summaries.map((summary) => {
    const isIndex = isIndexPath(summary.path);
    const route = routeOf(summary, isIndex);
    const { title, titleHeading } = chooseTitle(summary, route === '');
    const fallback = (): string =>
      route === ''
        ? siteTitle
        : humanize(isIndex ? nameOf(folderOf(summary.path)) : stemOf(summary.path));
    return {
      ...summary,
      url: urlOf(route),
      route,
      isIndex,
      title: title ?? fallback(),
      titleHeading,
    };
  });
}

/** URLs that differ only in case are one file on some systems. */
function distinctUrls(all: readonly Page[]): { pages: Page[]; diagnostics: Diagnostic[] } {
  const owners = new Map<string, Page>();
  const diagnostics: Diagnostic[] = [];
  for (const page of all) {
    const owner = owners.get(page.route.toLowerCase());
    if (!owner) {
      owners.set(page.route.toLowerCase(), page);
      continue;
    }
    const clash =
      owner.route === page.route
        ? 'as'
        : `and only case tells that from \`${owner.url}\`, the URL of`;
    const message =
      `\`${page.path}\` would be served at \`${page.url}\`, ${clash} \`${owner.path}\`${clash === 'as' ? ' is' : ''}. ` +
      'Rename one of them, or give it another `slug`.';
    diagnostics.push(aboutFile(page.path, 'duplicate-url', message));
  }
  return { pages: [...owners.values()], diagnostics };
}

function below(url: string, top: readonly NavItem[], all: readonly NavItem[]): NavItem[] {
  const own = all.find((item) => item.url === url)?.children;
  const siblings = (): readonly NavItem[] =>
    all.find(({ children }) => children.some((item) => item.url === url))?.children ?? top;
  return own?.length ? own : siblings().filter((item) => item.url !== url);
}
