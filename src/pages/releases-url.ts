import type { PagePlan } from './plan.ts';

const ROOTS = ['releases', 'release-notes', 'changelog', 'release-history'];

/** Where the release notes are served. The author's own pages keep their URLs. */
export function releasesUrl({ pages }: PagePlan): string {
  const taken = new Set(pages.map(({ route }) => route.toLowerCase().replace(/\/.*/s, '')));
  return `/${ROOTS.find((name) => !taken.has(name)) ?? 'releases'}/`;
}
