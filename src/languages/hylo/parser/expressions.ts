/**
 * Infix operators, prefix operators and casts, by precedence climbing. White space decides which
 * kind an operator is: `a - b` is infix, `-b` prefix and `a!` postfix.
 */
import { type Expression, extentOf } from '../../../model/syntax.ts';
import type { Cursor } from './cursor.ts';
import { parseOperand } from './operands.ts';
import {
  isRightAssociative,
  LOWEST_PRECEDENCE,
  peekOperator,
  precedenceOf,
  RESERVED_OPERATORS,
  takeOperator,
} from './operators.ts';
import { startsOperand } from './primary.ts';

/** Whether a value or a type is being parsed. */
type Mode = 'value' | 'type';

const CAST = /^as[!*]?$/;

export function parseExpression(cursor: Cursor): Expression {
  return parseInfix(cursor, LOWEST_PRECEDENCE, 'value');
}

/** Parses a type. It stops before the `>` of a generic clause and the `==` of a constraint. */
export function parseType(cursor: Cursor): Expression {
  return asType(parseInfix(cursor, LOWEST_PRECEDENCE, 'type'));
}

/** Reinterprets an expression as a type, in which `Int[3]` is a buffer and not a subscript. */
export function asType(type: Expression): Expression {
  if (type.node !== 'call' || type.brackets !== 'square') return type;
  const sizes = type.arguments.map(({ value }) => value);
  return { node: 'opaque', span: type.span, parts: [asType(type.callee), ...sizes] };
}

function parseInfix(cursor: Cursor, minPrecedence: number, mode: Mode): Expression {
  const { start } = cursor.token;
  return cursor.chain(() => {
    let left = parsePrefix(cursor);
    for (;;) {
      const isCast = mode === 'value' && atCast(cursor);
      const precedence = isCast ? LOWEST_PRECEDENCE : infixPrecedence(cursor, mode);
      if (precedence === undefined || precedence < minPrecedence) return left;
      if (!cursor.extendChain()) return left;

      const combined = isCast
        ? parseCast(cursor, start, left)
        : parseOperation(cursor, start, left, mode);
      if (!combined) return left;
      left = combined;
    }
  });
}

function atCast({ token }: Cursor): boolean {
  return token.kind === 'word' && CAST.test(token.text);
}

/** Returns the precedence of the infix operator here, or undefined if there is none. */
function infixPrecedence(cursor: Cursor, mode: Mode): number | undefined {
  const { operator, tokenCount } = peekOperator(cursor);
  if (tokenCount === 0 || RESERVED_OPERATORS.has(operator)) return undefined;
  if (mode === 'type' && (operator.startsWith('>') || operator === '==')) return undefined;

  const after = cursor.peek(tokenCount);
  const isPrefix = cursor.token.spaceBefore && !after.spaceBefore;
  const isOmission =
    operator === '...' && (cursor.token.startsLine || !startsOperand(cursor, after));
  return isPrefix || isOmission ? undefined : precedenceOf(operator);
}

/** Parses `as T` after `value`. Returns undefined past the nesting limit. */
function parseCast(cursor: Cursor, start: number, value: Expression): Expression | undefined {
  cursor.takeKeyword();
  const type = cursor.nested(() => asType(parsePrefix(cursor)));
  return type && { ...cursor.opaqueFrom(start, [value, type]), type };
}

/** Parses an infix operator and its right operand. Returns undefined past the nesting limit. */
function parseOperation(
  cursor: Cursor,
  start: number,
  left: Expression,
  mode: Mode,
): Expression | undefined {
  const operator = takeOperator(cursor);
  const precedence = precedenceOf(operator);
  const minPrecedence = isRightAssociative(operator) ? precedence : precedence + 1;
  const right = cursor.nested(() => parseInfix(cursor, minPrecedence, mode));
  if (!right) return undefined;
  const span = cursor.spanFrom(start);
  return { node: 'operation', span, method: `infix${operator}`, operands: [left, right] };
}

/** `&` is not a prefix operator but a mutation mark, which is parsed with its operand. */
function atPrefixOperator({ token: { kind, text } }: Cursor): boolean {
  if (kind !== 'operator' || RESERVED_OPERATORS.has(text)) return false;
  return text !== '&' && text !== '<' && text !== '>';
}

function parsePrefix(cursor: Cursor): Expression {
  if (!atPrefixOperator(cursor)) return parseOperand(cursor);
  const { start } = cursor.token;
  const operator = takeOperator(cursor);

  // Examples write `...` for code that they leave out.
  if (operator === '...' && cursor.file.fragment) {
    const touchesOperand = !cursor.token.spaceBefore && startsOperand(cursor);
    if (!touchesOperand) return cursor.opaqueFrom(start);
  }

  const operand = cursor.nested(() => parsePrefix(cursor));
  if (!operand) return cursor.opaqueFrom(start);
  const span = { start, end: Math.max(cursor.spanFrom(start).end, extentOf(operand).end) };
  if (operator === '-' && operand.node === 'literal') return { ...operand, span };
  return { node: 'operation', span, method: `prefix${operator}`, operands: [operand] };
}
