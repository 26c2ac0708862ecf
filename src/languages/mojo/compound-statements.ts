/** Parses the statements that have a block: `if`, `for`, `with`, `try`, `match` and the like. */
import type { Declaration, Expression, Item, Scope } from '../../model/syntax.ts';
import { bindNames, bindParameters, bindTo, variable } from './bindings.ts';
import { readLoopHead } from './collections.ts';
import type { Cursor } from './cursor.ts';
import { readDisjunction, readExpression, readExpressions, readTarget } from './expressions.ts';
import { readParameters } from './function-head.ts';
import { readBlock } from './statements.ts';

/** What the keyword of a clause says about the flow of control. */
const FLOW_BY_KEYWORD = new Map<string, Pick<Scope, 'branch' | 'catches'>>([
  ['if', { branch: 'if' }],
  ['elif', { branch: 'else-if' }],
  ['else', { branch: 'else' }],
  ['try', { catches: true }],
]);

/**
 * Reads one clause, such as an `if` or its `else`, as a scope of its own. Returns false, and reads
 * nothing, if no clause starts at the cursor.
 */
export function takeCompoundStatement(cursor: Cursor, indent: number, items: Item[]): boolean {
  const { start } = cursor;
  const flow = FLOW_BY_KEYWORD.get(cursor.text);
  const scopeItems = readClauseHead(cursor, items);
  if (!scopeItems) return false;
  cursor.expect(':');
  readBlock(cursor, indent, 'function', scopeItems);
  items.push({ node: 'scope', span: cursor.spanFrom(start), items: scopeItems, ...flow });
  return true;
}

/**
 * Reads a clause up to its colon, and returns the first items of its scope. What belongs to the
 * enclosing scope is added to `outerItems`. Returns undefined if no clause starts at the cursor.
 */
function readClauseHead(cursor: Cursor, outerItems: Item[]): Item[] | undefined {
  switch (cursor.text) {
    case 'if':
    case 'elif':
    case 'while':
      cursor.readKeyword();
      if (cursor.is('case') && cursor.peek() !== ':' && cursor.peek() !== '==') {
        return readCase(cursor);
      }
      // A name that `:=` binds in a condition outlives the block.
      outerItems.push(readExpression(cursor));
      return [];
    case 'else':
    case 'try':
    case 'finally':
      cursor.readKeyword();
      return [];
    case 'for':
      return readLoopHead(cursor, readExpressions);
    case 'with':
      return readWith(cursor);
    case 'except':
      return readExcept(cursor, outerItems.at(-1));
    case 'match':
      if (!cursor.lineEndsWithColon()) return undefined;
      cursor.readKeyword();
      return [readExpressions(cursor)];
    case 'case':
      return isCaseAName(cursor) ? undefined : readCase(cursor);
    case '__mlir_region':
      cursor.readKeyword();
      outerItems.push(readBoundName(cursor));
      if (!cursor.is('(')) return [];
      return bindParameters(readParameters(cursor, outerItems), 'variable');
    default:
      return undefined;
  }
}

/** `case` is a variable in `case = 1` and `case.x`, but a keyword in `case .x`. */
function isCaseAName(cursor: Cursor): boolean {
  const next = cursor.peek();
  return next === '=' || (next === '.' && cursor.file.source[cursor.end] !== ' ');
}

/** Reads `case pattern as name = subject if guard`, in which only the pattern is required. */
function readCase(cursor: Cursor): Item[] {
  cursor.readKeyword();
  const patterns = [readExpressions(cursor, readTarget)];
  if (cursor.takeKeyword('as')) patterns.push({ node: 'name', ...cursor.readName() });
  const subject = cursor.take('=') ? [readExpressions(cursor, readDisjunction)] : [];
  const bindings = patterns.flatMap((pattern) =>
    bindNames(pattern, cursor.lastEnd, { matching: true }),
  );
  const guard = cursor.takeKeyword('if') ? [readExpression(cursor)] : [];
  return [...subject, ...bindings, ...guard];
}

/** Reads `with a as b, c`. The value of `b` is the result of `a.__enter__()`. */
function readWith(cursor: Cursor): Item[] {
  const items: Item[] = [];
  cursor.readKeyword();
  do {
    const { start } = cursor;
    const manager = readExpression(cursor);
    const span = cursor.spanFrom(start);
    if (cursor.takeKeyword('as')) {
      const target = readTarget(cursor);
      const operands = [manager];
      const entered: Expression = { node: 'operation', span, method: '__enter__', operands };
      for (const item of bindTo(target, entered, cursor.lastEnd)) items.push(item);
    } else {
      items.push(manager);
    }
  } while (cursor.take(','));
  return items;
}

/** Reads `except`, `except name` or `except Type as name`. `previous` should be its `try`. */
function readExcept(cursor: Cursor, previous: Item | undefined): Item[] {
  cursor.readKeyword();
  if (cursor.is(':')) return [];
  const typeOrName = readExpression(cursor);
  if (cursor.takeKeyword('as')) return [typeOrName, readBoundName(cursor)];

  const items = bindNames(typeOrName, cursor.lastEnd);
  const [error] = items;
  const followsTry = previous?.node === 'scope' && previous.catches;
  if (followsTry && error?.node === 'declaration') {
    error.caught = { from: previous, defaultType: 'Error' };
  }
  return items;
}

/** Reads a name, and declares a variable that is visible after it. */
function readBoundName(cursor: Cursor): Declaration {
  const name = cursor.readName();
  return variable(name, cursor.spanFrom(cursor.lastEnd));
}
