import { assemble, type MappedText } from '../../model/mapped-text.ts';
import type { Span } from '../../model/source.ts';
import type { Cursor } from './cursor.ts';
import { CELLS, SIGN, STRING } from './tokens.ts';

/** A constant's value is part of its signature, unless it has more tokens or a longer string than this. */
const LONGEST_VALUE = { tokens: 80, string: 200 };

const isOpener = (sign: string): boolean => sign === '(' || sign === '[' || sign === '{';
const isCloser = (sign: string): boolean => sign === ')' || sign === ']' || sign === '}';

/** The tokens from cell `from` up to cell `to`, on one line and with normal spacing. */
export function signatureOf(
  { cells, file: { source } }: Cursor,
  from: number,
  to: number,
  suffix = '',
): MappedText {
  const pieces: (Span | string)[] = [];
  let run = { start: cells[from + 1] ?? 0, end: cells[from + 1] ?? 0 };
  let [previous, previousEnd, depth] = ['(', run.start, 0];
  for (let at = from; at < to; at += CELLS) {
    const start = cells[at + 1] ?? 0;
    const end = cells[at + 2] ?? 0;
    const sign = cells[at] === SIGN ? source.slice(start, end) : '';
    if (sign === ',' && at + CELLS < to) {
      const next = cells[at + CELLS + 1] ?? 0;
      // The comma of `(1,)` makes a tuple. Any other before a closing bracket is only layout.
      if (isCloser(source.charAt(next)) && (next > end || source[next] !== ')')) continue;
    }
    const tight =
      isOpener(previous) || isCloser(sign) || sign === ',' || (sign === ':' && depth <= 1);
    const loose =
      previous === ',' ||
      previous === '->' ||
      sign === '->' ||
      (previous === ':' && depth <= 1 && sign !== ':');
    const spaced = !tight && (loose || start > previousEnd);
    if (spaced ? start !== run.end + 1 || source[run.end] !== ' ' : start !== run.end) {
      pieces.push(run, spaced ? ' ' : '');
      run = { start, end };
    } else run.end = end;
    if (cells[at] === STRING && source.slice(start, end).includes('\n')) {
      pieces.push(
        { start: run.start, end: start },
        source.slice(start, end).replaceAll('\\\n', '').replaceAll('\n', '\\n'),
      );
      run = { start: end, end };
    }
    depth += isOpener(sign) ? 1 : isCloser(sign) ? -1 : 0;
    previous = sign;
    previousEnd = end;
  }
  pieces.push(run, suffix);
  return assemble(source, pieces);
}

/** The signature of a constant that ends at the cursor, and whose value starts at cell `value`. */
export function constantSignature(cursor: Cursor, from: number, value: number): MappedText {
  const { cells, file } = cursor;
  let tokens = 0;
  for (let at = value; at < cursor.at && tokens <= LONGEST_VALUE.tokens; at += CELLS) {
    // Signs are not counted, since a formatter adds and removes commas and parentheses.
    if (cells[at] !== SIGN) tokens++;
    if ((cells[at + 2] ?? 0) - (cells[at + 1] ?? 0) > LONGEST_VALUE.string) tokens = Infinity;
  }
  if (tokens <= LONGEST_VALUE.tokens || file.fragment) return signatureOf(cursor, from, cursor.at);
  return signatureOf(cursor, from, value, ' ...');
}
