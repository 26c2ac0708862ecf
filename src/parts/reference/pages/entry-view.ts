import { type Entry, isModule, qualifiedName } from '../../../api/symbols/outline.ts';
import type { DocItem, DocSection } from '../../../model/doc-comment.ts';
import { attribute, type Html, html, type HtmlString, NO_HTML } from '../../../model/html.ts';
import type { MappedText } from '../../../model/mapped-text.ts';
import type {
  DeclarationView,
  DocItemView,
  DocSectionView,
  EntryView,
  NameLink,
} from '../../../model/reference-page.ts';
import type { Span } from '../../../model/source.ts';
import type { CatalogSymbol } from '../../../model/symbol.ts';
import { withBase } from '../../../model/url.ts';
import { bounded, entryUrl, lessonHref, nameLink, type ReferenceContext } from './context.ts';
import { hiddenOperator } from './groups.ts';
import { docLine } from './inline-markdown.ts';
import { exportersOf } from './relations.ts';
import { isMarked, signatureHtml } from './signature.ts';

const MOST_MENTIONS = 100;
const MOST_EXPORTERS = 8;

/** A compiler's internal decorators, and the one that has a notice of its own. */
const UNSHOWN_ATTRIBUTE = /^@(?:_|deprecated\b)/;

/** An entry as shown, and its prose as plain text. */
export async function entryView(
  context: ReferenceContext,
  entry: Entry,
): Promise<{ view: EntryView; text: string }> {
  const [url = '', id = ''] = entryUrl(context, entry).split('#');
  const texts: string[] = [];
  let count = 0;
  const declarations: DeclarationView[] = [];
  for (const symbol of entry.symbols) {
    // No anchor holds a dot, so these ids are no member's.
    const pieces = piecesOf(symbol).map((markdown) => ({
      markdown,
      idPrefix: `${id || 'lt-doc'}.${count++}.`,
    }));
    const rendered =
      pieces.length > 0
        ? await context.renderDoc(symbol, pieces, { url, headingShift: entry.isPage ? 1 : 3 })
        : [];
    const htmlOf = new Map(pieces.map(({ markdown }, index) => [markdown, rendered[index]?.html]));
    for (const { text } of rendered) texts.push(text);
    declarations.push(
      declarationView(context, symbol, (markdown) =>
        ((markdown && htmlOf.get(markdown)) ?? NO_HTML).toString(),
      ),
    );
  }
  const { importLine, language } = entry.symbol;
  const isMember =
    !entry.isPage &&
    entry.parent !== undefined &&
    !isModule(entry.parent) &&
    entry.parent.kind !== 'namespace';
  const view: EntryView = {
    id,
    name: entry.name,
    operator: hiddenOperator(context.languages, entry),
    declarations,
    importLine:
      importLine === undefined ||
      isMember ||
      (!entry.isPage && importLine === entry.parent?.symbol.importLine)
        ? undefined
        : context.highlight(importLine, language, []).toString(),
    exportedAs: exportersOf(context.outline, entry)
      .slice(0, MOST_EXPORTERS)
      .map(({ module, name }) =>
        nameLink(
          context,
          qualifiedName({ path: name === entry.name ? module.path : [...module.path, name] }),
          [module.id],
        ),
      ),
    mentions: bounded(notesMentioning(context, entry), MOST_MENTIONS),
  };
  return { view, text: texts.join('\n') };
}

function notesMentioning(
  { mentions, base }: ReferenceContext,
  { symbols }: Entry,
): (NameLink & { excerpt: string })[] {
  const notes = new Map(
    symbols.flatMap(({ id }) => mentions.get(id) ?? []).map((mention) => [mention.url, mention]),
  );
  return [...notes.values()].map(({ release, url, excerpt }) => ({
    label: release,
    href: withBase(base, url),
    excerpt,
  }));
}

