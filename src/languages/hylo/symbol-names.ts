/** The names by which Hylo's users know functions, subscripts and operators. */
import type { CatalogSymbol } from '../../model/symbol.ts';

/** The parser names a subscript by its keyword if it has no name of its own. */
export const UNNAMED_SUBSCRIPT = 'subscript';

const LABELLED_KINDS = new Set(['function', 'method', 'initializer', 'subscript']);
const OPERATOR_NAME = /^(?:in|pre|post)fix([^\p{L}\p{N}_]+)$/u;
const OPERATOR_CHARACTER = /[^\p{L}\p{N}_]/u;

/** Returns `+=` for `infix+=`, `[]` for an unnamed subscript, and undefined for other names. */
export function operatorOf(name: string): string | undefined {
  return name === UNNAMED_SUBSCRIPT ? '[]' : OPERATOR_NAME.exec(name)?.[1];
}

/** Returns a name with its argument labels, such as `scale(_:by:)`. Operators have none. */
export function labelledName(
  symbol: Pick<CatalogSymbol, 'kind' | 'name' | 'parameters'>,
): string | undefined {
  if (!LABELLED_KINDS.has(symbol.kind) || OPERATOR_CHARACTER.test(symbol.name)) return undefined;
  const parameters = symbol.parameters.filter(({ receiver }) => !receiver);
  // A memberwise initializer's labels are not in the source, and may name private fields.
  if (parameters.some(({ span }) => !span)) return undefined;

  const labels = parameters.map(({ label }) => `${label ?? '_'}:`);
  return `${symbol.name}(${labels.join('')})`;
}
