/** Links and marks, which are laid over highlighted code as elements around spans of it. */
import type { Span } from '../model/source.ts';
import type { SymbolKind } from '../model/symbol.ts';
import type { SymbolLink } from '../model/symbol-link.ts';

/** An element around a span of code. Of two with the same span, the earlier one is outside. */
export interface Decoration {
  span: Span;
  tag: 'a' | 'span' | 'mark' | 'ins' | 'del';
  /** The values are plain text. An attribute whose value is undefined is left out. */
  attributes?: Record<string, string | undefined>;
  /**
   * Where two decorations overlap only in part, the one with the lower strength is cut in two. The
   * default is `STRENGTH.name` for links and `STRENGTH.mark` for the rest.
   */
  strength?: number;
  /** A class from theme.ts for the code inside, in place of the grammar's. Empty for no colour. */
  colour?: string;
}

/** The strengths of marked text, of mutation and error marks, of names, and of whole lines. */
export const STRENGTH = { highlight: 0, mark: 1, name: 2, line: 3 } as const;

/** The classes of theme.ts for types, functions and decorators. */
const COLOUR_OF_KIND: Partial<Record<SymbolKind, string>> = {
  struct: 't',
  enum: 't',
  trait: 't',
  concept: 't',
  alias: 't',
  function: 'f',
  method: 'f',
  macro: 'd',
};

/**
 * Makes a link. A grammar can only guess what a name is, so the `kind` of the link's target
 * overrides its colour. A type or a function then looks the same wherever it is used.
 */
export function linkDecoration(
  span: Span,
  { href, card }: SymbolLink,
  kind?: SymbolKind,
): Decoration {
  const colour = kind && COLOUR_OF_KIND[kind];
  return { span, tag: 'a', attributes: { href, 'data-card': card }, colour };
}
