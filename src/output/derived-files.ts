import { apiFile } from '../api/symbols/api-file.ts';
import { llmsFile } from '../hosting/llms.ts';
import { redirectPages } from '../hosting/redirects.ts';
import { sitemapFiles } from '../hosting/sitemap.ts';
import type { Asset, Route } from '../model/site.ts';
import type { Site } from '../pipeline/site.ts';
import { symbolIndex } from '../search/symbol-index.ts';
import { outputMark } from './output-folder.ts';

/** What the derived files need to know of a page. */
export type RouteSummary = Pick<
  Route,
  'kind' | 'url' | 'title' | 'description' | 'section' | 'unlisted' | 'markdownUrl'
>;

export function summarizeRoute({
  kind,
  url,
  title,
  description,
  section,
  unlisted,
  markdownUrl,
}: Route): RouteSummary {
  return { kind, url, title, description, section, unlisted, markdownUrl };
}

/** The files that follow from the whole site: the index of names, and what hosts and crawlers look for. */
export function derivedFiles(
  { context, meta, keywords, removed, records }: Site,
  heads: readonly RouteSummary[],
): Asset[] {
  const {
    project: { config, languages },
    resolver,
    urls,
    strings,
  } = context;
  const labels = new Map(meta.sections.map(({ url, label }) => [url, label]));
  const languageOf = new Map(
    records.map((record) => [
      record.url,
      record.languages?.length === 1 ? record.languages[0] : undefined,
    ]),
  );
  const pages = heads
    .filter(({ kind }) => kind !== 'reference')
    .map((head) => ({
      ...head,
      section: labels.get(head.section ?? ''),
      language: languageOf.get(head.url),
    }));
  return [
    ...symbolIndex({
      symbols: apiFile(resolver.catalog, urls, languages).symbols,
      languages,
      keywords,
      removed,
      pages,
      strings,
    }),
    ...redirectPages(config.redirects, meta),
    ...sitemapFiles(heads, meta),
    llmsFile(heads, meta),
    { path: '.nojekyll', text: '' },
    outputMark(meta.base),
  ];
}

/** Pagefind's index. It is made in a process of its own, so other work can go on meanwhile. */
export async function textIndexFiles(
  { records, meta }: Site,
  cacheFolder?: string,
): Promise<Asset[]> {
  const { textIndex } = await import('../search/text-index.ts');
  return textIndex(records, { lang: meta.lang, cacheFolder });
}
