/**
 * A build writes into a draft folder and then moves its entries into the output folder, so that a
 * build that fails leaves the last site whole. The output folder itself is never replaced: it keeps
 * its owner and mode, and a mount of it stays valid.
 */
import { lstatSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { cacheKey } from '../cache/key.ts';
import { OUTPUT_MARK } from '../project/walk.ts';
import { clearAbandoned } from '../system/abandoned.ts';
import { statOf } from '../system/files.ts';
import { withoutInterruption } from '../system/signals.ts';

export interface Draft {
  /** The folder to write the next site in. It may already hold the files of an older site. */
  folder: string;
  /**
   * Puts the draft's entries in place of the last site's. `lastPaths` are the files that the last
   * build wrote: a `CNAME` among them is not the author's, and is not kept.
   */
  publish(lastPaths?: ReadonlySet<string>): Promise<void>;
  discard(): Promise<void>;
}

const DRAFT_PREFIX = '.langtour-draft-';
/** What an author, a host or the operating system may add to the output folder. */
const FOREIGN_ENTRIES = new Set(['.git', 'CNAME', '.DS_Store', 'lost+found']);
const REMOVAL = { recursive: true, force: true, maxRetries: 3 };
/** The bit of a folder's mode by which new files get the folder's group. */
const SET_GROUP_ID = 0o2000;

/** Whether this entry of the output folder is not part of the site, and so is no stale file. */
export function isPreserved(name: string): boolean {
  return FOREIGN_ENTRIES.has(name) || name.startsWith(DRAFT_PREFIX);
}

/** Returns whether the rename succeeded. */
function tryRename(from: string, to: string): boolean {
  try {
    renameSync(from, to);
    return true;
  } catch {
    return false;
  }
}

/** The group that a folder gives to the files made in it, if it gives one. */
function inheritedGroup(folder: string): number | undefined {
  const stats = statOf(folder);
  return stats && stats.mode & SET_GROUP_ID ? stats.gid : undefined;
}

/**
 * Makes a folder that git ignores, from which entries can be renamed into `destination`. It is in
 * the cache folder if possible. Only trying shows that: a bind mount has its source's device.
 */
function makeWorkFolder(destination: string, cacheFolder: string): string {
  clearAbandoned(destination, DRAFT_PREFIX);
  clearAbandoned(cacheFolder, DRAFT_PREFIX);
  const name = `${DRAFT_PREFIX}${process.pid}`;
  const inDestination = join(destination, name);
  const inCache = join(cacheFolder, name);
  for (const folder of [inDestination, inCache]) rmSync(folder, REMOVAL);

  mkdirSync(inDestination);
  const isSameGroup = inheritedGroup(destination) === inheritedGroup(cacheFolder);
  const folder = isSameGroup && tryRename(inDestination, inCache) ? inCache : inDestination;
  writeFileSync(join(folder, '.gitignore'), '*\n');
  return folder;
}

/** Moves `newSite`'s entries into `out`, and what they replace into `oldSite`. A failure is undone. */
function swapEntries(out: string, newSite: string, oldSite: string, stale: string[]): void {
  const moves: { from: string; to: string }[] = [];
  function move(from: string, to: string): void {
    renameSync(from, to);
    moves.push({ from, to });
  }
  function moveAway(name: string): void {
    const path = join(out, name);
    if (!lstatSync(path, { throwIfNoEntry: false })) return;
    try {
      move(path, join(oldSite, name));
    } catch (error) {
      // An overlay file system cannot rename a folder of a lower layer.
      if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
      rmSync(path, REMOVAL);
    }
  }

  // The mark comes first and is never moved away, so that after a kill the next build still
  // recognises the folder as its own.
  const names = readdirSync(newSite).filter((name) => name !== OUTPUT_MARK);
  renameSync(join(newSite, OUTPUT_MARK), join(out, OUTPUT_MARK));
  try {
    // Where case is ignored, a stale name may be the same entry as a new one.
    for (const name of stale) moveAway(name);
    for (const name of names) {
      moveAway(name);
      move(join(newSite, name), join(out, name));
    }
  } catch (error) {
    for (const { from, to } of moves.toReversed()) tryRename(to, from);
    throw error;
  }
}

/** Keeps the replaced site as the only spare. */
async function keepAsSpare(oldSite: string, spare: string): Promise<void> {
  await rm(dirname(spare), REMOVAL);
  mkdirSync(dirname(spare), { recursive: true });
  tryRename(oldSite, spare);
}

/**
 * `out` comes from `checkOutputFolder`. The entries that a build replaces are kept in the cache
 * folder, and become the next draft for the same output: making and removing thousands of folders
 * would dominate a rebuild.
 */
export function openDraft(out: string, cacheFolder: string): Draft {
  mkdirSync(dirname(out), { recursive: true });
  const workFolder = makeWorkFolder(statOf(out) ? out : dirname(out), cacheFolder);
  const newSite = join(workFolder, 'new');
  const oldSite = join(workFolder, 'old');
  const usesSpare = dirname(workFolder) === cacheFolder;
  const spare = join(cacheFolder, 'spare', cacheKey(out));
  const reusedSpare = usesSpare && statOf(out) && tryRename(spare, newSite);
  if (!reusedSpare) mkdirSync(newSite);
  const discard = (): Promise<void> => rm(workFolder, REMOVAL);

  async function publish(lastPaths: ReadonlySet<string> = new Set()): Promise<void> {
    if (!statOf(out)) {
      renameSync(newSite, out);
      return discard();
    }
    const newNames = new Set([OUTPUT_MARK, ...readdirSync(newSite)]);
    const isStale = (name: string): boolean =>
      !newNames.has(name) && (!isPreserved(name) || lastPaths.has(name));
    const stale = readdirSync(out).filter(isStale);
    mkdirSync(oldSite);
    await withoutInterruption(() => swapEntries(out, newSite, oldSite, stale));
    if (usesSpare) await keepAsSpare(oldSite, spare);
    await discard();
  }
  return { folder: newSite, publish, discard };
}