function piecesOf({ doc }: CatalogSymbol): MappedText[] {
  const sections = (doc?.sections ?? []).flatMap(({ body, items = [] }) => [
    body,
    ...items.map((item) => item.body),
  ]);
  return [doc?.body, ...sections].flatMap((markdown) => (markdown?.text.trim() ? [markdown] : []));
}

type Render = (markdown: MappedText | undefined) => HtmlString;

function declarationView(
  context: ReferenceContext,
  symbol: CatalogSymbol,
  render: Render,
): DeclarationView {
  const { doc, source, deprecated, language } = symbol;
  const body = doc
    ? render(doc.body)
    : html`${symbol.summary && html`<p>${docLine(context, symbol)}</p>`}`.toString();
  const sections: DocSectionView[] = [];
  for (const section of doc?.sections ?? []) {
    const view: DocSectionView = { title: section.title, body: render(section.body), items: [] };
    for (const item of section.items ?? []) {
      view.items.push({ ...itemHead(context, symbol, section, item), body: render(item.body) });
    }
    if (view.body !== '' || view.items.length > 0) sections.push(view);
  }
  const isScope = isModule(symbol) || symbol.kind === 'namespace';
  const place = isScope ? source.file : `${source.file}:${source.line}`;
  const attributes = symbol.attributes.filter((attribute) => !UNSHOWN_ATTRIBUTE.test(attribute));
  return {
    signature: (isScope ? NO_HTML : signatureHtml(context, symbol)).toString(),
    attributes: attributes.map((label) => ({
      label,
      href: lessonHref(context, language, label.split('(')[0] ?? label),
    })),
    badges: badgesOf(context, symbol),
    extension: symbol.extension,
    deprecated:
      deprecated === undefined ? undefined : docLine(context, symbol, deprecated).toString(),
    body,
    sections,
    source: source.file === '' ? undefined : { label: place, href: context.sourceUrl(symbol) },
    history: context.versions?.history(symbol) ?? [],
  };
}

function badgesOf({ strings }: ReferenceContext, symbol: CatalogSymbol): string[] {
  const says = (word: string): boolean =>
    [symbol.signature, ...symbol.attributes].some((text) => text.includes(word));
  return [
    ...new Set([
      ...(symbol.requirement ? [strings.requiredBadge] : []),
      ...(symbol.static && symbol.kind === 'method' && !says('static')
        ? [strings.staticBadge]
        : []),
      ...(symbol.compileTimeOnly ? [strings.compileTimeBadge] : []),
      ...(symbol.prelude ? [strings.preludeBadge] : []),
      ...symbol.badges,
    ]),
  ];
}

function itemHead(
  context: ReferenceContext,
  symbol: CatalogSymbol,
  { kind }: DocSection,
  { name }: DocItem,
): Omit<DocItemView, 'body'> {
  const candidates =
    kind === 'parameters' || kind === 'type-parameters'
      ? [...symbol.parameters, ...symbol.typeParameters]
      : [];
  const parameter = candidates.find((candidate) => candidate.name === name.replace(/^\*+/, ''));
  if (!parameter) return { name };
  const { typeSpan, convention, effect } = parameter;
  return {
    name,
    type: typeSpan && typeHtml(context, symbol, typeSpan).toString(),
    convention: isMarked(effect) ? convention : undefined,
  };
}

/** A type cut from the signature. It is linked but not coloured: a grammar cannot tell a type without its context. */
function typeHtml(
  { urls }: ReferenceContext,
  { signature, signatureLinks }: CatalogSymbol,
  { start, end }: Span,
): Html {
  const pieces: Html[] = [];
  let done = start;
  for (const { span, symbol } of signatureLinks) {
    const link = span.start >= done && span.end <= end ? urls.link([symbol]) : undefined;
    if (!link) continue;
    const before = signature.slice(done, span.start);
    const name = signature.slice(span.start, span.end);
    const card = attribute('data-card', link.card);
    pieces.push(html`${before}<a href="${link.href}"${card}>${name}</a>`);
    done = span.end;
  }
  return html`${pieces}${signature.slice(done, end)}`;
}
