import type { LanguageAdapter } from '../model/adapter.ts';
import type { Span } from '../model/source.ts';
import type { FenceOptions, MarkKind } from './fence-options.ts';
import { fileComment } from './file-name.ts';

/** One line of a block, without the notation that only instructs langtour. Spans point into the block's text. */
export interface Line {
  /** All of it as written, without the newline. */
  span: Span;
  /** What remains as code. */
  pieces: Span[];
  /** `hidden` is compiled and copied but not shown. `context` surrounds an included excerpt, and is only compiled. */
  role: 'shown' | 'hidden' | 'context';
  /** The width of the indentation that is neither shown nor copied. */
  dedent?: number;
  mark?: MarkKind;
  label?: string;
  /** The spans between `~~`. */
  underlined?: Span[];
  /** An `//! error:` note. */
  note?: Span;
  /** The line is a comment that starts a file of this name. */
  starts?: string;
}

/** Docusaurus's comments, in the syntax of any language. */
const HIGHLIGHT_COMMENT =
  /^(?:\/\/|#|;+|--|%|\{?\/\*|<!--)\s*highlight-(next-line|start|end)\s*(?:\*\/\}?|-->)?$/;

export function splitLines(text: string): Line[] {
  const lines: Line[] = [];
  for (let start = 0; start <= text.length;) {
    const newline = text.indexOf('\n', start);
    const span = { start, end: newline < 0 ? text.length : newline };
    lines.push({ span, pieces: [span], role: 'shown' });
    start = span.end + 1;
  }
  return lines;
}

/** Applies a block's options and the notation inside it. Lines that are only notation are left out. */
export function readNotation(
  text: string,
  lines: readonly Line[],
  options: FenceOptions,
  adapter: LanguageAdapter | undefined,
): Line[] {
  const written = lines.filter(({ role }) => role !== 'context');
  for (const { kind, first, last, label } of options.lines) {
    written.slice(Math.max(first, 1) - 1, last).forEach((line, index) => {
      line.mark = kind;
      if (index === 0) line.label ??= label;
    });
  }
  if (options.label === 'output') return [...lines];
  if (options.diff) readDiff(text, written);
  if (adapter?.hiddenLine && text.includes(adapter.hiddenLine)) {
    for (const line of written) readHidden(text, line, adapter.hiddenLine);
  }
  if (options.expectError) {
    for (const line of written) readErrors(text, line, options, adapter?.lineComment);
  }
  if (adapter && options.include === undefined) readFileComments(text, written, adapter);
  return text.includes('highlight-') ? readHighlightComments(text, lines) : [...lines];
}

/** Takes a span out of a line's code. Cuts are made from left to right. */
function cut(line: Line, start: number, end: number): void {
  const last = line.pieces.pop();
  if (last) line.pieces.push({ start: last.start, end: start }, { start: end, end: last.end });
}

function readDiff(text: string, lines: readonly Line[]): void {
  const hasGutter = lines.every(
    ({ span }) => span.start === span.end || '+- '.includes(text.charAt(span.start)),
  );
  const spaced = lines.every(
    ({ span }) => span.end - span.start < 2 || text[span.start + 1] === ' ',
  );
  for (const line of lines) {
    const { start, end } = line.span;
    const sign = text.charAt(start);
    if (sign === '+' || sign === '-') line.mark = sign === '+' ? 'ins' : 'del';
    else if (!hasGutter) continue;
    cut(line, start, Math.min(end, start + (hasGutter && spaced ? 2 : 1)));
  }
}

function rest(text: string, line: Line): { from: number; code: string } {
  const { start, end } = line.pieces.at(-1) ?? line.span;
  return { from: start, code: text.slice(start, end) };
}

function readHidden(text: string, line: Line, marker: string): void {
  const { from, code } = rest(text, line);
  const indent = code.length - code.trimStart().length;
  if (!code.startsWith(marker, indent)) return;
  line.role = 'hidden';
  cut(
    line,
    from + indent,
    from + indent + marker.length + (code[indent + marker.length] === ' ' ? 1 : 0),
  );
}

function readErrors(
  text: string,
  line: Line,
  { errorPreview }: FenceOptions,
  lineComment = '//',
): void {
  const { from, code } = rest(text, line);
  const padded = ` ${code} `;
  const note = Math.min(
    ...[' //! ', ` ${lineComment}! `]
      .map((opener) => padded.indexOf(opener))
      .filter((at) => at >= 0),
    code.length,
  );
  if (note < code.length) line.note = { start: from + note, end: line.span.end };
  if (!errorPreview) return;
  for (const { index, 0: match } of code.slice(0, note).matchAll(/~~(?:[^~]|~(?!~))+~~/g)) {
    const inside = { start: from + index + 2, end: from + index + match.length - 2 };
    cut(line, inside.start - 2, inside.start);
    cut(line, inside.end, inside.end + 2);
    (line.underlined ??= []).push(inside);
  }
}

/** A comment that is nothing but a name counts only in a block that starts with such a comment. */
function readFileComments(text: string, lines: readonly Line[], adapter: LanguageAdapter): void {
  let started: boolean | undefined;
  for (const line of lines) {
    const { start, end } = line.span;
    if (start === end) continue;
    const comment = text.startsWith(adapter.lineComment, start)
      ? fileComment(text.slice(start, end), adapter)
      : undefined;
    started ??= comment !== undefined;
    if (comment && (started || !comment.bare)) line.starts = comment.name;
  }
}

function readHighlightComments(text: string, lines: readonly Line[]): Line[] {
  let marking: string | undefined;
  return lines.filter((line) => {
    const directive = HIGHLIGHT_COMMENT.exec(
      text.slice(line.span.start, line.span.end).trim(),
    )?.[1];
    if (directive) {
      marking = directive === 'end' ? undefined : marking === 'start' ? marking : directive;
    } else if (marking) {
      line.mark ??= 'mark';
      if (marking === 'next-line') marking = undefined;
    }
    return !directive;
  });
}
