/**
 * Decides where a long signature is broken into lines. The text stays as it is: each part is
 * wrapped in a `span` whose class site/styles/reference.css displays as a line of its own.
 */
import type { Decoration } from '../../../highlight/decoration.ts';
import type { Span } from '../../../model/source.ts';
import type { CatalogSymbol, SymbolParameter } from '../../../model/symbol.ts';

/** How many characters fit on a line: in the full column, and on a phone. */
const COLUMNS = { wide: 78, narrow: 36 } as const;

/** A list that holds only a receiver, and is shorter than this, is never broken. */
const SHORT_LIST = 16;

const WHERE = ' where ';

/** A character between or around parameters: a space, a comma, or the marker `*` or `/`. */
const SEPARATOR = /[\s,*/]/;

/** A marker that takes the place of a parameter, as in `(a, *, b)`. */
const MARKER = /(?<=, ?)[*/]+(?=,|$)/g;

/** Matches the text before an item of a list. */
const BEFORE_LIST_ITEM = /[([,]\s*$/;

/** A bracket or a comma. Strings are matched too, so that those inside them are skipped. */
const LIST_TOKEN = /"[^"]*"|[()[\]{}]|, /g;

/**
 * Wraps the parts of a long signature that get lines of their own: the run-time parameters, the
 * compile-time ones too if that is not enough, a type's traits, and a `where` clause.
 */
export function lineBreaks(symbol: CatalogSymbol): Decoration[] {
  const { signature, typeParameters, parameters } = symbol;
  if (signature.length <= COLUMNS.narrow) return [];

  const compileTimeLines = parameterLines(signature, typeParameters);
  const runTimeLines = parameterLines(signature, parameters);
  const compileTimeEnd = compileTimeLines.at(-1)?.end ?? 0;
  const runTimeStart = runTimeLines[0]?.start;
  if (runTimeStart !== undefined && runTimeStart < compileTimeEnd) return [];

  const listsEnd = runTimeLines.at(-1)?.end ?? compileTimeEnd;
  const clauses = trailingClauses(symbol, listsEnd);
  const headEnd = clauses[0]?.span.start ?? signature.length;
  const firstLineEnd = runTimeStart ?? (parameters.length > 0 ? headEnd : compileTimeEnd);
  const isLoneReceiver =
    runTimeLines.length === 1 &&
    parameters[0]?.receiver &&
    listsEnd - (runTimeStart ?? 0) < SHORT_LIST;

  const breaksCompileTime = (columns: number): boolean => firstLineEnd > columns;
  const breaksRunTime = (columns: number): boolean => {
    const lineStart = breaksCompileTime(columns) ? compileTimeEnd : 0;
    return !isLoneReceiver && headEnd - lineStart > columns;
  };
  return [
    ...listDecorations(compileTimeLines, breaksCompileTime),
    ...listDecorations(runTimeLines, breaksRunTime),
    ...clauses,
  ];
}

function wrap(span: Span, className: string): Decoration {
  return { span, tag: 'span', attributes: { class: className } };
}

/** Wraps the lines of a list that is broken on every screen, or only on a phone. */
function listDecorations(
  lines: readonly Span[],
  breaksAt: (columns: number) => boolean,
): Decoration[] {
  if (breaksAt(COLUMNS.wide)) return lines.map((span) => wrap(span, 'parameter'));
  if (breaksAt(COLUMNS.narrow)) return lines.map((span) => wrap(span, 'parameter narrow'));
  return [];
}

/** Wraps what follows the parameter lists: a type's traits, or else a `where` clause. */
function trailingClauses(
  { signature, parameters, conformances }: CatalogSymbol,
  listsEnd: number,
): Decoration[] {
  if (signature.length <= COLUMNS.wide) return [];
  const mayListTraits = conformances.length > 0 && parameters.length === 0;
  const traits = mayListTraits ? traitLines(signature, listsEnd) : [];
  if (traits.length > 0) return traits;

  const start = signature.indexOf(WHERE, listsEnd);
  return start < 0 ? [] : [wrap({ start, end: signature.length }, 'clause')];
}

/**
 * Wraps the traits in the parentheses that end a type's signature. Each gets a line if any has a
 * condition. Otherwise they form one block.
 */
function traitLines(signature: string, from: number): Decoration[] {
  const open = signature.indexOf('(', from);
  if (open < 0 || !signature.endsWith(')')) return [];
  const start = open + 1;
  const end = signature.length - 1;

  const cuts = [start];
  let depth = 0;
  for (const { 0: token, index } of signature.slice(start, end).matchAll(LIST_TOKEN)) {
    if ('([{'.includes(token)) depth += 1;
    else if (')]}'.includes(token)) depth -= 1;
    else if (token === ', ' && depth === 0) cuts.push(start + index + token.length);
    if (depth < 0) return [];
  }

  if (!signature.includes(WHERE, start)) return [wrap({ start, end }, 'clause')];
  return spansBetween(cuts, end).map((span) => wrap(span, 'parameter'));
}

/**
 * Returns a span for each parameter or marker, with the comma after it. Together they cover the
 * inside of the list.
 */
function parameterLines(signature: string, parameters: readonly SymbolParameter[]): Span[] {
  const spans = spansInList(signature, parameters);
  const first = spans[0];
  const last = spans.at(-1);
  const isInOrder = spans.every((span, index) => span.start >= (spans[index - 1]?.end ?? 0));
  if (!first || !last || !isInOrder) return [];

  let { start } = first;
  let { end } = last;
  while (SEPARATOR.test(signature.charAt(start - 1))) start -= 1;
  while (SEPARATOR.test(signature.charAt(end))) end += 1;

  const startsWithMarker = signature.slice(start, first.start).includes(',');
  const cuts = [start];
  let previousEnd = start;
  for (const [index, span] of spans.entries()) {
    cuts.push(...markerOffsets(signature, previousEnd, span.start));
    if (index > 0 || startsWithMarker) cuts.push(span.start);
    previousEnd = span.end;
  }
  cuts.push(...markerOffsets(signature, previousEnd, end));
  return spansBetween(cuts, end);
}

/** Leaves out a receiver that is written after the list, as the effect of a Hylo method is. */
function spansInList(signature: string, parameters: readonly SymbolParameter[]): Span[] {
  return parameters.flatMap(({ span, receiver }) => {
    if (!span) return [];
    const isInList = !receiver || BEFORE_LIST_ITEM.test(signature.slice(0, span.start));
    return isInList ? [span] : [];
  });
}

function markerOffsets(signature: string, start: number, end: number): number[] {
  const markers = signature.slice(start, end).matchAll(MARKER);
  return Array.from(markers, ({ index }) => start + index);
}

/** Returns the span from each cut to the next. The last one runs to `end`. */
function spansBetween(cuts: readonly number[], end: number): Span[] {
  return cuts.map((start, index) => ({ start, end: cuts[index + 1] ?? end }));
}
