/** What rendering needs from the rest of the site, and what it gives back. */
import type { Problem } from '../../model/diagnostic.ts';
import type { Content, Heading } from '../../model/document.ts';
import type { Html } from '../../model/html.ts';
import type { PageImports } from '../../model/import-failure.ts';
import type { Link } from '../../model/site.ts';
import type { Span } from '../../model/source.ts';
import type { Strings } from '../../model/strings.ts';
import type { SymbolLink } from '../../model/symbol-link.ts';
import type { Reference } from '../tree/nodes.ts';

/** Every span that a hook receives points into the Markdown text. */
export interface RenderHooks {
  strings: Strings;
  /** The site's base path, for the links that a page's script computes. */
  base?: string;
  /** Returns the HTML of a code block, which is empty if an earlier block has absorbed it. */
  code(index: number): Html;
  /** Returns the final `href` of a link, or undefined to leave its text unlinked. */
  link(target: string, span: Span): string | undefined;
  /** Returns the final `src` of an image, or undefined to show its alternative text. */
  image(target: string, span: Span): string | undefined;
  /** Resolves text that may name a symbol. `heading` is the id of the section that it is in. */
  reference(
    form: Reference['form'],
    text: string,
    span: Span,
    heading?: string,
  ): SymbolLink | undefined;
  /** Without this, an MDX page can import nothing. */
  imports?: PageImports;
  /** Lists the pages below this one, for `<DocCardList>`. Their URLs then go through `link`. */
  childPages?(): (Link & { description?: string })[];
}

export interface RenderedDocument {
  content: Content;
  headings: Heading[];
  /** Every id in the content, apart from those inside code blocks. */
  anchors: string[];
  /** The prose as plain text with one line for each block, for search and descriptions. */
  text: string;
  /**
   * The source of an ES module whose default export has a `Slot` for each slot in the content. Its
   * imports are relative to the page. It is undefined if the content has no slot.
   */
  script?: string;
  /** For each slot, what to report if it fails when the page is rendered. */
  slotProblems: Problem[];
  problems: Problem[];
}
