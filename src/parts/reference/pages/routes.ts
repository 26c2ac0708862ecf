/** Makes the routes of one version's reference, with their Markdown files and search records. */
import { type Entry, isModule, qualifiedName } from '../../../api/symbols/outline.ts';
import { markdownUrlOf } from '../../../hosting/page-markdown.ts';
import type { Asset, NavNode, Placement, ReferenceRoute } from '../../../model/site.ts';
import { fill } from '../../../model/strings.ts';
import type { TextRecord } from '../../../search/text-record.ts';
import type { ReferenceContext } from './context.ts';
import { indexPage } from './index-page.ts';
import { inlineMarkdown } from './inline-markdown.ts';
import { entryUrl } from './links.ts';
import { createNavigation, indexTitle } from './navigation.ts';
import { indexMarkdown, symbolMarkdown } from './page-markdown.ts';
import { summaryMarkdown } from './summaries.ts';
import { symbolPage } from './symbol-page.ts';
import { tableOfContents } from './table-of-contents.ts';

export interface ReferenceRoutes {
  routes: ReferenceRoute[];
  /** The pages as Markdown. */
  assets: Asset[];
  /** The pages for search. An earlier version has none. */
  records: TextRecord[];
}

/** One page of any view, in each form in which it is published. */
export interface PageOutput {
  route: Omit<ReferenceRoute, 'kind' | 'markdownUrl'>;
  markdown: string;
  record?: TextRecord;
}

/** Completes the route of each page, and puts its Markdown file beside it. */
export function collectRoutes(pages: readonly PageOutput[]): ReferenceRoutes {
  const result: ReferenceRoutes = { routes: [], assets: [], records: [] };
  for (const { route, markdown, record } of pages) {
    const markdownUrl = markdownUrlOf(route.url);
    result.routes.push({ ...route, kind: 'reference', markdownUrl });
    result.assets.push({ path: markdownUrl.slice(1), text: markdown });
    if (record) result.records.push(record);
  }
  return result;
}

/** Makes the index and the page of each module and type. Every sidebar gets `extraLinks`. */
export async function referenceRoutes(
  context: ReferenceContext,
  extraLinks: readonly NavNode[],
): Promise<ReferenceRoutes> {
  const placementOf = createNavigation(context, extraLinks);
  const libraryKeys = new Set(context.libraries.map(({ key }) => key));

  const pages = [indexOutput(context, placementOf())];
  for (const entry of context.outline.entries) {
    if (!entry.isPage || !libraryKeys.has(entry.symbol.library)) continue;
    pages.push(await symbolOutput(context, entry, placementOf(entry)));
  }
  return collectRoutes(context.earlier === undefined ? pages : pages.map(unlisted));
}

/** Keeps a page out of search, the sitemap and search engines. */
function unlisted({ route, markdown }: PageOutput): PageOutput {
  return { route: { ...route, unlisted: true }, markdown };
}

function indexOutput(context: ReferenceContext, placement: Placement): PageOutput {
  const page = indexPage(context);
  const names = new Set(context.libraries.map(({ name }) => name));
  const libraries = [...names].join(', ');
  const toc = page.libraries.map(({ id, name, languageName }) => ({
    depth: 2,
    id,
    text: `${name} (${languageName})`,
  }));

  const route = {
    ...placement,
    url: context.root,
    title: indexTitle(context),
    description: fill(context.strings.referenceDescription, { libraries }),
    toc,
    reference: page,
  };
  return { route, markdown: indexMarkdown(context) };
}

async function symbolOutput(
  context: ReferenceContext,
  entry: Entry,
  placement: Placement,
): Promise<PageOutput> {
  const { strings } = context;
  const { language } = entry.symbol;
  const { page, text, headings } = await symbolPage(context, entry);
  const url = entryUrl(context, entry);
  const title = isModule(entry) ? qualifiedName(entry.symbol) : entry.name;
  const description = inlineMarkdown(summaryMarkdown(context, entry)).text || undefined;
  const toc = tableOfContents(page, strings);

  return {
    route: { ...placement, url, title, description, toc, reference: page },
    markdown: symbolMarkdown(context, entry, page),
    record: { url, title, text, headings, language, section: strings.reference },
  };
}
