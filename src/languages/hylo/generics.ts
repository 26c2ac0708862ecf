/** Generic parameters, bounds and `where` clauses: `<T: A & B where …>`, or `<T is A & B where …>` in the new dialect. */
import type { Expression, Item, Parameter } from '../../model/syntax.ts';
import { atBinding, localBinding } from './bindings.ts';
import type { Cursor } from './cursor.ts';
import { expression, typeExpression } from './expressions.ts';
import { compound } from './operands.ts';

export interface Generics {
  typeParameters?: Parameter[];
  constraints: Item[];
}

/** The traits after `:`, `is` or `refines`; none if no such word is here. */
export function traitList(cursor: Cursor): Expression[] {
  const traits: Expression[] = [];
  if (!cursor.take(':') && !cursor.take('is') && !cursor.take('refines')) return traits;
  do traits.push(cursor.chain(() => compound(cursor)));
  while (cursor.take(',') || cursor.take('&'));
  return traits;
}

/**
 * Adds what the `where` clause here names, if there is one, to the constraints. A bound on one of the declaration's own
 * parameters goes to that parameter instead, if it has none yet.
 */
export function whereClause(
  cursor: Cursor,
  { typeParameters, constraints: into }: Generics = { constraints: [] },
): Item[] {
  if (!cursor.take('where')) return into;
  const own = new Map(typeParameters?.map((parameter) => [parameter.name, parameter]));
  do {
    if (cursor.is('>')) break;
    if (atBinding(cursor)) localBinding(cursor, into);
    else if (cursor.take('@value')) into.push(expression(cursor));
    else {
      const subject = typeExpression(cursor);
      const bounded = cursor.take(':') || cursor.take('is');
      const parameter = bounded && subject.node === 'name' ? own.get(subject.name) : undefined;
      into.push(subject);
      if (parameter && !parameter.type) parameter.type = typeExpression(cursor);
      else if (bounded || cursor.expect('==')) into.push(typeExpression(cursor));
    }
  } while (cursor.take(','));
  return into;
}

function genericParameter(cursor: Cursor): Parameter | undefined {
  const { start } = cursor.token;
  const introduced =
    (cursor.is('type') || cursor.is('value')) &&
    cursor.isName(cursor.peek()) &&
    cursor.peek().text !== 'is';
  const convention = introduced ? cursor.keyword() : 'type';
  const word = cursor.name();
  if (!word) return undefined;
  // The kind of a higher-kinded parameter, such as `* -> *`, names nothing.
  if (cursor.take('::')) while (cursor.is('*') || cursor.is('->') || cursor.is('(')) cursor.skip();
  const type = cursor.take(':') || cursor.take('is') ? typeExpression(cursor) : undefined;
  const fallback = cursor.take('=') ? typeExpression(cursor) : undefined;
  return {
    name: word.name,
    nameSpan: word.span,
    span: cursor.from(start),
    convention,
    effect: 'read',
    type,
    default: fallback,
  };
}

export function genericClause(cursor: Cursor): Generics {
  if (!cursor.take('<')) return { constraints: [] };
  const typeParameters: Parameter[] = [];
  while (!cursor.is('>') && !cursor.is('where')) {
    const parameter = genericParameter(cursor);
    if (parameter) typeParameters.push(parameter);
    if (!parameter || !cursor.take(',')) break;
  }
  const constraints = whereClause(cursor, { typeParameters, constraints: [] });
  cursor.expect('>');
  return { typeParameters, constraints };
}
