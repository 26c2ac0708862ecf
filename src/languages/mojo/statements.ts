/** Parses blocks of lines and simple statements, and hands other statements to their parsers. */
import type { Expression, Item, Opaque } from '../../model/syntax.ts';
import { startsExpression } from './atoms.ts';
import { bindNames, bindTo, variable } from './bindings.ts';
import { takeCompoundStatement } from './compound-statements.ts';
import type { Cursor } from './cursor.ts';
import { readFunction, readType } from './declarations.ts';
import { type Decorator, readDecorator } from './decorators.ts';
import { opaque, readExpression, readExpressions } from './expressions.ts';
import { readFromImport, readImport } from './imports.ts';
import { AUGMENTED_METHODS } from './operators.ts';
import { LINE, NAME } from './tokens.ts';
import { readVariable } from './variables.ts';

/** What a statement is directly inside. */
export type Container = 'module' | 'struct' | 'trait' | 'function';

/** What is known of a statement before its first token is read. */
export interface StatementContext {
  within: Container;
  /** The indentation of its line. */
  indent: number;
  /** The offset of its first decorator, or else of its first token. */
  start: number;
  decorators: Decorator[];
}

/** Reads lines into `items` for as long as they are indented more than `outerIndent`. */
export function readLines(
  cursor: Cursor,
  outerIndent: number,
  within: Container,
  items: Item[],
): void {
  let previousIndent = cursor.nextIndent();
  let decorators: Decorator[] = [];
  while (cursor.kind === LINE && cursor.nextIndent() > outerIndent) {
    const indent = cursor.nextIndent();
    cursor.advance();
    // A fragment may start in the middle of a block, so its indentation may decrease.
    if (indent > previousIndent || (indent < previousIndent && !cursor.file.fragment)) {
      cursor.report('This line is not indented like the one before it. Align the two.');
    }
    previousIndent = indent;

    const succeeded = cursor.attempt(() => {
      while (cursor.is('@')) decorators.push(readDecorator(cursor));
      if (cursor.atLineEnd()) return;
      const context = { within, indent, start: decorators[0]?.start ?? cursor.start, decorators };
      decorators = [];
      readLine(cursor, context, items);
    });
    if (!succeeded) cursor.skipBlock(indent);
  }
}

/**
 * Reads the block after a colon: the rest of the line, or else the lines that are indented more
 * than `indent`. Appends to `items`, and returns it.
 */
export function readBlock(
  cursor: Cursor,
  indent: number,
  within: Container,
  items: Item[] = [],
): Item[] {
  cursor.enter();
  if (cursor.atLineEnd()) {
    readLines(cursor, indent, within, items);
  } else {
    const context = { within, indent, start: cursor.start, decorators: [] };
    const succeeded = cursor.attempt(() => readLine(cursor, context, items));
    if (!succeeded) cursor.skipBlock(indent);
  }
  cursor.leave();
  return items;
}

/** Reads the statements of one line, which semicolons separate. */
function readLine(cursor: Cursor, context: StatementContext, items: Item[]): void {
  readStatement(cursor, context, items);
  while (cursor.take(';') && !cursor.atLineEnd()) {
    readStatement(cursor, { ...context, start: cursor.start, decorators: [] }, items);
  }
  if (!cursor.atLineEnd()) cursor.expected('the end of the line');
}

function readStatement(cursor: Cursor, context: StatementContext, items: Item[]): void {
  switch (declarationAt(cursor)) {
    case 'function':
      return readFunction(cursor, context, items);
    case 'type':
      return readType(cursor, context, items);
    case 'variable':
      return readVariable(cursor, context, items);
  }
  if (cursor.is('import')) return readImport(cursor, items);
  if (cursor.is('from')) return readFromImport(cursor, items);

  const isCompileTime = cursor.takeKeyword('comptime');
  const allowsStatements = context.within === 'function' || cursor.file.fragment || isCompileTime;
  if (!allowsStatements && cursor.kind === NAME && !cursor.is('pass')) {
    cursor.expected('a declaration');
  }
  for (const { uses } of context.decorators) {
    for (const use of uses) items.push(use);
  }
  if (!takeCompoundStatement(cursor, context.indent, items)) readSimpleStatement(cursor, items);
}

