/** Parses what stands in brackets as an operand: collection literals and comprehensions. */
import type { Expression, Item } from '../../model/syntax.ts';
import { bindTo } from './bindings.ts';
import type { Cursor } from './cursor.ts';
import type { Dialect } from './dialect.ts';
import { readDisjunction, readExpression, readExpressions, readTarget } from './expressions.ts';
import { CLOSERS, NAME } from './tokens.ts';

/** The comma-separated contents of a pair of brackets. */
interface Contents {
  /** In a dictionary, keys and values alternate. */
  elements: Expression[];
  hasComma: boolean;
  /** Whether there is a `key: value`, as in a dictionary. */
  hasPair: boolean;
  /** Whether there is a `name = value`, as in an initializer list. */
  hasLabel: boolean;
}

/**
 * Reads an expression in parentheses, a tuple, a list, a set, a dictionary, an initializer list or
 * a comprehension, from its opening bracket.
 */
export function readBracketed(cursor: Cursor): Expression {
  const { start, text: opener } = cursor;
  const closer = CLOSERS.get(opener) ?? '';
  cursor.advance();
  const contents = readContents(cursor, closer);
  const clauses = readComprehensionClauses(cursor);
  cursor.expectListEnd(closer);

  const { elements } = contents;
  const isComprehension = clauses.length > 0;
  const isGrouping =
    opener === '(' && elements.length === 1 && !contents.hasComma && !isComprehension;
  if (isGrouping && elements[0]) return elements[0];

  const span = cursor.spanFrom(start);
  const parts: Item[] = isComprehension
    ? [{ node: 'scope', span, items: [...clauses, ...elements] }]
    : elements;
  if (opener === '(') return { node: 'literal', span, type: 'Tuple', parts };
  const samples = elements.slice(0, contents.hasPair ? 2 : 1);
  const type =
    opener === '{' ? bracedType(contents) : listType(cursor.file.dialect, isComprehension);
  return { node: 'literal', span, type, parts, samples };
}

function readContents(cursor: Cursor, closer: string): Contents {
  const inBraces = closer === '}';
  const elements: Expression[] = [];
  const contents = { elements, hasComma: false, hasPair: false, hasLabel: false };
  while (!cursor.is(closer)) {
    if (inBraces && cursor.kind === NAME && cursor.peek() === '=') {
      contents.hasLabel = true;
      cursor.advance();
      cursor.advance();
    }
    elements.push(readExpression(cursor));
    if (inBraces && cursor.take(':')) {
      contents.hasPair = true;
      elements.push(readExpression(cursor));
    } else if (cursor.takeKeyword('as')) {
      elements.push(readExpression(cursor));
    }
    if (!cursor.take(',')) break;
    contents.hasComma = true;
  }
  return contents;
}

/** Reads the `for` and `if` clauses of a comprehension. The result is empty if there are none. */
function readComprehensionClauses(cursor: Cursor): Item[] {
  const clauses: Item[] = [];
  while (cursor.is('for')) {
    for (const item of readLoopHead(cursor, readDisjunction)) clauses.push(item);
    while (cursor.takeKeyword('if')) clauses.push(readDisjunction(cursor));
  }
  return clauses;
}

/** Reads `for target in collection`, from `for`. */
export function readLoopHead(
  cursor: Cursor,
  readCollection: (cursor: Cursor) => Expression,
): Item[] {
  cursor.readKeyword();
  if ((cursor.is('var') || cursor.is('ref')) && cursor.peek() !== 'in') cursor.readKeyword();
  const target = readExpressions(cursor, readTarget);
  cursor.expectKeyword('in');

  const { start } = cursor;
  const collection = readCollection(cursor);
  const element: Expression = { node: 'element', span: cursor.spanFrom(start), collection };
  return bindTo(target, element, cursor.lastEnd);
}

/** Returns undefined for an initializer list or `{}`, whose type comes from the context. */
function bracedType({ elements, hasPair, hasLabel }: Contents): string | undefined {
  if (hasPair) return 'Dict';
  return elements.length > 0 && !hasLabel ? 'Set' : undefined;
}

function listType(dialect: Dialect, isComprehension: boolean): string {
  if (dialect === 'borrowed') return 'ListLiteral';
  if (dialect === 'read' || isComprehension) return 'List';
  // In Mojo 1.0 a list literal is an `Array`. Its first previews lack that type and use `List`.
  return 'Array|List';
}
