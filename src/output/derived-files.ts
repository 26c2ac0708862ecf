/** The files that summarise the whole site, and so can only be made once every page is known. */
import { apiFile } from '../api/symbols/api-file.ts';
import { llmsFile } from '../hosting/llms.ts';
import { redirectPages } from '../hosting/redirects.ts';
import { sitemapFiles } from '../hosting/sitemap.ts';
import type { Asset, Route, SiteMeta } from '../model/site.ts';
import type { Site } from '../pipeline/site.ts';
import { textIndexPath } from '../search/entries.ts';
import { symbolIndex } from '../search/symbol-index.ts';
import { licensesFile } from './licenses.ts';
import { outputMark } from './output-folder.ts';

/** What the derived files need of a route. Whole routes are too large to keep in memory. */
export type RouteSummary = Pick<
  Route,
  | 'kind'
  | 'url'
  | 'title'
  | 'description'
  | 'section'
  | 'unlisted'
  | 'noSearch'
  | 'noIndex'
  | 'noSitemap'
  | 'markdownUrl'
>;

export function summarizeRoute(route: Route): RouteSummary {
  const { kind, url, title, description, section, markdownUrl } = route;
  const { unlisted, noSearch, noIndex, noSitemap } = route;
  const omissions = { unlisted, noSearch, noIndex, noSitemap };
  return { kind, url, title, description, section, markdownUrl, ...omissions };
}

/** Makes the index of symbol names and page titles that the search box loads. */
function symbolIndexFiles(site: Site, routes: readonly RouteSummary[]): Asset[] {
  const { project, resolver, urls, strings } = site.context;
  const { languages } = project;

  const sectionLabels = new Map(site.meta.sections.map(({ url, label }) => [url, label]));
  const languagesByUrl = new Map(site.records.map((record) => [record.url, record.languages]));
  const pages = routes
    .filter(({ kind, noSearch }) => kind !== 'reference' && !noSearch)
    .map((route) => {
      const pageLanguages = languagesByUrl.get(route.url);
      return {
        ...route,
        section: sectionLabels.get(route.section ?? ''),
        language: pageLanguages?.length === 1 ? pageLanguages[0] : undefined,
      };
    });

  const { symbols } = apiFile(resolver.catalog, urls, languages);
  const { keywords, removed } = site;
  return symbolIndex({ symbols, languages, keywords, removed, pages, strings });
}

/** Makes the files that speak for all that is in the output folder. */
function wholeSiteFiles(routes: readonly RouteSummary[], meta: SiteMeta): Asset[] {
  return [...sitemapFiles(routes, meta), llmsFile(routes, meta), outputMark(meta.base)];
}

/** Makes the symbol index, and the files that hosts and crawlers look for. */
export function derivedFiles(site: Site, routes: readonly RouteSummary[]): Asset[] {
  const { meta } = site;
  return [
    ...symbolIndexFiles(site, routes),
    ...redirectPages(site.context.project.config.redirects, meta),
    ...(meta.guest ? [] : wholeSiteFiles(routes, meta)),
    licensesFile(),
    { path: '.nojekyll', text: '' },
  ];
}

/** Makes the full-text index. Pagefind has its own process, so other work can go on meanwhile. */
export async function textIndexFiles(
  { records, meta }: Site,
  cacheFolder?: string,
): Promise<Asset[]> {
  const { textIndex } = await import('../search/text-index.ts');
  const files = await textIndex(records, { lang: meta.lang, cacheFolder });
  return files.map((file) => ({ ...file, path: textIndexPath(file.path, meta.guest) }));
}
