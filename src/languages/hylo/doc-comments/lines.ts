/** The lines of a `///` comment, and how they are joined into Markdown that maps to the source. */
import { assemble, type MappedText } from '../../../model/mapped-text.ts';
import type { Span } from '../../../model/source.ts';

export interface Line extends Span {
  text: string;
  /** `Infinity` for a blank line, so that it counts as inside any indented block. */
  indent: number;
  /** Whether the line is in a fenced code block. The closing fence is; the opening one is not. */
  fenced: boolean;
}

const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
/** How much of a line is searched for a fence, which bounds the time that `FENCE` takes. */
const MAX_FENCE_LINE = 200;

export function lineAt(source: string, start: number, end: number, fenced = false): Line {
  const text = source.slice(start, end);
  const indent = text.search(/\S/);
  return { start, end, text, indent: indent < 0 ? Infinity : indent, fenced };
}

export function hasText({ indent }: Line): boolean {
  return indent < Infinity;
}

/** Reads a comment's lines, each without the one space that follows its slashes. */
export function readLines(source: string, spans: readonly Span[]): Line[] {
  const lines: Line[] = [];
  let openFence: string | undefined;
  for (const { start, end } of spans) {
    const startsWithSpace = start < end && /[ \t]/.test(source.charAt(start));
    const line = lineAt(source, startsWithSpace ? start + 1 : start, end, openFence !== undefined);
    lines.push(line);

    const fence = FENCE.exec(line.text.trimStart().slice(0, MAX_FENCE_LINE))?.[0];
    if (openFence === undefined) openFence = fence;
    else if (fence?.startsWith(openFence)) openFence = undefined;
  }
  return lines;
}

/** Joins lines, without the blank ones at either end. */
export function joinLines(source: string, lines: readonly Line[]): MappedText {
  const kept = lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1);
  const pieces = kept.flatMap((line, index) => (index > 0 ? ['\n', line] : [line]));
  return assemble(source, pieces);
}

/** Removes the indentation that all lines share. */
export function dedent(source: string, lines: readonly Line[]): Line[] {
  const margin = lines.reduce((least, { indent }) => Math.min(least, indent), Infinity);
  return lines.map(({ start, end }) => lineAt(source, Math.min(start + margin, end), end));
}
