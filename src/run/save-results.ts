/** Writes `langtour-results.json`, safely even when several runs end at once. */
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { formatRecords, parseRecords, type Records, RESULTS_FILE } from '../model/run-record.ts';
import { readText, statOf, writeAtomically } from '../system/files.ts';

/** The lock is held for one read and one write, so an older one was left by a killed run. */
const STALE_LOCK_MILLISECONDS = 10_000;
const RETRY_MILLISECONDS = 20;

function releaseLock(lock: string): void {
  rmSync(lock, { recursive: true, force: true });
}

function isStale(lock: string): boolean {
  const stats = statOf(lock);
  return stats !== undefined && Math.abs(Date.now() - stats.mtimeMs) > STALE_LOCK_MILLISECONDS;
}

/** The lock is a folder, since only one process can succeed in making it. */
async function acquireLock(lock: string): Promise<void> {
  for (;;) {
    try {
      mkdirSync(lock);
      return;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
    if (isStale(lock)) releaseLock(lock);
    else await sleep(RETRY_MILLISECONDS);
  }
}

function updateResultsFile(path: string, added: Records, obsoleteKeys: readonly string[]): void {
  const oldText = readText(path, RESULTS_FILE, Infinity);
  const stored = typeof oldText === 'string' ? parseRecords(oldText) : undefined;

  const records: Records = stored ?? new Map();
  for (const key of obsoleteKeys) records.delete(key);
  for (const [key, record] of added) records.set(key, record);

  const newText = formatRecords(records);
  if (newText !== oldText) writeAtomically(path, newText);
}

/** Applies one run's changes to the file as it is now, so that another run's records are kept. */
export async function saveResults(
  root: string,
  added: Records,
  obsoleteKeys: readonly string[],
): Promise<void> {
  if (added.size === 0 && obsoleteKeys.length === 0) return;
  const path = join(root, RESULTS_FILE);
  const lock = `${path}.lock`;
  await acquireLock(lock);
  try {
    updateResultsFile(path, added, obsoleteKeys);
  } finally {
    releaseLock(lock);
  }
}
