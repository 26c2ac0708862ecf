/** Parses expressions by precedence climbing. `atoms.ts` parses their operands. */
import type { Argument, Expression, Item, Opaque, Word } from '../../model/syntax.ts';
import { readAtom, startsExpression } from './atoms.ts';
import { bindNames, bindTo } from './bindings.ts';
import type { Cursor } from './cursor.ts';
import { BINARY, methodsOf, PRECEDENCE, PREFIX_METHODS } from './operators.ts';
import { CLOSERS, NAME, PUNCTUATION } from './tokens.ts';

/**
 * After this many binary operators in a row, further operands go into one flat node, so that a long
 * sum does not hit the nesting limit.
 */
const MAX_NESTED_OPERATORS = 32;
/** Tokens that can start an operand, but can also follow a value, as in `x^.size` or `x^ - 1`. */
const PREFIX_OR_INFIX = /^(?:[-+.[{]|\*\*?)$/;

/** Makes a node of unknown type, from `start` to the last token that was read. */
export function opaque(cursor: Cursor, start: number, parts: Item[]): Opaque {
  return { node: 'opaque', span: cursor.spanFrom(start), parts };
}

/** Reads a whole expression, which may be `a if b else c` or `name := value`. */
export function readExpression(cursor: Cursor): Expression {
  const { start } = cursor;
  const outer = cursor.startChain();
  let value = readOperators(cursor, PRECEDENCE.or);
  if (cursor.is('if')) {
    cursor.extendChain();
    value = readConditional(cursor, start, value);
  } else if (cursor.take(':=')) {
    cursor.extendChain();
    cursor.enter();
    const assigned = readExpression(cursor);
    cursor.leave();
    value = opaque(cursor, start, bindTo(value, assigned, cursor.lastEnd, { implicit: true }));
  }
  cursor.endChain(outer);
  return value;
}

/** Reads the rest of `a if b else c if d else e`, from the first `if`. */
function readConditional(cursor: Cursor, start: number, first: Expression): Opaque {
  const parts = [first];
  const oneOf = [first];
  while (cursor.takeKeyword('if')) {
    const condition = readDisjunction(cursor);
    cursor.expectKeyword('else');
    const branch = readDisjunction(cursor);
    parts.push(condition, branch);
    oneOf.push(branch);
  }
  return { ...opaque(cursor, start, parts), oneOf };
}

/** Reads one expression, or several with commas between them, which make a tuple. */
export function readExpressions(
  cursor: Cursor,
  readOne: (cursor: Cursor) => Expression = readExpression,
): Expression {
  const { start } = cursor;
  const first = readOne(cursor);
  if (!cursor.is(',')) return first;

  const parts = [first];
  while (cursor.take(',') && startsExpression(cursor)) parts.push(readOne(cursor));
  return { node: 'literal', span: cursor.spanFrom(start), type: 'Tuple', parts };
}

/** Reads an expression with any binary operators, but stops before `if` and `:=`. */
export function readDisjunction(cursor: Cursor): Expression {
  return readOperators(cursor, PRECEDENCE.or);
}

/** Reads an assignment target or a pattern. It stops before `in` and the other comparisons. */
export function readTarget(cursor: Cursor): Expression {
  return readOperators(cursor, PRECEDENCE.bitwiseOr);
}

/** Reads an expression whose binary operators have at least the given precedence. */
export function readOperators(cursor: Cursor, minPrecedence: number): Expression {
  const { start } = cursor;
  const outer = cursor.startChain();
  cursor.enter();
  let left = readPrefixed(cursor);
  cursor.leave();

  for (let count = 0; ; count++) {
    const operator = BINARY.get(cursor.text);
    if (!operator || operator.precedence < minPrecedence) break;
    if (count <= MAX_NESTED_OPERATORS) cursor.extendChain();
    skipBinaryOperator(cursor);
    cursor.enter();
    const right = readOperators(cursor, operator.precedence + 1);
    cursor.leave();

    if (count > MAX_NESTED_OPERATORS && left.node === 'opaque') {
      left.parts.push(right);
      left.span.end = cursor.lastEnd;
    } else if (count < MAX_NESTED_OPERATORS && operator.stem) {
      const span = cursor.spanFrom(start);
      left = { node: 'operation', span, operands: [left, right], ...methodsOf(operator) };
    } else {
      left = opaque(cursor, start, [left, right]);
    }
  }
  cursor.endChain(outer);
  return left;
}

/** Moves past a binary operator, which is two words in `is not` and `not in`. */
function skipBinaryOperator(cursor: Cursor): void {
  if (cursor.kind === PUNCTUATION) {
    cursor.advance();
    return;
  }
  const keyword = cursor.readKeyword();
  if (keyword === 'is') cursor.takeKeyword('not');
  else if (keyword === 'not') cursor.expectKeyword('in');
}

/** Reads an operand with any prefix operators. */
function readPrefixed(cursor: Cursor): Expression {
  const { start, text } = cursor;
  switch (text) {
    case '-':
    case '+':
    case '~': {
      cursor.advance();
      const operand = readOperators(cursor, PRECEDENCE.unary);
      const span = cursor.spanFrom(start);
      if (operand.node === 'literal') return { ...operand, span, integer: undefined };
      const method = PREFIX_METHODS.get(text) ?? '';
      return { node: 'operation', span, method, operands: [operand] };
    }
    case '*':
    case '**': {
      cursor.advance();
      const unpacked = startsExpression(cursor) ? [readTarget(cursor)] : [];
      return opaque(cursor, start, unpacked);
    }
    case '==': {
      // The pattern `== x` compares with `x`. The scope keeps `bindNames` from declaring that name.
      cursor.advance();
      const items = [readOperators(cursor, PRECEDENCE.unary)];
      return opaque(cursor, start, [{ node: 'scope', span: cursor.spanFrom(start), items }]);
    }
    case 'not':
    case 'await':
    case '__await': {
      cursor.readKeyword();
      const operand = readOperators(cursor, text === 'not' ? PRECEDENCE.not : PRECEDENCE.unary);
      return opaque(cursor, start, [operand]);
    }
    case 'var':
    case 'ref': {
      if (cursor.peekKind() !== NAME && cursor.peek() !== '(' && cursor.peek() !== '[') break;
      cursor.readKeyword();
      const pattern = readOperators(cursor, PRECEDENCE.unary);
      return opaque(cursor, start, bindNames(pattern, cursor.lastEnd));
    }
  }
  return readPostfixed(cursor);
}

/** Reads an atom with the member accesses, calls, subscripts and transfers that follow it. */
function readPostfixed(cursor: Cursor): Expression {
  const { start } = cursor;
  const outer = cursor.startChain();
  let value = readAtom(cursor);
  while (cursor.kind === PUNCTUATION) {
    const { text } = cursor;
    if (text === '.') {
      cursor.extendChain();
      cursor.advance();
      // A string literal becomes a `String` only when it is stored.
      if (value.node === 'literal' && value.type === 'String') value.type = 'StringLiteral';
      const { name, span } = cursor.readName();
      value = { node: 'member', name, span, base: value, whole: cursor.spanFrom(start) };
    } else if (text === '(' || text === '[') {
      cursor.extendChain();
      const list = readArguments(cursor);
      const span = cursor.spanFrom(start);
      const brackets = text === '(' ? 'round' : 'square';
      value = { node: 'call', span, brackets, callee: value, arguments: list };
    } else if (text === '^' && atTransfer(cursor)) {
      cursor.extendChain();
      cursor.advance();
      value = { node: 'marked', span: cursor.spanFrom(start), mark: 'consume', operand: value };
    } else if (text === '{' && value.node !== 'literal' && atFieldInitializers(cursor)) {
      cursor.extendChain();
      const fields = readArguments(cursor).map((field) => field.value);
      value = opaque(cursor, start, [value, ...fields]);
    } else {
      break;
    }
  }
  cursor.endChain(outer);
  return value;
}

/** Whether the `^` at the cursor is the transfer `x^`, and not the operator of `x ^ y`. */
function atTransfer(cursor: Cursor): boolean {
  const { index } = cursor;
  const touchesValue = cursor.start === cursor.lastEnd;
  cursor.advance();
  const continuesValue = cursor.is('not') || (touchesValue && PREFIX_OR_INFIX.test(cursor.text));
  const hasRightOperand = startsExpression(cursor) && !continuesValue;
  cursor.moveTo(index);
  return !hasRightOperand;
}

/** Whether the brace is that of `Self {x: 1}`, which built a register-passable value until 2024. */
function atFieldInitializers(cursor: Cursor): boolean {
  return !cursor.inErrorType && (cursor.peek() === '}' || cursor.peek(2) === ':');
}

/** Reads a bracketed list of arguments, from its opening bracket. */
export function readArguments(cursor: Cursor): Argument[] {
  const closer = CLOSERS.get(cursor.text) ?? '';
  const isSubscript = closer === ']';
  const list: Argument[] = [];
  cursor.advance();
  while (!cursor.is(closer)) {
    const label = readLabel(cursor, closer === '}' ? ':' : '=');
    const { start } = cursor;
    const spread = cursor.is('*') || cursor.is('**') || cursor.is('...');
    const value = isSubscript ? readSlice(cursor) : readExpression(cursor);

    const argument: Argument = { value, span: cursor.spanFrom(start) };
    if (label) argument.label = label;
    if (spread) argument.spread = true;
    list.push(argument);

    // Until early 2024, result parameters followed an arrow: `f[1 -> n]()`.
    const hasMore = cursor.take(',') || (isSubscript && cursor.take('->'));
    if (!hasMore) break;
  }
  cursor.expectListEnd(closer);
  return list;
}

/** Reads an argument's label and the separator after it, if the argument has one. */
function readLabel(cursor: Cursor, separator: string): Word | undefined {
  if (cursor.kind !== NAME || cursor.peek() !== separator) return undefined;
  const label = cursor.readName();
  cursor.advance();
  return label;
}

/** Reads `start:stop:step`, in which any part may be missing, or else a plain expression. */
function readSlice(cursor: Cursor): Expression {
  const { start } = cursor;
  const first = cursor.is(':') ? undefined : readExpression(cursor);
  if (first && !cursor.is(':')) return first;

  const parts = first ? [first] : [];
  let hasStep = false;
  for (let colons = 1; cursor.take(':'); colons++) {
    if (!startsExpression(cursor)) continue;
    parts.push(readExpression(cursor));
    hasStep = colons > 1;
  }
  const alsoFits = hasStep ? ['StridedSlice'] : ['ContiguousSlice', 'StridedSlice'];
  return { node: 'literal', span: cursor.spanFrom(start), type: 'Slice', alsoFits, parts };
}
