/**
 * Reads the notation in a code block, which is the text that instructs langtour and is not code:
 * diff signs, hidden-line markers, error underlines, file names and highlight comments.
 */
import type { LanguageAdapter } from '../model/adapter.ts';
import type { GeneratorId } from '../model/generator.ts';
import { mayHaveCodeComments, readCodeComments } from './code-comments.ts';
import type { FenceOptions, LineRange } from './fence-options.ts';
import { readFileComment } from './file-name.ts';
import { afterLastCut, cut, type Line, textOf } from './lines.ts';
import { isSession, readSession } from './session.ts';

/** Docusaurus's comments, in the syntax of any language. */
const HIGHLIGHT_COMMENT =
  /^(?:\/\/|#|;+|--|%|\{?\/\*|<!--)\s*highlight-(next-line|start|end)\s*(?:\*\/\}?|-->)?$/;
/** Code between a pair of `~~`. */
const UNDERLINED = /~~(?:[^~]|~(?!~))+~~/g;
const TILDES_LENGTH = '~~'.length;

/** A line that rustdoc hides, or else the first `#` of a `##` that escapes one. */
const RUST_HIDDEN = /^(\s*)(?:#(?: |$)|(#)#)/;
/** A terminal's code for a colour or a movement. */
const ANSI_ESCAPE = /(?!\t)\p{Cc}\[[\d;?]{0,40}[A-Za-z]/gu;
const MARKDOWN_LABEL = /^(?:mdx?|markdown)$/;

/** What decides which notation a block has. */
export interface NotationContext {
  options: FenceOptions;
  adapter: LanguageAdapter | undefined;
  isIncluded: boolean;
  generator: GeneratorId | undefined;
}

/**
 * Applies a block's options and notation to its lines, in place. Returns the lines without the
 * comments that only instruct.
 */
export function readNotation(
  text: string,
  lines: readonly Line[],
  { options, adapter, isIncluded, generator }: NotationContext,
): readonly Line[] {
  const ownLines = lines.filter(({ role }) => role !== 'context');
  for (const range of options.lines) markRange(ownLines, range);
  if (options.label === 'ansi') for (const line of ownLines) cutEscapes(text, line);
  if (options.label === 'output' || options.label === 'ansi') return lines;

  if (adapter && isSession(text)) readSession(text, ownLines);
  if (options.diff) readDiff(text, ownLines);
  const hiddenPrefix = options.hiddenPrefix ?? adapter?.hiddenLine;
  if (hiddenPrefix && text.includes(hiddenPrefix)) {
    const takesSpace = options.hiddenPrefix === undefined;
    for (const line of ownLines) readHiddenMarker(text, line, hiddenPrefix, takesSpace);
  } else if (generator === 'mdbook' && options.label === 'rust') {
    for (const line of ownLines) readRustMarker(text, line);
  }
  if (options.hidden) for (const line of ownLines) line.role = 'hidden';
  if (options.expectError) {
    for (const line of ownLines) {
      readErrorNote(text, line, adapter?.lineComment);
      if (options.errorPreview) readUnderlines(text, line);
    }
  }
  if (adapter && !isIncluded) readFileComments(text, ownLines, adapter);

  // A block of Markdown may be showing how to write such comments.
  const hasComments = mayHaveCodeComments(text) && !MARKDOWN_LABEL.test(options.label ?? '');
  const codeLines = hasComments ? readCodeComments(text, lines, options) : lines;
  return text.includes('highlight-') ? readHighlightComments(text, codeLines) : codeLines;
}

function markRange(lines: readonly Line[], { kind, first, last, label }: LineRange): void {
  const marked = lines.slice(Math.max(first, 1) - 1, last);
  for (const line of marked) line.mark = kind;
  if (marked[0]) marked[0].label ??= label;
}

function cutEscapes(text: string, line: Line): void {
  const { offset, code } = afterLastCut(text, line);
  for (const { 0: escape, index } of code.matchAll(ANSI_ESCAPE)) {
    cut(line, offset + index, offset + index + escape.length);
  }
}

/** Turns a leading `+` or `-` into a mark, and removes the gutter if every line has one. */
function readDiff(text: string, lines: readonly Line[]): void {
  const hasGutter = lines.every(
    ({ span }) => span.start === span.end || '+- '.includes(text.charAt(span.start)),
  );
  const hasSpaceAfterSign = lines.every(
    ({ span }) => span.end - span.start < 2 || text[span.start + 1] === ' ',
  );
  const gutterWidth = hasGutter && hasSpaceAfterSign ? 2 : 1;

  for (const line of lines) {
    const { start, end } = line.span;
    const sign = text.charAt(start);
    const hasSign = sign === '+' || sign === '-';
    if (hasSign) line.mark = sign === '+' ? 'ins' : 'del';
    if (hasSign || hasGutter) cut(line, start, Math.min(end, start + gutterWidth));
  }
}

/** Hides a line that starts with the marker, and removes that, with one space if it takes one. */
function readHiddenMarker(text: string, line: Line, marker: string, takesSpace: boolean): void {
  const { offset, code } = afterLastCut(text, line);
  const indent = code.length - code.trimStart().length;
  if (!code.startsWith(marker, indent)) return;

  const markerEnd = indent + marker.length;
  const codeStart = takesSpace && code[markerEnd] === ' ' ? markerEnd + 1 : markerEnd;
  line.role = 'hidden';
  cut(line, offset + indent, offset + codeStart);
}

function readRustMarker(text: string, line: Line): void {
  const { offset, code } = afterLastCut(text, line);
  const [marker, indent = '', escape] = RUST_HIDDEN.exec(code) ?? [];
  if (marker === undefined) return;
  if (!escape) line.role = 'hidden';
  cut(line, offset + indent.length, offset + (escape ? indent.length + 1 : marker.length));
}

/** An error note starts with `//!`, or with the language's own comment sign and `!`. */
function readErrorNote(text: string, line: Line, lineComment = '//'): void {
  const { offset, code } = afterLastCut(text, line);
  // The opener needs a space on each side. The padding supplies those at the ends of the line, and
  // makes the index of the first space equal to that of the opener in `code`.
  const padded = ` ${code} `;
  const openers = [' //! ', ` ${lineComment}! `];
  const found = openers.map((opener) => padded.indexOf(opener)).filter((index) => index >= 0);
  if (found.length === 0) return;
  line.errorNote = { start: offset + Math.min(...found), end: line.span.end };
}

/** Records and removes each pair of `~~` before the line's error note. */
function readUnderlines(text: string, line: Line): void {
  const { offset, code } = afterLastCut(text, line);
  const beforeNote = line.errorNote ? text.slice(offset, line.errorNote.start) : code;
  for (const match of beforeNote.matchAll(UNDERLINED)) {
    const start = offset + match.index;
    const end = start + match[0].length;
    const inside = { start: start + TILDES_LENGTH, end: end - TILDES_LENGTH };
    cut(line, start, inside.start);
    cut(line, inside.end, end);
    line.underlined ??= [];
    line.underlined.push(inside);
  }
}

/** A comment that is only a file name counts only if the block starts with a file comment. */
function readFileComments(text: string, lines: readonly Line[], adapter: LanguageAdapter): void {
  let startsWithFileComment: boolean | undefined;
  for (const line of lines) {
    const { start, end } = line.span;
    if (start === end) continue;

    const isComment = text.startsWith(adapter.lineComment, start);
    const comment = isComment ? readFileComment(textOf(text, line), adapter) : undefined;
    startsWithFileComment ??= comment !== undefined;
    if (comment && (startsWithFileComment || !comment.bare)) line.startsFile = comment.name;
  }
}

/** Marks the lines that highlight comments point at, and returns the lines without the comments. */
function readHighlightComments(text: string, lines: readonly Line[]): Line[] {
  const codeLines: Line[] = [];
  let inRange = false;
  let markNext = false;
  for (const line of lines) {
    const directive = HIGHLIGHT_COMMENT.exec(textOf(text, line).trim())?.[1];
    if (directive === 'start') inRange = true;
    if (directive === 'end') inRange = false;
    if (directive === undefined) {
      if (inRange || markNext) line.mark ??= 'mark';
      codeLines.push(line);
    }
    markNext = directive === 'next-line';
  }
  return codeLines;
}
