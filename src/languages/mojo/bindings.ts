import type { Span } from '../../model/source.ts';
import type { Declaration, Expression, Item, Parameter, Word } from '../../model/syntax.ts';

export function variable({ name, span: nameSpan }: Word, span: Span): Declaration {
  return { node: 'declaration', kind: 'variable', name, nameSpan, span, visibility: 'public' };
}

/**
 * A pattern is first read as an expression. This turns its bare names into declarations that take effect at
 * `end`, and keeps the rest as uses. With `matching`, as after `case`, it also looks inside `Point(x=a)` and `a | b`.
 */
export function bindNames(
  pattern: Item,
  end: number,
  how: { implicit?: boolean; matching?: boolean } = {},
): Item[] {
  const inside = (parts: Item[]): Item[] => parts.flatMap((part) => bindNames(part, end, how));
  switch (pattern.node) {
    case 'name': {
      const declaration = variable(pattern, { start: pattern.span.start, end });
      return pattern.name === '_'
        ? []
        : [how.implicit ? { ...declaration, implicit: true } : declaration];
    }
    case 'literal':
    case 'opaque':
      return inside(pattern.parts ?? []);
    case 'call':
      return how.matching
        ? [pattern.callee, ...inside(pattern.arguments.map(({ value }) => value))]
        : [pattern];
    case 'operation':
      return how.matching ? inside(pattern.operands) : [pattern];
    default:
      return [pattern];
  }
}

/** Binds a pattern to a value. Only a lone name takes its type from the value. */
export function bindTo(
  pattern: Expression,
  value: Expression,
  end: number,
  implicit = false,
): Item[] {
  if (pattern.node !== 'name' || pattern.name === '_') {
    return [value, ...bindNames(pattern, end, { implicit })];
  }
  const declaration = { ...variable(pattern, { start: pattern.span.start, end }), value };
  return [implicit ? { ...declaration, implicit } : declaration];
}

/** The parameters of a function type or a lambda, as the locals of its scope. */
export function bindParameters(
  parameters: readonly Parameter[],
  kind: 'alias' | 'variable',
): Item[] {
  return parameters.flatMap(
    ({ name, nameSpan, span, type, default: fallback, variadic }): Item[] => {
      const uses = [type, fallback].filter((use) => use !== undefined);
      if (!nameSpan || !span) return uses;
      const declaration = { ...variable({ name, span: nameSpan }, span), kind };
      return variadic || fallback ? [...uses, declaration] : [{ ...declaration, type }];
    },
  );
}
