/** Formats a range of tokens as a signature, which keeps a map back to the source. */
import { assemble, type MappedText } from '../../model/mapped-text.ts';
import type { Span } from '../../model/source.ts';
import type { Cursor } from './cursor.ts';
import { endAt, kindAt, PUNCTUATION, startAt, STRING } from './tokens.ts';

// A constant's signature shows its value, unless that has more tokens or a longer token than this.
const MAX_VALUE_TOKENS = 80;
const MAX_TOKEN_LENGTH = 200;

const isOpener = (text: string): boolean => text === '(' || text === '[' || text === '{';
const isCloser = (text: string): boolean => text === ')' || text === ']' || text === '}';

/** Writes the tokens from index `from` up to index `to` on one line, with normal spacing. */
export function signatureOf(cursor: Cursor, from: number, to: number, suffix = ''): MappedText {
  const { tokens } = cursor;
  const { source } = cursor.file;
  const pieces: (Span | string)[] = [];
  // Tokens that the source already spaces correctly are copied together, as one run.
  let run = { start: startAt(tokens, from), end: startAt(tokens, from) };
  // The first token is treated as if a bracket came before it, so that it gets no space.
  let previous = '(';
  let depth = 0;

  for (let index = from; index < to; index++) {
    const kind = kindAt(tokens, index);
    const start = startAt(tokens, index);
    const end = endAt(tokens, index);
    const punctuation = kind === PUNCTUATION ? source.slice(start, end) : '';
    if (punctuation === ',' && index + 1 < to && isTrailingComma(cursor, index)) continue;

    const gap = start - run.end;
    const spaced = needsSpace(previous, punctuation, depth) ?? gap > 0;
    const extendsRun = spaced ? gap === 1 && source[run.end] === ' ' : gap === 0;
    if (extendsRun) {
      run.end = end;
    } else {
      pieces.push(run, spaced ? ' ' : '');
      run = { start, end };
    }

    const literal = kind === STRING ? source.slice(start, end) : '';
    if (literal.includes('\n')) {
      const oneLine = literal.replaceAll('\\\n', '').replaceAll('\n', '\\n');
      pieces.push({ start: run.start, end: start }, oneLine);
      run = { start: end, end };
    }

    if (isOpener(punctuation)) depth++;
    else if (isCloser(punctuation)) depth--;
    previous = punctuation;
  }
  pieces.push(run, suffix);
  return assemble(source, pieces);
}

/** Whether a comma stands before a closing bracket for layout. That of `(1,)` makes a tuple. */
function isTrailingComma({ tokens, file }: Cursor, index: number): boolean {
  const nextStart = startAt(tokens, index + 1);
  const next = file.source.charAt(nextStart);
  const makesTuple = next === ')' && nextStart === endAt(tokens, index);
  return isCloser(next) && !makesTuple;
}

/**
 * Whether a space goes between two tokens, given as their punctuation or else as ''. Returns
 * undefined where the author's spacing is kept, as around a colon in nested brackets.
 */
function needsSpace(previous: string, next: string, depth: number): boolean | undefined {
  if (isOpener(previous) || isCloser(next) || next === ',') return false;
  if (depth <= 1 && next === ':') return false;
  if (depth <= 1 && previous === ':') return true;
  if (previous === ',' || previous === '->' || next === '->') return true;
  return undefined;
}

/** Writes the signature of a constant that ends at the cursor. A long value becomes `...`. */
export function constantSignature(cursor: Cursor, from: number, valueToken: number): MappedText {
  const showsValue = cursor.file.fragment || isShortValue(cursor, valueToken);
  if (showsValue) return signatureOf(cursor, from, cursor.index);
  return signatureOf(cursor, from, valueToken, ' ...');
}

function isShortValue({ tokens, index: to }: Cursor, from: number): boolean {
  let count = 0;
  for (let index = from; index < to; index++) {
    // Punctuation is not counted, since a formatter adds and removes commas and parentheses.
    if (kindAt(tokens, index) !== PUNCTUATION) count++;
    const length = endAt(tokens, index) - startAt(tokens, index);
    if (count > MAX_VALUE_TOKENS || length > MAX_TOKEN_LENGTH) return false;
  }
  return true;
}
