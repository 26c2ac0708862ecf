import { type Dirent, readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { aboutFile, type Diagnostic } from '../model/diagnostic.ts';
import { compareText } from '../model/text-order.ts';
import { isWithin, statOf } from '../system/files.ts';
import { messageOf } from '../system/usage-error.ts';

/** The file by which langtour knows a folder that it wrote. */
export const OUTPUT_MARK = '.langtour-output';

const DEPENDENCY_FOLDERS = new Set([
  'node_modules',
  'site-packages',
  '__pycache__',
  '__MACOSX',
  'bower_components',
]);
/** Files that mark a folder as written by a tool: a site, a Python or Conda environment, a CMake or Cargo build. */
const GENERATED_MARKS = new Set([
  OUTPUT_MARK,
  'pyvenv.cfg',
  'conda-meta',
  'CMakeCache.txt',
  'CACHEDIR.TAG',
]);

/** Hidden files, editors' lock files and dependency folders. */
export function isIgnoredName(name: string): boolean {
  return name.startsWith('.') || name.startsWith('~$') || DEPENDENCY_FOLDERS.has(name);
}

export interface Listing {
  /** Relative to the folder, with `/` separators, sorted. */
  paths: string[];
  /** Folders that could not be listed, named relative to the folder. */
  diagnostics: Diagnostic[];
}

/**
 * Lists the files below a folder. Links are followed, but no folder is entered twice, so a loop of
 * them ends; a folder's real path wins over a link to it.
 */
export function walk(
  folder: string,
  skips: (path: string, isFolder: boolean, isLink: boolean) => boolean = () => false,
): Listing {
  const listing: Listing = { paths: [], diagnostics: [] };
  const top = realpathSync(folder);
  const entered = new Set<string>();
  const pending = [{ prefix: '', real: top }];
  const linked: typeof pending = [];
  for (let next = pending.pop(); next; next = pending.pop() ?? linked.shift()) {
    const { prefix, real } = next;
    if (entered.has(real)) continue;
    entered.add(real);
    let entries: Dirent[];
    try {
      entries = readdirSync(real, { withFileTypes: true }).sort((a, b) =>
        compareText(a.name, b.name),
      );
    } catch (error) {
      const message = `The folder cannot be listed (${messageOf(error)}). Mend it, or list it under \`exclude\`.`;
      listing.diagnostics.push(aboutFile(prefix.slice(0, -1), 'unreadable-file', message));
      continue;
    }
    if (prefix && entries.some(({ name }) => GENERATED_MARKS.has(name))) continue;
    for (const entry of entries) {
      if (isIgnoredName(entry.name)) continue;
      const path = prefix + entry.name;
      const absolute = join(real, entry.name);
      const isFolder = (entry.isSymbolicLink() ? statOf(absolute) : entry)?.isDirectory() ?? false;
      if (skips(path, isFolder, entry.isSymbolicLink())) continue;
      if (!isFolder) listing.paths.push(path);
      else if (!entry.isSymbolicLink()) pending.push({ prefix: `${path}/`, real: absolute });
      else if (!isWithin(realpathSync(absolute), top)) {
        linked.push({ prefix: `${path}/`, real: realpathSync(absolute) });
      }
    }
  }
  listing.paths.sort();
  return listing;
}

/** The entry of a folder that has one of these names, in any case. Earlier names win. */
export function findEntry(folder: string, names: readonly string[]): string | undefined {
  const entries = statOf(folder)?.isDirectory() ? readdirSync(folder).sort() : [];
  for (const name of names) {
    const found = entries.includes(name)
      ? name
      : entries.find((entry) => entry.toLowerCase() === name.toLowerCase());
    if (found) return found;
  }
  return undefined;
}
