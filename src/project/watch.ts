/** Watches a project's files for the development servers. */
import { type FSWatcher, readdirSync, watch } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isWithin, realPathOf, statOf } from '../system/files.ts';
import { isIgnoredName, walk } from './walk.ts';

/** Editors' backups, and logs, which the watching command itself may be writing. */
const TEMPORARY_FILE = /(\.(log|tmp|swp|swx|out)|~)$/i;
/** The errors of a folder that has just gone, or that may be entered but not read. */
const UNWATCHABLE = new Set(['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM']);

export interface Watcher {
  /**
   * Watches these files and folders, with everything below them but hidden and temporary files, in
   * place of the earlier ones. They need not exist yet. Below `wholeFolders`, every name counts.
   */
  setPaths(paths: readonly string[], wholeFolders?: readonly string[]): void;
  /** Also watches exactly these paths, whatever their names, in place of the earlier ones. */
  setFiles(files: readonly string[]): void;
  /** Whether a folder has been added or removed since the last call of `setPaths`. */
  isStale(): boolean;
  close(): void;
}

/** Returns the real paths of the folders to watch in order to see every change below `path`. */
function foldersToWatch(path: string): string[] {
  const top = realPathOf(path);
  if (!top) return [];
  if (!statOf(top)?.isDirectory()) return [dirname(top)];

  const folders = [top];
  // `walk` lists only files, so the folders are collected as it asks about each entry.
  const collect = (entry: string, isFolder: boolean, isLink: boolean): boolean => {
    const absolute = join(top, entry);
    const target = isLink ? realPathOf(absolute) : undefined;
    if (target) folders.push(isFolder ? target : dirname(target));
    else if (isFolder) folders.push(absolute);
    return !isFolder;
  };
  try {
    walk(top, collect);
  } catch (error) {
    if (!isUnwatchable(error)) throw error;
  }
  return folders;
}

/** Returns the real paths of a folder and of all those below it, hidden ones included. */
function everyFolderOf(path: string): string[] {
  const top = realPathOf(path);
  if (!top) return [];
  try {
    const entries = readdirSync(top, { withFileTypes: true });
    const inner = entries.filter((entry) => entry.isDirectory() && entry.name !== '.git');
    return [top, ...inner.flatMap(({ name }) => everyFolderOf(join(top, name)))];
  } catch (error) {
    if (!isUnwatchable(error)) throw error;
    return [];
  }
}

function isUnwatchable(error: unknown): boolean {
  return UNWATCHABLE.has((error as NodeJS.ErrnoException).code ?? '');
}

/**
 * Returns the entries whose change may change one of `paths`: the path, what it links to, and the
 * folders that lead to them from `root`. Each is given below the real path of a folder that exists.
 */
function entriesLeadingTo(paths: readonly string[], root: string): Set<string> {
  const entries = new Set<string>();
  const seen = new Set<string>();
  for (const start of paths.flatMap((path) => [path, realPathOf(path) ?? path])) {
    for (let path = start; !seen.has(path) && !isWithin(path, root); path = dirname(path)) {
      seen.add(path);
      const folder = realPathOf(dirname(path));
      if (folder && statOf(folder)?.isDirectory()) entries.add(join(folder, basename(path)));
    }
  }
  return entries;
}

/** Every folder has its own watch, since a recursive one would descend into dependencies and output. */
class FolderWatcher implements Watcher {
  readonly #root: string;
  readonly #onChange: (path: string) => void;
  readonly #watchers = new Map<string, FSWatcher>();
  #paths: readonly string[] = [];
  #files: readonly string[] = [];
  /** The folders in which every ordinary file counts. */
  #folders = new Set<string>();
  /** The folders in which every file counts. */
  #wholeFolders = new Set<string>();
  /** The entries that count whatever their names, and wherever they are. */
  #entries = new Set<string>();
  #isStale = false;
  #isClosed = false;

  constructor(root: string, onChange: (path: string) => void) {
    this.#root = root;
    this.#onChange = onChange;
  }

  setPaths(paths: readonly string[], wholeFolders: readonly string[] = []): void {
    // While a tool makes folders, one may appear after its parent is listed and before that is watched.
    const mayBeGrowing = this.#isStale;
    this.#isStale = false;
    this.#paths = paths;
    let hasNewWatches: boolean;
    do {
      this.#wholeFolders = new Set(wholeFolders.flatMap(everyFolderOf));
      this.#folders = new Set([...paths.flatMap(foldersToWatch), ...this.#wholeFolders]);
      hasNewWatches = this.#update();
    } while (mayBeGrowing && hasNewWatches);
  }

  setFiles(files: readonly string[]): void {
    this.#files = files;
    this.#update();
  }

  isStale(): boolean {
    return this.#isStale;
  }

  close(): void {
    this.#isClosed = true;
    for (const folder of this.#watchers.keys()) this.#unwatch(folder);
  }

  /** Returns whether it started a watch. */
  #update(): boolean {
    if (this.#isClosed) return false;
    this.#entries = entriesLeadingTo([...this.#paths, ...this.#files], this.#root);
    const folders = new Set([...this.#folders, ...this.#entries.values().map(dirname)]);
    for (const folder of this.#watchers.keys()) {
      if (!folders.has(folder)) this.#unwatch(folder);
    }
    const countBefore = this.#watchers.size;
    for (const folder of folders) {
      if (!this.#watchers.has(folder)) this.#watch(folder);
    }
    return this.#watchers.size > countBefore;
  }

  #watch(folder: string): void {
    try {
      const watcher = watch(folder, (event, name) => {
        if (name !== null) this.#handle(event, folder, name);
      });
      watcher.on('error', () => this.#unwatch(folder));
      this.#watchers.set(folder, watcher);
    } catch (error) {
      if (!isUnwatchable(error)) throw error;
    }
  }

  #unwatch(folder: string): void {
    this.#watchers.get(folder)?.close();
    this.#watchers.delete(folder);
  }

  #handle(event: string, folder: string, name: string): void {
    const path = join(folder, name);
    const isOrdinary = !isIgnoredName(name) && !TEMPORARY_FILE.test(name);
    const counts =
      this.#entries.has(path) ||
      this.#wholeFolders.has(folder) ||
      (isOrdinary && this.#folders.has(folder));
    if (!counts) return;

    // Node.js reports every entry that appears or disappears as a rename.
    if (event === 'rename' && (this.#watchers.has(path) || statOf(path)?.isDirectory())) {
      this.#isStale = true;
      // A folder that is replaced needs new watches.
      for (const watched of this.#watchers.keys()) {
        if (watched.startsWith(path) && isWithin(path, watched)) this.#unwatch(watched);
      }
    }
    this.#onChange(path);
  }
}

/** Calls `onChange` with the absolute path of each change. `root` is the project's folder. */
export function createWatcher(root: string, onChange: (path: string) => void): Watcher {
  return new FolderWatcher(root, onChange);
}
