/** What operators apply to: names, literals and bracketed forms, with their members, calls and mutation marks. */
import {
  type Argument,
  type Call,
  type Expression,
  extentOf,
  type Item,
  type Word,
} from '../../model/syntax.ts';
import { balance } from './brackets.ts';
import { Cursor } from './cursor.ts';
import { asType, expression, operatorAhead, takeOperator, typeExpression } from './expressions.ts';
import { EFFECTS, lambda, passedType, spawn } from './functions.ts';
import { whereClause } from './generics.ts';
import { conditional, match } from './statements.ts';
import { type Token, tokenize } from './tokens.ts';

const LITERAL_TYPES = new Map([
  ['integer', 'Int'],
  ['float', 'Float64'],
  ['string', 'String'],
]);
const OPENS_OPERAND = new Set(['(', '[', '.', '&', 'true', 'false', 'if', 'match', 'fun']);
const NOTATIONS = new Set(['infix', 'prefix', 'postfix']);

export function startsOperand(cursor: Cursor, token: Token = cursor.token): boolean {
  return cursor.isName(token) || LITERAL_TYPES.has(token.kind) || OPENS_OPERAND.has(token.text);
}

/** A name, which for an operator includes its notation: `infix+`. */
export function entityName(cursor: Cursor): Word {
  const { start, text } = cursor.token;
  if (!NOTATIONS.has(text) || cursor.peek().kind !== 'operator' || cursor.peek().first) {
    return cursor.word();
  }
  cursor.next();
  return { name: text + takeOperator(cursor), span: cursor.from(start) };
}

/** Passes what picks one overload or variant of a name: `(_:by:)`, `.inout` or `@inout`. */
function skipSelectors(cursor: Cursor): void {
  if (cursor.is('(') && cursor.token.partner > cursor.index + 1) {
    let ahead = 1;
    while (cursor.isWord(cursor.peek(ahead)) && /^::?$/.test(cursor.peek(ahead + 1).text)) {
      ahead += 2;
    }
    if (cursor.index + ahead === cursor.token.partner) cursor.skip();
  }
  if (cursor.token.kind === 'attribute' && !cursor.token.spaced) cursor.next();
  else if (
    cursor.file.dialect === 'original' &&
    cursor.is('.') &&
    EFFECTS.has(cursor.peek().text)
  ) {
    cursor.moveTo(cursor.index + 2);
  }
}

function member(cursor: Cursor, start: number, base?: Expression): Expression {
  cursor.next();
  if (cursor.isWord()) {
    const word = entityName(cursor);
    skipSelectors(cursor);
    return { node: 'member', ...word, base, whole: cursor.from(start) };
  }
  if (cursor.token.kind === 'integer') cursor.next();
  else cursor.expected('a member name');
  return cursor.opaque(start, base ? [base] : []);
}

function argument(cursor: Cursor, read: (cursor: Cursor) => Expression): Argument {
  let label: Word | undefined;
  if (cursor.isWord() && cursor.peek().text === ':') {
    label = cursor.word();
    cursor.next();
  }
  const { start } = cursor.token;
  const value = read(cursor);
  return { label, value, span: cursor.from(start) };
}

export function argumentList(
  cursor: Cursor,
  read: (cursor: Cursor) => Expression = expression,
): Argument[] {
  const list: Argument[] = [];
  cursor.list(() => list.push(argument(cursor, read)));
  return list;
}

function genericArguments(cursor: Cursor): Argument[] {
  const list: Argument[] = [];
  cursor.next();
  cursor.nested(() => {
    while (!cursor.is('>') && !cursor.atEnd()) {
      list.push(argument(cursor, typeExpression));
      if (!cursor.take(',')) break;
    }
  });
  cursor.expect('>');
  return list;
}

function marked(operand: Expression, start: number): Expression {
  return {
    node: 'marked',
    mark: 'mutate',
    span: { start, end: Math.max(start, extentOf(operand).end) },
    operand,
  };
}

