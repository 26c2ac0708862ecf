/** Turns patterns and parameters into declarations of local variables. */
import type { Span } from '../../model/source.ts';
import type {
  Declaration,
  Expression,
  Item,
  Parameter,
  TuplePart,
  Word,
} from '../../model/syntax.ts';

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

/** Binds a pattern of names and tuples to the parts of `part.tuple`, which it does not return. */
export function bindParts(
  pattern: Item,
  part: TuplePart,
  end: number,
  options: BindOptions = {},
): Item[] {
  const elements = pattern.node === 'literal' ? (pattern.parts ?? []) : [];
  if (elements.length > 0 && !elements.some(isStarred)) {
    return elements.flatMap((element, index) =>
      bindParts(element, { ...part, path: [...part.path, index] }, end, options),
    );
  }

  const items = bindNames(pattern, end, options);
  const [only, second] = items;
  const isOneName = pattern.node !== 'literal' && only?.node === 'declaration' && !second;
  return isOneName ? [{ ...only, partOf: part }] : items;
}

/** Whether it is `*rest`. The other opaque patterns, such as `var x`, hold declarations. */
function isStarred(pattern: Item): boolean {
  return pattern.node === 'opaque' && pattern.parts.some(({ node }) => node !== 'declaration');
}

/** Binds a pattern to a value. */
export function bindTo(
  pattern: Expression,
  value: Expression,
  end: number,
  { implicit }: Pick<BindOptions, 'implicit'> = {},
): Item[] {
  if (pattern.node !== 'name' || pattern.name === '_') {
    return [value, ...bindParts(pattern, { tuple: value, path: [] }, end, { implicit })];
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
