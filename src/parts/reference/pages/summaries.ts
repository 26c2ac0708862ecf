/** The one-line summary of an entry, for indexes and page descriptions. */
import type { Entry } from '../../../api/symbols/outline.ts';
import { portableSummary } from '../../../api/symbols/summary.ts';
import { type Html, NO_HTML } from '../../../model/html.ts';
import type { CatalogSymbol } from '../../../model/symbol.ts';
import type { ReferenceContext } from './context.ts';
import { docLine } from './inline-markdown.ts';
import { traitsOf } from './relations.ts';

/** A summary of at most this length is never cut. */
const SHORT_SUMMARY = 90;

/**
 * Captures a full stop that ends a sentence and no abbreviation. Code spans are matched too, so
 * that the stops inside them are skipped.
 */
const SENTENCE_END = /`[^`]*`|(?<!\b(?:e\.g|i\.e|etc|vs))(\.) (?=\p{Lu})/gu;

function firstWithSummary({ symbols }: Entry): CatalogSymbol | undefined {
  return symbols.find(({ summary }) => summary !== '');
}

/** Returns an entry's summary as Markdown without references. */
export function summaryMarkdown({ languages }: ReferenceContext, entry: Entry): string {
  const summary = firstWithSummary(entry)?.summary ?? '';
  return portableSummary(summary, languages.named(entry.symbol.language));
}

/** Renders a symbol's summary. A long one is cut after its first sentence. */
export function shortSummary(context: ReferenceContext, symbol: CatalogSymbol): Html {
  const { summary } = symbol;
  if (summary.length <= SHORT_SUMMARY) return docLine(context, symbol);
  const end = summary.matchAll(SENTENCE_END).find(([, fullStop]) => fullStop);
  return docLine(context, symbol, end ? summary.slice(0, end.index + 1) : summary);
}

/** A member without a summary takes that of the trait requirement that it implements. */
export function entrySummary(context: ReferenceContext, entry: Entry): Html {
  const symbol = firstWithSummary(entry) ?? requirementWithSummary(context, entry);
  return symbol ? shortSummary(context, symbol) : NO_HTML;
}

function requirementWithSummary(
  { outline }: ReferenceContext,
  { name, parent }: Entry,
): CatalogSymbol | undefined {
  if (!parent) return undefined;
  return traitsOf(outline, parent)
    .flatMap(({ children }) => children.filter((member) => member.name === name))
    .map(firstWithSummary)
    .find((symbol) => symbol !== undefined);
}
