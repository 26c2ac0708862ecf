import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { decodeUrl } from '../model/url.ts';
import type { PagePlan } from '../pages/plan.ts';

const MOST_STEPS = 5;

/**
 * The paths under which these pages stood on their former site, such as `docs/manual`, as their own links show.
 * Dropping just any prefix would make wrong links: `/docs/std/python/` is not the manual's `python` page.
 */
export function formerPrefixes({ pages, lookup }: PagePlan, folder: string): string[] {
  const exists = (name: string): boolean =>
    (lookup.byName(name) ?? lookup.byFormerName(name)) !== undefined;
  const links = new Set(
    pages
      .flatMap(({ rootLinks }) => rootLinks)
      .map((link) =>
        decodeUrl(link)
          .normalize()
          .replace(/^\/|\/$|\.html$/g, '')
          .replace(PAGE_EXTENSION, ''),
      ),
  );
  const votes = new Map<string, { hits: number; uses: number }>();
  for (const link of [...links].filter((name) => !exists(name))) {
    const steps = link.split('/');
    for (let length = 1; length < steps.length && length <= MOST_STEPS; length++) {
      const prefix = steps.slice(0, length).join('/');
      const { hits = 0, uses = 0 } = votes.get(prefix) ?? {};
      votes.set(prefix, {
        hits: hits + (exists(steps.slice(length).join('/')) ? 1 : 0),
        uses: uses + 1,
      });
    }
  }
  const [elected] = [...votes]
    .filter(([, { hits, uses }]) => hits >= 10 || (hits >= 2 && hits * 2 >= uses))
    .sort(([, a], [, b]) => b.hits - a.hits);
  const steps = folder.split('/').filter((step) => !/^\.{0,2}$/.test(step));
  const ofFolder = steps.map((_, start) => steps.slice(start).join('/'));
  return [...(elected ? [elected[0]] : []), ...ofFolder];
}
