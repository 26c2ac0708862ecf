// Generated from src/ by `npm run types`. Do not edit.
/** Text that is derived from another text, its origin, with a source map between the two. */
import type { Span } from './source.js';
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
export declare function assemble(origin: string, pieces: Iterable<Span | string>): MappedText;
/** Maps an offset of the derived text to the origin. Inserted text maps to the last run's end. */
export declare function offsetInOrigin({ segments }: MappedText, offset: number): number;
/** Maps a span of the derived text to the origin. */
export declare function spanInOrigin(mapped: MappedText, span: Span): Span;
/**
 * Maps a span of the origin to the derived text. Returns undefined if the span is empty, or if
 * either of its ends was not copied.
 */
export declare function spanFromOrigin({ segments }: MappedText, { start, end }: Span): Span | undefined;
