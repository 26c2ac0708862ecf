/** Lists an author's files, without hidden files, dependencies and build output. */
import { type Dirent, readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { aboutFile, type Diagnostic } from '../model/diagnostic.ts';
import { compareText } from '../model/text-order.ts';
import { isWithin, statOf } from '../system/files.ts';
import { messageOf } from '../system/usage-error.ts';

/** The file that marks a folder as a site that langtour wrote. */
export const OUTPUT_MARK = '.langtour-output';

const DEPENDENCY_FOLDERS = new Set([
  'node_modules',
  'site-packages',
  '__pycache__',
  '__MACOSX',
  'bower_components',
]);

/**
 * Files that mark a folder as written by a tool: a site, a Python or Conda environment, or a CMake
 * or Cargo build.
 */
const GENERATED_MARKS = new Set([
  OUTPUT_MARK,
  'pyvenv.cfg',
  'conda-meta',
  'CMakeCache.txt',
  'CACHEDIR.TAG',
]);

/** Whether this is the name of a hidden file, an editor's lock file or a dependency folder. */
export function isIgnoredName(name: string): boolean {
  return name.startsWith('.') || name.startsWith('~$') || DEPENDENCY_FOLDERS.has(name);
}

export interface Listing {
  /** The files' paths, sorted, relative to the folder and with `/` separators. */
  paths: string[];
  /** One diagnostic for each folder that could not be listed. Its path is relative too. */
  diagnostics: Diagnostic[];
}

interface PendingFolder {
  /** The folder's path in the listing, with a trailing slash. It is empty for the top folder. */
  prefix: string;
  realPath: string;
}

/** Returns a folder's entries in order of name, or a diagnostic if it cannot be listed. */
function readEntries({ prefix, realPath }: PendingFolder): Dirent[] | Diagnostic {
  try {
    const entries = readdirSync(realPath, { withFileTypes: true });
    return entries.sort((a, b) => compareText(a.name, b.name));
  } catch (error) {
    const cause = `The folder cannot be listed (${messageOf(error)}).`;
    const message = `${cause} Mend it, or list it under \`exclude\`.`;
    return aboutFile(prefix.slice(0, -1), 'unreadable-file', message);
  }
}

/**
 * Lists the files below a folder. Symbolic links are followed, but no folder is entered twice, so a
 * loop of links ends. Linked folders come last, so that a folder is listed under its real name.
 */
export function walk(
  folder: string,
  skips: (path: string, isFolder: boolean, isLink: boolean) => boolean = () => false,
): Listing {
  const listing: Listing = { paths: [], diagnostics: [] };
  const top = realpathSync(folder);
  const subfolders: PendingFolder[] = [{ prefix: '', realPath: top }];
  const linkedFolders: PendingFolder[] = [];
  const visited = new Set<string>();

  function visitEntry(entry: Dirent, parent: PendingFolder): void {
    if (isIgnoredName(entry.name)) return;
    const path = parent.prefix + entry.name;
    const absolute = join(parent.realPath, entry.name);
    const isLink = entry.isSymbolicLink();
    const target = isLink ? statOf(absolute) : entry;
    const isFolder = target?.isDirectory() ?? false;
    if (skips(path, isFolder, isLink)) return;

    if (!isFolder) {
      listing.paths.push(path);
    } else if (!isLink) {
      subfolders.push({ prefix: `${path}/`, realPath: absolute });
    } else {
      const realPath = realpathSync(absolute);
      const leadsAboveTop = isWithin(realPath, top);
      if (!leadsAboveTop) linkedFolders.push({ prefix: `${path}/`, realPath });
    }
  }

  function visitFolder(current: PendingFolder): void {
    visited.add(current.realPath);
    const entries = readEntries(current);
    if (!Array.isArray(entries)) {
      listing.diagnostics.push(entries);
      return;
    }
    const isTop = current.prefix === '';
    if (!isTop && entries.some(({ name }) => GENERATED_MARKS.has(name))) return;
    for (const entry of entries) visitEntry(entry, current);
  }

  for (;;) {
    const next = subfolders.pop() ?? linkedFolders.shift();
    if (!next) break;
    if (!visited.has(next.realPath)) visitFolder(next);
  }
  listing.paths.sort();
  return listing;
}

/** Returns the entry of a folder that has one of these names, in any case. Earlier names win. */
export function findEntry(folder: string, names: readonly string[]): string | undefined {
  const entries = statOf(folder)?.isDirectory() ? readdirSync(folder).sort() : [];
  for (const name of names) {
    if (entries.includes(name)) return name;
    const inOtherCase = entries.find((entry) => entry.toLowerCase() === name.toLowerCase());
    if (inOtherCase) return inOtherCase;
  }
  return undefined;
}
