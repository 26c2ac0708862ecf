import { existsSync, mkdirSync, readdirSync, renameSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { OUTPUT_MARK } from '../project/walk.ts';
import { findAbandoned, clearAbandoned } from '../system/abandoned.ts';
import { isWithin, statOf } from '../system/files.ts';

/** A folder to write the next site in, while the last one stays whole. It may start with the files of an older one. */
export interface Draft {
  folder: string;
  /** Puts the draft in the output's place. */
  publish(): Promise<void>;
  discard(): Promise<void>;
}

const DRAFT_INSIDE = '.langtour-draft-';

/** What an author or a system may add to a site's folder, and a build leaves there. */
export function isKept(name: string): boolean {
  return ['.git', '.DS_Store', 'lost+found'].includes(name) || name.startsWith(DRAFT_INSIDE);
}

function remove(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true, maxRetries: 3 });
}

function moved(from: string, to: string): boolean {
  try {
    renameSync(from, to);
    return true;
  } catch {
    return false;
  }
}

/** For a folder that cannot itself be renamed: a mount point, the working folder, or one with `.git`. */
async function draftInside(out: string): Promise<Draft> {
  clearAbandoned(out, DRAFT_INSIDE);
  const work = join(out, `${DRAFT_INSIDE}${process.pid}`);
  const [folder, old] = [join(work, 'new'), join(work, 'old')];
  await remove(work);
  for (const each of [folder, old]) mkdirSync(each, { recursive: true });
  const publish = async (): Promise<void> => {
    const fresh = new Set([OUTPUT_MARK, ...readdirSync(folder)]);
    const stale = readdirSync(out).filter((name) => !fresh.has(name) && !isKept(name));
    for (const name of fresh) {
      if (name !== OUTPUT_MARK && existsSync(join(out, name))) {
        renameSync(join(out, name), join(old, name));
      }
      renameSync(join(folder, name), join(out, name));
    }
    await Promise.all([work, ...stale.map((name) => join(out, name))].map(remove));
  };
  return { folder, publish, discard: () => remove(work) };
}

async function draftBeside(out: string, spare: string): Promise<Draft> {
  const parent = dirname(out);
  const prefix = `.${basename(out)}.langtour-`;
  // A build that was killed between its two renames left the last site aside.
  const aside = findAbandoned(parent, prefix).find((path) => path.endsWith('-old'));
  if (aside && !existsSync(out)) renameSync(aside, out);
  clearAbandoned(parent, prefix);
  const folder = join(parent, `${prefix}${process.pid}-new`);
  const old = join(parent, `${prefix}${process.pid}-old`);
  await Promise.all([folder, old].map(remove));
  if (!moved(spare, folder)) mkdirSync(folder);
  const publish = async (): Promise<void> => {
    try {
      if (existsSync(out)) renameSync(out, old);
    } catch (error) {
      // An overlay file system cannot rename a folder of a lower layer.
      if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
      await remove(out);
    }
    renameSync(folder, out);
    if (!moved(old, spare)) await remove(old);
  };
  return { folder, publish, discard: () => remove(folder) };
}

/**
 * `out` comes from `checkOutputFolder`. The site that a build replaces is kept at `spare`, to become the
 * next draft: making and removing thousands of folders would take most of a rebuild's time.
 */
export async function openDraft(out: string, spare: string): Promise<Draft> {
  const stats = statOf(out);
  if (!stats) {
    mkdirSync(dirname(out), { recursive: true });
    return draftBeside(out, spare);
  }
  const pinned =
    stats.dev !== statOf(dirname(out))?.dev ||
    isWithin(out, process.cwd()) ||
    existsSync(join(out, '.git'));
  // Its parent may be read-only.
  return pinned ? draftInside(out) : draftBeside(out, spare).catch(() => draftInside(out));
}
