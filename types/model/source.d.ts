// Generated from src/ by `npm run types`. Do not edit.
/** Source files, and positions in them. */
/** A range of a text, in UTF-16 offsets as `String.prototype.slice` takes them. */
export interface Span {
    /** The offset of the first character. */
    start: number;
    /** The offset just after the last character. */
    end: number;
}
/** A decoded text file. */
export interface SourceFile {
    /** The path with `/` separators, relative to the file's library or else to the project. */
    path: string;
    /** The contents, without a byte-order mark and with `\n` for every line ending. */
    text: string;
}
/** A place in a file, as an editor shows it. */
export interface Position {
    /** The line, from 1. */
    line: number;
    /** The column, from 1. It counts characters, not bytes or UTF-16 units. */
    column: number;
}
/** Returns the offset at which each line starts. */
export declare function lineStarts(text: string): number[];
/** Returns the line, from 1, that holds an offset. `starts` comes from `lineStarts`. */
export declare function lineAt(starts: readonly number[], offset: number): number;
/** Counts Unicode code points, whereas `length` counts UTF-16 units. */
export declare function countCharacters(text: string): number;
/** Converts an offset to a line and column. Pass `starts` when converting many in one text. */
export declare function positionAt(text: string, offset: number, starts?: readonly number[]): Position;
