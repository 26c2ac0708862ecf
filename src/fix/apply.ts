/** Applies fixes to a text, and leaves every other character as it is, line ends included. */
import type { Diagnostic, FileEdit, TextEdit } from '../model/diagnostic.ts';

const LINE_END = /\r\n?|\n/g;

interface Line {
  start: number;
  /** How this line ends or, for the last one, how the line before it does. */
  ending: string;
}

function linesOf(raw: string): Line[] {
  const lines: Line[] = [];
  let start = 0;
  for (const { 0: ending, index } of raw.matchAll(LINE_END)) {
    lines.push({ start, ending });
    start = index + ending.length;
  }
  lines.push({ start, ending: lines.at(-1)?.ending ?? '\n' });
  return lines;
}

/** A column counts characters, and one character may be two UTF-16 units. */
function offsetAt(raw: string, { start }: Line, column: number): number {
  let offset = start;
  for (let passed = 1; passed < column; passed++) {
    offset += (raw.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  }
  return offset;
}

/** Whether a diagnostic's excerpt is still at its line and column. */
export function frameMatcher(raw: string): (diagnostic: Diagnostic) => boolean {
  const lines = linesOf(raw);
  return ({ frame, line, column }) => {
    const found = lines[line - 1];
    if (!found || !frame) return found !== undefined;
    return raw.startsWith(frame.text, offsetAt(raw, found, column) - frame.span.start);
  };
}

function toOffsets(raw: string, lines: readonly Line[], edit: FileEdit): TextEdit {
  const first = lines[edit.line - 1];
  const last = lines[edit.endLine - 1];
  if (!first || !last) throw new Error(`A fix names line ${edit.endLine}, which does not exist.`);
  const span = {
    start: offsetAt(raw, first, edit.column),
    end: offsetAt(raw, last, edit.endColumn),
  };
  // The line ends that it replaces are kept in order, and any further ones repeat the last line's.
  const endings = lines.slice(edit.line - 1, edit.endLine).map(({ ending }) => ending);
  return { span, text: edit.text.replace(/\n/g, () => endings.shift() ?? last.ending) };
}

const keyOf = ({ span, text }: TextEdit): string => `${span.start} ${span.end} ${text}`;

/** An insertion claims the character after it, since the order of two at one place is a guess. */
function claimOf(claimed: Uint8Array, { span: { start, end } }: TextEdit): Uint8Array {
  return claimed.subarray(start, Math.max(end, start + 1));
}

/**
 * Each fix is applied whole or not at all. One that conflicts with an earlier one is left for the
 * next pass, and an edit that two fixes share is made once.
 */
export function applyFixes(
  raw: string,
  fixes: readonly (readonly FileEdit[])[],
): { raw: string; applied: number } {
  const lines = linesOf(raw);
  const accepted = new Map<string, TextEdit>();
  const claimed = new Uint8Array(raw.length + 1);
  let applied = 0;
  for (const fix of fixes) {
    const edits = fix.map((edit) => toOffsets(raw, lines, edit));
    const fresh = edits.filter((edit) => !accepted.has(keyOf(edit)));
    if (fresh.some((edit) => claimOf(claimed, edit).includes(1))) continue;
    for (const edit of fresh) {
      accepted.set(keyOf(edit), edit);
      claimOf(claimed, edit).fill(1);
    }
    applied++;
  }

  let result = '';
  let copiedTo = 0;
  for (const { span, text } of [...accepted.values()].sort((a, b) => a.span.start - b.span.start)) {
    result += raw.slice(copiedTo, span.start) + text;
    copiedTo = span.end;
  }
  return { raw: result + raw.slice(copiedTo), applied };
}
