/** Lists of labelled values or types: the arguments of a call, and the elements of a tuple. */
import type { Argument, Expression, Word } from '../../../model/syntax.ts';
import type { Cursor } from './cursor.ts';
import { parseExpression, parseType } from './expressions.ts';

type ValueParser = (cursor: Cursor) => Expression;

/** Parses the list in the round, square or curly brackets that open here. */
export function parseArguments(
  cursor: Cursor,
  parseValue: ValueParser = parseExpression,
): Argument[] {
  const list: Argument[] = [];
  cursor.list(() => list.push(parseArgument(cursor, parseValue)));
  return list;
}

/** Parses `<A, B>`. Angle brackets are also operators, so the lexer has not matched them. */
export function parseGenericArguments(cursor: Cursor): Argument[] {
  const list: Argument[] = [];
  cursor.advance();
  cursor.nested(() => {
    while (!cursor.is('>') && !cursor.atEnd()) {
      list.push(parseArgument(cursor, parseType));
      if (!cursor.take(',')) break;
    }
  });
  cursor.expect('>');
  return list;
}

function parseArgument(cursor: Cursor, parseValue: ValueParser): Argument {
  let label: Word | undefined;
  if (cursor.atLabel()) {
    label = cursor.takeWord();
    cursor.advance();
  }
  const { start } = cursor.token;
  const value = parseValue(cursor);
  return { label, value, span: cursor.spanFrom(start) };
}
