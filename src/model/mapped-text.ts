import type { Span } from './source.ts';

/** `length` units at `at` in a derived text were copied from `from` in its origin. */
export interface Segment {
  at: number;
  from: number;
  length: number;
}

/** Text cut from a larger one (a signature, a doc comment, a code block) that still knows its way back. */
export interface MappedText {
  text: string;
  /** In order of `at`. Text between segments was made up. */
  segments: Segment[];
}

/** Joins spans of `origin` and made-up strings into one text. */
export function assemble(origin: string, pieces: Iterable<Span | string>): MappedText {
  const segments: Segment[] = [];
  let text = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      text += piece;
      continue;
    }
    const length = piece.end - piece.start;
    const last = segments.at(-1);
    if (last && last.at + last.length === text.length && last.from + last.length === piece.start) {
      last.length += length;
    } else segments.push({ at: text.length, from: piece.start, length });
    text += origin.slice(piece.start, piece.end);
  }
  return { text, segments };
}

/** Where an offset of the derived text lies in the origin. Made-up text maps to the end of what precedes it. */
export function offsetInOrigin({ segments }: MappedText, offset: number): number {
  const segment = segments.findLast(({ at }) => at <= offset);
  return segment
    ? segment.from + Math.min(offset - segment.at, segment.length)
    : (segments[0]?.from ?? 0);
}

export function spanInOrigin(mapped: MappedText, { start, end }: Span): Span {
  const first = offsetInOrigin(mapped, start);
  return {
    start: first,
    end: end > start ? Math.max(first, offsetInOrigin(mapped, end - 1) + 1) : first,
  };
}

/** Where a span of the origin lies in the derived text, if it is not empty and both of its ends were copied. */
export function spanFromOrigin({ segments }: MappedText, { start, end }: Span): Span | undefined {
  const first = segments.find(({ from, length }) => from <= start && start < from + length);
  const last = segments.find(({ from, length }) => from < end && end <= from + length);
  return first && last && start < end
    ? { start: first.at + start - first.from, end: last.at + end - last.from }
    : undefined;
}
