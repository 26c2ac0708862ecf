import type { Expression, Item, Literal } from '../../model/syntax.ts';
import { bindParameters, bindTo } from './bindings.ts';
import { Cursor } from './cursor.ts';
import { opaque, readExpression, readExpressions, readOperators } from './expressions.ts';
import { readFunctionHead } from './function-head.ts';
import { POWER } from './operators.ts';
import { NAME, NUMBER, SIGN, STRING, stringEnd } from './tokens.ts';

/** Words that cannot start an expression. Most of Mojo's other keywords are names too. */
export const RESERVED = new Set(
  'and as break continue elif else except finally for from if import in is or pass raise return struct try while with'.split(
    ' ',
  ),
);
const STARTING_SIGNS = new Set(['(', '[', '{', '-', '+', '~', '*', '**', '.', '...']);

export function startsExpression({ kind, text }: Cursor): boolean {
  return kind === NAME
    ? !RESERVED.has(text)
    : kind === SIGN
      ? STARTING_SIGNS.has(text)
      : kind === NUMBER || kind === STRING;
}

export function readAtom(cursor: Cursor): Expression {
  const { start, end, text, kind } = cursor;
  if (kind === STRING) return readStrings(cursor);
  if (kind === NUMBER) {
    cursor.advance();
    return {
      node: 'literal',
      span: { start, end },
      type: /^0x|^[^.e]*$/i.test(text) ? 'Int' : 'Float64',
    };
  }
  switch (text) {
    case '(':
    case '[':
    case '{':
      return readDisplay(cursor);
    case '...':
      cursor.advance();
      return opaque(cursor, start, []);
    case '.':
      cursor.advance();
      return { node: 'member', ...cursor.word(), whole: cursor.since(start) };
    case 'True':
    case 'False':
    case 'None':
      cursor.keyword();
      return text === 'None'
        ? opaque(cursor, start, [])
        : { node: 'literal', span: { start, end }, type: 'Bool' };
    case 'comptime':
      if (cursor.peek() !== '(') break;
      cursor.keyword();
      return readDisplay(cursor);
    case 'async':
    case '__async':
      if (cursor.peek() !== 'def' && cursor.peek() !== 'fn') break;
      cursor.keyword();
      return readAnonymous(cursor);
    case 'def':
    case 'lambda':
      return readAnonymous(cursor);
    case 'fn':
      if (cursor.peek() === '(' || cursor.peek() === '[') return readAnonymous(cursor);
  }
  if (kind !== NAME || RESERVED.has(text)) cursor.expected('an expression');
  const { name, span } = cursor.word();
  return { node: 'name', name, span };
}

/** A function type or a lambda. */
function readAnonymous(cursor: Cursor): Expression {
  const { start } = cursor;
  const lambda = cursor.keyword() === 'lambda';
  cursor.enter();
  cursor.enter();
  const { typeParameters, parameters, type, constraints } = readFunctionHead(
    cursor,
    lambda ? 'lambda' : 'type',
  );
  const items = [
    ...bindParameters(typeParameters, 'alias'),
    ...bindParameters(parameters, 'variable'),
    ...constraints,
  ];
  if (type) items.push(type);
  if (lambda) {
    cursor.expect(':');
    items.push(readExpression(cursor));
  }
  cursor.leave();
  cursor.leave();
  return opaque(cursor, start, [{ node: 'scope', span: cursor.since(start), items }]);
}

/** Reads `for target in collection`, from `for`. */
export function readLoopHead(
  cursor: Cursor,
  readCollection: (cursor: Cursor) => Expression,
): Item[] {
  cursor.keyword();
  if ((cursor.is('var') || cursor.is('ref')) && cursor.peek() !== 'in') cursor.keyword();
  const target = readExpressions(cursor, () => readOperators(cursor, POWER.bitwise));
  if (!cursor.takeKeyword('in')) cursor.expected('`in`');
  const { start } = cursor;
  const collection = readCollection(cursor);
  return bindTo(target, { node: 'element', span: cursor.since(start), collection }, cursor.lastEnd);
}

