/**
 * A build writes into a draft folder and then swaps it in, so that a build that fails or is killed
 * leaves the last site whole.
 */
import { existsSync, mkdirSync, readdirSync, renameSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { OUTPUT_MARK } from '../project/walk.ts';
import { clearAbandoned, findAbandoned } from '../system/abandoned.ts';
import { isWithin, statOf } from '../system/files.ts';

export interface Draft {
  /** The folder to write the next site in. It may already hold the files of an older site. */
  folder: string;
  /** Puts the draft in the output folder's place. */
  publish(): Promise<void>;
  discard(): Promise<void>;
}

const INNER_DRAFT_PREFIX = '.langtour-draft-';
/** What an author or the operating system may add to the output folder. */
const FOREIGN_ENTRIES = new Set(['.git', '.DS_Store', 'lost+found']);

/** Whether this entry of the output folder is not part of the site, and so is no stale file. */
export function isPreserved(name: string): boolean {
  return FOREIGN_ENTRIES.has(name) || name.startsWith(INNER_DRAFT_PREFIX);
}

function remove(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true, maxRetries: 3 });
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

/** Makes a draft inside an output folder that cannot be renamed. Entries are swapped one by one. */
async function draftInside(out: string): Promise<Draft> {
  clearAbandoned(out, INNER_DRAFT_PREFIX);
  const workFolder = join(out, `${INNER_DRAFT_PREFIX}${process.pid}`);
  const newSite = join(workFolder, 'new');
  const oldSite = join(workFolder, 'old');
  await remove(workFolder);
  mkdirSync(newSite, { recursive: true });
  mkdirSync(oldSite, { recursive: true });

  async function publish(): Promise<void> {
    // The marker file comes first and is never moved away, so that after an interrupted swap the
    // next build still recognises the folder as its own.
    const newNames = new Set([OUTPUT_MARK, ...readdirSync(newSite)]);
    const stalePaths = readdirSync(out)
      .filter((name) => !newNames.has(name) && !isPreserved(name))
      .map((name) => join(out, name));
    for (const name of newNames) {
      const target = join(out, name);
      if (name !== OUTPUT_MARK && existsSync(target)) renameSync(target, join(oldSite, name));
      renameSync(join(newSite, name), target);
    }
    await Promise.all([workFolder, ...stalePaths].map(remove));
  }
  return { folder: newSite, publish, discard: () => remove(workFolder) };
}

/** Makes a draft beside the output folder. Two renames swap the whole folders. */
async function draftBeside(out: string, spare: string): Promise<Draft> {
  const parent = dirname(out);
  const prefix = `.${basename(out)}.langtour-`;
  // A build that was killed between its two renames left the last site under this name.
  const displaced = findAbandoned(parent, prefix).find((path) => path.endsWith('-old'));
  if (displaced && !existsSync(out)) renameSync(displaced, out);
  clearAbandoned(parent, prefix);

  const newSite = join(parent, `${prefix}${process.pid}-new`);
  const oldSite = join(parent, `${prefix}${process.pid}-old`);
  await Promise.all([remove(newSite), remove(oldSite)]);
  const reusedSpare = tryRename(spare, newSite);
  if (!reusedSpare) mkdirSync(newSite);

  async function publish(): Promise<void> {
    try {
      if (existsSync(out)) renameSync(out, oldSite);
    } catch (error) {
      // An overlay file system cannot rename a folder of a lower layer.
      if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
      await remove(out);
    }
    renameSync(newSite, out);
    const keptAsSpare = tryRename(oldSite, spare);
    if (!keptAsSpare) await remove(oldSite);
  }
  return { folder: newSite, publish, discard: () => remove(newSite) };
}

/**
 * `out` comes from `checkOutputFolder`. The site that a build replaces is kept at `spare`, and
 * becomes the next draft: making and removing thousands of folders would dominate a rebuild.
 */
export async function openDraft(out: string, spare: string): Promise<Draft> {
  const stats = statOf(out);
  if (!stats) {
    mkdirSync(dirname(out), { recursive: true });
    return draftBeside(out, spare);
  }

  const isMountPoint = stats.dev !== statOf(dirname(out))?.dev;
  const mustStay = isMountPoint || isWithin(out, process.cwd()) || existsSync(join(out, '.git'));
  if (mustStay) return draftInside(out);
  // A draft beside the folder fails if the parent is read-only.
  return draftBeside(out, spare).catch(() => draftInside(out));
}
