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

const SURROGATE_PAIR = /[\uD800-\uDBFF][\uDC00-\uDFFF]/g;

/** Returns the offset at which each line starts. */
export function lineStarts(text: string): number[] {
  const starts = [0];
  let newline = text.indexOf('\n');
  while (newline >= 0) {
    starts.push(newline + 1);
    newline = text.indexOf('\n', newline + 1);
  }
  return starts;
}

/** Returns the line, from 1, that holds an offset. `starts` comes from `lineStarts`. */
export function lineAt(starts: readonly number[], offset: number): number {
  let low = 0;
  let high = starts.length;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle;
  }
  return low + 1;
}

/** Counts Unicode code points, whereas `length` counts UTF-16 units. */
export function countCharacters(text: string): number {
  const pairs = text.match(SURROGATE_PAIR)?.length ?? 0;
  return text.length - pairs;
}

/** Converts an offset to a line and column. Pass `starts` when converting many in one text. */
export function positionAt(
  text: string,
  offset: number,
  starts: readonly number[] = lineStarts(text),
): Position {
  const line = lineAt(starts, offset);
  const textBefore = text.slice(starts[line - 1], offset);
  return { line, column: countCharacters(textBefore) + 1 };
}
