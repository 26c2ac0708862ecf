import { html } from '../model/html.ts';
import type { Asset, Route, SiteMeta } from '../model/site.ts';
import { publicUrl } from './public-url.ts';

/** The most that the sitemap protocol allows in one file. */
const MAX_URLS_PER_FILE = 50_000;
const NAMESPACE = 'http://www.sitemaps.org/schemas/sitemap/0.9';

type Site = Pick<SiteMeta, 'base' | 'site'>;

function urlList(root: 'urlset' | 'sitemapindex', urls: readonly string[]): string {
  const item = root === 'urlset' ? 'url' : 'sitemap';
  const items = urls.map((url) => html`<${item}><loc>${url}</loc></${item}>\n`);
  return html`
    <?xml version="1.0" encoding="UTF-8"?>\n
    <${root} xmlns="${NAMESPACE}">\n${items}</${root}>\n`.toString();
}

/** One `sitemap.xml`, which is an index of numbered sitemaps if there are too many URLs. */
function sitemaps(urls: readonly string[], site: Site): Asset[] {
  if (urls.length <= MAX_URLS_PER_FILE) {
    return [{ path: 'sitemap.xml', text: urlList('urlset', urls) }];
  }
  const parts: Asset[] = [];
  for (let start = 0; start < urls.length; start += MAX_URLS_PER_FILE) {
    const text = urlList('urlset', urls.slice(start, start + MAX_URLS_PER_FILE));
    parts.push({ path: `sitemap-${parts.length + 1}.xml`, text });
  }
  const partUrls = parts.map(({ path }) => publicUrl(site, `/${path}`));
  return [{ path: 'sitemap.xml', text: urlList('sitemapindex', partUrls) }, ...parts];
}

/** The sitemap and `robots.txt`. There are none unless the site's origin is known. */
export function sitemapFiles(
  routes: readonly Pick<Route, 'url' | 'unlisted' | 'noIndex' | 'noSitemap'>[],
  site: Site,
): Asset[] {
  if (!site.site) return [];
  const listed = routes.filter((route) => !route.unlisted && !route.noIndex && !route.noSitemap);
  const files = sitemaps(listed.map(({ url }) => publicUrl(site, url)).sort(), site);
  // Crawlers look for `robots.txt` only at the root of a host.
  if (site.base === '/') {
    const text = `User-agent: *\nAllow: /\n\nSitemap: ${publicUrl(site, '/sitemap.xml')}\n`;
    files.push({ path: 'robots.txt', text });
  }
  return files;
}