/** Parentheses, a tuple, a list, a set, a dictionary or an initializer list, also as a comprehension. */
function readDisplay(cursor: Cursor): Expression {
  const { start, text: opener } = cursor;
  const closer = opener === '(' ? ')' : opener === '[' ? ']' : '}';
  const elements: Expression[] = [];
  let [commas, pairs, labelled] = [false, false, false];
  cursor.advance();
  while (!cursor.is(closer)) {
    if (opener === '{' && cursor.kind === NAME && cursor.peek() === '=') {
      labelled = true;
      cursor.advance();
      cursor.advance();
    }
    elements.push(readExpression(cursor));
    if (opener === '{' && cursor.take(':')) {
      pairs = true;
      elements.push(readExpression(cursor));
    } else if (cursor.takeKeyword('as')) elements.push(readExpression(cursor));
    if (!cursor.take(',')) break;
    commas = true;
  }
  const clauses: Item[] = [];
  const readClause = (): Expression => readOperators(cursor, POWER.or);
  while (cursor.is('for') || (clauses.length > 0 && cursor.is('if'))) {
    for (const item of cursor.takeKeyword('if')
      ? [readClause()]
      : readLoopHead(cursor, readClause)) {
      clauses.push(item);
    }
  }
  if (!cursor.take(closer)) cursor.expected(`\`,\` or \`${closer}\``);

  const span = cursor.since(start);
  if (opener === '(' && !commas && elements.length === 1 && elements[0] && clauses.length === 0) {
    return elements[0];
  }
  const parts: Item[] =
    clauses.length > 0 ? [{ node: 'scope', span, items: [...clauses, ...elements] }] : elements;
  const braced = pairs ? 'Dict' : elements.length > 0 && !labelled ? 'Set' : undefined;
  const type =
    opener === '(' ? 'Tuple' : opener === '{' ? braced : listType(cursor, clauses.length > 0);
  return { node: 'literal', span, type, parts };
}

/** 1.0 made a list display an `Array`. Its first previews had no such type, and made a `List`. */
function listType({ file }: Cursor, comprehension: boolean): string {
  return file.dialect === 'borrowed'
    ? 'ListLiteral'
    : file.dialect === 'read' || comprehension
      ? 'List'
      : 'Array|List';
}

/** Adjacent strings are one literal. */
function readStrings(cursor: Cursor): Literal {
  const { start, file } = cursor;
  let parts: Item[] | undefined;
  while (cursor.kind === STRING) {
    if (/^r?t/i.test(file.source.slice(cursor.start, cursor.start + 2))) {
      readInterpolations(cursor, (parts ??= []));
    }
    cursor.advance();
  }
  const span = cursor.since(start);
  return parts
    ? { node: 'literal', span, type: 'TString', parts }
    : { node: 'literal', span, type: file.dialect === 'borrowed' ? 'StringLiteral' : 'String' };
}

function readInterpolations(cursor: Cursor, parts: Item[]): void {
  const { source } = cursor.file;
  let [open, braces] = [0, 0];
  for (let at = cursor.start; at < cursor.end; at++) {
    const character = source[at];
    if (character === '\\') at++;
    else if (braces > 0 && (character === '"' || character === "'")) {
      at = Math.abs(stringEnd(source, at, cursor.end, false)) - 1;
    } else if (character === '{') {
      if (braces === 0 && source[at + 1] === '{') at++;
      else if (braces++ === 0) open = at + 1;
    } else if (character === '}' && braces > 0 && --braces === 0) {
      const inner = new Cursor(cursor.file, { start: open, end: at });
      inner.depth = inner.peak = cursor.depth;
      inner.advance();
      if (!inner.atLineEnd()) parts.push(readExpressions(inner));
      cursor.endChain(inner.peak);
    }
  }
}
