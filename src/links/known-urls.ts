import { markdownUrlOf } from '../hosting/page-markdown.ts';
import type { Asset } from '../model/site.ts';
import type { SitePage } from '../pages/site-page.ts';
import type { Project } from '../project/project.ts';
import type { KnownUrls } from './link-check.ts';

/** Written after the pages, from the site as a whole. */
const DERIVED_URLS = ['/api.json', '/llms.txt', '/sitemap.xml'];

/** Lists every URL that a link may lead to. `anchors` has the ids on each page, by URL. */
export function knownUrls(
  { config }: Project,
  pages: readonly SitePage[],
  assets: readonly Asset[],
  anchors: Iterable<[string, string[]]>,
): KnownUrls {
  const urls = [
    ...pages.map(({ url }) => url),
    ...assets.map(({ path }) => `/${path}`),
    ...assets.map(({ path }) => `/${path}`.replace(/\/index\.html$/, '/')),
    ...Object.keys(config.redirects),
    ...pages.filter(({ markdown }) => markdown).map(({ url }) => markdownUrlOf(url)),
    ...DERIVED_URLS,
  ];
  const known = new Map<string, string[] | undefined>(urls.map((url) => [url, undefined]));
  for (const [url, ids] of anchors) known.set(url, ids);
  return known;
}
