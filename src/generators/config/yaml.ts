/** Reads YAML, and so JSON, with the tags that MkDocs adds. */
import type * as Yaml from 'yaml';
import type { SourceFile } from '../../model/source.ts';
import { lazy } from '../../system/lazy-require.ts';
import type { Notes } from './notes.ts';
import {
  type Entry,
  list,
  type Place,
  scalar,
  startOf,
  table,
  unknown,
  type Value,
} from './value.ts';

const yaml = lazy<typeof Yaml>('yaml');

const MERGE_KEY = '<<';
/** The most keys that the merges of one file may copy. */
const MAX_MERGED_KEYS = 100_000;

/** Returns undefined, and gives a note, if the text is not YAML. */
export function parseYaml(source: SourceFile, notes: Notes): Value | undefined {
  const options = { prettyErrors: false, uniqueKeys: false, logLevel: 'error' } as const;
  const document = yaml().parseDocument(source.text, options);
  const error = document.errors.find(({ code }) => !isTolerated(code));
  if (!error) return valuesOf(document.contents, source);

  const [start, end] = error.pos;
  notes.addUnreadable({ source, span: { start, end } }, `it does not parse (${error.message})`);
  return undefined;
}

/** The parsers of Python, Ruby and Go accept what these errors are about. */
function isTolerated(code: Yaml.ErrorCode): boolean {
  return code === 'MULTIPLE_DOCS' || code === 'TAG_RESOLVE_FAILED' || code === 'BAD_INDENT';
}

/** An alias shares its anchor's value, so the result is no larger than the text. */
function valuesOf(contents: unknown, source: SourceFile): Value {
  const { isAlias, isMap, isNode, isScalar, isSeq } = yaml();
  const anchors = new Map<string, Value>();
  let mergedKeys = 0;

  function placeOf(node: unknown): Place {
    const [start = 0, end = 0] = (isNode(node) && node.range) || [];
    return { source, span: { start, end } };
  }

  function convert(node: unknown): Value {
    const place = placeOf(node);
    if (!isNode(node)) return scalar(null, place);
    if (isAlias(node)) return anchors.get(node.source) ?? unknown(place);
    const value = withTag(node.tag, convertUntagged(node, place));
    if (node.anchor) anchors.set(node.anchor, value);
    return value;
  }

  function convertUntagged(node: Yaml.Node, place: Place): Value {
    if (isSeq(node)) return list(node.items.map(convert), place);
    if (isMap(node)) return convertMap(node, place);
    if (!isScalar(node)) return unknown(place);
    const { value, source: written } = node;
    if (typeof value === 'boolean' || value === null) return scalar(value, place);
    // A number stays as written, so that `1.10` keeps its zero.
    return scalar(typeof value === 'string' ? value : written, place);
  }

  function convertMap(node: Yaml.YAMLMap, place: Place): Value {
    const entries = new Map<string, Entry>();
    for (const pair of node.items) {
      const key = isScalar(pair.key) ? (pair.key.source ?? '') : '';
      const value = convert(pair.value);
      if (key === MERGE_KEY) mergeInto(entries, value);
      else entries.set(key, { place: placeOf(pair.key), value: () => value });
    }
    return table(entries, place);
  }

  function mergeInto(entries: Map<string, Entry>, value: Value): void {
    for (const base of value.kind === 'list' ? value.items : [value]) {
      if (base.kind !== 'table' || mergedKeys > MAX_MERGED_KEYS) continue;
      mergedKeys += base.entries.size;
      for (const [key, entry] of base.entries) if (!entries.has(key)) entries.set(key, entry);
    }
  }

  return contents ? convert(contents) : table([], startOf(source));
}

/** `!ENV [NAME, default]` is its default: the environment is never read. */
function withTag(tag: string | undefined, value: Value): Value {
  if (tag?.includes('python/')) return unknown(value.place);
  if (tag !== '!ENV') return value;
  const fallback = value.kind === 'list' && value.items.length > 1 ? value.items.at(-1) : undefined;
  return fallback ?? scalar(null, value.place);
}
