import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { formatRecords, parseRecords, type Records, RESULTS_FILE } from '../model/run-record.ts';
import { readText, statOf, writeAtomically } from '../system/files.ts';

const STAMPS_FILE = 'compilers.json';
/** The lock is held for one read and one write, so an older one was left by a run that was killed. */
const STALE_LOCK_MILLISECONDS = 10_000;

async function locked(lock: string, act: () => void): Promise<void> {
  for (;;) {
    try {
      mkdirSync(lock);
      break;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      const age = Math.abs(Date.now() - (statOf(lock)?.mtimeMs ?? Date.now()));
      if (age > STALE_LOCK_MILLISECONDS) rmSync(lock, { recursive: true, force: true });
      else await sleep(20);
    }
  }
  try {
    act();
  } finally {
    rmSync(lock, { recursive: true, force: true });
  }
}

/** Applies one run's changes to the results file as it is now, so that what another run wrote meanwhile stays. */
export async function saveResults(
  root: string,
  fresh: Records,
  obsolete: readonly string[],
): Promise<void> {
  if (fresh.size === 0 && obsolete.length === 0) return;
  const path = join(root, RESULTS_FILE);
  await locked(`${path}.lock`, () => {
    const text = readText(path, RESULTS_FILE, Infinity);
    const records: Records = (typeof text === 'string' && parseRecords(text)) || new Map();
    for (const key of obsolete) records.delete(key);
    for (const [key, record] of fresh) records.set(key, record);
    const next = formatRecords(records);
    if (next !== text) writeAtomically(path, next);
  });
}

/** What this machine's compilers were at the last run. A missing or damaged file says nothing. */
export function readStamps(cacheFolder: string | undefined): Map<string, string> {
  try {
    return new Map(
      cacheFolder === undefined
        ? []
        : JSON.parse(readFileSync(join(cacheFolder, STAMPS_FILE), 'utf8')),
    );
  } catch {
    return new Map();
  }
}

export function writeStamps(
  cacheFolder: string | undefined,
  stamps: ReadonlyMap<string, string>,
): void {
  if (cacheFolder !== undefined) {
    writeFileSync(join(cacheFolder, STAMPS_FILE), JSON.stringify([...stamps]));
  }
}
