import type { Expression, Item } from '../../model/syntax.ts';
import { readLoopHead, startsExpression } from './atoms.ts';
import { bindNames, bindParameters, bindTo, variable } from './bindings.ts';
import type { Cursor } from './cursor.ts';
import { readBinding, readFunction, readType } from './declarations.ts';
import { type Decorator, readDecorator } from './decorators.ts';
import { readExpression, readExpressions, readOperators } from './expressions.ts';
import { readParameters } from './function-head.ts';
import { readFromImport, readImport } from './imports.ts';
import { AUGMENTED, POWER } from './operators.ts';
import { LINE, NAME } from './tokens.ts';

/** Where a statement stands. */
export interface Place {
  within: 'module' | 'struct' | 'trait' | 'function';
  /** Of its line. */
  indent: number;
  /** Of its first decorator, or else of its first token. */
  start: number;
  decorators: Decorator[];
}

/** Reads lines for as long as they are indented further than `outer`. */
export function readLines(
  cursor: Cursor,
  outer: number,
  within: Place['within'],
  items: Item[],
): void {
  let usual = cursor.nextIndent();
  let decorators: Decorator[] = [];
  while (cursor.kind === LINE && cursor.nextIndent() > outer) {
    const indent = cursor.nextIndent();
    cursor.advance();
    // An excerpt may start in the middle of a block.
    if (indent > usual || (indent < usual && !cursor.file.fragment)) {
      cursor.report('This line is not indented like the one before it. Align the two.');
    }
    usual = indent;
    const read = cursor.attempt(() => {
      while (cursor.is('@')) decorators.push(readDecorator(cursor));
      if (cursor.atLineEnd()) return;
      const place = { within, indent, start: decorators[0]?.start ?? cursor.start, decorators };
      decorators = [];
      readLine(cursor, place, items);
    });
    if (!read) cursor.skipBlock(indent);
  }
}

function readLine(cursor: Cursor, place: Place, items: Item[]): void {
  readStatement(cursor, place, items);
  while (cursor.take(';') && !cursor.atLineEnd()) {
    readStatement(cursor, { ...place, start: cursor.start, decorators: [] }, items);
  }
  if (!cursor.atLineEnd()) cursor.expected('the end of the line');
}

/** Reads what follows the colon of a line with that indentation. */
export function readSuite(
  cursor: Cursor,
  indent: number,
  within: Place['within'],
  items: Item[] = [],
): Item[] {
  cursor.enter();
  if (cursor.atLineEnd()) readLines(cursor, indent, within, items);
  else if (
    !cursor.attempt(() =>
      readLine(cursor, { within, indent, start: cursor.start, decorators: [] }, items),
    )
  ) {
    cursor.skipBlock(indent);
  }
  cursor.leave();
  return items;
}

function readStatement(cursor: Cursor, place: Place, items: Item[]): void {
  const first = cursor.text;
  const named = cursor.peekKind() === NAME;
  switch (first) {
    case 'def':
    case 'fn':
      if (named) return readFunction(cursor, place, items);
      break;
    case 'async':
    case '__async':
      if (cursor.peek() === 'def' || cursor.peek() === 'fn') {
        return readFunction(cursor, place, items);
      }
      break;
    case 'struct':
    case 'trait':
    case '__extension':
      if (named) return readType(cursor, place, items);
      break;
    case 'comptime':
      if (
        !/^(?:if|for|assert)$/.test(cursor.peek()) &&
        !(cursor.peek() === 'match' && cursor.lineEndsWithColon())
      ) {
        return readBinding(cursor, place, items);
      }
      cursor.keyword();
      break;
    case 'var':
    case 'ref':
    case 'let':
    case 'alias':
      if (named || cursor.is('var') || (cursor.peek() === '(' && !cursor.is('let'))) {
        return readBinding(cursor, place, items);
      }
      break;
    case 'import':
      return readImport(cursor, items);
    case 'from':
      return readFromImport(cursor, items);
  }
  const mayAct = place.within === 'function' || cursor.file.fragment || first === 'comptime';
  if (!mayAct && cursor.kind === NAME && first !== 'pass') cursor.expected('a declaration');
  for (const { uses } of place.decorators) for (const use of uses) items.push(use);
  if (!readCompound(cursor, place, items)) readSimple(cursor, items);
}

