/** Picks lines from an included file, in the ways that several generators share. */
import { readFrontMatter } from '../markdown/parse/front-matter.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import type { SourceFile, Span } from '../model/source.ts';
import { nearest } from '../model/suggestion.ts';
import type { Failure, Selection } from './directive.ts';

export interface FileLine extends Span {
  text: string;
}

/** A margin is looked for in at most this many characters before a directive. */
const LONGEST_MARGIN = 200;

/** Splits a part of a text into lines. A line end at its very end starts no other line. */
export function linesOf(text: string, from = 0, to = text.length): FileLine[] {
  const lines: FileLine[] = [];
  let start = from;
  for (const line of text.slice(from, to).split('\n')) {
    lines.push({ start, end: start + line.length, text: line });
    start += line.length + 1;
  }
  if (lines.at(-1)?.text === '') lines.pop();
  return lines;
}

/** Returns the offset after a Markdown file's front matter. */
export function bodyStart({ path, text }: SourceFile): number {
  return PAGE_EXTENSION.test(path) ? readFrontMatter(text).end : 0;
}

export function bodyLines(file: SourceFile): FileLine[] {
  return linesOf(file.text, bodyStart(file));
}

export function commonIndent(lines: readonly FileLine[]): number {
  const indents = lines.map(({ text }) => text.search(/\S/)).filter((indent) => indent >= 0);
  return indents.reduce((least, indent) => Math.min(least, indent), indents[0] ?? 0);
}

/** `first` and `last` count from 1, and both are included. A `last` past the end is accepted. */
export function lineRange(
  lines: readonly FileLine[],
  first = 1,
  last = lines.length,
): Selection | Failure {
  const selected = lines.slice(Math.max(first, 1) - 1, last);
  if (selected.length > 0 || (lines.length === 0 && first <= 1)) return { lines: selected };
  return { failure: `has no such lines. Choose a range within its ${lines.length} lines.` };
}

/** `noun` is the generator's word for a named part, and `remedy` says how to mark one. */
export function missingPart(
  noun: string,
  name: string,
  known: Iterable<string>,
  remedy: string,
): Failure {
  const suggestion = nearest(name, [...known]);
  const advice = suggestion ? `Did you mean \`${suggestion}\`?` : remedy;
  return { failure: `has no ${noun} \`${name}\`. ${advice}` };
}

/** Returns what precedes an offset on its line, or '' if that is too long to be a margin. */
export function textBefore(text: string, offset: number): string {
  const windowStart = Math.max(0, offset - LONGEST_MARGIN);
  const window = text.slice(windowStart, offset);
  const newline = window.lastIndexOf('\n');
  return newline < 0 && windowStart > 0 ? '' : window.slice(newline + 1);
}

export function optionalNumber(digits: string | undefined): number | undefined {
  return digits ? Number(digits) : undefined;
}
