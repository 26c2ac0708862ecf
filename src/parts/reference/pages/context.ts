/** What the pages of the reference need from the rest of the site. `../part.ts` provides it. */
import type { Entry, Outline } from '../../../api/symbols/outline.ts';
import type { SymbolUrls } from '../../../api/symbols/urls.ts';
import type { ModuleGraph } from '../../../graphs/svg.ts';
import type { Decoration } from '../../../highlight/decoration.ts';
import type { Reference } from '../../../markdown/tree/nodes.ts';
import type { Html } from '../../../model/html.ts';
import type { Languages } from '../../../model/languages.ts';
import type { Absence, HistoryNote, VersionsView } from '../../../model/reference-page.ts';
import type { Strings } from '../../../model/strings.ts';
import type { CatalogLibrary, CatalogSymbol, SymbolId } from '../../../model/symbol.ts';
import type { SymbolLink } from '../../../model/symbol-link.ts';
import type { DocPiece } from '../../../prose/doc-comment.ts';
import type { Mention } from '../../releases/mentions.ts';

/** How a doc comment names a symbol: in Markdown, or with a role of Sphinx's. */
export type ReferenceForm = Reference['form'] | 'role';

/** Where a doc comment is shown. */
export interface DocPlace {
  url: string;
  /** How many levels deeper than written its headings are. */
  headingShift: number;
}

/** A piece of a doc comment as HTML, and as plain text for search. */
export interface RenderedDoc {
  html: Html;
  text: string;
}

/** What the other versions of a library add to the pages of one version. */
export interface VersionFacts {
  /** Returns notes such as "Added in 2.0", oldest first. */
  history(symbol: CatalogSymbol): HistoryNote[];
  /** Returns the version picker of a page, or of a library's section in the index. */
  picker(subject: Entry | CatalogLibrary): VersionsView | undefined;
  /** Returns the names that only other versions have on a page. `undefined` means the index. */
  absences(page: Entry | undefined): Absence[];
}

/** The inputs of the reference of one version. */
export interface ReferenceContext {
  outline: Outline;
  /** The libraries that get pages in this version. */
  libraries: readonly CatalogLibrary[];
  urls: SymbolUrls;
  /** The URL of this version's index, without the base. */
  root: string;
  /** The URL of the latest version's index, which is the section of every reference page. */
  section: string;
  /** The name of the version, if it is an earlier one. */
  earlier?: string;
  base: string;
  strings: Strings;
  languages: Languages;
  highlight(code: string, language: string, decorations: readonly Decoration[]): Html;
  /** Draws a graph as SVG. It is absent if the site is only checked. */
  draw?(graph: ModuleGraph): Html;
  /** Renders the pieces of one doc comment, and returns the results in the same order. */
  renderDoc(
    symbol: CatalogSymbol,
    pieces: readonly DocPiece[],
    place: DocPlace,
  ): Promise<RenderedDoc[]>;
  /** Resolves a reference in the symbol's doc comment. */
  docLink(symbol: CatalogSymbol, form: ReferenceForm, text: string): SymbolLink | undefined;
  sourceUrl(symbol: CatalogSymbol): string | undefined;
  /** Returns the URL of the lesson that teaches a keyword, without the base. */
  lessonFor(language: string, keyword: string): string | undefined;
  /** The items of the release notes that mention each symbol. */
  mentions: ReadonlyMap<SymbolId, readonly Mention[]>;
  versions?: VersionFacts;
}
