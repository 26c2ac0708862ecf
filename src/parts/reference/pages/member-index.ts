/** The index at the top of a page: a row with a summary for each member and re-export. */
import { type Entry, isModule, qualifiedName } from '../../../api/symbols/outline.ts';
import { html } from '../../../model/html.ts';
import type { IndexGroup, IndexRow } from '../../../model/reference-page.ts';
import { fill } from '../../../model/strings.ts';
import type { CatalogSymbol, SymbolId } from '../../../model/symbol.ts';
import type { ReferenceContext } from './context.ts';
import { byName, type Group, hiddenOperator } from './groups.ts';
import { entryLink, entryUrl, fragmentOf, nameLink } from './links.ts';
import { entrySummary, shortSummary } from './summaries.ts';

const MOST_NAMES_IN_LABEL = 4;

/**
 * More re-exports than this are only counted, by the module that they come from. A package's
 * re-exports are its API, whereas a plain module's are a side effect of its imports.
 */
const MOST_REEXPORTS = { package: 600, module: 40 };

/** A name that a module exports from elsewhere. */
interface Reexport {
  name: string;
  /** The first overload. */
  symbol: CatalogSymbol;
  /** All the overloads. */
  ids: SymbolId[];
}

/** Lists a page's members by kind, and then its re-exports. */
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
  if (rows.length > 0) {
    index.push({ id: 'lt-index-reexports', title: context.strings.groupReexports, rows });
  }
  return index;
}

/** Returns an entry's row on its parent's page. A member is linked by its anchor alone. */
export function indexRow(context: ReferenceContext, entry: Entry): IndexRow {
  const link = entryLink(context, entry, rowLabel(context, entry));
  const anchor = fragmentOf(entryUrl(context, entry));
  if (anchor !== undefined) link.href = `#${anchor}`;
  return {
    ...link,
    aside: hiddenOperator(context.languages, entry),
    summary: entrySummary(context, entry).toString(),
    deprecated: entry.symbols.every(({ deprecated }) => deprecated !== undefined),
  };
}

/** Where argument labels are part of a name, as in `grow(_:by:)`, each such name is listed. */
function rowLabel({ languages }: ReferenceContext, { name, symbols, isPage }: Entry): string {
  if (isPage) return name;
  const labelledName = (symbol: CatalogSymbol): string =>
    languages.named(symbol.language)?.labelledName?.(symbol) ?? name;
  const names = [...new Set(symbols.map(labelledName))];
  const label = names.slice(0, MOST_NAMES_IN_LABEL).join(', ');
  return names.length > MOST_NAMES_IN_LABEL ? `${label}, …` : label;
}

function reexportRows(context: ReferenceContext, page: Entry): IndexRow[] {
  const reexports = reexportsOf(context, page);
  const limit = page.kind === 'package' ? MOST_REEXPORTS.package : MOST_REEXPORTS.module;
  if (reexports.length > limit) return rowsByOrigin(context, reexports);
  return reexports.sort(byName).map((reexport) => reexportRow(context, reexport));
}

/** Leaves out the page's own members, which the index already lists. */
function reexportsOf({ outline }: ReferenceContext, page: Entry): Reexport[] {
  const overloadsByName = Map.groupBy(page.symbol.module?.reexports ?? [], ({ name }) => name);
  return [...overloadsByName].flatMap(([name, overloads]) => {
    const ids = overloads.map((overload) => overload.symbol);
    const symbol = outline.symbol(ids[0] ?? '');
    const isOwnMember = symbol?.parent === page.symbol.id && symbol.name === name;
    return symbol && !isOwnMember ? [{ name, symbol, ids }] : [];
  });
}

function reexportRow(context: ReferenceContext, { name, symbol, ids }: Reexport): IndexRow {
  const showsOriginalName = name !== symbol.name || isModule(symbol);
  const origin = showsOriginalName ? symbol.path.slice(-2) : symbol.path.slice(-2, -1);
  return {
    ...nameLink(context, name, ids),
    aside: qualifiedName({ path: origin }),
    summary: shortSummary(context, symbol).toString(),
    deprecated: symbol.deprecated !== undefined,
  };
}

/** Returns a row for each module that re-exports come from, with their number. */
function rowsByOrigin(context: ReferenceContext, reexports: readonly Reexport[]): IndexRow[] {
  const byOrigin = Map.groupBy(reexports, ({ symbol }) =>
    qualifiedName({ path: symbol.path.slice(0, -1) }),
  );
  const origins = Array.from(byOrigin, ([name, group]) => ({
    name,
    id: group[0]?.symbol.parent ?? '',
    count: group.length,
  }));
  return origins.sort(byName).map(({ name, id, count }) => {
    const summary = html`${fill(context.strings.reexportCount, { count })}`;
    return { ...nameLink(context, name, [id]), summary: summary.toString() };
  });
}
