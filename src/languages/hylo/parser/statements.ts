/** Blocks and control flow. The tree keeps only their scopes, declarations and expressions. */
import type { Expression, Item, Scope } from '../../../model/syntax.ts';
import {
  atBinding,
  declareVariables,
  parseBindingPattern,
  parseCasePattern,
  parseLocalBinding,
} from './bindings.ts';
import type { Cursor } from './cursor.ts';
import { atDeclaration, parseDeclaration } from './declarations.ts';
import { skipDirective } from './directives.ts';
import { parseExpression } from './expressions.ts';

/** Adds one statement to `into`. Its container is `file` at the top level of an example. */
export function parseStatement(cursor: Cursor, container: 'file' | 'body', into: Item[]): void {
  if (cursor.take(';') || skipDirective(cursor) || tryControlFlow(cursor, into)) return;

  if (atDeclaration(cursor)) {
    const isBinding = atBinding(cursor);
    parseDeclaration(cursor, container, into);
    if (isBinding && cursor.take('else')) into.push(parseScope(cursor));
    return;
  }

  const { start } = cursor.token;
  const expression = parseExpression(cursor);
  if (cursor.take('=')) {
    const value = parseExpression(cursor);
    into.push(cursor.opaqueFrom(start, [expression, value]));
  } else {
    into.push(expression);
  }
}

/** Adds the statements of a function's block to `into`. A lone expression counts as returned. */
export function parseFunctionBody(
  cursor: Cursor,
  resultType: Expression | undefined,
  into: Item[],
): void {
  const outerResultType = cursor.resultType;
  const firstIndex = into.length;
  cursor.resultType = resultType;
  parseBlock(cursor, into);
  cursor.resultType = outerResultType;

  const only = into.length === firstIndex + 1 ? into[firstIndex] : undefined;
  if (only) into[firstIndex] = withResultType(only, resultType);
}

/** Parses an `if` with its `else if`s and its `else`, and returns one scope for each branch. */
export function parseIf(cursor: Cursor): Scope[] {
  const branches: Scope[] = [];
  while (cursor.take('if')) {
    const branch = branches.length === 0 ? 'if' : 'else-if';
    branches.push({ ...parseScope(cursor, parseConditions), branch });
    if (!cursor.take('else')) return branches;
  }
  branches.push({ ...parseScope(cursor), branch: 'else' });
  return branches;
}

/** Parses a `match`, and returns its subject and then one scope for each case. */
export function parseMatch(cursor: Cursor): Item[] {
  cursor.takeKeyword();
  const subject = cursor.nested(() => parseExpression(cursor));
  const items: Item[] = subject ? [subject] : [];
  if (!cursor.is('{')) {
    cursor.reportExpected('`{`');
    return items;
  }
  cursor.group(() => {
    if (!cursor.take(';')) items.push(parseScope(cursor, parseCaseHeader));
  });
  return items;
}

/** Parses a block or a control-flow statement. Returns false if neither is here. */
function tryControlFlow(cursor: Cursor, into: Item[]): boolean {
  if (cursor.isName()) return false;
  if (cursor.is('if')) {
    for (const branch of parseIf(cursor)) into.push(branch);
    return true;
  }
  if (cursor.take('while')) into.push(parseScope(cursor, parseConditions));
  else if (cursor.take('for')) into.push(parseScope(cursor, parseForHeader));
  else if (cursor.take('do')) into.push(parseDoWhile(cursor));
  else if (cursor.is('{')) into.push(parseScope(cursor));
  else if (cursor.take('return') || cursor.take('yield')) parseReturnValue(cursor, into);
  else return cursor.take('break') || cursor.take('continue');
  return true;
}

/** Adds the statements between the braces here to `into`. */
function parseBlock(cursor: Cursor, into: Item[]): void {
  if (cursor.is('{')) cursor.group(() => parseStatement(cursor, 'body', into));
  else cursor.reportExpected('`{`');
}

/** Parses a block, and the header before it if there is one, into a single scope. */
function parseScope(cursor: Cursor, parseHeader?: (cursor: Cursor, into: Item[]) => void): Scope {
  const { start } = cursor.token;
  const items: Item[] = [];
  if (parseHeader) cursor.nested(() => parseHeader(cursor, items));
  parseBlock(cursor, items);
  return cursor.scopeFrom(start, items);
}

function parseConditions(cursor: Cursor, into: Item[]): void {
  do {
    if (atBinding(cursor)) parseLocalBinding(cursor, into);
    else into.push(parseExpression(cursor));
  } while (cursor.take(','));
}

function parseCaseHeader(cursor: Cursor, into: Item[]): void {
  const { start } = cursor.token;
  if (cursor.file.dialect === 'new') cursor.take('case');
  const binding = parseCasePattern(cursor);
  declareVariables(binding, cursor.spanFrom(start), into);
  if (cursor.take('where')) into.push(parseExpression(cursor));
}

function parseForHeader(cursor: Cursor, into: Item[]): void {
  const { start } = cursor.token;
  const binding = parseBindingPattern(cursor);
  if (cursor.expect('in')) {
    const collectionStart = cursor.token.start;
    const collection = parseExpression(cursor);
    binding.value = { node: 'element', span: cursor.spanFrom(collectionStart), collection };
  }
  declareVariables(binding, cursor.spanFrom(start), into);
  if (cursor.take('where')) into.push(parseExpression(cursor));
}

/** The condition of a `do … while` is in the scope of the body. */
function parseDoWhile(cursor: Cursor): Scope {
  const { start } = cursor.token;
  const items: Item[] = [];
  parseBlock(cursor, items);
  if (cursor.take('while')) items.push(parseExpression(cursor));
  return cursor.scopeFrom(start, items);
}

function parseReturnValue(cursor: Cursor, into: Item[]): void {
  if (cursor.token.startsLine || cursor.atEnd() || cursor.is(';') || cursor.is('#endif')) return;
  const value = parseExpression(cursor);
  into.push(withResultType(value, cursor.resultType));
}

/** Wraps a returned `.none` or `.none()` with the result type, whose member it names. */
function withResultType(value: Item, type: Expression | undefined): Item {
  const member = value.node === 'call' ? value.callee : value;
  if (!type || member.node !== 'member' || member.base) return value;
  const span = value.node === 'call' ? value.span : member.whole;
  return { node: 'opaque', span, parts: [value], type };
}
