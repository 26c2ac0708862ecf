/** Replaces the content of fenced blocks in an author's file, and changes no other byte. */
import { lineAt, lineStarts, type Span } from '../model/source.ts';
import { withLineFeeds } from '../system/encoding.ts';

/** New content for a fenced block. */
export interface BlockUpdate {
  /** The whole block with its fences, in the decoded text. */
  span: Span;
  text: string;
  inDocComment?: boolean;
}

/** The updates that were made. `firstLine` counts from 1, and `addedLines` may be negative. */
export type AppliedUpdates = Map<BlockUpdate, { firstLine: number; addedLines: number }>;

/** Text that could end a doc comment, or be read as an escape in one. */
const UNSAFE_IN_COMMENT = /"""|'''|\*\/|\/\*|\|#|#\||\\/;
const FENCE = /`{3,}|~{3,}/;
const ONLY_BACKTICKS = /^\s*(`+)\s*$/;
const ONLY_TILDES = /^\s*(~+)\s*$/;
/** A bullet, an item's number or a footnote's label. */
const LIST_MARKER = /(?<=^|[\s>])(?:[-*+]|\d+[.)]|\[\^[^\]]*\]:)(?=\s)/g;
const LINE_END = /\r\n?$|\n$/;
const AFTER_LINE_END = /(?<=\n|\r(?!\n))/;

/**
 * Returns the prefix for a block's content lines, given the text before its opening fence. Quote
 * and comment signs repeat on every line, while a list marker becomes spaces.
 */
function marginOf(beforeFence: string): string {
  return beforeFence.replace(LIST_MARKER, (marker) => ' '.repeat(marker.length));
}

/** Returns the characters to add to `fence` so that no line of `content` can close the block. */
function fenceExtension(fence: string, content: readonly string[]): string {
  const character = fence.charAt(0);
  const closingLine = character === '`' ? ONLY_BACKTICKS : ONLY_TILDES;
  let length = fence.length;
  for (const line of content) {
    const run = closingLine.exec(line)?.[1] ?? '';
    length = Math.max(length, run.length + 1);
  }
  return character.repeat(length - fence.length);
}

function insertAt(text: string, offset: number, inserted: string): string {
  return text.slice(0, offset) + inserted + text.slice(offset);
}

/**
 * Returns the lines that replace a block's, or undefined if `lines` is not a closed fenced block.
 * The block starts at `column` of its first line, and every line includes its line end.
 */
function rewriteBlock(
  lines: readonly string[],
  column: number,
  text: string,
): string[] | undefined {
  const opening = lines[0] ?? '';
  const closing = lines.at(-1) ?? '';
  const match = FENCE.exec(opening.slice(column));
  if (!match || lines.length < 2) return undefined;
  const [fence] = match;
  const openingColumn = column + match.index;
  const closingColumn = closing.indexOf(fence);
  if (closingColumn < 0 || /\w/.test(closing)) return undefined;

  const margin = marginOf(opening.slice(0, openingColumn));
  const lineEnd = LINE_END.exec(opening)?.[0] ?? '\n';
  const content = text === '' ? [] : text.split('\n');
  const extension = fenceExtension(fence, content);
  return [
    insertAt(opening, openingColumn, extension),
    ...content.map((line) => (line === '' ? margin.trimEnd() : margin + line) + lineEnd),
    insertAt(closing, closingColumn, extension),
  ];
}

/**
 * Applies the updates to `raw`, which is the file as it is now, with its own line ends. `text` is
 * what the spans point into. Nothing is applied if the file has changed since `text` was read.
 */
export function updateBlocks(
  raw: string,
  text: string,
  updates: readonly BlockUpdate[],
): { raw: string; applied: AppliedUpdates } {
  const applied: AppliedUpdates = new Map();
  if (withLineFeeds(raw) !== text) return { raw, applied };

  const starts = lineStarts(text);
  const lines = raw.split(AFTER_LINE_END);
  for (const update of updates) {
    if (update.inDocComment && UNSAFE_IN_COMMENT.test(update.text)) continue;
    const firstLine = lineAt(starts, update.span.start);
    const lastLine = lineAt(starts, update.span.end - 1);
    const firstIndex = firstLine - 1;
    const column = update.span.start - (starts[firstIndex] ?? 0);
    const oldLines = lines.slice(firstIndex, lastLine);
    const newLines = rewriteBlock(oldLines, column, update.text);
    if (!newLines) continue;

    // The whole block goes into one element, so that later blocks keep their indexes.
    lines.fill('', firstIndex, lastLine);
    lines[firstIndex] = newLines.join('');
    applied.set(update, { firstLine, addedLines: newLines.length - oldLines.length });
  }
  return { raw: lines.join(''), applied };
}
