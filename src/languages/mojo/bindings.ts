/** Turns patterns and parameters into declarations of local variables. */
import type { Span } from '../../model/source.ts';
import type { Declaration, Expression, Item, Parameter, Word } from '../../model/syntax.ts';

interface BindOptions {
  /** The pattern has no `var`, so it only declares the names that are not yet in scope. */
  implicit?: boolean;
  /** The pattern follows `case`, so the names inside `Point(x=a)` and `a | b` are bound too. */
  matching?: boolean;
}

export function variable({ name, span: nameSpan }: Word, span: Span): Declaration {
  return { node: 'declaration', kind: 'variable', name, nameSpan, span, visibility: 'public' };
}

/**
 * Converts a pattern, which was parsed as an expression. Its bare names become declarations that
 * are visible from the offset `end`, and its other parts stay uses of names.
 */
export function bindNames(pattern: Item, end: number, options: BindOptions = {}): Item[] {
  const bindEach = (parts: Item[]): Item[] =>
    parts.flatMap((part) => bindNames(part, end, options));

  switch (pattern.node) {
    case 'name': {
      if (pattern.name === '_') return [];
      const declaration = variable(pattern, { start: pattern.span.start, end });
      return [options.implicit ? { ...declaration, implicit: true } : declaration];
    }
    case 'literal':
    case 'opaque':
      return bindEach(pattern.parts ?? []);
    case 'call':
      if (!options.matching) return [pattern];
      return [pattern.callee, ...bindEach(pattern.arguments.map(({ value }) => value))];
    case 'operation':
      return options.matching ? bindEach(pattern.operands) : [pattern];
    default:
      return [pattern];
  }
}

/** Binds a pattern to a value. Only a pattern that is one name takes its type from the value. */
export function bindTo(
  pattern: Expression,
  value: Expression,
  end: number,
  { implicit }: Pick<BindOptions, 'implicit'> = {},
): Item[] {
  if (pattern.node !== 'name' || pattern.name === '_') {
    return [value, ...bindNames(pattern, end, { implicit })];
  }
  const declaration = { ...variable(pattern, { start: pattern.span.start, end }), value };
  return [implicit ? { ...declaration, implicit } : declaration];
}

/** Declares the parameters of a function type or a lambda as the locals of its scope. */
export function bindParameters(
  parameters: readonly Parameter[],
  kind: 'alias' | 'variable',
): Item[] {
  return parameters.flatMap((parameter): Item[] => {
    const { name, nameSpan, span, type, default: defaultValue, variadic } = parameter;
    const uses = [type, defaultValue].filter((use) => use !== undefined);
    if (!nameSpan || !span) return uses;
    const declaration = { ...variable({ name, span: nameSpan }, span), kind };
    return variadic || defaultValue ? [...uses, declaration] : [{ ...declaration, type }];
  });
}
