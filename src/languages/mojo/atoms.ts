/** Parses the operands of expressions: names, literals, lambdas and function types. */
import type { Span } from '../../model/source.ts';
import type { Expression, Literal } from '../../model/syntax.ts';
import { bindParameters } from './bindings.ts';
import { readBracketed } from './collections.ts';
import type { Cursor } from './cursor.ts';
import { opaque, readExpression } from './expressions.ts';
import { readFunctionHead } from './function-head.ts';
import { RESERVED } from './names.ts';
import { readStrings } from './strings.ts';
import { NAME, NUMBER, PUNCTUATION, STRING } from './tokens.ts';

const LEADING_PUNCTUATION = new Set(['(', '[', '{', '-', '+', '~', '*', '**', '.', '...']);
/** A hexadecimal number, or one with neither a point nor an exponent. */
const INTEGER = /^0x|^[^.e]*$/i;

export function startsExpression({ kind, text }: Cursor): boolean {
  if (kind === NAME) return !RESERVED.has(text);
  if (kind === PUNCTUATION) return LEADING_PUNCTUATION.has(text);
  return kind === NUMBER || kind === STRING;
}

export function readAtom(cursor: Cursor): Expression {
  const { start, end, text, kind } = cursor;
  if (kind === STRING) return readStrings(cursor);
  if (kind === NUMBER) {
    cursor.advance();
    return numberLiteral(text, { start, end });
  }

  switch (text) {
    case '(':
    case '[':
    case '{':
      return readBracketed(cursor);
    case '...':
      cursor.advance();
      return opaque(cursor, start, []);
    case '.': {
      cursor.advance();
      const { name, span } = cursor.readName();
      return { node: 'member', name, span, whole: cursor.spanFrom(start) };
    }
    case 'True':
    case 'False':
      cursor.readKeyword();
      return { node: 'literal', span: { start, end }, type: 'Bool' };
    case 'None':
      cursor.readKeyword();
      return opaque(cursor, start, []);
    case 'comptime':
      if (cursor.peek() !== '(') break;
      cursor.readKeyword();
      return readBracketed(cursor);
    case 'async':
    case '__async':
      if (cursor.peek() !== 'def' && cursor.peek() !== 'fn') break;
      cursor.readKeyword();
      return readAnonymousFunction(cursor);
    case 'def':
    case 'lambda':
      return readAnonymousFunction(cursor);
    case 'fn':
      if (cursor.peek() === '(' || cursor.peek() === '[') return readAnonymousFunction(cursor);
  }

  if (kind !== NAME || RESERVED.has(text)) cursor.expected('an expression');
  const { name, span } = cursor.readName();
  return { node: 'name', name, span };
}

function numberLiteral(text: string, span: Span): Literal {
  if (!INTEGER.test(text)) return { node: 'literal', span, type: 'Float64' };
  const integer = Number(text.replaceAll('_', ''));
  return { node: 'literal', span, type: 'Int', ...(Number.isSafeInteger(integer) && { integer }) };
}

/** Reads a function type or a lambda, as a scope that declares its parameters. */
function readAnonymousFunction(cursor: Cursor): Expression {
  const { start } = cursor;
  const form = cursor.is('lambda') ? 'lambda' : 'type';
  cursor.readKeyword();

  // The items lie two levels down: in a scope, which is in an opaque node.
  cursor.enter();
  cursor.enter();
  const { typeParameters, parameters, type, constraints } = readFunctionHead(cursor, form);
  const items = [
    ...bindParameters(typeParameters, 'alias'),
    ...bindParameters(parameters, 'variable'),
    ...constraints,
  ];
  if (type) items.push(type);
  if (form === 'lambda') {
    cursor.expect(':');
    items.push(readExpression(cursor));
  }
  cursor.leave();
  cursor.leave();

  // An error in a lambda is the lambda's, and not that of the function around it.
  const span = cursor.spanFrom(start);
  return opaque(cursor, start, [{ node: 'scope', span, items, catches: true }]);
}
