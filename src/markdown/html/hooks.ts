import type { Problem } from '../../model/diagnostic.ts';
import type { Content, Heading } from '../../model/document.ts';
import type { Html } from '../../model/html.ts';
import type { Link } from '../../model/site.ts';
import type { Span } from '../../model/source.ts';
import type { Strings } from '../../model/strings.ts';
import type { SymbolLink } from '../../model/symbol-link.ts';

/** What rendering asks of the rest of the site. Spans point into the Markdown text. */
export interface RenderHooks {
  strings: Strings;
  /** For the links that only a page's script can make. */
  base?: string;
  /** The HTML of the document's code block with that index. Empty when an earlier block has absorbed it. */
  code(index: number): Html;
  /** The final `href` of a link; undefined leaves its text unlinked. */
  link(target: string, span: Span): string | undefined;
  /** The final `src` of an image; undefined leaves its alternative text. */
  image(target: string, span: Span): string | undefined;
  /**
   * A possible reference to a symbol. `explicit` is ``[`Name`]``, `brackets` is `[text]` with no
   * definition, `double-backticks` and `code` are code spans. `heading` is the id of the section.
   */
  reference(
    form: 'explicit' | 'brackets' | 'double-backticks' | 'code',
    text: string,
    span: Span,
    heading?: string,
  ): SymbolLink | undefined;
  /** Whether an MDX page can import this specifier. */
  canImport?(specifier: string): boolean;
  /** The pages below this one, for Docusaurus's `DocCardList`. Their URLs go through `link`. */
  childPages?(): (Link & { description?: string })[];
}

export interface RenderedDocument {
  content: Content;
  headings: Heading[];
  /** Every id in the content, apart from those inside code blocks. */
  anchors: string[];
  /** The prose as plain text, a block a line, for search and descriptions. */
  text: string;
  /** An ES module whose default export lists a function giving a `SlotValue` for each slot. Its imports are the page's. */
  script?: string;
  problems: Problem[];
}
