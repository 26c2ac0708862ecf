/** Parses string literals, with the expressions that template strings interpolate. */
import type { Span } from '../../model/source.ts';
import type { Item, Literal } from '../../model/syntax.ts';
import { Cursor } from './cursor.ts';
import { readExpressions } from './expressions.ts';
import { stringEnd } from './tokenizer.ts';
import { STRING } from './tokens.ts';

const TEMPLATE_PREFIX = /^r?t/i;

/** Reads adjacent strings as one literal. */
export function readStrings(cursor: Cursor): Literal {
  const { start, file } = cursor;
  let parts: Item[] | undefined;
  while (cursor.kind === STRING) {
    const prefix = file.source.slice(cursor.start, cursor.start + 2);
    if (TEMPLATE_PREFIX.test(prefix)) {
      parts ??= [];
      readInterpolations(cursor, parts);
    }
    cursor.advance();
  }

  const span = cursor.spanFrom(start);
  if (parts) return { node: 'literal', span, type: 'TString', parts };
  return { node: 'literal', span, type: file.dialect === 'borrowed' ? 'StringLiteral' : 'String' };
}

/** Adds to `parts` the expression of each `{…}` in the current token. */
function readInterpolations(cursor: Cursor, parts: Item[]): void {
  const { source } = cursor.file;
  let expressionStart = 0;
  let braces = 0;
  for (let at = cursor.start; at < cursor.end; at++) {
    const character = source[at];
    const isEscapedBrace = braces === 0 && character === '{' && source[at + 1] === '{';
    if (character === '\\' || isEscapedBrace) {
      at++;
    } else if (braces > 0 && (character === '"' || character === "'")) {
      at = Math.abs(stringEnd(source, at, cursor.end, false)) - 1;
    } else if (character === '{') {
      if (braces === 0) expressionStart = at + 1;
      braces++;
    } else if (character === '}' && braces > 0) {
      braces--;
      if (braces === 0) readInterpolation(cursor, { start: expressionStart, end: at }, parts);
    }
  }
}

/** Parses a range inside a string with a second cursor, under the same nesting limit. */
function readInterpolation(outer: Cursor, range: Span, parts: Item[]): void {
  const inner = new Cursor(outer.file, range);
  inner.depth = outer.depth;
  inner.maxDepth = outer.depth;
  inner.advance();
  if (!inner.atLineEnd()) parts.push(readExpressions(inner));
  outer.endChain(inner.maxDepth);
}
