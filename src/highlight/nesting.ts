/** Cuts decorations, which may overlap in any way, into pieces that nest as HTML elements must. */
import type { Span } from '../model/source.ts';
import { type Decoration, STRENGTH } from './decoration.ts';

/** A decoration whose element is open, and the piece of it that the element will cover. */
interface OpenElement {
  decoration: Decoration;
  piece: Decoration;
}

function strengthOf({ strength, tag }: Decoration): number {
  return strength ?? (tag === 'a' ? STRENGTH.name : STRENGTH.mark);
}

function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Orders by start, and puts the longer of two that start together first. */
function compareByPosition(a: Decoration, b: Decoration): number {
  return a.span.start - b.span.start || b.span.end - a.span.end;
}

/** Whether `a` should enclose `b` where they overlap. */
function goesOutside(a: Decoration, b: Decoration): boolean {
  const areNested = contains(a.span, b.span) || contains(b.span, a.span);
  if (!areNested && strengthOf(a) !== strengthOf(b)) return strengthOf(a) > strengthOf(b);
  return compareByPosition(a, b) < 0;
}

function hasPartialOverlap(sorted: readonly Decoration[]): boolean {
  const openEnds: number[] = [];
  for (const { span } of sorted) {
    while ((openEnds.at(-1) ?? Infinity) <= span.start) openEnds.pop();
    if (span.end > (openEnds.at(-1) ?? Infinity)) return true;
    openEnds.push(span.end);
  }
  return false;
}

/** Returns the decorations that are open just after an offset, outermost first. */
function stackAfter(
  offset: number,
  open: readonly OpenElement[],
  starting: readonly Decoration[],
): Decoration[] {
  const stack = open.map(({ decoration }) => decoration).filter(({ span }) => span.end > offset);
  for (const decoration of starting) {
    const firstInside = stack.findIndex((other) => goesOutside(decoration, other));
    stack.splice(firstInside < 0 ? stack.length : firstInside, 0, decoration);
  }
  return stack;
}

/**
 * Visits each offset at which a decoration starts or ends. There it closes the open elements down
 * to the first that must change, and opens a new piece for each decoration from that depth on.
 */
function cutIntoPieces(sorted: readonly Decoration[]): Decoration[] {
  const byStart = Map.groupBy(sorted, ({ span }) => span.start);
  const boundaries = new Set(sorted.flatMap(({ span }) => [span.start, span.end]));
  const pieces: Decoration[] = [];
  const open: OpenElement[] = [];

  for (const offset of [...boundaries].sort((a, b) => a - b)) {
    const stack = stackAfter(offset, open, byStart.get(offset) ?? []);
    const firstChange = open.findIndex(({ decoration }, depth) => decoration !== stack[depth]);
    const unchanged = firstChange < 0 ? open.length : firstChange;

    const closed = open.splice(unchanged);
    for (const { piece } of closed) piece.span.end = Math.min(piece.span.end, offset);

    for (const decoration of stack.slice(unchanged)) {
      const piece = { ...decoration, span: { start: offset, end: decoration.span.end } };
      pieces.push(piece);
      open.push({ decoration, piece });
    }
  }
  return pieces;
}

/**
 * Returns the decorations in the order of their start tags, cut so that they nest. Those that do
 * not lie within the code are left out.
 */
export function nest(decorations: readonly Decoration[], codeLength: number): Decoration[] {
  const sorted = decorations
    .filter(({ span }) => span.start >= 0 && span.start <= span.end && span.end <= codeLength)
    .sort(compareByPosition);
  return hasPartialOverlap(sorted) ? cutIntoPieces(sorted) : sorted;
}
