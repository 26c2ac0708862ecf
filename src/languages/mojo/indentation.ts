/** Finds lines whose depth would depend on the width of a tab. */
import type { Cursor } from './cursor.ts';
import { END, kindAt, LINE, startAt } from './tokens.ts';

const MIXED_INDENTATION =
  'The indentation mixes tabs and spaces here. Indent the whole block with one of the two.';

/**
 * Reports each logical line whose indentation neither continues nor shortens that of the line
 * before it. It looks at all lines, since such a line can pass for part of a body that is skipped.
 */
export function reportMixedIndentation(cursor: Cursor): void {
  const { tokens, file, index: position } = cursor;
  if (!file.source.includes('\t')) return;

  let previous = '';
  for (let index = 0; kindAt(tokens, index) !== END; index++) {
    if (kindAt(tokens, index) !== LINE) continue;
    const start = startAt(tokens, index + 1);
    const indentation = file.source.slice(file.source.lastIndexOf('\n', start) + 1, start);
    const isConsistent = indentation.startsWith(previous) || previous.startsWith(indentation);
    previous = indentation;
    if (isConsistent) continue;
    cursor.moveTo(index + 1);
    cursor.report(MIXED_INDENTATION);
  }
  cursor.moveTo(position);
}
