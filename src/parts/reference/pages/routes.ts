import { isModule, qualifiedName } from '../../../api/symbols/outline.ts';
import { markdownUrlOf } from '../../../hosting/page-markdown.ts';
import type { Asset, NavNode, ReferenceRoute } from '../../../model/site.ts';
import { fill } from '../../../model/strings.ts';
import type { TextRecord } from '../../../search/text-record.ts';
import { entryUrl, type ReferenceContext } from './context.ts';
import { indexPage } from './index-page.ts';
import { inlineMarkdown } from './inline-markdown.ts';
import { summaryOf } from './member-index.ts';
import { createPlacer, indexTitle } from './navigation.ts';
import { indexMarkdown, symbolMarkdown } from './page-markdown.ts';
import { contentsOf, symbolPage } from './symbol-page.ts';

export interface ReferenceRoutes {
  routes: ReferenceRoute[];
  /** The pages as Markdown. */
  assets: Asset[];
  /** The pages for search. An earlier version has none. */
  records: TextRecord[];
}

/** Every page of one version's reference. `extra` joins each sidebar. */
export async function referenceRoutes(
  context: ReferenceContext,
  extra: readonly NavNode[],
): Promise<ReferenceRoutes> {
  const { strings, root, earlier } = context;
  const place = createPlacer(context, extra);
  const result: ReferenceRoutes = { routes: [], assets: [], records: [] };
  const add = (route: Omit<ReferenceRoute, 'kind'>, markdown: string): void => {
    const markdownUrl = markdownUrlOf(route.url);
    result.routes.push({
      ...route,
      kind: 'reference',
      markdownUrl,
      ...(earlier !== undefined && { unlisted: true }),
    });
    result.assets.push({ path: markdownUrl.slice(1), text: markdown });
  };

  const index = indexPage(context);
  add(
    {
      ...place(),
      url: root,
      title: indexTitle(context),
      description: fill(strings.referenceDescription, {
        libraries: [...new Set(context.libraries.map(({ name }) => name))].join(', '),
      }),
      toc: index.libraries.map(({ id, name, languageName }) => ({
        depth: 2,
        id,
        text: `${name} (${languageName})`,
      })),
      reference: index,
    },
    indexMarkdown(context),
  );

  const own = new Set(context.libraries.map(({ key }) => key));
  for (const entry of context.outline.entries) {
    if (!entry.isPage || !own.has(entry.symbol.library)) continue;
    const { page, text, headings } = await symbolPage(context, entry);
    const url = entryUrl(context, entry);
    const title = isModule(entry) ? qualifiedName(entry.symbol) : entry.name;
    const description = inlineMarkdown(summaryOf(context, entry)).text || undefined;
    const toc = contentsOf(page, strings);
    add(
      { ...place(entry), url, title, description, toc, reference: page },
      symbolMarkdown(context, entry, page),
    );
    const { language } = entry.symbol;
    if (earlier === undefined) {
      result.records.push({ url, title, text, headings, language, section: strings.reference });
    }
  }
  return result;
}
