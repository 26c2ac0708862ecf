import type { Decoration } from '../../../highlight/decoration.ts';
import type { Span } from '../../../model/source.ts';
import type { CatalogSymbol, SymbolParameter } from '../../../model/symbol.ts';

/** The characters that fit on a line: in the full column, and on a phone. */
const COLUMNS = { wide: 78, narrow: 36 } as const;
const SHORT_LIST = 16;

/** What can stand between the parameters of a list and at its ends: commas, and markers such as `*` and `/`. */
const SEPARATOR = /[\s,*/]/;

/**
 * Wraps the parts of a long signature that get lines of their own: the run-time parameters, the
 * compile-time ones too if that is not enough, a type's traits, and constraints.
 */
export function lineBreaks({
  signature,
  typeParameters,
  parameters,
  conformances,
}: CatalogSymbol): Decoration[] {
  if (signature.length <= COLUMNS.narrow) return [];
  const [generic, plain] = [linesOf(signature, typeParameters), linesOf(signature, parameters)];
  const genericEnd = generic.at(-1)?.end ?? 0;
  if (genericEnd > (plain[0]?.start ?? Infinity)) return [];
  const listsEnd = plain.at(-1)?.end ?? genericEnd;
  const isLong = signature.length > COLUMNS.wide;
  const traits =
    isLong && conformances.length > 0 && parameters.length === 0
      ? traitLines(signature, listsEnd)
      : [];
  const constraints = isLong && traits.length === 0 ? signature.indexOf(' where ', listsEnd) : -1;
  const headEnd = traits[0]?.span.start ?? (constraints < 0 ? signature.length : constraints);

  const breaksGeneric = (columns: number): boolean =>
    (plain[0]?.start ?? (parameters.length > 0 ? headEnd : genericEnd)) > columns;
  const breaksPlain = (columns: number): boolean => {
    const isLoneReceiver =
      plain.length === 1 &&
      parameters[0]?.receiver &&
      listsEnd - (plain[0]?.start ?? 0) < SHORT_LIST;
    return !isLoneReceiver && headEnd - (breaksGeneric(columns) ? genericEnd : 0) > columns;
  };
  return [
    ...listDecorations(generic, breaksGeneric),
    ...listDecorations(plain, breaksPlain),
    ...traits,
    ...(constraints < 0 ? [] : [wrap({ start: constraints, end: signature.length }, 'clause')]),
  ];
}

function wrap(span: Span, name: string): Decoration {
  return { span, tag: 'span', attributes: { class: name } };
}

/** The traits in the parentheses that end a type's head: one a line if any has a condition, else as one block. */
function traitLines(signature: string, from: number): Decoration[] {
  const [start, end] = [signature.indexOf('(', from) + 1, signature.length - 1];
  if (start === 0 || signature[end] !== ')') return [];
  const cuts = [start];
  let depth = 0;
  for (const { 0: sign, index } of signature.slice(start, end).matchAll(/"[^"]*"|[()[\]{}]|, /g)) {
    depth += Number('([{'.includes(sign)) - Number(')]}'.includes(sign));
    if (depth < 0) return [];
    if (sign === ', ' && depth === 0) cuts.push(start + index + sign.length);
  }
  if (!signature.includes(' where ', start)) return [wrap({ start, end }, 'clause')];
  return cuts.map((cut, index) => wrap({ start: cut, end: cuts[index + 1] ?? end }, 'parameter'));
}

function listDecorations(
  lines: readonly Span[],
  breaks: (columns: number) => boolean,
): Decoration[] {
  if (!breaks(COLUMNS.narrow) && !breaks(COLUMNS.wide)) return [];
  const name = breaks(COLUMNS.wide) ? 'parameter' : 'parameter narrow';
  return lines.map((span) => wrap(span, name));
}

/** One span for each parameter or marker, with what follows it. Together they cover the inside of the list. */
function linesOf(signature: string, parameters: readonly SymbolParameter[]): Span[] {
  const all = parameters.flatMap(({ span, receiver }) => (span ? [{ span, receiver }] : []));
  // A receiver may be written after the list, as the effect of a method.
  const spans = all
    .filter(({ span, receiver }) => !receiver || /[([,]\s*$/.test(signature.slice(0, span.start)))
    .map(({ span }) => span);
  const [first, last] = [spans[0], spans.at(-1)];
  if (!first || !last || spans.some((span, index) => span.start < (spans[index - 1]?.end ?? 0))) {
    return [];
  }
  let [start, end] = [first.start, last.end];
  while (SEPARATOR.test(signature.charAt(start - 1))) start -= 1;
  while (SEPARATOR.test(signature.charAt(end))) end += 1;
  const cuts = [start];
  [...spans, { start: end, end }].forEach((span, index) => {
    const from = spans[index - 1]?.end ?? start;
    for (const marker of signature.slice(from, span.start).matchAll(/(?<=, ?)[*/]+(?=,|$)/g)) {
      cuts.push(from + marker.index);
    }
    if (index > 0 || signature.slice(start, span.start).includes(',')) cuts.push(span.start);
  });
  return cuts.slice(1).map((cut, index) => ({ start: cuts[index] ?? start, end: cut }));
}
