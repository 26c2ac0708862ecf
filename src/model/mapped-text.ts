/** Text that is derived from another text, its origin, with a source map between the two. */
import type { Span } from './source.ts';

/** A run of a derived text that was copied from its origin. */
export interface Segment {
  /** The offset of the run in the derived text. */
  at: number;
  /** The offset of the run in the origin. */
  from: number;
  /** The length of the run, in UTF-16 units. */
  length: number;
}

/** Text cut from a larger one, such as a signature or a doc comment, with a map back to it. */
export interface MappedText {
  /** The derived text. */
  text: string;
  /** The copied runs, sorted by `at`. Text between them was inserted, and is not in the origin. */
  segments: Segment[];
}

/**
 * Builds a `MappedText` from pieces. A span is copied from `origin`, and a string is inserted.
 *
 * @example
 * assemble('fun  f()', [{ start: 0, end: 3 }, ' ', { start: 5, end: 8 }]).text; // 'fun f()'
 */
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
    const continuesLast =
      last && last.at + last.length === text.length && last.from + last.length === piece.start;
    if (continuesLast) last.length += length;
    else segments.push({ at: text.length, from: piece.start, length });
    text += origin.slice(piece.start, piece.end);
  }
  return { text, segments };
}

/** Maps an offset of the derived text to the origin. Inserted text maps to the last run's end. */
export function offsetInOrigin({ segments }: MappedText, offset: number): number {
  const segment = segments.findLast(({ at }) => at <= offset);
  if (!segment) return segments[0]?.from ?? 0;
  return segment.from + Math.min(offset - segment.at, segment.length);
}

/** Maps a span of the derived text to the origin. */
export function spanInOrigin(mapped: MappedText, span: Span): Span {
  const start = offsetInOrigin(mapped, span.start);
  const hasText = span.end > span.start;
  if (!hasText) return { start, end: start };

  // The end itself may be the start of a distant run, so the last character is mapped instead.
  const lastCharacter = offsetInOrigin(mapped, span.end - 1);
  return { start, end: Math.max(start, lastCharacter + 1) };
}

/**
 * Maps a span of the origin to the derived text. Returns undefined if the span is empty, or if
 * either of its ends was not copied.
 */
export function spanFromOrigin({ segments }: MappedText, { start, end }: Span): Span | undefined {
  const first = segments.find(({ from, length }) => from <= start && start < from + length);
  const last = segments.find(({ from, length }) => from < end && end <= from + length);
  if (!first || !last || start >= end) return undefined;
  return { start: first.at + start - first.from, end: last.at + end - last.from };
}
