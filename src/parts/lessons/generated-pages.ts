import { cacheKey } from '../../cache/key.ts';
import type { ProseRoute, SiteMeta } from '../../model/site.ts';
import { type Listing, renderListing } from '../../pages/listing.ts';
import type { PagePlan } from '../../pages/plan.ts';
import { NOT_FOUND_URL, pageOf, type SitePage } from '../../pages/site-page.ts';

/** The pages that nobody wrote: one for each folder without an index page, a home page if there is none, and the 404. */
export function generatedPages(
  plan: PagePlan,
  meta: SiteMeta,
  written: readonly SitePage[],
): SitePage[] {
  const taken = new Set(written.map(({ url }) => url.toLowerCase()));
  const beyondTours = meta.sections.slice(plan.sections.length);
  const home: Listing = plan.listings.find(({ url }) => url === '/') ?? {
    url: '/',
    title: meta.title,
    entries: [],
  };
  const listings = [
    { ...home, entries: [...home.entries, ...beyondTours] },
    ...plan.listings.filter(({ url }) => url !== '/'),
  ];
  const routeOf = ({ url, title, entries }: Listing): ProseRoute => ({
    ...plan.placement(url),
    kind: 'index',
    url,
    title,
    toc: [],
    content: [renderListing(entries, meta.base).toString()],
  });
  return [
    ...listings
      .filter(({ url }) => !taken.has(url.toLowerCase()))
      .map((listing): SitePage => ({
        url: listing.url,
        route: () => routeOf(listing),
        key: (route) => cacheKey(JSON.stringify(route)),
      })),
    pageOf({
      kind: 'not-found',
      url: NOT_FOUND_URL,
      title: meta.strings.notFoundTitle,
      toc: [],
      nav: [],
      breadcrumbs: [],
      content: [],
      unlisted: true,
    }),
  ];
}
