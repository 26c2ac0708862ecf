/** Builds the index of names: symbols, keywords that lessons teach, removed symbols and titles. */
import { SCOPE_KINDS, TYPE_KINDS } from '../api/symbols/kinds.ts';
import type { Languages } from '../model/languages.ts';
import type { Asset } from '../model/site.ts';
import { fill, type Strings } from '../model/strings.ts';
import type { ApiEntry } from '../model/symbol.ts';
import { compareText } from '../model/text-order.ts';
import { digest } from '../system/digest.ts';
import {
  INDEX_FOLDER,
  type Manifest,
  MANIFEST_PATH,
  type RemovedName,
  type SearchEntry,
  type SearchStrings,
} from './entries.ts';

/** Everything that can be found by name. */
export interface Searchable {
  symbols: readonly ApiEntry[];
  languages: Languages;
  /** The words that lessons teach. `title` is the lesson's. */
  keywords: readonly { word: string; url: string; title: string; language?: string }[];
  removed: readonly RemovedName[];
  /** `section` is a label, and `language` that of the page's examples. */
  pages: readonly {
    url: string;
    title: string;
    description?: string;
    section?: string;
    language?: string;
    unlisted?: boolean;
  }[];
  strings: Strings;
}

/** A shard under construction. */
interface ShardDraft {
  keys: string[];
  /** For each key, its entries as JSON. */
  lists: string[];
  length: number;
}

/** In characters of JSON. That is about 4 KB once compressed. */
const MAX_SHARD_LENGTH = 24_000;
const MAX_SIGNATURE_LENGTH = 140;
const MAX_SUMMARY_LENGTH = 110;

/** The order of entries that have the same key. */
const LIKELIEST_FIRST = [
  'keyword',
  'type',
  'value',
  'scope',
  'member',
  'decorator without its sign',
  'page',
] as const;

/** Returns a manifest of every key, and the entries in shards of neighbouring keys. */
export function symbolIndex(searchable: Searchable): Asset[] {
  const { keywords, removed, pages, languages, strings } = searchable;
  const entries = [
    ...symbolEntries(searchable),
    ...keywords.flatMap(keywordEntries),
    ...removed.map((name) => removedEntry(name, strings)),
    ...pages.filter(({ unlisted }) => !unlisted).map(pageEntry),
  ];
  const shards = splitIntoShards(entries).map(({ keys, lists }) => {
    const text = `[${lists.join(',')}]`;
    return { keys, text, file: `${digest(text, 10, 'sha256')}.json` };
  });

  const usedLanguages = new Set(entries.map(({ language }) => language));
  const searchStrings = Object.entries(strings).filter(([key]) => key.startsWith('search'));
  const manifest: Manifest = {
    shards: shards.map(({ file, keys }) => ({ file, keys })),
    languages: languages.all
      .filter(({ id }) => usedLanguages.has(id))
      .map(({ id, name }) => ({ id, name })),
    strings: Object.fromEntries(searchStrings) as SearchStrings,
  };
  const files = shards.map(({ file, text }) => ({ path: `${INDEX_FOLDER}/${file}`, text }));
  return [{ path: MANIFEST_PATH, text: JSON.stringify(manifest) }, ...files];
}

function symbolEntries({ symbols, languages }: Searchable): SearchEntry[] {
  const pathKey = (language: string, path: readonly string[]): string =>
    [language, ...path].join('\n');
  const types = symbols.filter(({ kind }) => TYPE_KINDS.has(kind));
  const typeKeys = new Set(types.map(({ language, path }) => pathKey(language, path)));

  const byName = Map.groupBy(symbols, ({ url, name }) => `${url} ${name}`);
  return [...byName.values()].flatMap((overloads) => {
    const [first] = overloads;
    if (!first) return [];
    const { name, kind, language, path, url, signature } = first;
    const scope = path.slice(0, -1);
    const aliases = overloads.flatMap((symbol) => symbol.aliases);
    const summary = overloads.find((symbol) => symbol.summary)?.summary ?? '';
    const entry: SearchEntry = {
      name,
      kind,
      language,
      url,
      owner: typeKeys.has(pathKey(language, scope)) ? scope.at(-1) : undefined,
      scopes: [scope, ...distinctScopes(aliases)],
      signature: SCOPE_KINDS.has(kind) ? undefined : oneLine(signature, MAX_SIGNATURE_LENGTH),
      summary: oneLine(summary.replaceAll('`', ''), MAX_SUMMARY_LENGTH),
    };

    const operator = languages.named(language)?.operatorOf?.(name);
    const keys = new Set([...aliases.map((alias) => alias.at(-1)), operator]);
    const otherKeys = [...keys].filter((key) => key && key !== name);
    return [entry, ...otherKeys.map((key) => ({ ...entry, key }))];
  });
}

