/** Parses the declarations of variables, fields and constants. */
import type { SymbolKind } from '../../model/symbol.ts';
import type { Declaration, Item } from '../../model/syntax.ts';
import { bindNames, bindParts, variable } from './bindings.ts';
import type { Cursor } from './cursor.ts';
import { applyDecorators } from './decorators.ts';
import { takeDocstring } from './docstring.ts';
import { readExpression, readExpressions } from './expressions.ts';
import { readParameters, readWhereClauses } from './function-head.ts';
import { constantSignature, signatureOf } from './signature.ts';
import { type Container, readAssignedValue, type StatementContext } from './statements.ts';
import { NAME } from './tokens.ts';

/** Reads a statement that starts with `var`, `let`, `ref`, `alias` or `comptime`. */
export function readVariable(cursor: Cursor, context: StatementContext, items: Item[]): void {
  const declaresOneName =
    cursor.peekKind() === NAME && cursor.peek() !== '_' && cursor.peek(2) !== ',';
  if (declaresOneName) readSingleVariable(cursor, context, items);
  else readDestructuring(cursor, context, items);
}

function kindOf(keyword: string, within: Container): SymbolKind {
  if (keyword === 'alias' || keyword === 'comptime') return 'alias';
  return within === 'struct' ? 'field' : 'variable';
}

/** Reads `var name: Type = value`. The name is declared even if the rest has a syntax error. */
function readSingleVariable(cursor: Cursor, context: StatementContext, items: Item[]): void {
  const { index: firstToken } = cursor;
  const keyword = cursor.readKeyword();
  const kind = kindOf(keyword, context.within);
  const name = cursor.readName();
  const declaration: Declaration = { ...variable(name, name.span), kind };

  const constraints: Item[] = [];
  let headEnd = cursor.index;
  let valueToken: number | undefined;
  const succeeded = cursor.attempt(() => {
    if (cursor.is('[')) declaration.typeParameters = readParameters(cursor, constraints);
    if (cursor.take(':')) declaration.type = readExpression(cursor);
    readWhereClauses(cursor, constraints);
    headEnd = cursor.index;
    if (!cursor.take('=')) return;
    valueToken = cursor.index;
    declaration.value = readAssignedValue(cursor, items);
  });
  declaration.span = cursor.spanFrom(context.start);
  if (constraints.length > 0) declaration.constraints = constraints;
  items.push(declaration);
  if (context.within === 'function') return;

  declaration.signature =
    succeeded && kind === 'alias' && valueToken !== undefined
      ? constantSignature(cursor, firstToken, valueToken)
      : signatureOf(cursor, firstToken, headEnd);
  applyDecorators(declaration, context.decorators);
  if (context.within === 'trait' && valueToken === undefined) declaration.requirement = true;
  if (cursor.atLineEnd()) declaration.doc = takeDocstring(cursor, context.indent);
}

/** Reads a declaration with a pattern in place of the name, such as `var a, (b, _) = value`. */
function readDestructuring(cursor: Cursor, context: StatementContext, items: Item[]): void {
  const keyword = cursor.readKeyword();
  const pattern = readExpressions(cursor);
  const isAnnotated = cursor.take(':');
  if (isAnnotated) items.push(readExpression(cursor));
  const tuple = cursor.take('=') ? readAssignedValue(cursor, items) : undefined;
  if (tuple) items.push(tuple);

  const bound =
    tuple && !isAnnotated
      ? bindParts(pattern, { tuple, path: [] }, cursor.lastEnd)
      : bindNames(pattern, cursor.lastEnd);
  for (const item of bound) {
    if (item.node === 'declaration' && context.within !== 'function') {
      item.kind = kindOf(keyword, context.within);
      item.signature = { text: `${keyword} ${item.name}`, segments: [] };
      applyDecorators(item, context.decorators);
    }
    items.push(item);
  }
}
