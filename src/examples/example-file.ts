/**
 * Splits a block into files, and maps spans between a file's three texts: the block as written, the
 * code that is resolved, and the text that is shown.
 */
import { assemble, type MappedText } from '../model/mapped-text.ts';
import type { Span } from '../model/source.ts';
import { isBlank, type Line } from './lines.ts';

/** One file of a block. `code` and `shown` both map back to the block's text. */
export interface ExampleFile {
  /** The file name as the author wrote it. */
  name?: string;
  /** The block's title, if that is not a file name. */
  caption?: string;
  /** The text that is resolved. It includes hidden lines, and the context of an excerpt. */
  code: MappedText;
  /** The text that a reader sees. */
  shown: MappedText;
  /** The text that a reader copies. It includes hidden lines. */
  copy: string;
  /** The text that a compiler gets: `code` without the lines that are marked as deleted. */
  compiled: string;
  /** One for each line of `shown`. */
  lines: Omit<Line, 'span' | 'pieces' | 'role'>[];
  /** The lines that are marked as deleted, in the block's text. */
  deleted: Span[];
}

function joinLines(text: string, lines: readonly Line[], { dedent = false } = {}): MappedText {
  const pieces: Span[] = [];
  let previous: Line | undefined;
  for (const line of lines) {
    if (previous) {
      const newline = { start: previous.span.end, end: previous.span.end + 1 };
      pieces.push(newline);
    }
    const removedIndent = dedent ? (line.dedent ?? 0) : 0;
    for (const piece of line.pieces) {
      const start = Math.max(piece.start, line.span.start + removedIndent);
      if (piece.end > start) pieces.push({ start, end: piece.end });
    }
    previous = line;
  }
  return assemble(text, pieces);
}

/** Leaves out a session's prompts and output. Any other lines are returned as they are. */
function codeLinesOf(lines: readonly Line[]): readonly Line[] {
  if (lines.every(({ prompt }) => prompt === undefined)) return lines;
  return lines.flatMap((line) => {
    const codeStart = line.span.start + (line.prompt ?? 0);
    const pieces = line.pieces.map(({ start, end }) => ({
      start: Math.max(start, codeStart),
      end,
    }));
    return line.isOutput ? [] : { ...line, pieces };
  });
}

function createFile(text: string, written: readonly Line[], name: string | undefined): ExampleFile {
  const shownLines = written.filter(({ role }) => role === 'shown');
  const lines = codeLinesOf(written);
  const isSession = lines !== written;
  const copiedLines = lines.filter(({ role }) => role !== 'context');
  const compiledLines = lines.filter(({ mark }) => mark !== 'del');
  const deleted = lines.filter(({ mark }) => mark === 'del').map(({ span }) => span);

  // In most blocks the four texts are the same, and are joined only once.
  const code = joinLines(text, lines);
  const showsAllCode = !isSession && shownLines.length === lines.length && !shownLines[0]?.dedent;
  const shown = showsAllCode ? code : joinLines(text, shownLines, { dedent: true });
  const hasHiddenLines = copiedLines.length > shownLines.length;
  const copy = hasHiddenLines || isSession ? joinLines(text, copiedLines, { dedent: true }) : shown;
  const compiled = deleted.length > 0 ? joinLines(text, compiledLines) : code;

  return {
    name,
    code,
    shown,
    copy: copy.text,
    compiled: compiled.text,
    lines: shownLines,
    deleted,
  };
}

function trimBlankLines(text: string, lines: readonly Line[]): Line[] {
  const first = lines.findIndex((line) => !isBlank(text, line));
  const last = lines.findLastIndex((line) => !isBlank(text, line));
  return first < 0 ? [] : lines.slice(first, last + 1);
}

/** Splits a block at the comments that name files. `firstName` names the code before the first. */
export function splitFiles(
  text: string,
  lines: readonly Line[],
  firstName: string | undefined,
): ExampleFile[] {
  const hasFileComments = lines.some(({ startsFile }) => startsFile !== undefined);
  if (!hasFileComments) return [createFile(text, lines, firstName)];

  const parts: { name?: string; lines: Line[] }[] = [{ name: firstName, lines: [] }];
  for (const line of lines) {
    if (line.startsFile === undefined) parts.at(-1)?.lines.push(line);
    else parts.push({ name: line.startsFile, lines: [] });
  }

  return parts.flatMap((part, index) => {
    const trimmed = trimBlankLines(text, part.lines);
    const isEmptyPreamble = index === 0 && trimmed.length === 0;
    return isEmptyPreamble ? [] : [createFile(text, trimmed, part.name)];
  });
}

/** The field of a `Segment` that an offset is compared with, and the one that it is mapped to. */
interface Direction {
  source: 'at' | 'from';
  target: 'at' | 'from';
}

const TO_BLOCK: Direction = { source: 'at', target: 'from' };
const FROM_BLOCK: Direction = { source: 'from', target: 'at' };

/**
 * Returns undefined if the offset is in no segment. A file keeps the order of the block's lines, so
 * a binary search works in both directions, unlike for a `MappedText` in general.
 */
function mapOffset(
  { segments }: MappedText,
  offset: number,
  { source, target }: Direction,
): number | undefined {
  let low = 0;
  let high = segments.length;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if ((segments[middle]?.[source] ?? 0) <= offset) low = middle;
    else high = middle;
  }

  const segment = segments[low];
  if (!segment) return undefined;
  const distance = offset - segment[source];
  return distance >= 0 && distance < segment.length ? segment[target] + distance : undefined;
}

function mapSpan(mapped: MappedText, span: Span, direction: Direction): Span | undefined {
  const first = mapOffset(mapped, span.start, direction);
  const last = mapOffset(mapped, span.end - 1, direction);
  if (first === undefined || last === undefined || last < first) return undefined;
  return { start: first, end: last + 1 };
}

/** Maps a span of the block's text to the shown text. Undefined if either end is not shown. */
export function shownFromBlock(file: ExampleFile, span: Span): Span | undefined {
  return mapSpan(file.shown, span, FROM_BLOCK);
}

/** Maps a span of the file's code to the shown text. Undefined if either end is not shown. */
export function shownFromCode(file: ExampleFile, span: Span): Span | undefined {
  if (file.shown === file.code) return span;
  const inBlock = mapSpan(file.code, span, TO_BLOCK);
  return inBlock && shownFromBlock(file, inBlock);
}