/** Returns which declaration starts here, if any. Most of these keywords are also valid names. */
function declarationAt(cursor: Cursor): 'function' | 'type' | 'variable' | undefined {
  const beforeName = cursor.peekKind() === NAME;
  switch (cursor.text) {
    case 'def':
    case 'fn':
      return beforeName ? 'function' : undefined;
    case 'async':
    case '__async':
      return cursor.peek() === 'def' || cursor.peek() === 'fn' ? 'function' : undefined;
    case 'struct':
    case 'trait':
    case '__extension':
      return beforeName ? 'type' : undefined;
    case 'comptime':
      return atCompileTimeStatement(cursor) ? undefined : 'variable';
    case 'var':
      return 'variable';
    case 'let':
      return beforeName ? 'variable' : undefined;
    case 'ref':
    case 'alias':
      return beforeName || cursor.peek() === '(' ? 'variable' : undefined;
    default:
      return undefined;
  }
}

/** Whether the `comptime` at the cursor modifies a statement, rather than declaring a constant. */
function atCompileTimeStatement(cursor: Cursor): boolean {
  const next = cursor.peek();
  if (next === 'match') return cursor.lineEndsWithColon();
  return next === 'if' || next === 'for' || next === 'assert';
}

function readSimpleStatement(cursor: Cursor, items: Item[]): void {
  switch (cursor.text) {
    case 'pass':
      cursor.readKeyword();
      break;
    case 'break':
    case 'continue':
      items.push(readExit(cursor, 'jump'));
      break;
    case 'return':
    case 'raise':
      items.push(readExit(cursor, cursor.text));
      break;
    case 'assert':
    case '__comptime_assert':
    case '__disable_del':
      cursor.readKeyword();
      if (startsExpression(cursor)) items.push(readExpressions(cursor));
      break;
    default:
      readExpressionStatement(cursor, items);
  }
}

/** Reads `return`, `raise`, `break` or `continue`, with any value that follows. */
function readExit(cursor: Cursor, exit: Opaque['exit']): Opaque {
  const { start } = cursor;
  cursor.readKeyword();
  cursor.enter();
  const parts = startsExpression(cursor) ? [readExpressions(cursor)] : [];
  if (cursor.takeKeyword('from')) parts.push(readExpression(cursor));
  cursor.leave();
  return { ...opaque(cursor, start, parts), exit };
}

/** Reads an expression, or an assignment to it: `x += 1`, `x: T = 1` or `x = 1`. */
function readExpressionStatement(cursor: Cursor, items: Item[]): void {
  const { start } = cursor;
  const target = readExpressions(cursor);
  const method = AUGMENTED_METHODS.get(cursor.text);
  if (method) {
    cursor.advance();
    const operands = [target, readExpressions(cursor)];
    items.push({ node: 'operation', span: cursor.spanFrom(start), method, operands });
  } else if ((target.node === 'name' || target.node === 'member') && cursor.take(':')) {
    const type = readExpression(cursor);
    const value = cursor.take('=') ? readAssignedValue(cursor, items) : undefined;
    if (target.node === 'name') {
      items.push({ ...variable(target, cursor.spanFrom(start)), type, value });
    } else {
      items.push(target, type);
      if (value) items.push(value);
    }
  } else if (cursor.take('=')) {
    const value = readAssignedValue(cursor, items);
    for (const item of bindTo(target, value, cursor.lastEnd, { implicit: true })) items.push(item);
  } else {
    items.push(target);
  }
}

/** Reads what follows a `=`. In `a = b = c` it returns `c`, and declares `b` in `items`. */
export function readAssignedValue(cursor: Cursor, items: Item[]): Expression {
  let value = readExpressions(cursor);
  while (cursor.take('=')) {
    for (const item of bindNames(value, cursor.lastEnd, { implicit: true })) items.push(item);
    value = readExpressions(cursor);
  }
  return value;
}