/** Returns each of these paths without its last name, once. */
function distinctScopes(paths: readonly string[][]): string[][] {
  const scopes = paths.map((path) => path.slice(0, -1));
  const byText = new Map(scopes.map((scope) => [scope.join('\n'), scope]));
  return [...byText.values()];
}

/** A decorator is also found without its `@`. */
function keywordEntries(keyword: Searchable['keywords'][number]): SearchEntry[] {
  const { word, url, title, language } = keyword;
  const entry: SearchEntry = {
    name: word,
    kind: 'keyword',
    scopes: [],
    language,
    summary: title,
    url,
  };
  return /^@\w/.test(word) ? [entry, { ...entry, key: word.slice(1) }] : [entry];
}

function removedEntry(removed: RemovedName, strings: Strings): SearchEntry {
  const { name, path, kind, language, signature, url, removedIn, replacement } = removed;
  const template = replacement ? strings.searchReplacedIn : strings.searchRemovedIn;
  return {
    name,
    kind,
    language,
    url,
    scopes: [path.slice(0, -1)],
    signature: oneLine(signature, MAX_SIGNATURE_LENGTH),
    summary: fill(template, { version: removedIn, name: replacement ?? '' }),
    removed: true,
  };
}

function pageEntry(page: Searchable['pages'][number]): SearchEntry {
  const { url, title, description = '', section, language } = page;
  const summary = oneLine(description, MAX_SUMMARY_LENGTH);
  return { name: title, kind: 'page', scopes: [], url, section, language, summary };
}

/** Joins lines, and cuts the result to a length. Returns undefined for blank text. */
function oneLine(text: string, maxLength: number): string | undefined {
  const line = text
    .replace(/\s+/g, ' ')
    .replace(/([([]) | ([)\]])/g, '$1$2') // A line break just inside brackets leaves no space.
    .trim();
  if (line === '') return undefined;
  if (line.length <= maxLength) return line;
  return `${line.slice(0, maxLength).toWellFormed().trimEnd()}…`;
}

/** Fills shards with the keys in order. The entries of one key are never split. */
function splitIntoShards(entries: readonly SearchEntry[]): ShardDraft[] {
  const byKey = Map.groupBy(entries, ({ key, name }) => (key ?? name).toLowerCase());
  const sorted = [...byKey].sort(([a], [b]) => compareText(a, b));

  const shards: ShardDraft[] = [];
  for (const [key, list] of sorted) {
    const json = JSON.stringify(likeliestFirst(list));
    let shard = shards.at(-1);
    if (!shard || shard.length + json.length > MAX_SHARD_LENGTH) {
      shard = { keys: [], lists: [], length: 0 };
      shards.push(shard);
    }
    shard.keys.push(key);
    shard.lists.push(json);
    shard.length += json.length;
  }
  return shards;
}

function likeliestFirst(entries: readonly SearchEntry[]): SearchEntry[] {
  return entries
    .map((entry) => ({ entry, rank: rankOf(entry) }))
    .sort((a, b) => a.rank - b.rank || compareText(a.entry.url, b.entry.url))
    .map(({ entry }) => entry);
}

/**
 * Among entries of one key, a lower rank is likelier to be the one meant. Each criterion takes one
 * decimal digit, the most important first.
 */
function rankOf(entry: SearchEntry): number {
  const { scopes, removed } = entry;
  const category = LIKELIEST_FIRST.indexOf(categoryOf(entry));
  // What a library re-exports near its root, or in many places, is what it expects to be used.
  const depth = Math.min(9, ...scopes.map(({ length }) => length));
  const places = Math.min(9, scopes.length);
  return (removed ? 1000 : 0) + category * 100 + depth * 10 - places;
}

function categoryOf({ kind, owner, key }: SearchEntry): (typeof LIKELIEST_FIRST)[number] {
  if (kind === 'keyword') return key ? 'decorator without its sign' : 'keyword';
  if (kind === 'page') return 'page';
  if (owner) return 'member';
  if (TYPE_KINDS.has(kind)) return 'type';
  return SCOPE_KINDS.has(kind) ? 'scope' : 'value';
}
