/** The view of one declaration: its signature, badges, doc comment, source link and history. */
import { SCOPE_KINDS } from '../../../api/symbols/kinds.ts';
import type { DocItem, DocSection } from '../../../model/doc-comment.ts';
import { attribute, type Html, html, NO_HTML } from '../../../model/html.ts';
import type { MappedText } from '../../../model/mapped-text.ts';
import type {
  DeclarationView,
  DocItemView,
  DocSectionView,
  NameLink,
} from '../../../model/reference-page.ts';
import type { Span } from '../../../model/source.ts';
import type { CatalogSymbol } from '../../../model/symbol.ts';
import type { ReferenceContext } from './context.ts';
import { docLine } from './inline-markdown.ts';
import { lessonHref } from './links.ts';
import { isMarked, signatureHtml } from './signature.ts';

/** Matches a compiler's internal decorators, and `@deprecated`, which has a notice of its own. */
const HIDDEN_ATTRIBUTE = /^@(?:_|deprecated\b)/;

/** Matches the stars of `*args` and `**kwargs`. */
const VARIADIC_STARS = /^\*+/;

/** The HTML of each piece of a doc comment, by its Markdown. Blank pieces are missing. */
type DocHtml = ReadonlyMap<MappedText | undefined, Html | undefined>;

export function declarationView(
  context: ReferenceContext,
  symbol: CatalogSymbol,
  docHtml: DocHtml,
): DeclarationView {
  const { doc, deprecated } = symbol;
  const signature = SCOPE_KINDS.has(symbol.kind) ? NO_HTML : signatureHtml(context, symbol);
  const advice = deprecated === undefined ? undefined : docLine(context, symbol, deprecated);
  const body = doc ? (docHtml.get(doc.body) ?? NO_HTML) : summaryParagraph(context, symbol);
  const sections = (doc?.sections ?? [])
    .map((section) => sectionView(context, symbol, section, docHtml))
    .filter((section) => section.body !== '' || section.items.length > 0);

  return {
    signature: signature.toString(),
    attributes: attributeLinks(context, symbol),
    badges: badgesOf(context, symbol),
    extension: symbol.extension,
    deprecated: advice?.toString(),
    body: body.toString(),
    sections,
    source: sourceLink(context, symbol),
    history: context.versions?.history(symbol) ?? [],
  };
}

function summaryParagraph(context: ReferenceContext, symbol: CatalogSymbol): Html {
  return symbol.summary ? html`<p>${docLine(context, symbol)}</p>` : NO_HTML;
}

/** Lists a symbol's decorators, each linked to the lesson that teaches it, if there is one. */
function attributeLinks(context: ReferenceContext, symbol: CatalogSymbol): NameLink[] {
  return symbol.attributes
    .filter((label) => !HIDDEN_ATTRIBUTE.test(label))
    .map((label) => {
      const [keyword = label] = label.split('(');
      return { label, href: lessonHref(context, symbol.language, keyword) };
    });
}

function badgesOf({ strings }: ReferenceContext, symbol: CatalogSymbol): string[] {
  const badges: string[] = [];
  if (symbol.requirement) badges.push(strings.requiredBadge);
  if (isImplicitlyStatic(symbol)) badges.push(strings.staticBadge);
  if (symbol.compileTimeOnly) badges.push(strings.compileTimeBadge);
  if (symbol.prelude) badges.push(strings.preludeBadge);
  return [...new Set([...badges, ...symbol.badges])];
}

/** Whether a method is static although neither its signature nor a decorator says so. */
function isImplicitlyStatic(symbol: CatalogSymbol): boolean {
  if (!symbol.static || symbol.kind !== 'method') return false;
  return ![symbol.signature, ...symbol.attributes].some((text) => text.includes('static'));
}

function sourceLink(context: ReferenceContext, symbol: CatalogSymbol): NameLink | undefined {
  const { file, line } = symbol.source;
  if (file === '') return undefined;
  const label = SCOPE_KINDS.has(symbol.kind) ? file : `${file}:${line}`;
  return { label, href: context.sourceUrl(symbol) };
}

function sectionView(
  context: ReferenceContext,
  symbol: CatalogSymbol,
  section: DocSection,
  docHtml: DocHtml,
): DocSectionView {
  const body = docHtml.get(section.body) ?? NO_HTML;
  const items = (section.items ?? []).map((item) => {
    const itemBody = docHtml.get(item.body) ?? NO_HTML;
    return { ...itemHead(context, symbol, section, item), body: itemBody.toString() };
  });
  return { title: section.title, body: body.toString(), items };
}

/** An item that documents a parameter gets that parameter's type and convention. */
function itemHead(
  context: ReferenceContext,
  symbol: CatalogSymbol,
  { kind }: DocSection,
  { name }: DocItem,
): Omit<DocItemView, 'body'> {
  if (kind !== 'parameters' && kind !== 'type-parameters') return { name };
  const bareName = name.replace(VARIADIC_STARS, '');
  const parameters = [...symbol.parameters, ...symbol.typeParameters];
  const parameter = parameters.find((candidate) => candidate.name === bareName);
  if (!parameter) return { name };

  const { typeSpan, convention, effect } = parameter;
  return {
    name,
    type: typeSpan && typeHtml(context, symbol, typeSpan).toString(),
    convention: isMarked(effect) ? convention : undefined,
  };
}

/**
 * Cuts a type out of the signature. It is linked but not coloured, because a grammar cannot
 * recognize a type without its context.
 */
function typeHtml(
  { urls }: ReferenceContext,
  { signature, signatureLinks }: CatalogSymbol,
  { start, end }: Span,
): Html {
  const pieces: Html[] = [];
  let offset = start;
  for (const { span, symbol } of signatureLinks) {
    if (span.start < offset || span.end > end) continue;
    const link = urls.link([symbol]);
    if (!link) continue;
    const before = signature.slice(offset, span.start);
    const name = signature.slice(span.start, span.end);
    const card = attribute('data-card', link.card);
    pieces.push(html`${before}<a href="${link.href}"${card}>${name}</a>`);
    offset = span.end;
  }
  return html`${pieces}${signature.slice(offset, end)}`;
}
