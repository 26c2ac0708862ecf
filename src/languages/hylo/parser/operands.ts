/** An operand: a primary expression with its `&` sigil and its suffixes. */
import { type Argument, type Call, type Expression, extentOf } from '../../../model/syntax.ts';
import { parseArguments, parseGenericArguments } from './arguments.ts';
import type { Cursor } from './cursor.ts';
import { asType } from './expressions.ts';
import { parseMember } from './names.ts';
import { peekOperator, RESERVED_OPERATORS, takeOperator } from './operators.ts';
import { parsePrimary, startsOperand } from './primary.ts';

/** In order: `a(x)`, `a[x]`, `A<T>`, `a.b`, `a::Trait` and `a!`. */
type Suffix = 'call' | 'subscript' | 'generic' | 'member' | 'trait' | 'postfix';

export function parseOperand(cursor: Cursor): Expression {
  const { start } = cursor.token;
  let hasPendingMark = cursor.take('&');
  const primaryStart = cursor.token.start;
  let operand = parsePrimary(cursor);
  const consumedNothing = cursor.token.start === primaryStart;
  if (consumedNothing) return operand;

  for (;;) {
    const suffix = peekSuffix(cursor, operand);
    if (!suffix) break;
    const isWithinLimit = cursor.extendChain();
    if (!isWithinLimit) break;
    if (suffix === 'call') {
      const callee = calleeOf(hasPendingMark ? markReceiver(operand, start) : operand);
      hasPendingMark = false;
      operand = callFrom(cursor, start, 'round', callee, parseArguments(cursor));
    } else {
      operand = parseSuffix(cursor, suffix, primaryStart, operand);
    }
  }
  return hasPendingMark ? withMark(operand, start) : operand;
}

function peekSuffix(cursor: Cursor, operand: Expression): Suffix | undefined {
  const { text, startsLine, spaceBefore } = cursor.token;
  if (text === '.') return 'member';
  if (text === '::') return 'trait';
  if (text === '(' || text === '[') {
    // The bracket must touch its callee in the new dialect, and share its line in the original one.
    const isDetached = cursor.file.dialect === 'new' ? spaceBefore : startsLine;
    if (isDetached) return undefined;
    return text === '(' ? 'call' : 'subscript';
  }

  if (spaceBefore) return undefined;
  const { operator, tokenCount } = peekOperator(cursor);
  if (operator === '<' && (operand.node === 'name' || operand.node === 'member')) return 'generic';
  return tokenCount > 0 && isPostfix(cursor, operator, tokenCount) ? 'postfix' : undefined;
}

/** An operator that touches an operand on both sides is infix, unless it is `!` or `?`. */
function isPostfix(cursor: Cursor, operator: string, tokenCount: number): boolean {
  const isAngleBracket = operator.startsWith('<') || operator.startsWith('>');
  if (isAngleBracket || RESERVED_OPERATORS.has(operator)) return false;
  const after = cursor.peek(tokenCount);
  return after.spaceBefore || operator === '!' || operator === '?' || !startsOperand(cursor, after);
}

function parseSuffix(
  cursor: Cursor,
  suffix: Exclude<Suffix, 'call'>,
  start: number,
  operand: Expression,
): Expression {
  switch (suffix) {
    case 'member':
      return parseMember(cursor, start, operand);
    case 'generic':
      return callFrom(cursor, start, 'generic', operand, parseGenericArguments(cursor));
    case 'subscript':
      return callFrom(cursor, start, 'square', operand, parseArguments(cursor));
    case 'trait': {
      cursor.advance();
      const trait = cursor.nested(() => parsePrimary(cursor));
      return cursor.opaqueFrom(start, trait ? [operand, trait] : [operand]);
    }
    case 'postfix': {
      const method = `postfix${takeOperator(cursor)}`;
      return { node: 'operation', span: cursor.spanFrom(start), method, operands: [operand] };
    }
  }
}

function callFrom(
  cursor: Cursor,
  start: number,
  brackets: Call['brackets'],
  callee: Expression,
  list: Argument[],
): Call {
  return { node: 'call', span: cursor.spanFrom(start), brackets, callee, arguments: list };
}

/** `T.new(x)` is another spelling of `T(x)`, and `T[3](x)` makes a buffer. */
function calleeOf(operand: Expression): Expression {
  if (operand.node === 'member' && operand.name === 'new' && operand.base) return operand.base;
  return asType(operand);
}

function withMark(operand: Expression, markStart: number): Expression {
  const span = { start: markStart, end: Math.max(markStart, extentOf(operand).end) };
  return { node: 'marked', mark: 'mutate', span, operand };
}

/** In `&a.b.f(x)` the mark belongs to the receiver, `a.b`. In `&f(x)` it is dropped. */
function markReceiver(callee: Expression, markStart: number): Expression {
  if (callee.node === 'member' && callee.base) {
    return { ...callee, base: withMark(callee.base, markStart) };
  }
  if (callee.node === 'call' && callee.brackets === 'generic') {
    return { ...callee, callee: markReceiver(callee.callee, markStart) };
  }
  return callee;
}
