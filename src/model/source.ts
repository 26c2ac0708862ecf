/** A half-open range of UTF-16 offsets into a text. */
export interface Span {
  start: number;
  end: number;
}

/** A decoded file: no byte-order mark, and `\n` ends every line. */
export interface SourceFile {
  /** With `/` separators. Relative to the library for library files, else to the project. */
  path: string;
  text: string;
}

/** Both count from 1. A column counts characters, not bytes or UTF-16 units. */
export interface Position {
  line: number;
  column: number;
}

/** The offset at which each line starts. */
export function lineStarts(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

/** The line, from 1, that holds an offset. */
export function lineAt(starts: readonly number[], offset: number): number {
  let [low, high] = [0, starts.length];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle;
  }
  return low + 1;
}

export function countCharacters(text: string): number {
  return text.length - (text.match(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g)?.length ?? 0);
}

export function positionAt(
  text: string,
  offset: number,
  starts: readonly number[] = lineStarts(text),
): Position {
  const line = lineAt(starts, offset);
  return { line, column: countCharacters(text.slice(starts[line - 1], offset)) + 1 };
}