function readSimple(cursor: Cursor, items: Item[]): void {
  switch (cursor.text) {
    case 'pass':
    case 'break':
    case 'continue':
      cursor.keyword();
      return;
    case 'return':
    case 'raise':
    case 'assert':
    case '__comptime_assert':
    case '__disable_del':
      cursor.keyword();
      if (startsExpression(cursor)) items.push(readExpressions(cursor));
      if (cursor.takeKeyword('from')) items.push(readExpression(cursor));
      return;
  }
  const { start } = cursor;
  const target = readExpressions(cursor);
  const method = AUGMENTED.get(cursor.text);
  if (method) {
    cursor.advance();
    const operands = [target, readExpressions(cursor)];
    items.push({ node: 'operation', span: cursor.since(start), method, operands });
  } else if ((target.node === 'name' || target.node === 'member') && cursor.take(':')) {
    const type = readExpression(cursor);
    const value = cursor.take('=') ? readAssigned(cursor, items) : undefined;
    if (target.node === 'name') {
      items.push({ ...variable(target, cursor.since(start)), type, value });
    } else items.push(target, type, ...(value ? [value] : []));
  } else if (cursor.take('=')) {
    for (const item of bindTo(target, readAssigned(cursor, items), cursor.lastEnd, true)) {
      items.push(item);
    }
  } else items.push(target);
}

/** Reads what follows a `=`. In `a = b = c` it gives `c`, and adds `b` to the items. */
export function readAssigned(cursor: Cursor, items: Item[]): Expression {
  let value = readExpressions(cursor);
  while (cursor.take('=')) {
    for (const item of bindNames(value, cursor.lastEnd, { implicit: true })) items.push(item);
    value = readExpressions(cursor);
  }
  return value;
}

/** Reads a pattern, from `case`. */
function readPattern(cursor: Cursor): Item[] {
  cursor.keyword();
  const patterns = [readExpressions(cursor, () => readOperators(cursor, POWER.bitwise))];
  if (cursor.takeKeyword('as')) patterns.push({ node: 'name', ...cursor.word() });
  const subject = cursor.take('=')
    ? [readExpressions(cursor, () => readOperators(cursor, POWER.or))]
    : [];
  const bound = patterns.flatMap((pattern) =>
    bindNames(pattern, cursor.lastEnd, { matching: true }),
  );
  return [...subject, ...bound, ...(cursor.takeKeyword('if') ? [readExpression(cursor)] : [])];
}

function readContexts(cursor: Cursor): Item[] {
  const items: Item[] = [];
  do {
    const { start } = cursor;
    const manager = readExpression(cursor);
    const entered: Expression = {
      node: 'operation',
      span: cursor.since(start),
      method: '__enter__',
      operands: [manager],
    };
    const target = cursor.takeKeyword('as') ? readOperators(cursor, POWER.bitwise) : undefined;
    for (const item of target ? bindTo(target, entered, cursor.lastEnd) : [manager]) {
      items.push(item);
    }
  } while (cursor.take(','));
  return items;
}

/** Reads the head of a clause, if one starts here, and gives what its block starts with. */
function readClauseHead(cursor: Cursor, outside: Item[]): Item[] | undefined {
  switch (cursor.text) {
    case 'if':
    case 'elif':
    case 'while':
      cursor.keyword();
      if (cursor.is('case') && cursor.peek() !== ':' && cursor.peek() !== '==') {
        return readPattern(cursor);
      }
      // What `:=` binds in a condition outlives the block.
      outside.push(readExpression(cursor));
      return [];
    case 'else':
    case 'try':
    case 'finally':
      cursor.keyword();
      return [];
    case 'for':
      return readLoopHead(cursor, readExpressions);
    case 'with':
      cursor.keyword();
      return readContexts(cursor);
    case 'except': {
      cursor.keyword();
      if (cursor.is(':')) return [];
      const first = readExpression(cursor);
      return cursor.takeKeyword('as')
        ? [first, variable(cursor.word(), cursor.since(cursor.lastEnd))]
        : bindNames(first, cursor.lastEnd);
    }
    case 'match':
      if (!cursor.lineEndsWithColon()) return undefined;
      cursor.keyword();
      return [readExpressions(cursor)];
    case 'case':
      return cursor.peek() === '=' ||
        (cursor.peek() === '.' && !cursor.file.source.startsWith(' ', cursor.end))
        ? undefined
        : readPattern(cursor);
    case '__mlir_region': {
      cursor.keyword();
      outside.push(variable(cursor.word(), cursor.since(cursor.lastEnd)));
      return cursor.is('(') ? bindParameters(readParameters(cursor, outside), 'variable') : [];
    }
    default:
      return undefined;
  }
}

/** Each clause, such as an `if` or its `else`, is a scope of its own. */
function readCompound(cursor: Cursor, place: Place, items: Item[]): boolean {
  const { start } = cursor;
  const head = readClauseHead(cursor, items);
  if (!head) return false;
  cursor.expect(':');
  readSuite(cursor, place.indent, 'function', head);
  items.push({ node: 'scope', span: cursor.since(start), items: head });
  return true;
}
