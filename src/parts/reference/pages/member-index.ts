import { type Entry, isModule, qualifiedName } from '../../../api/symbols/outline.ts';
import { portableSummary } from '../../../api/symbols/summary.ts';
import { type Html, html, NO_HTML } from '../../../model/html.ts';
import type { IndexGroup, IndexRow } from '../../../model/reference-page.ts';
import { fill } from '../../../model/strings.ts';
import type { CatalogSymbol } from '../../../model/symbol.ts';
import { entryLink, entryUrl, nameLink, type ReferenceContext } from './context.ts';
import { byName, type Group, hiddenOperator } from './groups.ts';
import { docLine } from './inline-markdown.ts';
import { traitsOf } from './relations.ts';

const SHORT_SUMMARY = 90;
const MOST_NAMES = 4;

/** Past these, re-exports are summed up by module. A package's are its very API; a plain module's are a side effect. */
const MOST_REEXPORTS = { package: 600, module: 40 };

/** The first overload that has a summary. */
export function summarized({ symbols }: Entry): CatalogSymbol | undefined {
  return symbols.find(({ summary }) => summary !== '');
}

/** As Markdown without references. */
export function summaryOf({ languages }: ReferenceContext, entry: Entry): string {
  return portableSummary(summarized(entry)?.summary ?? '', languages.named(entry.symbol.language));
}

/** A member that meets a trait's requirement rarely repeats what the trait says of it. */
function summarizedRequirement(
  { outline }: ReferenceContext,
  { name, parent }: Entry,
): CatalogSymbol | undefined {
  const namesakes = (parent ? traitsOf(outline, parent) : []).flatMap(({ children }) =>
    children.filter((member) => member.name === name),
  );
  return namesakes.map(summarized).find(Boolean);
}

/** A short summary stays whole. */
function firstSentence(context: ReferenceContext, symbol: CatalogSymbol | undefined): Html {
  if (!symbol) return NO_HTML;
  const { summary } = symbol;
  const ends =
    summary.length > SHORT_SUMMARY
      ? summary.matchAll(/`[^`]*`|(?<!\b(?:e\.g|i\.e|etc|vs))(\.) (?=\p{Lu})/gu)
      : [];
  const end = [...ends].find(([, stop]) => stop)?.index;
  return docLine(context, symbol, end === undefined ? summary : summary.slice(0, end + 1));
}

/** Where the language makes labels part of a name, each name by which the entry is called. */
function labelledNames(
  { languages }: ReferenceContext,
  { name, symbols, isPage }: Entry,
): string[] {
  const labelled = (symbol: CatalogSymbol): string | undefined =>
    languages.named(symbol.language)?.labelledName?.(symbol);
  return isPage ? [name] : [...new Set(symbols.map((symbol) => labelled(symbol) ?? name))];
}

export function indexRow(context: ReferenceContext, entry: Entry): IndexRow {
  const names = labelledNames(context, entry);
  const link = entryLink(
    context,
    entry,
    names.slice(0, MOST_NAMES).join(', ') + (names.length > MOST_NAMES ? ', …' : ''),
  );
  const anchor = entryUrl(context, entry).split('#')[1];
  return {
    ...link,
    ...(anchor !== undefined && { href: `#${anchor}` }),
    aside: hiddenOperator(context.languages, entry),
    summary: firstSentence(
      context,
      summarized(entry) ?? summarizedRequirement(context, entry),
    ).toString(),
    deprecated: entry.symbols.every(({ deprecated }) => deprecated !== undefined),
  };
}

/** A page's members by kind, and then what it exports from elsewhere. */
export function memberIndex(
  context: ReferenceContext,
  page: Entry,
  groups: readonly Group[],
): IndexGroup[] {
  const index = groups.map(({ key, title, entries }) => ({
    id: `lt-index-${key}`,
    title,
    rows: entries.map((entry) => indexRow(context, entry)),
  }));
  const rows = reexportRows(context, page);
  return rows.length === 0
    ? index
    : [...index, { id: 'lt-index-reexports', title: context.strings.groupReexports, rows }];
}

function reexportRows(context: ReferenceContext, page: Entry): IndexRow[] {
  const names = Map.groupBy(page.symbol.module?.reexports ?? [], ({ name }) => name);
  const rows = [...names].flatMap(([name, overloads]) => {
    const symbol = context.outline.symbol(overloads[0]?.symbol ?? '');
    const listed = symbol?.parent === page.symbol.id && symbol.name === name;
    return symbol && !listed ? [{ name, symbol, ids: overloads.map((each) => each.symbol) }] : [];
  });
  if (rows.length > MOST_REEXPORTS[page.kind === 'package' ? 'package' : 'module']) {
    const origins = Map.groupBy(rows, ({ symbol }) =>
      qualifiedName({ path: symbol.path.slice(0, -1) }),
    );
    return [...origins]
      .map(([name, group]) => ({ name, group }))
      .sort(byName)
      .map(({ name, group }) => ({
        ...nameLink(context, name, [group[0]?.symbol.parent ?? '']),
        summary: html`${fill(context.strings.reexportCount, { count: group.length })}`.toString(),
      }));
  }
  return rows.sort(byName).map(({ name, symbol, ids }) => ({
    ...nameLink(context, name, ids),
    aside: qualifiedName({
      path:
        name === symbol.name && !isModule(symbol)
          ? symbol.path.slice(-2, -1)
          : symbol.path.slice(-2),
    }),
    summary: firstSentence(context, symbol).toString(),
    deprecated: symbol.deprecated !== undefined,
  }));
}
