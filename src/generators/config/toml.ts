/** Reads TOML. The parser keeps no positions, so each key's line is looked up in the text. */
import type * as Toml from 'smol-toml';
import { lineStarts, type SourceFile, type Span } from '../../model/source.ts';
import { lazy } from '../../system/lazy-require.ts';
import type { Notes } from './notes.ts';
import { type Entry, entryOf, list, scalar, startOf, table, type Value } from './value.ts';

const toml = lazy<typeof Toml>('smol-toml');

/** A line that starts with `[table]`, `[[table]]` or `key =`. */
const HEADER_OR_KEY = /^([ \t]*)(?:(\[\[?)([^\]\n,]{1,200})\]|([^=\n#{[\s][^=\n]{0,200})=)/gm;
const QUOTES_AND_SPACES = /["'\s]/g;
/** How far after the value before it a value within a line or a list is looked for. */
const SEARCH_WINDOW = 400;
const MAX_DEPTH = 64;

/** Returns undefined, and gives a note, if the text is not TOML. */
export function parseToml(source: SourceFile, notes: Notes): Value | undefined {
  try {
    return valuesOf(toml().parse(source.text), source);
  } catch (thrown) {
    const { message, line = 1 } = thrown as Error & { line?: number };
    const start = lineStarts(source.text)[line - 1] ?? 0;
    const reason = `it does not parse (${message.split('\n', 1)[0]})`;
    notes.addUnreadable({ source, span: { start, end: start + 1 } }, reason);
    return undefined;
  }
}

/** Finds the keys that start a line, by paths such as `.menu.main.0.name`. */
function findKeys(text: string): Map<string, Span> {
  const spans = new Map<string, Span>();
  const counts = new Map<string, number>();
  let current = '';
  for (const match of text.matchAll(HEADER_OR_KEY)) {
    const [whole, indent = '', bracket, header, key = ''] = match;
    const span = { start: match.index + indent.length, end: match.index + whole.length - 1 };
    const name = `.${(header ?? key).replace(QUOTES_AND_SPACES, '')}`;
    if (header === undefined) {
      spans.set(current + name, span);
      continue;
    }
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    current = bracket === '[[' ? `${name}.${count}` : name;
    spans.set(current, span);
    if (count === 0) spans.set(name, span);
  }
  return spans;
}

function valuesOf(data: unknown, source: SourceFile): Value {
  const keys = findKeys(source.text);
  let cursor = 0;

  function find(path: string, written: unknown, parent: Span): Span {
    const known = keys.get(path);
    if (known) {
      cursor = known.end;
      return known;
    }
    if (typeof written !== 'string') return parent;
    const offset = source.text.slice(cursor, cursor + SEARCH_WINDOW).indexOf(written);
    if (offset < 0) return parent;
    const start = cursor + offset;
    cursor = start + written.length;
    return { start, end: cursor };
  }

  function convert(value: unknown, path: string, span: Span, depth: number): Value {
    if (depth > MAX_DEPTH) throw new Error('its tables nest too deeply');
    const place = { source, span };
    const child = (item: unknown, key: string | number, written: unknown): Value => {
      const childPath = `${path}.${key}`;
      return convert(item, childPath, find(childPath, written, span), depth + 1);
    };
    if (Array.isArray(value)) {
      const items = value.map((item, index) => child(item, index, item));
      return list(items, place);
    }
    if (typeof value === 'boolean') return scalar(value, place);
    if (typeof value !== 'object' || value instanceof Date) return scalar(String(value), place);
    const entries = Object.entries(value ?? {}).map(([key, item]): [string, Entry] => [
      key,
      entryOf(child(item, key, key)),
    ]);
    return table(entries, place);
  }

  return convert(data, '', startOf(source).span, 0);
}
