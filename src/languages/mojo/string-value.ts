/** Reads the text between the quotes of string tokens. */
import type { Span } from '../../model/source.ts';
import { tokenize } from './tokenizer.ts';
import { END, endAt, kindAt, startAt, STRING } from './tokens.ts';

/** A string's prefix and its opening quotes. */
const OPENING = /^([a-z]*)("""|'''|"|')/i;
const MAX_OPENING_LENGTH = 'rt"""'.length;
const ESCAPE = /\\([\\"'nt\n])/g;
/** What a character means after a backslash, where it does not mean itself. */
const ESCAPED = new Map([
  ['n', '\n'],
  ['t', '\t'],
  ['\n', ''],
]);

/** Returns the span between the quotes of a string token, and whether the string is raw. */
export function stringContent(source: string, { start, end }: Span): Span & { raw: boolean } {
  const beginning = source.slice(start, Math.min(end, start + MAX_OPENING_LENGTH));
  const [opening = '', prefix = '', quotes = ''] = OPENING.exec(beginning) ?? [];
  return {
    start: start + opening.length,
    end: Math.max(start + opening.length, end - quotes.length),
    raw: /r/i.test(prefix),
  };
}

function unescape(text: string): string {
  return text.replace(ESCAPE, (_, character: string) => ESCAPED.get(character) ?? character);
}

/** Returns the joined, unescaped text of the string literals in a span. */
export function stringValue(source: string, span: Span): string {
  const tokens = tokenize(source, span.start, span.end);
  let value = '';
  for (let index = 0; kindAt(tokens, index) !== END; index++) {
    if (kindAt(tokens, index) !== STRING) continue;
    const literal = { start: startAt(tokens, index), end: endAt(tokens, index) };
    const { start, end, raw } = stringContent(source, literal);
    const text = source.slice(start, end);
    value += raw ? text : unescape(text);
  }
  return value;
}
