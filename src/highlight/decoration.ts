import type { Span } from '../model/source.ts';
import type { SymbolKind } from '../model/symbol.ts';
import type { SymbolLink } from '../model/symbol-link.ts';

/** An element around a span of code. */
export interface Decoration {
  span: Span;
  tag: 'a' | 'span' | 'mark' | 'ins' | 'del';
  /** As plain text. Those that are undefined are left out. */
  attributes?: Record<string, string | undefined>;
  /**
   * Of two that overlap in part, the weaker is cut in two; of two with one span, the earlier is outside.
   * The default is `STRENGTH.name` for links and `STRENGTH.mark` for the rest.
   */
  strength?: number;
  /** The token class of the code inside, in place of the grammar's. Empty for none. */
  colour?: string;
}

export const STRENGTH = { highlight: 0, mark: 1, name: 2, line: 3 } as const;

const COLOURS: Partial<Record<SymbolKind, string>> = {
  struct: 't',
  enum: 't',
  trait: 't',
  concept: 't',
  alias: 't',
  function: 'f',
  method: 'f',
  macro: 'd',
};

/** A grammar can only guess what a name is. Given its `kind`, a type or a function looks the same wherever it stands. */
export function linkDecoration(
  span: Span,
  { href, card }: SymbolLink,
  kind?: SymbolKind,
): Decoration {
  return { span, tag: 'a', attributes: { href, 'data-card': card }, colour: kind && COLOURS[kind] };
}

function strengthOf({ strength, tag }: Decoration): number {
  return strength ?? (tag === 'a' ? STRENGTH.name : STRENGTH.mark);
}

function outerFirst(a: Decoration, b: Decoration): number {
  return a.span.start - b.span.start || b.span.end - a.span.end;
}

function crosses(sorted: readonly Decoration[]): boolean {
  const ends: number[] = [];
  for (const { span } of sorted) {
    while ((ends.at(-1) ?? Infinity) <= span.start) ends.pop();
    if (span.end > (ends.at(-1) ?? Infinity)) return true;
    ends.push(span.end);
  }
  return false;
}

/** Orders decorations as their start tags come, and cuts them so that they nest. */
export function nest(decorations: readonly Decoration[], length: number): Decoration[] {
  const valid = decorations.filter(
    ({ span }) => span.start >= 0 && span.start <= span.end && span.end <= length,
  );
  const sorted = valid.toSorted(outerFirst);
  if (!crosses(sorted)) return sorted;

  const pieces: Decoration[] = [];
  let open: { whole: Decoration; piece: Decoration }[] = [];
  const begin = (whole: Decoration, start: number): void => {
    const piece = { ...whole, span: { start, end: whole.span.end } };
    pieces.push(piece);
    open.push({ whole, piece });
  };
  const outside = (a: Decoration, b: Decoration): number => {
    const holds = (x: Span, y: Span): boolean => x.start <= y.start && y.end <= x.end;
    return holds(a.span, b.span) || holds(b.span, a.span)
      ? outerFirst(a, b)
      : strengthOf(b) - strengthOf(a) || outerFirst(a, b);
  };

  const starting = Map.groupBy(sorted, ({ span }) => span.start);
  const edges = [...new Set(sorted.flatMap(({ span }) => [span.start, span.end]))].sort(
    (a, b) => a - b,
  );
  for (const edge of edges) {
    const wanted = open.map(({ whole }) => whole).filter(({ span }) => span.end > edge);
    for (const decoration of starting.get(edge) ?? []) {
      const place = wanted.findIndex((other) => outside(decoration, other) < 0);
      wanted.splice(place < 0 ? wanted.length : place, 0, decoration);
    }
    const firstChange = open.findIndex(({ whole }, depth) => whole !== wanted[depth]);
    const kept = firstChange < 0 ? open.length : firstChange;
    for (const { piece } of open.slice(kept)) piece.span.end = Math.min(piece.span.end, edge);
    open = open.slice(0, kept);
    for (const whole of wanted.slice(kept)) begin(whole, edge);
  }
  return pieces;
}
