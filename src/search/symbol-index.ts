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

export interface Searchable {
  symbols: readonly ApiEntry[];
  languages: Languages;
  /** What lessons teach; `title` is the lesson's. */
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

/** Of JSON; about 4 KB once compressed. */
const SHARD_CHARACTERS = 24_000;
const TYPES: ReadonlySet<string> = new Set(['struct', 'enum', 'trait', 'concept']);
const CONTAINERS: ReadonlySet<string> = new Set(['package', 'module', 'namespace']);

function clipped(text: string, length: number): string | undefined {
  const line = text
    .replace(/\s+/g, ' ')
    .replace(/([([]) | ([)\]])/g, '$1$2')
    .trim();
  return (
    (line.length > length ? `${line.slice(0, length).toWellFormed().trimEnd()}…` : line) ||
    undefined
  );
}

function symbolEntries({ symbols, languages }: Searchable): SearchEntry[] {
  const pathKey = (language: string, path: readonly string[]): string =>
    [language, ...path].join('\n');
  const types = new Set(
    symbols
      .filter(({ kind }) => TYPES.has(kind))
      .map(({ language, path }) => pathKey(language, path)),
  );
  const overloads = Map.groupBy(symbols, ({ url, name }) => `${url} ${name}`);
  return [...overloads.values()].flatMap((group) => {
    const [first] = group;
    if (!first) return [];
    const { name, kind, language, path, url } = first;
    const scope = path.slice(0, -1);
    const aliases = group.flatMap((symbol) => symbol.aliases);
    const others = new Map(
      aliases.map((alias) => [alias.slice(0, -1).join('\n'), alias.slice(0, -1)]),
    );
    const entry: SearchEntry = {
      name,
      kind,
      language,
      url,
      owner: types.has(pathKey(language, scope)) ? scope.at(-1) : undefined,
      scopes: [scope, ...others.values()],
      signature: CONTAINERS.has(kind) ? undefined : clipped(first.signature, 140),
      summary: clipped(
        (group.find(({ summary }) => summary)?.summary ?? '').replaceAll('`', ''),
        110,
      ),
    };
    const keys = new Set([
      ...aliases.map((alias) => alias.at(-1)),
      languages.named(language)?.operatorOf?.(name),
    ]);
    return [
      entry,
      ...[...keys].filter((key) => key && key !== name).map((key) => ({ ...entry, key })),
    ];
  });
}

function otherEntries({ keywords, removed, pages, strings }: Searchable): SearchEntry[] {
  const taught = keywords.flatMap(({ word, url, title, language }): SearchEntry[] => {
    const entry: SearchEntry = {
      name: word,
      kind: 'keyword',
      scopes: [],
      language,
      summary: title,
      url,
    };
    return /^@\w/.test(word) ? [entry, { ...entry, key: word.slice(1) }] : [entry];
  });
  const gone = removed.map(
    ({ name, path, kind, language, signature, url, removedIn, replacement }): SearchEntry => ({
      name,
      kind,
      language,
      url,
      scopes: [path.slice(0, -1)],
      signature: clipped(signature, 140),
      summary: fill(replacement ? strings.searchReplacedIn : strings.searchRemovedIn, {
        version: removedIn,
        name: replacement ?? '',
      }),
      removed: true,
    }),
  );
  const titled = pages
    .filter(({ unlisted }) => !unlisted)
    .map(({ url, title, description, section, language }): SearchEntry => ({
      name: title,
      kind: 'page',
      scopes: [],
      url,
      section,
      language,
      summary: clipped(description ?? '', 110),
    }));
  return [...taught, ...gone, ...titled];
}

const LIKELIEST_FIRST = [
  'keyword',
  'type',
  'value',
  'container',
  'member',
  'decorator without its sign',
  'page',
] as const;

function groupOf({ kind, owner, key }: SearchEntry): (typeof LIKELIEST_FIRST)[number] {
  if (kind === 'keyword') return key ? 'decorator without its sign' : kind;
  if (kind === 'page') return kind;
  if (owner) return 'member';
  return TYPES.has(kind) ? 'type' : CONTAINERS.has(kind) ? 'container' : 'value';
}

/** Among entries of one name, a lower rank is likelier to be the one meant. */
function rankOf(entry: SearchEntry): number {
  const { scopes, removed } = entry;
  const group = LIKELIEST_FIRST.indexOf(groupOf(entry));
  // What a library passes on to many places, or to its root, is what it expects to be used.
  const depth = Math.min(9, ...scopes.map(({ length }) => length));
  return (removed ? 1000 : 0) + group * 100 + depth * 10 - Math.min(9, scopes.length);
}

/** A manifest of every key, and the entries in shards of neighbouring keys. */
export function symbolIndex(searchable: Searchable): Asset[] {
  const entries = [...symbolEntries(searchable), ...otherEntries(searchable)];
  const byKey = [...Map.groupBy(entries, ({ key, name }) => (key ?? name).toLowerCase())].sort(
    ([a], [b]) => compareText(a, b),
  );
  const groups: { keys: string[]; lists: string[]; size: number }[] = [];
  for (const [key, list] of byKey) {
    const ranked = list
      .map((entry) => ({ entry, rank: rankOf(entry) }))
      .sort((a, b) => a.rank - b.rank || compareText(a.entry.url, b.entry.url));
    const json = JSON.stringify(ranked.map(({ entry }) => entry));
    let group = groups.at(-1);
    if (!group || group.size + json.length > SHARD_CHARACTERS) {
      groups.push((group = { keys: [], lists: [], size: 0 }));
    }
    group.keys.push(key);
    group.lists.push(json);
    group.size += json.length;
  }
  const shards = groups.map(({ keys, lists }) => {
    const text = `[${lists.join(',')}]`;
    return { keys, text, file: `${digest(text, 10, 'sha256')}.json` };
  });
  const used = new Set(entries.map(({ language }) => language));
  const manifest: Manifest = {
    shards: shards.map(({ file, keys }) => ({ file, keys })),
    languages: searchable.languages.all
      .filter(({ id }) => used.has(id))
      .map(({ id, name }) => ({ id, name })),
    strings: Object.fromEntries(
      Object.entries(searchable.strings).filter(([key]) => key.startsWith('search')),
    ) as SearchStrings,
  };
  const files = shards.map(({ file, text }) => ({ path: `${INDEX_FOLDER}/${file}`, text }));
  return [{ path: MANIFEST_PATH, text: JSON.stringify(manifest) }, ...files];
}
