import type { PagePlan } from './plan.ts';

/** In order of preference. */
const FOLDER_NAMES = ['releases', 'release-notes', 'changelog', 'release-history'];

/** Returns the URL of the release notes: a top folder that the author's pages do not use. */
export function releasesUrl({ pages }: PagePlan): string {
  const taken = new Set(pages.map(({ route }) => route.toLowerCase().split('/', 1)[0]));
  const folder = FOLDER_NAMES.find((name) => !taken.has(name)) ?? 'releases';
  return `/${folder}/`;
}
