import type { Argument, Expression, Item, Opaque } from '../../model/syntax.ts';
import { readAtom, startsExpression } from './atoms.ts';
import { bindNames, bindTo } from './bindings.ts';
import type { Cursor } from './cursor.ts';
import { BINARY, POWER, PREFIX } from './operators.ts';
import { NAME, SIGN } from './tokens.ts';

/** Past this many operators in a row, the operands are listed flat: a long sum is no deep nesting. */
const LONGEST_CHAIN = 32;

export function opaque(cursor: Cursor, start: number, parts: Item[]): Opaque {
  return { node: 'opaque', span: cursor.since(start), parts };
}

export function readExpression(cursor: Cursor): Expression {
  const { start } = cursor;
  const outer = cursor.startChain();
  let value = readOperators(cursor, POWER.or);
  if (cursor.is('if')) {
    cursor.link();
    const parts = [value];
    while (cursor.takeKeyword('if')) {
      parts.push(readOperators(cursor, POWER.or));
      if (!cursor.takeKeyword('else')) cursor.expected('`else`');
      parts.push(readOperators(cursor, POWER.or));
    }
    value = opaque(cursor, start, parts);
  } else if (cursor.take(':=')) {
    cursor.link();
    cursor.enter();
    const assigned = readExpression(cursor);
    cursor.leave();
    value = opaque(cursor, start, bindTo(value, assigned, cursor.lastEnd, true));
  }
  cursor.endChain(outer);
  return value;
}

/** One expression, or several with commas, which make a tuple. */
export function readExpressions(
  cursor: Cursor,
  read: (cursor: Cursor) => Expression = readExpression,
): Expression {
  const { start } = cursor;
  const first = read(cursor);
  if (!cursor.is(',')) return first;
  const parts = [first];
  while (cursor.take(',') && startsExpression(cursor)) parts.push(read(cursor));
  return { node: 'literal', span: cursor.since(start), type: 'Tuple', parts };
}

/** Reads operators that bind at least as tightly as `least`. */
export function readOperators(cursor: Cursor, least: number): Expression {
  const { start } = cursor;
  const outer = cursor.startChain();
  cursor.enter();
  let left = readPrefixed(cursor);
  cursor.leave();
  for (let length = 0; ; length++) {
    const operator = BINARY.get(cursor.text);
    if (!operator || operator.power < least) break;
    if (length <= LONGEST_CHAIN) cursor.link();
    if (cursor.kind === SIGN) cursor.advance();
    else {
      const word = cursor.keyword();
      if (word === 'is') cursor.takeKeyword('not');
      else if (word === 'not' && !cursor.takeKeyword('in')) cursor.expected('`in`');
    }
    cursor.enter();
    const right = readOperators(cursor, operator.power + 1);
    cursor.leave();
    // In `2 * v` it is the type of `v` that decides, by conversion or by `__rmul__`.
    const decidedByLeft =
      left.node !== 'literal' || (right.node === 'literal' && right.type === left.type);
    if (length > LONGEST_CHAIN && left.node === 'opaque') {
      left.parts.push(right);
      left.span.end = cursor.lastEnd;
    } else if (operator.stem && decidedByLeft && length < LONGEST_CHAIN) {
      left = {
        node: 'operation',
        span: cursor.since(start),
        method: `__${operator.stem}__`,
        operands: [left, right],
      };
    } else left = opaque(cursor, start, [left, right]);
  }
  cursor.endChain(outer);
  return left;
}

