import type { MappedText } from './mapped-text.ts';
import type { Span } from './source.ts';

/** A name and its description, in a section such as `Args:`. */
export interface DocItem {
  /** The name that is described, such as a parameter's. */
  name: string;
  /** Where the name is written in the source file. */
  span: Span;
  /** The description. */
  body: MappedText;
}

/** A titled part of a doc comment. */
export interface DocSection {
  /**
   * What the section describes. The items of `parameters` (run-time) and `type-parameters`
   * (compile-time) are checked against the declaration.
   */
  kind: 'parameters' | 'type-parameters' | 'returns' | 'other';
  /** The heading as the language words it, such as `Args`, `Requires` or `Complexity`. */
  title: string;
  /** The section's text, apart from its items. */
  body?: MappedText;
  /** The names that the section describes. */
  items?: DocItem[];
}

/**
 * A parsed doc comment. Every `MappedText` in it is Markdown without comment markers or
 * indentation, mapped to the source file.
 */
export interface DocComment {
  /** The first paragraph, on one line. */
  summary: string;
  /** All text outside the sections, including the summary. */
  body: MappedText;
  /** The sections, in source order. */
  sections: DocSection[];
}