/** In `&a.b.f(x)` the mark is on the receiver, `a.b`. A plain `&f(x)` has no receiver to put it on. */
function markReceiver(callee: Expression, start: number): Expression {
  if (callee.node === 'member' && callee.base) {
    return { ...callee, base: marked(callee.base, start) };
  }
  if (callee.node === 'call' && callee.brackets === 'generic') {
    return { ...callee, callee: markReceiver(callee.callee, start) };
  }
  return callee;
}

/** `T.new(x)` is another spelling of `T(x)`, and `T[3](x)` makes a buffer. */
function calleeOf(head: Expression): Expression {
  return head.node === 'member' && head.name === 'new' && head.base ? head.base : asType(head);
}

/** Whether the operator here, which touches its operand, is postfix. One that touches both sides is read as infix. */
function atPostfix(cursor: Cursor): boolean {
  const { sign, count } = operatorAhead(cursor);
  if (count === 0 || cursor.token.spaced || /^(?:[<>]|=$|[-=]>$)/.test(sign)) return false;
  const after = cursor.peek(count);
  return after.spaced || sign === '!' || sign === '?' || !startsOperand(cursor, after);
}

/** An operand with its mutation mark and all its suffixes. */
export function compound(cursor: Cursor): Expression {
  const { start } = cursor.token;
  let mark = cursor.take('&');
  const headStart = cursor.token.start;
  let head = primary(cursor);
  const call = (brackets: Call['brackets'], callee: Expression, list: Argument[]): Call => ({
    node: 'call',
    span: cursor.from(mark || brackets !== 'round' ? headStart : start),
    brackets,
    callee,
    arguments: list,
  });
  if (cursor.token.start === headStart) return head;

  for (;;) {
    const { text, first, spaced } = cursor.token;
    const generic =
      text === '<' &&
      !spaced &&
      (head.node === 'name' || head.node === 'member') &&
      operatorAhead(cursor).count === 1;
    // A call's bracket must touch its callee in the new dialect, and share its line in the original one.
    const attached = cursor.file.dialect === 'new' ? !spaced : !first;
    const suffix =
      text === '.' ||
      text === '::' ||
      generic ||
      (attached && (text === '(' || text === '[')) ||
      atPostfix(cursor);
    if (!suffix || !cursor.link()) break;
    if (text === '.') head = member(cursor, headStart, head);
    else if (generic) head = call('generic', head, genericArguments(cursor));
    else if (text === '[') head = call('square', head, argumentList(cursor));
    else if (text === '(') {
      const callee = calleeOf(mark ? markReceiver(head, start) : head);
      mark = false;
      head = call('round', callee, argumentList(cursor));
    } else if (cursor.take('::')) {
      const trait = cursor.nested(() => primary(cursor));
      head = cursor.opaque(headStart, trait ? [head, trait] : [head]);
    } else {
      const method = `postfix${takeOperator(cursor)}`;
      head = { node: 'operation', span: cursor.from(headStart), method, operands: [head] };
    }
  }
  return mark ? marked(head, start) : head;
}

/** The compilers take `${…}` as plain text for now, so code in it that does not parse is no fault. */
function interpolations(cursor: Cursor, { holes = [] }: Token): Item[] {
  return holes.flatMap(({ start, end }) => {
    const { tokens, faults } = tokenize(cursor.file.text.slice(0, end), start);
    const inner = new Cursor({ ...cursor.file, keywords: [], faults }, balance(tokens, faults));
    inner.depth = cursor.depth + 1;
    const value = expression(inner);
    return faults.length === 0 && inner.atEnd() ? [value] : [];
  });
}

/** Whether the parentheses `ahead` tokens from here hold the parameters of a function type. */
function atArrowParameters(cursor: Cursor, ahead: number): boolean {
  if (cursor.peek(ahead).text !== '(') return false;
  const after = cursor.peek(ahead).partner + 1 - cursor.index;
  return cursor.peek(after + (EFFECTS.has(cursor.peek(after).text) ? 1 : 0)).text === '->';
}

