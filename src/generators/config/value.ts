/** The values of a config in any format: YAML, TOML, JSON or a script. Each knows its place. */
import { once } from '../../model/once.ts';
import type { SourceFile, Span } from '../../model/source.ts';

export interface Place {
  source: SourceFile;
  span: Span;
}

export type Scalar = string | number | boolean | null | undefined;

/** A key of a table. Its value is computed when first asked for, so an unused key costs nothing. */
export interface Entry {
  place: Place;
  value(): Value;
}

export interface Table {
  kind: 'table';
  place: Place;
  entries: ReadonlyMap<string, Entry>;
  /** The code that may add other keys, such as the spread of an unknown value. */
  gap?: Place;
}

/** What a script imports from a package or takes from the global scope, or a call of that. */
export interface External {
  kind: 'external';
  place: Place;
  /** The package's name. It is empty for a global. */
  module: string;
  /** The export's name, and those of the members after it, joined by dots. */
  name: string;
  args?: readonly Value[];
}

export type Value =
  | Table
  | External
  | { kind: 'scalar'; place: Place; value: Scalar }
  | { kind: 'list'; place: Place; items: readonly Value[] }
  | { kind: 'function'; place: Place; call(args: readonly Value[]): Value }
  /** Only running code could give this value. */
  | { kind: 'unknown'; place: Place };

export function scalar(value: Scalar, place: Place): Value {
  return { kind: 'scalar', place, value };
}

export function list(items: readonly Value[], place: Place): Value {
  return { kind: 'list', place, items };
}

export function unknown(place: Place): Value {
  return { kind: 'unknown', place };
}

export function table(entries: Iterable<readonly [string, Entry]>, place: Place): Table {
  return { kind: 'table', place, entries: new Map(entries) };
}

export function entryOf(value: Value): Entry {
  return { place: value.place, value: () => value };
}

export function startOf(source: SourceFile): Place {
  return { source, span: { start: 0, end: 0 } };
}

export function stringOf(value: Value | undefined): string | undefined {
  return value?.kind === 'scalar' && typeof value.value === 'string' ? value.value : undefined;
}

/** Merges tables key by key, at every depth. Anything else in `over` replaces what `base` has. */
export function merged(base: Value, over: Value): Value {
  if (base.kind !== 'table' || over.kind !== 'table') return over;
  const entries = new Map(base.entries);
  for (const [key, entry] of over.entries) {
    const inherited = entries.get(key);
    const value = inherited ? once(() => merged(inherited.value(), entry.value())) : entry.value;
    entries.set(key, { place: entry.place, value });
  }
  return { ...over, entries, gap: over.gap ?? base.gap };
}
