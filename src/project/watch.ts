/** Watches a project's files for the development servers. */
import { type FSWatcher, realpathSync, watch } from 'node:fs';
import { dirname, join } from 'node:path';
import { statOf } from '../system/files.ts';
import { isIgnoredName, walk } from './walk.ts';

/** Editors' backups, and logs, which the watching command itself may be writing. */
const TEMPORARY_FILE = /(\.(log|tmp|swp|swx|out)|~)$/i;

export interface Watcher {
  /** Watches these files and folders, with everything below them, in place of the earlier ones. */
  setPaths(paths: readonly string[]): void;
  /** Whether a folder has been added or removed since the last call of `setPaths`. */
  isStale(): boolean;
  close(): void;
}

/** Returns the real paths of the folders to watch in order to see every change below `path`. */
function foldersToWatch(path: string): string[] {
  if (!statOf(path)) return [];
  const top = realpathSync(path);
  if (!statOf(top)?.isDirectory()) return [dirname(top)];

  const folders = [top];
  // `walk` lists only files, so the folders are collected as it asks about each entry.
  walk(top, (entry, isFolder, isLink) => {
    const absolute = join(top, entry);
    if (isLink && statOf(absolute)) {
      const target = realpathSync(absolute);
      folders.push(isFolder ? target : dirname(target));
    } else if (isFolder) {
      folders.push(absolute);
    }
    return !isFolder;
  });
  return folders;
}

/**
 * Calls `onChange` with the absolute path of each change. Every folder has its own watch, since a
 * recursive one would descend into dependencies and build output.
 */
export function createWatcher(onChange: (path: string) => void): Watcher {
  const watchers = new Map<string, FSWatcher>();
  let stale = false;

  function unwatchFolder(folder: string): void {
    watchers.get(folder)?.close();
    watchers.delete(folder);
  }

  function watchFolder(folder: string): void {
    const watcher = watch(folder, (event, name) => {
      if (name === null || isIgnoredName(name) || TEMPORARY_FILE.test(name)) return;
      const path = join(folder, name);
      // Node.js reports every entry that appears or disappears as a rename.
      if (event === 'rename' && (watchers.has(path) || statOf(path)?.isDirectory())) {
        stale = true;
        // A folder that is replaced needs a new watch.
        unwatchFolder(path);
      }
      onChange(path);
    });
    watcher.on('error', () => unwatchFolder(folder));
    watchers.set(folder, watcher);
  }

  return {
    setPaths(paths) {
      stale = false;
      const folders = new Set(paths.flatMap(foldersToWatch));
      for (const folder of watchers.keys()) {
        if (!folders.has(folder)) unwatchFolder(folder);
      }
      for (const folder of folders) {
        if (!watchers.has(folder) && statOf(folder)) watchFolder(folder);
      }
    },
    isStale: () => stale,
    close() {
      for (const folder of watchers.keys()) unwatchFolder(folder);
    },
  };
}
