/**
 * Puts links and marks in source order, and drops those with an empty span. The walk can meet a
 * span twice, because a parser may use one expression in two places of its tree.
 */
import type { Span } from '../../model/source.ts';

interface Spanned {
  span: Span;
}

/** Keeps one item for each span. Items may still nest, the outer one first. */
export function withoutDuplicates<Item extends Spanned>(items: readonly Item[]): Item[] {
  return sortAndDrop(items, (last, next) => next.start === last.start && next.end === last.end);
}

/** Keeps the first and longest of the items that overlap. */
export function withoutOverlaps<Item extends Spanned>(items: readonly Item[]): Item[] {
  return sortAndDrop(items, (last, next) => next.start < last.end);
}

function sortAndDrop<Item extends Spanned>(
  items: readonly Item[],
  conflicts: (last: Span, next: Span) => boolean,
): Item[] {
  const sorted = items
    .filter(({ span }) => span.end > span.start)
    .sort((a, b) => a.span.start - b.span.start || b.span.end - a.span.end);

  const kept: Item[] = [];
  for (const item of sorted) {
    const last = kept.at(-1);
    if (!last || !conflicts(last.span, item.span)) kept.push(item);
  }
  return kept;
}
