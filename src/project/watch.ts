import { type FSWatcher, realpathSync, watch } from 'node:fs';
import { dirname, join } from 'node:path';
import { statOf } from '../system/files.ts';
import { isIgnoredName, walk } from './walk.ts';

/** Editors' backups, and logs, which the watching command itself may be writing. */
const NOISE = /(\.(log|tmp|swp|swx|out)|~)$/i;

export interface Watcher {
  /** Watches these folders and files from now on, with all below them. */
  cover(paths: readonly string[]): void;
  /** A folder has come or gone since the last `cover`. */
  isStale(): boolean;
  close(): void;
}

/** The real folders in which a change below `path` would show. */
function foldersOf(path: string): string[] {
  if (!statOf(path)) return [];
  const real = realpathSync(path);
  if (!statOf(real)?.isDirectory()) return [dirname(real)];
  const folders = [real];
  walk(real, (each, isFolder, isLink) => {
    const inner = join(real, each);
    if (isLink && statOf(inner)) {
      folders.push(isFolder ? realpathSync(inner) : dirname(realpathSync(inner)));
    } else if (isFolder) folders.push(inner);
    return !isFolder;
  });
  return folders;
}

/** One watch a folder, since a recursive one would descend into dependencies and output. `changed` gets absolute paths. */
export function createWatcher(changed: (path: string) => void): Watcher {
  const watchers = new Map<string, FSWatcher>();
  let stale = false;
  const drop = (folder: string): void => {
    watchers.get(folder)?.close();
    watchers.delete(folder);
  };
  const add = (folder: string): void => {
    const watcher = watch(folder, (event, name) => {
      if (name === null || isIgnoredName(name) || NOISE.test(name)) return;
      const path = join(folder, name);
      if (event === 'rename' && (watchers.has(path) || statOf(path)?.isDirectory())) {
        stale = true;
        // A folder that is replaced needs a new watch.
        drop(path);
      }
      changed(path);
    });
    watchers.set(
      folder,
      watcher.on('error', () => drop(folder)),
    );
  };
  return {
    cover(paths) {
      stale = false;
      const wanted = new Set(paths.flatMap(foldersOf));
      for (const folder of watchers.keys()) if (!wanted.has(folder)) drop(folder);
      for (const folder of wanted) if (!watchers.has(folder) && statOf(folder)) add(folder);
    },
    isStale: () => stale,
    close: () => [...watchers.keys()].forEach(drop),
  };
}
