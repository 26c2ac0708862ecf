/**
 * Reads the instructions that other generators take from a comment at the end of a line: Shiki's
 * `[!code ++]`, as in VitePress, and the `(1)!` annotations of Material for MkDocs.
 */
import type { FenceOptions } from './fence-options.ts';
import { afterLastCut, cut, type Line } from './lines.ts';

type LineStyle = Pick<Line, 'mark' | 'tone'>;

const STYLES = new Map<string, LineStyle>([
  ['++', { mark: 'ins' }],
  ['--', { mark: 'del' }],
  ['highlight', { mark: 'mark' }],
  ['hl', { mark: 'mark' }],
  ['focus', { mark: 'mark' }],
  ['info', { mark: 'mark' }],
  ['warning', { mark: 'mark', tone: 'warning' }],
  ['error', { mark: 'mark', tone: 'error' }],
]);

/** Captures a style's name or else a word to mark, and then a number of lines. */
const INSTRUCTION = /\[!code (?:([a-z]+|\+\+|--)|word:((?:\\.|[^\\:\]])+))(?::(\d+))?\]/g;
const INSTRUCTIONS = new RegExp(`(?:${INSTRUCTION.source} *)+`);
const ANNOTATION = /\((\d{1,3})\)!/;
const COMMENT_SIGN = String.raw`(?:\/\/+|#+|;+|--|%+|\{?\/\*+|<!--|\(\*|")`;
const ENDS_WITH_COMMENT_SIGN = new RegExp(`${COMMENT_SIGN}$`);
const HAS_COMMENT_SIGN = /\/\/|#|;|--|%|\/\*|\(\*/;
const COMMENT_END = /^\s*(?:\*\/\}?|-->|\*\))?\s*$/;
const LONGEST_LINE = 1000;
/** The most lines that one instruction can mark. */
const LONGEST_RANGE = 1000;

export function mayHaveCodeComments(text: string): boolean {
  return text.includes('[!code ') || text.includes(')!');
}

/** Applies the instructions in place, and returns the lines without those that held only one. */
export function readCodeComments(
  text: string,
  lines: readonly Line[],
  options: FenceOptions,
): Line[] {
  const codeLines: Line[] = [];
  const instructions: { written: string; firstLine: number }[] = [];
  for (const line of lines) {
    const annotation = takeFromComment(text, line, ANNOTATION);
    if (annotation) line.annotation = annotation.match[1];

    const taken = annotation ? undefined : takeFromComment(text, line, INSTRUCTIONS);
    if (taken) instructions.push({ written: taken.match[0], firstLine: codeLines.length });
    if (!taken?.wasAlone) codeLines.push(line);
  }

  for (const { written, firstLine } of instructions) {
    for (const match of written.matchAll(INSTRUCTION)) apply(match, codeLines, firstLine, options);
  }
  return codeLines;
}

/** Cuts a pattern from the end of a line's comment, and the comment too if nothing else is in it. */
function takeFromComment(
  text: string,
  line: Line,
  pattern: RegExp,
): { match: RegExpExecArray; wasAlone: boolean } | undefined {
  const { offset, code } = afterLastCut(text, line);
  const match = line.role === 'context' || code.length > LONGEST_LINE ? null : pattern.exec(code);
  if (!match) return undefined;
  const matchEnd = match.index + match[0].trimEnd().length;
  if (!COMMENT_END.test(code.slice(matchEnd))) return undefined;

  const before = code.slice(0, match.index).trimEnd();
  const sign = ENDS_WITH_COMMENT_SIGN.exec(before);
  if (!sign && !HAS_COMMENT_SIGN.test(before)) return undefined;
  const kept = sign ? before.slice(0, sign.index).trimEnd() : before;
  cut(line, offset + kept.length, offset + (sign ? code.length : matchEnd));
  return { match, wasAlone: kept === '' };
}

function apply(
  [, name = '', word, count]: RegExpExecArray,
  lines: readonly Line[],
  firstLine: number,
  options: FenceOptions,
): void {
  const length = Math.min(Number(count ?? (word === undefined ? 1 : Infinity)), LONGEST_RANGE);
  const style = STYLES.get(name);
  for (const line of lines.slice(firstLine, firstLine + length)) {
    if (word !== undefined) (line.words ??= new Set()).add(word.replace(/\\(.)/g, '$1'));
    // An added or deleted line stays so when it is also highlighted.
    if (style?.mark !== 'mark' || line.mark === undefined) line.mark = style?.mark ?? line.mark;
    line.tone ??= style?.tone;
  }
  if (name === 'error') options.check = false;
}
