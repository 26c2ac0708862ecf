/** The view of one name: the subject of a page, or one of the members on it. */
import { SCOPE_KINDS } from '../../../api/symbols/kinds.ts';
import { type Entry, qualifiedName } from '../../../api/symbols/outline.ts';
import type { Html } from '../../../model/html.ts';
import type { MappedText } from '../../../model/mapped-text.ts';
import type { DeclarationView, EntryView, NameLink } from '../../../model/reference-page.ts';
import type { CatalogSymbol } from '../../../model/symbol.ts';
import { withBase } from '../../../model/url.ts';
import { backlinksOf } from './backlinks.ts';
import type { ReferenceContext } from './context.ts';
import { declarationView } from './declaration-view.ts';
import { hiddenOperator } from './groups.ts';
import { bounded, entryUrl, nameLink } from './links.ts';

const MOST_MENTIONS = 100;
const MOST_EXPORTERS = 8;

/** A doc comment's headings go below the page's `h1`, or below the member's `h3`. */
const HEADING_SHIFT = { page: 1, member: 3 };

/** Returns an entry's view, and the plain text of its doc comments for search. */
export async function entryView(
  context: ReferenceContext,
  entry: Entry,
): Promise<{ view: EntryView; text: string }> {
  const [url = '', id = ''] = entryUrl(context, entry).split('#');
  const { declarations, text } = await renderDeclarations(context, entry, url, id);
  const view: EntryView = {
    id,
    name: entry.name,
    operator: hiddenOperator(context.languages, entry),
    declarations,
    importLine: importLineHtml(context, entry)?.toString(),
    exportedAs: exporterLinks(context, entry),
    mentions: bounded(notesMentioning(context, entry), MOST_MENTIONS),
  };
  return { view, text };
}

async function renderDeclarations(
  context: ReferenceContext,
  entry: Entry,
  url: string,
  anchor: string,
): Promise<{ declarations: DeclarationView[]; text: string }> {
  const place = { url, headingShift: entry.isPage ? HEADING_SHIFT.page : HEADING_SHIFT.member };
  const declarations: DeclarationView[] = [];
  const texts: string[] = [];
  let earlierPieces = 0;

  for (const symbol of entry.symbols) {
    // The dots keep these ids apart from the anchors of members, which never contain one.
    const pieces = markdownPieces(symbol).map((markdown, index) => ({
      markdown,
      idPrefix: `${anchor || 'lt-doc'}.${earlierPieces + index}.`,
    }));
    earlierPieces += pieces.length;

    const rendered = pieces.length > 0 ? await context.renderDoc(symbol, pieces, place) : [];
    const docHtml = new Map(pieces.map(({ markdown }, index) => [markdown, rendered[index]?.html]));
    declarations.push(declarationView(context, symbol, docHtml));
    for (const { text } of rendered) texts.push(text);
  }
  return { declarations, text: texts.join('\n') };
}

/** Returns the bodies of a doc comment, of its sections and of their items, unless blank. */
function markdownPieces({ doc }: CatalogSymbol): MappedText[] {
  if (!doc) return [];
  const inSections = doc.sections.flatMap(({ body, items = [] }) => [
    body,
    ...items.map((item) => item.body),
  ]);
  return [doc.body, ...inSections].flatMap((piece) => (piece?.text.trim() ? [piece] : []));
}

/** A type's member shows no import line, and no member repeats the line of its page. */
function importLineHtml(context: ReferenceContext, entry: Entry): Html | undefined {
  const { symbol, parent, isPage } = entry;
  if (symbol.importLine === undefined) return undefined;
  if (!isPage && parent) {
    const isTypeMember = !SCOPE_KINDS.has(parent.kind);
    if (isTypeMember || symbol.importLine === parent.symbol.importLine) return undefined;
  }
  return context.highlight(symbol.importLine, symbol.language, []);
}

/** Links to the packages that re-export an entry. A label includes the alias, if there is one. */
function exporterLinks(context: ReferenceContext, entry: Entry): NameLink[] {
  const { id, parent } = entry.symbol;
  const exporters = backlinksOf(context.outline).exporters.get(id) ?? [];
  return exporters
    .filter(({ module }) => module.kind === 'package' && module.id !== parent)
    .slice(0, MOST_EXPORTERS)
    .map(({ module, name }) => {
      const path = name === entry.name ? module.path : [...module.path, name];
      return nameLink(context, qualifiedName({ path }), [module.id]);
    });
}

/** Links to the items of the release notes that mention any overload, each item once. */
function notesMentioning(
  { mentions, base }: ReferenceContext,
  { symbols }: Entry,
): (NameLink & { excerpt: string })[] {
  const all = symbols.flatMap(({ id }) => mentions.get(id) ?? []);
  const byUrl = new Map(all.map((mention) => [mention.url, mention]));
  return Array.from(byUrl.values(), ({ release, url, excerpt }) => ({
    label: release,
    href: withBase(base, url),
    excerpt,
  }));
}
