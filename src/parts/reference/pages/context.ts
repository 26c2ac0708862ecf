import type { Entry, Outline } from '../../../api/symbols/outline.ts';
import type { SymbolUrls } from '../../../api/symbols/urls.ts';
import type { ModuleGraph } from '../../../graphs/svg.ts';
import type { Decoration } from '../../../highlight/decoration.ts';
import type { Reference } from '../../../markdown/tree/nodes.ts';
import type { Html } from '../../../model/html.ts';
import type { Languages } from '../../../model/languages.ts';
import type {
  Absence,
  Bounded,
  HistoryNote,
  NameLink,
  VersionsView,
} from '../../../model/reference-page.ts';
import type { Strings } from '../../../model/strings.ts';
import type { CatalogLibrary, CatalogSymbol, SymbolId } from '../../../model/symbol.ts';
import type { SymbolLink } from '../../../model/symbol-link.ts';
import { withBase } from '../../../model/url.ts';
import type { DocPiece } from '../../../prose/doc-comment.ts';
import type { Mention } from '../../releases/mentions.ts';

/** Where a doc comment is shown. */
export interface DocPlace {
  url: string;
  headingShift: number;
}

export interface RenderedDoc {
  html: Html;
  text: string;
}

/** What other versions add to the pages of one. */
export interface VersionFacts {
  history(symbol: CatalogSymbol): HistoryNote[];
  /** The picker of a page, or of a library's place in the index. */
  picker(subject: Entry | CatalogLibrary): VersionsView | undefined;
  /** For a page, or for the index. */
  absences(page: Entry | undefined): Absence[];
}

/** What the reference of one version needs from the rest of the site. */
export interface ReferenceContext {
  outline: Outline;
  /** Those that get pages here. */
  libraries: readonly CatalogLibrary[];
  urls: SymbolUrls;
  /** The URL of the index, without the base. */
  root: string;
  /** That of the latest version's index. */
  section: string;
  /** The name of the version, if it is an earlier one. */
  earlier?: string;
  base: string;
  strings: Strings;
  languages: Languages;
  highlight(code: string, language: string, decorations: readonly Decoration[]): Html;
  /** Absent when no HTML is wanted. */
  draw?(graph: ModuleGraph): Html;
  renderDoc(
    symbol: CatalogSymbol,
    pieces: readonly DocPiece[],
    place: DocPlace,
  ): Promise<RenderedDoc[]>;
  /** Where a reference in the symbol's doc comment leads. */
  docLink(symbol: CatalogSymbol, form: Reference['form'], text: string): SymbolLink | undefined;
  sourceUrl(symbol: CatalogSymbol): string | undefined;
  lessonFor(language: string, keyword: string): string | undefined;
  mentions: ReadonlyMap<SymbolId, readonly Mention[]>;
  versions?: VersionFacts;
}

export function bounded<Item>(items: readonly Item[], limit: number): Bounded<Item> {
  return { items: items.slice(0, limit), more: Math.max(0, items.length - limit) };
}

export function nameLink(
  { urls }: Pick<ReferenceContext, 'urls'>,
  label: string,
  ids: readonly SymbolId[],
): NameLink {
  return { label, ...urls.link(ids) };
}

export function entryLink(
  context: Pick<ReferenceContext, 'urls'>,
  entry: Entry,
  label: string = entry.name,
): NameLink {
  return nameLink(
    context,
    label,
    entry.symbols.map(({ id }) => id),
  );
}

export function entryUrl(
  { urls, root }: Pick<ReferenceContext, 'urls' | 'root'>,
  entry: Entry,
): string {
  return urls.url(entry.symbol.id) ?? root;
}

export function lessonHref(
  { base, lessonFor }: ReferenceContext,
  language: string,
  keyword: string,
): string | undefined {
  const url = lessonFor(language, keyword);
  return url === undefined ? undefined : withBase(base, url);
}