function readPrefixed(cursor: Cursor): Expression {
  const { start, text } = cursor;
  switch (text) {
    case '-':
    case '+':
    case '~': {
      cursor.advance();
      const operand = readOperators(cursor, POWER.sign);
      if (operand.node === 'literal') return { ...operand, span: cursor.since(start) };
      return {
        node: 'operation',
        span: cursor.since(start),
        method: PREFIX.get(text) ?? '',
        operands: [operand],
      };
    }
    case '*':
    case '**':
      cursor.advance();
      return opaque(
        cursor,
        start,
        startsExpression(cursor) ? [readOperators(cursor, POWER.bitwise)] : [],
      );
    case '==': {
      // A pattern that compares: the scope keeps its names from being taken for bindings.
      cursor.advance();
      const items = [readOperators(cursor, POWER.sign)];
      return opaque(cursor, start, [{ node: 'scope', span: cursor.since(start), items }]);
    }
    case 'not':
    case 'await':
    case '__await':
      cursor.keyword();
      return opaque(cursor, start, [
        readOperators(cursor, text === 'not' ? POWER.not : POWER.sign),
      ]);
    case 'var':
    case 'ref':
      if (cursor.peekKind() !== NAME && cursor.peek() !== '(' && cursor.peek() !== '[') break;
      cursor.keyword();
      return opaque(cursor, start, bindNames(readOperators(cursor, POWER.sign), cursor.lastEnd));
  }
  return readPostfixed(cursor);
}

function readPostfixed(cursor: Cursor): Expression {
  const { start } = cursor;
  const outer = cursor.startChain();
  let value = readAtom(cursor);
  while (cursor.kind === SIGN) {
    const { text } = cursor;
    if (text === '.') {
      cursor.link();
      cursor.advance();
      // A string literal becomes a `String` only when it is stored.
      if (value.node === 'literal' && value.type === 'String') value.type = 'StringLiteral';
      const { name, span } = cursor.word();
      value = { node: 'member', name, span, base: value, whole: cursor.since(start) };
    } else if (text === '(' || text === '[') {
      cursor.link();
      const list = readArguments(cursor);
      value = {
        node: 'call',
        span: cursor.since(start),
        brackets: text === '(' ? 'round' : 'square',
        callee: value,
        arguments: list,
      };
    } else if (text === '^' && isTransfer(cursor)) {
      cursor.link();
      cursor.advance();
      value = { node: 'marked', span: cursor.since(start), mark: 'consume', operand: value };
    } else if (
      text === '{' &&
      !cursor.inErrorType &&
      value.node !== 'literal' &&
      (cursor.peek() === '}' || cursor.peek(2) === ':')
    ) {
      // Until 2024, `Self {x: 1}` built a register-passable value.
      cursor.link();
      value = opaque(cursor, start, [value, ...readArguments(cursor).map((field) => field.value)]);
    } else break;
  }
  cursor.endChain(outer);
  return value;
}

/** Tells `x^` from `x ^ y`. */
function isTransfer(cursor: Cursor): boolean {
  const { at, start, lastEnd } = cursor;
  cursor.advance();
  const operand =
    startsExpression(cursor) &&
    !cursor.is('not') &&
    !(start === lastEnd && /^(?:[-+.[{]|\*\*?)$/.test(cursor.text));
  cursor.moveTo(at);
  return !operand;
}

/** Reads a bracketed list of arguments, from its opening bracket. */
export function readArguments(cursor: Cursor): Argument[] {
  const closer = cursor.is('(') ? ')' : cursor.is('[') ? ']' : '}';
  const list: Argument[] = [];
  cursor.advance();
  while (!cursor.is(closer)) {
    const label =
      cursor.kind === NAME && cursor.peek() === (closer === '}' ? ':' : '=')
        ? cursor.word()
        : undefined;
    if (label) cursor.advance();
    const { start } = cursor;
    const spread = cursor.is('*') || cursor.is('**') || cursor.is('...');
    const value = closer === ']' ? readSlice(cursor) : readExpression(cursor);
    const argument: Argument = { value, span: cursor.since(start) };
    if (label) argument.label = label;
    if (spread) argument.spread = true;
    list.push(argument);
    if (!cursor.take(',') && !(closer === ']' && cursor.take('->'))) break;
  }
  if (!cursor.take(closer)) cursor.expected(`\`,\` or \`${closer}\``);
  return list;
}

function readSlice(cursor: Cursor): Expression {
  const { start } = cursor;
  const first = cursor.is(':') ? undefined : readExpression(cursor);
  if (first && !cursor.is(':')) return first;
  const parts = first ? [first] : [];
  while (cursor.take(':')) if (startsExpression(cursor)) parts.push(readExpression(cursor));
  return { node: 'literal', span: cursor.since(start), type: 'Slice', parts };
}
