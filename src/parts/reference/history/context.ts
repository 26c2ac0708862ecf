/** What the views of a library's history need from the rest of the site. */
import type { Strings } from '../../../model/strings.ts';
import type { SymbolId } from '../../../model/symbol.ts';
import type { ReleaseLink } from '../../releases/changelog/find-release.ts';
import type { Mention } from '../../releases/mentions.ts';
import type { LibraryHistory } from './library-history.ts';

export interface HistoryContext {
  base: string;
  strings: Strings;
  releases: readonly ReleaseLink[];
  /** The items of the release notes that mention each symbol, by its id in the latest version. */
  mentions: ReadonlyMap<SymbolId, readonly Mention[]>;
}

/** One version of one library. */
export interface HistoryPosition {
  history: LibraryHistory;
  /** The version whose pages are being made, as an index into `history.versions`. */
  at: number;
}
