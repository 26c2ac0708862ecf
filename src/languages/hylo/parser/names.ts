/** Names and member accesses, including operator names and names that select an overload. */
import type { Expression, Word } from '../../../model/syntax.ts';
import { NOTATIONS } from '../lexer/tokens.ts';
import { isConvention } from './conventions.ts';
import type { Cursor } from './cursor.ts';
import { takeOperator } from './operators.ts';

/** Consumes a word, or the name of an operator with its notation, such as `infix+`. */
export function takeWordOrOperatorName(cursor: Cursor): Word {
  const { start, text } = cursor.token;
  const next = cursor.peek();
  const isOperatorName = next.kind === 'operator' && !next.startsLine && NOTATIONS.has(text);
  if (!isOperatorName) return cursor.takeWord();

  cursor.advance();
  const operator = takeOperator(cursor);
  return { name: text + operator, span: cursor.spanFrom(start) };
}

/** Parses a use of a name, and skips what selects one of its overloads or variants. */
export function parseNameUse(cursor: Cursor): Word {
  const word = takeWordOrOperatorName(cursor);
  if (atLabelList(cursor)) cursor.skip();
  skipVariantSelector(cursor);
  return word;
}

/** Parses `.name` or `.0`. `start` is the offset of `base`, or of the dot if there is no base. */
export function parseMember(cursor: Cursor, start: number, base?: Expression): Expression {
  cursor.advance();
  if (cursor.isWord()) {
    const word = parseNameUse(cursor);
    return { node: 'member', ...word, base, whole: cursor.spanFrom(start) };
  }
  if (cursor.token.kind === 'integer') {
    const { text: name, start: indexStart } = cursor.token;
    cursor.advance();
    const span = cursor.spanFrom(indexStart);
    return { node: 'member', name, span, base, whole: cursor.spanFrom(start) };
  }
  cursor.reportExpected('a member name');
  return cursor.opaqueFrom(start, base ? [base] : []);
}

/** Whether the parentheses here hold labels and no values, as in `round(_:digits:)`. */
function atLabelList(cursor: Cursor): boolean {
  if (!cursor.is('(')) return false;
  let ahead = 1;
  while (cursor.isWord(cursor.peek(ahead)) && /^::?$/.test(cursor.peek(ahead + 1).text)) ahead += 2;
  return ahead > 1 && cursor.index + ahead === cursor.token.closerIndex;
}

/** Skips `@inout`, or in the original dialect `.inout`. */
function skipVariantSelector(cursor: Cursor): void {
  const { token, file } = cursor;
  if (token.kind === 'attribute' && !token.spaceBefore) {
    cursor.advance();
  } else if (file.dialect === 'original' && cursor.is('.') && isConvention(cursor.peek().text)) {
    cursor.advance(2);
  }
}
