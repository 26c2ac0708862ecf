/**
 * Generic parameters, bounds and `where` clauses: `<T: A & B where …>`, which the new dialect
 * writes as `<T is A & B where …>`.
 */
import type { Expression, Item, Parameter } from '../../../model/syntax.ts';
import { atBinding, parseLocalBinding } from './bindings.ts';
import type { Cursor } from './cursor.ts';
import { parseExpression, parseType } from './expressions.ts';
import { parseOperand } from './operands.ts';

export interface Generics {
  typeParameters?: Parameter[];
  constraints: Item[];
}

/** Parses `<…>`. Without one, the result has no `typeParameters`. */
export function parseGenericClause(cursor: Cursor): Generics {
  if (!cursor.take('<')) return { constraints: [] };
  const typeParameters: Parameter[] = [];
  while (!cursor.is('>') && !cursor.is('where')) {
    const parameter = parseGenericParameter(cursor);
    if (!parameter) break;
    typeParameters.push(parameter);
    if (!cursor.take(',')) break;
  }

  const generics: Generics = { typeParameters, constraints: [] };
  parseWhereClause(cursor, generics);
  cursor.expect('>');
  return generics;
}

/** Parses the traits after `:`, `is` or `refines`. Returns none if no such token is here. */
export function parseConformances(cursor: Cursor): Expression[] {
  if (!takeBoundSeparator(cursor) && !cursor.take('refines')) return [];
  const traits: Expression[] = [];
  do {
    traits.push(cursor.chain(() => parseOperand(cursor)));
  } while (cursor.take(',') || cursor.take('&'));
  return traits;
}

/** Parses a `where` clause, if one is here, and adds its constraints to `generics`. */
export function parseWhereClause(cursor: Cursor, generics: Generics): void {
  if (!cursor.take('where')) return;
  const { typeParameters, constraints } = generics;
  const parameters = new Map(typeParameters?.map((parameter) => [parameter.name, parameter]));
  do {
    if (cursor.is('>')) break;
    if (atBinding(cursor)) parseLocalBinding(cursor, constraints);
    else if (cursor.take('@value')) constraints.push(parseExpression(cursor));
    else parseTypeConstraint(cursor, parameters, constraints);
  } while (cursor.take(','));
}

/** Parses `T: P` or `T == U`. The first bound on one of `parameters` becomes its type. */
function parseTypeConstraint(
  cursor: Cursor,
  parameters: ReadonlyMap<string, Parameter>,
  into: Item[],
): void {
  const subject = parseType(cursor);
  into.push(subject);
  if (!takeBoundSeparator(cursor)) {
    if (cursor.expect('==')) into.push(parseType(cursor));
    return;
  }

  const bound = parseType(cursor);
  const parameter = subject.node === 'name' ? parameters.get(subject.name) : undefined;
  if (parameter && !parameter.type) parameter.type = bound;
  else into.push(bound);
}

function takeBoundSeparator(cursor: Cursor): boolean {
  return cursor.take(':') || cursor.take('is');
}

function parseGenericParameter(cursor: Cursor): Parameter | undefined {
  const { start } = cursor.token;
  const next = cursor.peek();
  const hasKeyword =
    (cursor.is('type') || cursor.is('value')) && cursor.isName(next) && next.text !== 'is';
  const convention = hasKeyword ? cursor.takeKeyword() : 'type';
  const word = cursor.expectName();
  if (!word) return undefined;

  // The kind of a higher-kinded parameter, as in `F :: * -> *`, has no names to resolve.
  if (cursor.take('::')) {
    while (cursor.is('*') || cursor.is('->') || cursor.is('(')) cursor.skip();
  }
  const bound = takeBoundSeparator(cursor) ? parseType(cursor) : undefined;
  const defaultType = cursor.take('=') ? parseType(cursor) : undefined;
  return {
    name: word.name,
    nameSpan: word.span,
    span: cursor.spanFrom(start),
    convention,
    effect: 'read',
    type: bound,
    default: defaultType,
  };
}
