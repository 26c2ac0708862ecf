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
  /** The language of unlabelled blocks. If `guessed`, only of those that parse as such, and without warnings. */
  unlabelled?: { language: string; guessed: boolean };
  /** Old or foreign code, as in release notes: no warnings, and nothing to run. */
  quiet?: boolean;
  /** The project's libraries: code included from one of them is read in its own module. */
  libraries?: readonly LibrarySource[];
  /** The fence labels that have a configured runner. */
  runnerLabels?: readonly string[];
  /** Starts every id, so that several documents can share a page. */
  idPrefix: string;
  symbolLink(symbols: readonly SymbolId[]): SymbolLink | undefined;
  /** The lesson that teaches a keyword; undefined on that lesson itself. */
  keywordHref(language: string, keyword: string): string | undefined;
  /** Reads the file of an `include=`. The result's path is relative to the project; a failure says why and what to do. */
  include(path: string): SourceFile | { failure: string };
}
