import { escapeHtml } from '../model/html.ts';
import type { Asset, Route, SiteMeta } from '../model/site.ts';
import { publicUrl } from './public-url.ts';

/** The most that the sitemap protocol allows in one file. */
const URLS_A_FILE = 50_000;

function listing(root: 'urlset' | 'sitemapindex', urls: readonly string[]): string {
  const item = root === 'urlset' ? 'url' : 'sitemap';
  const items = urls.map((url) => `<${item}><loc>${escapeHtml(url)}</loc></${item}>\n`).join('');
  return `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${items}</${root}>\n`;
}

/** `sitemap.xml`, and a `robots.txt` that names it where crawlers would look for one. Nothing without an origin. */
export function sitemapFiles(
  routes: readonly Pick<Route, 'url' | 'unlisted'>[],
  site: Pick<SiteMeta, 'base' | 'site'>,
): Asset[] {
  if (!site.site) return [];
  const urls = routes
    .filter(({ unlisted }) => !unlisted)
    .map(({ url }) => publicUrl(site, url))
    .sort();
  const parts =
    urls.length <= URLS_A_FILE
      ? []
      : Array.from({ length: Math.ceil(urls.length / URLS_A_FILE) }, (_, part) => ({
          path: `sitemap-${part + 1}.xml`,
          text: listing('urlset', urls.slice(part * URLS_A_FILE, (part + 1) * URLS_A_FILE)),
        }));
  const text =
    parts.length > 0
      ? listing(
          'sitemapindex',
          parts.map(({ path }) => publicUrl(site, `/${path}`)),
        )
      : listing('urlset', urls);
  const robots = {
    path: 'robots.txt',
    text: `User-agent: *\nAllow: /\n\nSitemap: ${publicUrl(site, '/sitemap.xml')}\n`,
  };
  return [{ path: 'sitemap.xml', text }, ...parts, ...(site.base === '/' ? [robots] : [])];
}
