/** Operators and casts. White space tells infix from prefix and postfix: `a - b`, `-b`, `a!`. */
import { type Expression, extentOf } from '../../model/syntax.ts';
import type { Cursor } from './cursor.ts';
import { compound, startsOperand } from './operands.ts';

/** The standard operators, loosest first. Any other is an assignment if it ends in `=`, and else binds like `+`. */
const GROUPS = [
  '=',
  '| ||',
  '^ & &&',
  '== != < <= >= >',
  '?? !!',
  '..< ...',
  '+ - &+ &-',
  '* &* / %',
  '<< >> &<< &>>',
  '**',
];
const POWERS = new Map(
  GROUPS.flatMap((group, power) => group.split(' ').map((sign) => [sign, power] as const)),
);
const ADDITION = GROUPS.findIndex((group) => group.startsWith('+'));
const NOT_OPERATORS = new Set(['=', '->', '=>']);
const LONGEST_OPERATOR = 8;

/** The operator that starts here, and how many tokens it is made of. */
export function operatorAhead(cursor: Cursor): { sign: string; count: number } {
  let [sign, count] = [cursor.token.text, 1];
  if (cursor.token.kind !== 'operator') return { sign: '', count: 0 };
  if (!'<>*'.includes(sign)) return { sign, count };
  while (
    count < LONGEST_OPERATOR &&
    cursor.peek(count).kind === 'operator' &&
    !cursor.peek(count).spaced
  ) {
    sign += cursor.peek(count++).text;
  }
  return { sign, count };
}

export function takeOperator(cursor: Cursor): string {
  const { sign, count } = operatorAhead(cursor);
  cursor.moveTo(cursor.index + count);
  return sign;
}

export function expression(cursor: Cursor): Expression {
  return infix(cursor, 0, false);
}

/** An expression where a type is due. It stops before `>` and `==`, which close a generic clause or state a constraint. */
export function typeExpression(cursor: Cursor): Expression {
  return asType(infix(cursor, 0, true));
}

/** `Int[3]` is a buffer, not a subscript of `Int`. */
export function asType(type: Expression): Expression {
  if (type.node !== 'call' || type.brackets !== 'square') return type;
  return {
    node: 'opaque',
    span: type.span,
    parts: [asType(type.callee), ...type.arguments.map(({ value }) => value)],
  };
}

/** The precedence of the infix operator here, if there is one. */
function infixPower(cursor: Cursor, inType: boolean): number | undefined {
  const { sign, count } = operatorAhead(cursor);
  if (count === 0 || NOT_OPERATORS.has(sign)) return undefined;
  if (inType && (sign.startsWith('>') || sign === '==')) return undefined;
  const after = cursor.peek(count);
  if (cursor.token.spaced && !after.spaced) return undefined;
  if (sign === '...' && (cursor.token.first || !startsOperand(cursor, after))) return undefined;
  return POWERS.get(sign) ?? (sign.endsWith('=') ? 0 : ADDITION);
}

function infix(cursor: Cursor, least: number, inType: boolean): Expression {
  const { start } = cursor.token;
  return cursor.chain(() => {
    let left = unary(cursor);
    for (;;) {
      const cast =
        !inType &&
        least === 0 &&
        cursor.token.kind === 'word' &&
        /^as[!*]?$/.test(cursor.token.text);
      const power = cast ? 0 : infixPower(cursor, inType);
      if (power === undefined || power < least || !cursor.link()) return left;
      const sign = cast ? cursor.keyword() : takeOperator(cursor);
      const tighter = power === 0 || sign === '??' || sign === '**' ? power : power + 1;
      const right = cursor.nested(() => (cast ? castType(cursor) : infix(cursor, tighter, inType)));
      if (!right) return left;
      left = cast
        ? { ...cursor.opaque(start, [left, right]), type: right }
        : {
            node: 'operation',
            span: cursor.from(start),
            method: `infix${sign}`,
            operands: [left, right],
          };
    }
  });
}

function castType(cursor: Cursor): Expression {
  return asType(unary(cursor));
}

function unary(cursor: Cursor): Expression {
  const { start, kind, text } = cursor.token;
  if (
    kind !== 'operator' ||
    text === '&' ||
    text === '<' ||
    text === '>' ||
    NOT_OPERATORS.has(text)
  ) {
    return compound(cursor);
  }
  const sign = takeOperator(cursor);
  // Examples write `...` for code that they leave out.
  if (sign === '...' && cursor.file.fragment && (cursor.token.spaced || !startsOperand(cursor))) {
    return cursor.opaque(start);
  }
  const operand = cursor.nested(() => unary(cursor));
  if (!operand) return cursor.opaque(start);
  const span = { start, end: Math.max(cursor.from(start).end, extentOf(operand).end) };
  if (sign === '-' && operand.node === 'literal') return { ...operand, span };
  return { node: 'operation', span, method: `prefix${sign}`, operands: [operand] };
}
