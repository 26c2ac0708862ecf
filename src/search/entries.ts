/**
 * The format of the search index's files. The build writes them and the browser reads them, so this
 * file imports only types.
 */
import type { Strings } from '../model/strings.ts';
import type { SymbolKind } from '../model/symbol.ts';

export const INDEX_FOLDER = '_search';
export const MANIFEST_PATH = `${INDEX_FOLDER}/index.json`;
export const TEXT_FOLDER = 'pagefind';
/** This file lists the folders of the full-text shards, relative to `TEXT_FOLDER`. */
export const TEXT_SHARDS_PATH = `${TEXT_FOLDER}/shards.json`;

/** Returns where a file of the full-text index is. A guest leaves `TEXT_FOLDER` to its host. */
export function textIndexPath(path: string, isGuest = false): string {
  return isGuest ? `${INDEX_FOLDER}/${path}` : path;
}

/** A name that an earlier version had. `url` leads to what became of it. */
export interface RemovedName {
  name: string;
  path: string[];
  kind: SymbolKind;
  language: string;
  signature: string;
  url: string;
  removedIn: string;
  replacement?: string;
}

/** One result. Overloads that share a URL share an entry. */
export interface SearchEntry {
  /** The text that finds it, if not its name: an operator, or its name in a re-export. */
  key?: string;
  name: string;
  kind: SymbolKind | 'keyword' | 'page';
  /** The type that it is a member of. */
  owner?: string;
  /** The paths of what holds it: first where it is declared, then where it is re-exported. */
  scopes: string[][];
  language?: string;
  /** For a page: the label of its section of the site. */
  section?: string;
  signature?: string;
  summary?: string;
  url: string;
  removed?: true;
}

/** One file of the index. For each of its keys in turn, it lists the entries, likeliest first. */
export type Shard = SearchEntry[][];

export type SearchStrings = Pick<Strings, Extract<keyof Strings, `search${string}`>>;

/** The first file that the browser loads. It says which shard holds each key. */
export interface Manifest {
  /** Keys are in lower case and sorted, so that a prefix's completions are in few shards. */
  shards: { file: string; keys: string[] }[];
  languages: { id: string; name: string }[];
  strings: SearchStrings;
}
