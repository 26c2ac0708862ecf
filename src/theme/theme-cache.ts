/** Keeps compiled themes on disk, each in a folder named `<cache key>.<checksum>`. */
import { hash } from 'node:crypto';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { cacheKey } from '../cache/key.ts';
import { clearAbandoned } from '../system/abandoned.ts';
import { relativePath, statOf } from '../system/files.ts';

const THEMES_KEPT = 12;
const CHECKSUM_FILE = 'checksum';
const DRAFT_PREFIX = 'draft-';

/** Returns the sorted paths of all files below a folder, relative to it. */
export function filesBelow(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relativePath(folder, join(entry.parentPath, entry.name)))
    .sort();
}

function checksumOf(folder: string): string {
  const pathsAndHashes = filesBelow(folder)
    .filter((path) => path !== CHECKSUM_FILE)
    .flatMap((path) => [path, hash('sha1', readFileSync(join(folder, path)))]);
  return cacheKey(...pathsAndHashes);
}

function isIntact(folder: string): boolean {
  try {
    return readFileSync(join(folder, CHECKSUM_FILE), 'utf8') === checksumOf(folder);
  } catch {
    return false;
  }
}

/** Keeps the latest few themes, since another build or a `dev` server may be using them. */
function pruneThemes(themesFolder: string): void {
  const modifiedAt = (folder: string): number => statOf(folder)?.mtimeMs ?? 0;
  const newestFirst = readdirSync(themesFolder)
    .filter((name) => !name.startsWith(DRAFT_PREFIX))
    .map((name) => join(themesFolder, name))
    .sort((a, b) => modifiedAt(b) - modifiedAt(a));
  for (const folder of newestFirst.slice(THEMES_KEPT)) {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Returns the folder of an undamaged theme with this cache key, if there is one. */
export function findCachedTheme(themesFolder: string, key: string): string | undefined {
  mkdirSync(themesFolder, { recursive: true });
  return readdirSync(themesFolder)
    .filter((name) => name.startsWith(key))
    .map((name) => join(themesFolder, name))
    .find(isIntact);
}

/**
 * Adds a theme to the cache, and returns its folder. `compile` gets a temporary folder to work in,
 * and returns the folder within it that holds the result.
 */
export async function addCachedTheme(
  themesFolder: string,
  key: string,
  compile: (workFolder: string) => Promise<string>,
): Promise<string> {
  mkdirSync(themesFolder, { recursive: true });
  clearAbandoned(themesFolder, DRAFT_PREFIX);
  const draft = mkdtempSync(join(themesFolder, `${DRAFT_PREFIX}${process.pid}-`));
  try {
    const compiled = await compile(draft);
    const checksum = checksumOf(compiled);
    writeFileSync(join(compiled, CHECKSUM_FILE), checksum);

    // Different content needs a different folder, since Node.js never loads a path twice.
    const folder = join(themesFolder, `${key}.${checksum}`);
    if (!isIntact(folder)) {
      rmSync(folder, { recursive: true, force: true });
      renameSync(compiled, folder);
    }
    pruneThemes(themesFolder);
    return folder;
  } finally {
    rmSync(draft, { recursive: true, force: true, maxRetries: 3 });
  }
}
