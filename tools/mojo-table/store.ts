/** Reads and writes the files in `src/languages/mojo/releases/tables/`. */
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Release } from '../../src/languages/mojo/releases/releases.ts';
import {
  applyDifferences,
  type Differences,
  type Table,
} from '../../src/languages/mojo/releases/table.ts';
import { compareVersions, numberOf } from '../../src/languages/mojo/releases/version-number.ts';
import { historyOf } from './history.ts';

export interface StoredRelease {
  release: Release;
  table: Table;
}

const FOLDER = resolve(import.meta.dirname, '../../src/languages/mojo/releases/tables');

function readJson(name: string): unknown {
  return JSON.parse(readFileSync(join(FOLDER, `${name}.json`), 'utf8'));
}

/** Returns every release with its whole table, oldest first. */
export function readReleases(): StoredRelease[] {
  const stored: StoredRelease[] = [];
  for (const release of (readJson('releases') as Release[]).toReversed()) {
    const differences = readJson(release.version) as Differences;
    stored.unshift({ release, table: applyDifferences(stored[0]?.table ?? {}, differences) });
  }
  return stored;
}

/** Rewrites all the files. None is replaced before the text of each is ready. */
export function writeReleases(releases: readonly StoredRelease[]): void {
  const sorted = releases.toSorted((a, b) =>
    compareVersions(numberOf(a.release.version), numberOf(b.release.version)),
  );
  const texts = new Map<string, string>();
  for (const [index, { release, table }] of sorted.entries()) {
    texts.set(release.version, formatNested(differencesOf(table, sorted[index + 1]?.table ?? {})));
  }
  texts.set('history', formatNested(historyOf(sorted.map(({ table }) => table))));
  const lines = sorted.map(({ release }) => JSON.stringify(release));
  texts.set('releases', `[\n${lines.join(',\n')}\n]\n`);

  for (const [name, text] of texts) writeFileSync(join(FOLDER, `${name}.new`), text);
  for (const name of texts.keys()) {
    renameSync(join(FOLDER, `${name}.new`), join(FOLDER, `${name}.json`));
  }
}

/** Returns what `applyDifferences` needs to turn `base` into `table`. */
export function differencesOf(table: Table, base: Table): Differences {
  const differences: Differences = {};
  for (const owner of Object.keys({ ...base, ...table }).sort()) {
    for (const name of Object.keys({ ...base[owner], ...table[owner] })) {
      const row = table[owner]?.[name];
      if (JSON.stringify(row) === JSON.stringify(base[owner]?.[name])) continue;
      (differences[owner] ??= {})[name] = row ?? null;
    }
  }
  return differences;
}

/** Writes JSON with one name on each line, so that a change has a readable diff. */
function formatNested(owners: Record<string, Record<string, unknown>>): string {
  const ownerTexts = Object.entries(owners).map(([owner, rows]) => {
    const lines = Object.entries(rows).map(
      ([name, row]) => `${JSON.stringify(name)}:${JSON.stringify(row)}`,
    );
    return `${JSON.stringify(owner)}:{\n${lines.sort().join(',\n')}}`;
  });
  return `{\n${ownerTexts.join(',\n')}\n}\n`;
}
