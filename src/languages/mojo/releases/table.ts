/**
 * The table of one release's standard library. `tools/mojo-table` writes the files in `tables/`:
 * the newest release's whole, and each other's as its differences from the next release.
 */
import type { SymbolKind } from '../../../model/symbol.ts';
import { RELEASES } from './releases.ts';

/** One declaration without its body. A plain string has none of the other fields. */
export type Head = string | DetailedHead;

export interface DetailedHead {
  text: string;
  static?: true;
  /** Set if the official reference leaves this overload out. */
  hidden?: true;
  /** Set if it is deprecated. It holds the name to use instead, or is empty. */
  deprecated?: string;
  /** Set if the name in `deprecated` takes this one's place with no other change. */
  renamed?: true;
  attributes?: string[];
}

/** All that one name means in a module or a type. */
export interface Row {
  kind: SymbolKind;
  /** One for each overload. A module has none. */
  heads?: Head[];
  /** The dotted paths of the packages that re-export it. */
  from?: string[];
  prelude?: true;
  /** Set if the official reference leaves it out. */
  hidden?: true;
  /** Set on a type if all its public members are listed. */
  complete?: true;
}

/** Rows by the dotted path of their module or type, and then by name. */
export type Table = Record<string, Record<string, Row>>;

/** The rows that differ from those of another table. `null` stands for one that is absent. */
export type Differences = Record<string, Record<string, Row | null>>;

/** The name under which a module lists its own row. */
export const MODULE_ROW = '';

export function detailsOf(head: Head): DetailedHead {
  return typeof head === 'string' ? { text: head } : head;
}

export function applyDifferences(base: Table, differences: Differences): Table {
  const table = new Map(Object.entries(base));
  for (const [owner, changes] of Object.entries(differences)) {
    const merged = Object.entries({ ...base[owner], ...changes });
    const rows = merged.filter((entry): entry is [string, Row] => entry[1] !== null);
    if (rows.length > 0) table.set(owner, Object.fromEntries(rows));
    else table.delete(owner);
  }
  return Object.fromEntries(table);
}

/** Loads the table of the release at this index in `RELEASES`. No older one is read. */
export async function loadTable(release: number): Promise<Table> {
  const newestFirst = RELEASES.slice(release).reverse();
  const files = await Promise.all(newestFirst.map(({ version }) => loadDifferences(version)));
  return files.reduce(applyDifferences, {});
}

async function loadDifferences(version: string): Promise<Differences> {
  const file = await import(`./tables/${version}.json`, { with: { type: 'json' } });
  return file.default;
}