/** `[Environment](inout A, label: B) inout -> R`. */
function arrowType(cursor: Cursor): Expression {
  const { start } = cursor.token;
  const environment = cursor.is('[') ? argumentList(cursor, typeExpression) : [];
  const parts: Item[] = [
    ...environment,
    ...argumentList(cursor, () => passedType(cursor).type),
  ].map(({ value }) => value);
  if (!cursor.is('->')) cursor.keyword();
  cursor.next();
  const result = cursor.nested(() => typeExpression(cursor));
  return cursor.opaque(start, result ? [...parts, result] : parts);
}

function bracketed(cursor: Cursor): Expression {
  const { start, text, partner } = cursor.token;
  if (atArrowParameters(cursor, text === '[' ? partner + 1 - cursor.index : 0)) {
    return arrowType(cursor);
  }
  const parts: Expression[] = [];
  if (text === '[') {
    // A buffer, a map, or a capture such as `[let x]`.
    cursor.list(() => {
      if (!cursor.is(':')) parts.push(expression(cursor));
      if (cursor.take(':') && !cursor.atEnd()) parts.push(expression(cursor));
    });
    return { node: 'literal', span: cursor.from(start), parts };
  }
  const list = argumentList(cursor, text === '{' ? typeExpression : expression);
  const [only] = list;
  if (
    text === '(' &&
    only &&
    list.length === 1 &&
    !only.label &&
    cursor.tokens[partner - 1]?.text !== ','
  ) {
    return only.value;
  }
  for (const { value } of list) parts.push(value);
  return text === '{'
    ? cursor.opaque(start, parts)
    : { node: 'literal', span: cursor.from(start), parts };
}

/** A keyword and the type or expression that it applies to: `any Shape`, `remote let Int`, `try f()`. */
function introduced(cursor: Cursor): Expression {
  const { start } = cursor.token;
  const keyword = cursor.keyword();
  const operand = cursor.nested(() =>
    keyword === 'try' ? expression(cursor) : typeExpression(cursor),
  );
  if (!operand) return cursor.opaque(start);
  const constraints = keyword === 'any' ? (cursor.nested(() => whereClause(cursor)) ?? []) : [];
  return constraints.length > 0 ? cursor.opaque(start, [operand, ...constraints]) : operand;
}

function primary(cursor: Cursor): Expression {
  const { token } = cursor;
  const { start, kind, text } = token;
  const literal = (type?: string, parts?: Item[]): Expression => ({
    node: 'literal',
    span: cursor.from(start),
    type,
    parts,
  });
  if (LITERAL_TYPES.has(kind)) {
    return literal(
      LITERAL_TYPES.get(cursor.next().kind),
      token.holes && interpolations(cursor, token),
    );
  }
  if (token.partner >= 0) return bracketed(cursor);
  if (text === '.') return member(cursor, start);
  if (text === '_' || kind === 'pound') {
    cursor.next();
    return literal();
  }
  // The language's own tour calls `type(of:)` and `spawn(…)` as functions.
  const called =
    (text === 'type' || text === 'spawn') && cursor.peek().text === '(' && !cursor.peek().spaced;
  if (cursor.isName() || called || NOTATIONS.has(text)) {
    const word = entityName(cursor);
    skipSelectors(cursor);
    return { node: 'name', ...word };
  }
  if (EFFECTS.has(text)) return introduced(cursor);
  switch (text) {
    case 'true':
    case 'false':
      cursor.next();
      return literal('Bool');
    case 'any':
    case 'some':
    case 'remote':
    case 'try':
      return introduced(cursor);
    case 'if':
      return cursor.opaque(start, conditional(cursor));
    case 'match':
      return cursor.opaque(start, match(cursor));
    case 'fun':
      return literal(undefined, [lambda(cursor)]);
    case 'spawn':
      return cursor.opaque(start, [spawn(cursor)]);
    default:
      cursor.expected('an expression');
      return cursor.opaque(start);
  }
}
