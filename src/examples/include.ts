/** The `include=` option, which fills a code block from a file or from a named part of one. */
import type { IncludedCode } from '../model/document.ts';
import type { SourceFile, Span } from '../model/source.ts';
import type { ExampleContext } from './context.ts';
import { findExcerpt } from './excerpt.ts';
import { isBlank, type Line, splitLines, textOf } from './lines.ts';
import { findRegions } from './regions.ts';

export interface Inclusion {
  file: SourceFile;
  /** All its lines but the region markers. Those outside an excerpt have the role `context`. */
  lines: Line[];
  isExcerpt: boolean;
}

// A path may contain `#`, and a name may contain `.` and `/`, so one pattern cannot split them.
const NAME_AFTER_EXTENSION = /^(.*?\.[^./#]+)#(.+)$/;
const SIMPLE_NAME_AT_END = /^(.*)#([^./]+)$/;

function splitTarget(target: string): { path: string; name?: string } {
  const match = NAME_AFTER_EXTENSION.exec(target) ?? SIMPLE_NAME_AT_END.exec(target);
  return { path: match?.[1] ?? target, name: match?.[2] };
}

/** Turns the lines outside `spans` into context, apart from a blank line between two spans. */
function hideOutside(text: string, lines: readonly Line[], spans: readonly Span[]): void {
  const sorted = spans.toSorted((a, b) => a.start - b.start);
  let next = 0;
  let previousIsInside = false;
  for (const line of lines) {
    while ((sorted[next]?.end ?? Infinity) <= line.span.start) next++;
    const isInside = (sorted[next]?.start ?? Infinity) <= line.span.end;
    const isSeparator = previousIsInside && next < sorted.length && isBlank(text, line);
    if (!isInside && !isSeparator) line.role = 'context';
    previousIsInside = isInside;
  }
}

/** Hides the blank lines at both ends of the shown lines, and removes their common indentation. */
function trimShown(text: string, lines: readonly Line[]): void {
  const shown = lines.filter(({ role }) => role === 'shown');
  const nonBlank = shown.filter((line) => !isBlank(text, line));
  const indents = nonBlank.map((line) => textOf(text, line).search(/\S/));
  const commonIndent = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  const firstStart = nonBlank[0]?.span.start ?? Infinity;
  const lastStart = nonBlank.at(-1)?.span.start ?? 0;

  for (const line of shown) {
    if (line.span.start < firstStart || line.span.start > lastStart) line.role = 'context';
    else line.dedent = commonIndent;
  }
}

function linesOfFile({ text }: SourceFile): Line[] {
  return splitLines(text.endsWith('\n') ? text.slice(0, -1) : text);
}

/** Shows the lines that another generator's include selected, without blank ones at the end. */
export function toInclusion({ file, lines: selected, dedent, hidesRest }: IncludedCode): Inclusion {
  const lastWithText = selected.findLastIndex(({ start, end }) => end > start);
  const shownStarts = new Set(selected.slice(0, lastWithText + 1).map(({ start }) => start));
  const lines = linesOfFile(file);
  for (const line of lines) {
    if (shownStarts.has(line.span.start)) line.dedent = dedent;
    else line.role = hidesRest ? 'hidden' : 'context';
  }
  return { file, lines, isExcerpt: selected.length < lines.length };
}

/** Reads the target of an `include=`, which is `path` or `path#name`. */
export function readInclude(
  target: string,
  context: ExampleContext,
): Inclusion | { failure: string } {
  const { path, name } = splitTarget(target);
  if (path === '') {
    return {
      failure: '`include=` names no file. Write `include="path"` or `include="path#name"`.',
    };
  }
  const file = context.include(path);
  if ('failure' in file) return file;

  const { text } = file;
  const allLines = linesOfFile(file);
  const regions = findRegions(text, allLines);
  const lines = allLines.filter((line) => !regions.markers.has(line));
  if (name === undefined) return { file, lines, isExcerpt: false };

  const adapter = context.languages.forFile(file.path);
  const excerpt = findExcerpt({ ...file, lines: allLines, regions, adapter }, name);
  if ('failure' in excerpt) return excerpt;
  hideOutside(text, lines, excerpt.spans);
  trimShown(text, lines);
  return { file, lines, isExcerpt: true };
}
