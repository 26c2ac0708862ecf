/** Splits a docstring into lines that keep their source offsets, and joins lines into Markdown. */
import { assemble, type MappedText } from '../../model/mapped-text.ts';
import type { Span } from '../../model/source.ts';

export interface Line {
  /** The offset of `text` in the source. */
  start: number;
  /** The line without its indentation. */
  text: string;
  /** The indentation, less any margin that has been removed. */
  indent: number;
  /** Whether the line is inside a code block, or is its closing fence. */
  fenced: boolean;
  /** Markdown that the source lacks, and that goes before the line's indentation. */
  prefix?: string;
}

const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
/** `mojo doc` wants a section to end with a full stop, so authors put one after a closing fence. */
const CLOSING_FENCE = /^(`{3,}|~{3,})\.?\s*$/;
/** An escaped backslash or quote, or a backslash that continues the line. */
const ESCAPE = /\\(?:[\\"']|$)/g;

export const isBlank = (line: Line): boolean => line.text === '' && !line.prefix;
export const hasText = (line: Line): boolean => !isBlank(line);

/** Splits a string's content. The first line follows the quotes, so its indentation is 0. */
export function splitLines(source: string, content: Span): Line[] {
  const lines: Line[] = [];
  let lineStart = content.start;
  let openFence = '';
  for (const whole of source.slice(content.start, content.end).split('\n')) {
    const text = whole.trimStart();
    const indent = whole.length - text.length;
    const fence = fenceAfter(text, openFence);
    const closesFence = openFence !== '' && fence === '';
    lines.push({
      start: lineStart + indent,
      text: closesFence ? text.replace(CLOSING_FENCE, '$1') : text,
      indent: lines.length > 0 ? indent : 0,
      fenced: openFence !== '',
    });
    openFence = fence;
    lineStart += whole.length + 1;
  }
  return lines;
}

/** Returns the marker of the code fence that is open after a line, or '' if none is. */
function fenceAfter(text: string, openFence: string): string {
  const marker = text[0] === '`' || text[0] === '~' ? FENCE.exec(text)?.[0] : undefined;
  if (!marker) return openFence;
  if (openFence === '') return marker;
  const closes = marker.startsWith(openFence) && CLOSING_FENCE.test(text);
  return closes ? '' : openFence;
}

export function removeMargin(lines: Line[], margin: number): void {
  for (const line of lines) line.indent = Math.max(0, line.indent - margin);
}

/** Removes the indentation that all lines outside code blocks share. */
export function dedent(lines: Line[]): void {
  let margin = Infinity;
  for (const line of lines) {
    if (hasText(line) && !line.fenced) margin = Math.min(margin, line.indent);
  }
  removeMargin(lines, margin);
}

/** Returns what remains of a line after its first `length` characters. */
export function restOfLine({ start, text }: Line, length: number): Line {
  return { start: start + length, text: text.slice(length), indent: 0, fenced: false };
}

/** Returns a line of Markdown that the source lacks, placed at another line. */
export function insertedLine({ start }: Line, markdown: string): Line {
  return { start, text: '', indent: 0, fenced: false, prefix: markdown };
}

/** Returns the index after the last line from `from` on that is indented by more than `indent`. */
export function endOfDeeper(lines: readonly Line[], from: number, indent: number): number {
  let end = from;
  for (let index = from; index < lines.length; index++) {
    const line = lines[index];
    if (!line || isBlank(line)) continue;
    if (line.indent <= indent && !line.fenced) break;
    end = index + 1;
  }
  return end;
}

/**
 * Joins lines, without the blank ones at either end. Unless the string is raw, quotes and
 * backslashes are unescaped. Escapes such as `\n` stay, since authors mean them to be shown.
 */
export function joinLines(source: string, lines: readonly Line[], raw: boolean): MappedText {
  const kept = lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1);
  const lastLine = kept.at(-1);
  const pieces: (Span | string)[] = [];
  // Whether the latest line ends with a backslash, which joins the next line to it.
  let isContinued = false;

  for (const line of kept) {
    const { start, text } = line;
    if (line.prefix) pieces.push(line.prefix);
    let from = text === '' || isContinued ? start : start - line.indent;
    isContinued = false;
    if (!raw && text.includes('\\')) {
      for (const escape of text.matchAll(ESCAPE)) {
        const endsLine = escape[0] === '\\';
        if (endsLine && line.fenced) continue;
        const backslash = start + escape.index;
        pieces.push({ start: from, end: backslash });
        from = backslash + 1;
        isContinued = endsLine;
      }
    }
    const end = start + (line === lastLine ? text.trimEnd().length : text.length);
    pieces.push({ start: from, end });
    if (line === lastLine || isContinued) continue;
    pieces.push(source[end] === '\n' ? { start: end, end: end + 1 } : '\n');
  }
  return assemble(source, pieces);
}
