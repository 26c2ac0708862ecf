import type { Generator } from '../model/generator.ts';
import type { Languages } from '../model/languages.ts';
import type { LibrarySource } from '../model/library.ts';
import type { SourceFile } from '../model/source.ts';
import type { Strings } from '../model/strings.ts';
import type { SymbolId } from '../model/symbol.ts';
import type { SymbolLink } from '../model/symbol-link.ts';
import type { Resolver, Viewpoint } from '../resolve/resolver.ts';

/** What the examples of one page or doc comment need from the rest of the site. */
export interface ExampleContext {
  languages: Languages;
  resolver: Resolver;
  viewpoint: Viewpoint;
  strings: Strings;
  /**
   * The language of unlabelled blocks. If it is `guessed`, it applies only to the blocks that parse
   * in it, and those give no warnings.
   */
  unlabelled?: { language: string; guessed: boolean };
  /** Whether to skip checks and runs. That suits old or third-party code, as in release notes. */
  quiet?: boolean;
  /** The project's libraries. Code that is included from one is resolved in its own module. */
  libraries?: readonly LibrarySource[];
  /** The generator that the page was written for. A doc comment has none. */
  generator?: Generator;
  /** The fence labels that have a configured runner. */
  runnerLabels?: readonly string[];
  /** The start of every id, so that several documents can share a page. */
  idPrefix: string;
  /** Returns the link to a symbol, or to overloads of one name. Undefined if there is no page. */
  symbolLink(symbols: readonly SymbolId[]): SymbolLink | undefined;
  /** Returns the URL of the lesson that teaches a keyword, unless that is the current page. */
  keywordHref(language: string, keyword: string): string | undefined;
  /**
   * Reads the file of an `include=`. The result's path is relative to the project. A failure is a
   * message for the author.
   */
  include(path: string): SourceFile | { failure: string };
}
