import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { decodeUrl } from '../model/url.ts';
import type { PagePlan } from '../pages/plan.ts';

const MAX_PREFIX_SEGMENTS = 5;
/** A prefix is accepted if removing it makes this many links work, however many others fail. */
const CONVINCING_HITS = 10;

interface Votes {
  /** How many broken links start with the prefix. */
  uses: number;
  /** How many of those name a page once the prefix is removed. */
  hits: number;
}

function pageNameIn(link: string): string {
  return decodeUrl(link)
    .normalize()
    .replace(/^\/|\/$|\.html$/g, '')
    .replace(PAGE_EXTENSION, '');
}

function isConvincing({ hits, uses }: Votes): boolean {
  return hits >= CONVINCING_HITS || (hits >= 2 && hits * 2 >= uses);
}

/** The prefix whose removal repairs the most links from the root, if the evidence is good. */
export function prefixInLinks({ pages, lookup }: PagePlan): string | undefined {
  const isPage = (name: string): boolean =>
    (lookup.byName(name) ?? lookup.byFormerName(name)) !== undefined;
  const names = new Set(pages.flatMap(({ rootLinks }) => rootLinks).map(pageNameIn));
  const votesByPrefix = new Map<string, Votes>();
  for (const name of names) {
    if (isPage(name)) continue;
    const segments = name.split('/');
    for (let length = 1; length < segments.length && length <= MAX_PREFIX_SEGMENTS; length++) {
      const prefix = segments.slice(0, length).join('/');
      const votes = votesByPrefix.get(prefix) ?? { uses: 0, hits: 0 };
      votes.uses++;
      if (isPage(segments.slice(length).join('/'))) votes.hits++;
      votesByPrefix.set(prefix, votes);
    }
  }
  const convincing = [...votesByPrefix].filter(([, votes]) => isConvincing(votes));
  return convincing.sort(([, a], [, b]) => b.hits - a.hits)[0]?.[0];
}

/**
 * The paths under which the pages may have stood on their former site, such as `docs/manual`: the
 * one that their own links show, then each ending of the pages folder's path. Dropping just any
 * prefix would make wrong links: `/docs/std/python/` is not the manual's `python` page.
 */
export function formerPrefixes(plan: PagePlan, folder: string): string[] {
  const segments = folder.split('/').filter((segment) => !/^\.{0,2}$/.test(segment));
  const folderEndings = segments.map((_, start) => segments.slice(start).join('/'));
  const linked = prefixInLinks(plan);
  return linked === undefined ? folderEndings : [linked, ...folderEndings];
}
