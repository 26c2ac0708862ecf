import type { Span } from '../model/source.ts';
import type { MarkKind } from './fence-options.ts';

/** One line of a block, and what its notation says about it. Spans point into the block's text. */
export interface Line {
  /** The whole line as written, without the newline. */
  span: Span;
  /** The parts that remain as code once the notation is cut out. */
  pieces: Span[];
  /**
   * A `hidden` line is compiled and copied, but not shown. A `context` line surrounds an included
   * excerpt, and is only compiled.
   */
  role: 'shown' | 'hidden' | 'context';
  /** The width of the indentation that is neither shown nor copied. */
  dedent?: number;
  /** In a session, the width of the prompt, which is shown but is not code. */
  prompt?: number;
  /** In a session, whether the line is shown but is not code. */
  isOutput?: boolean;
  mark?: MarkKind;
  /** Colours a highlighted line. */
  tone?: 'warning' | 'error';
  /** The words to mark in it. */
  words?: Set<string>;
  /** The number of the item that explains it, in a list after the block. */
  annotation?: string;
  /** The label of the marked range that starts on this line. */
  label?: string;
  /** The code between pairs of `~~`. */
  underlined?: Span[];
  /** A comment such as `//! error: …`. */
  errorNote?: Span;
  /** The name of the file that starts here, if the line is a comment that names one. */
  startsFile?: string;
}

/** Splits a text into lines that are all shown, with no notation read yet. */
export function splitLines(text: string): Line[] {
  const lines: Line[] = [];
  let start = 0;
  while (start <= text.length) {
    const span = lineFrom(text, start);
    lines.push({ span, pieces: [span], role: 'shown' });
    start = span.end + 1;
  }
  return lines;
}

/** Returns the span from `start` to the end of its line, without the newline. */
export function lineFrom(text: string, start: number): Span {
  const newline = text.indexOf('\n', start);
  return { start, end: newline < 0 ? text.length : newline };
}

/** Returns a line as it is written, with its notation. */
export function textOf(text: string, { span }: Line): string {
  return text.slice(span.start, span.end);
}

export function isBlank(text: string, line: Line): boolean {
  return textOf(text, line).trim() === '';
}

/** Removes a span from a line's code. Cuts must be made from left to right. */
export function cut(line: Line, start: number, end: number): void {
  const last = line.pieces.pop();
  if (last) line.pieces.push({ start: last.start, end: start }, { start: end, end: last.end });
}

/** Returns the part of a line after its last cut, and the offset at which that starts. */
export function afterLastCut(text: string, line: Line): { offset: number; code: string } {
  const { start, end } = line.pieces.at(-1) ?? line.span;
  return { offset: start, code: text.slice(start, end) };
}
