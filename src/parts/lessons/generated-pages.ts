/** The pages that the author did not write: folder listings, a home page and the 404 page. */
import type { SiteMeta } from '../../model/site.ts';
import { type Listing, renderListing } from '../../pages/listing.ts';
import type { PagePlan } from '../../pages/plan.ts';
import { NOT_FOUND_URL, pageOf, routeKey, type SitePage } from '../../pages/site-page.ts';

/** The home page's listing also leads to the reference and the release notes. */
function homeListing(plan: PagePlan, meta: SiteMeta): Listing {
  const listing = plan.listings.find(({ url }) => url === '/');
  const { title, entries } = listing ?? { title: meta.title, entries: [] };
  const otherSections = meta.sections.slice(plan.sections.length);
  return { url: '/', title, entries: [...entries, ...otherSections] };
}

function listingPage({ url, title, entries }: Listing, plan: PagePlan, meta: SiteMeta): SitePage {
  return {
    url,
    route: () => {
      const content = [renderListing(entries, meta.base).toString()];
      return { ...plan.placement(url), kind: 'index', url, title, toc: [], content };
    },
    key: routeKey,
  };
}

function notFoundPage({ strings }: SiteMeta): SitePage {
  return pageOf({
    kind: 'not-found',
    url: NOT_FOUND_URL,
    title: strings.notFoundTitle,
    toc: [],
    nav: [],
    breadcrumbs: [],
    content: [],
    unlisted: true,
  });
}

/** A listing is left out where one of the `existing` pages has its URL. */
export function generatedPages(
  plan: PagePlan,
  meta: SiteMeta,
  existing: readonly SitePage[],
): SitePage[] {
  const taken = new Set(existing.map(({ url }) => url.toLowerCase()));
  const listings = [homeListing(plan, meta), ...plan.listings.filter(({ url }) => url !== '/')];
  const needed = listings.filter(({ url }) => !taken.has(url.toLowerCase()));
  return [...needed.map((listing) => listingPage(listing, plan, meta)), notFoundPage(meta)];
}
