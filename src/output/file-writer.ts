/** Writes a site's files, and hard-links the unchanged ones from the last build instead. */
import { hash } from 'node:crypto';
import {
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  type Stats,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Asset } from '../model/site.ts';
import { isWithin, statOf } from '../system/files.ts';

interface ManifestEntry {
  /** The cache key of what the file was made from. */
  key: string;
  contentHash: string;
  /** The file's stamp when it was written. A different one shows that someone has edited it. */
  stamp: string;
}

/** The files that a build wrote, by path. */
export type Manifest = Map<string, ManifestEntry>;

interface LastBuild {
  folder: string;
  manifest: Manifest;
}

/** Paths are relative to the writer's folder. */
export interface FileWriter {
  /** The files that have been written or reused so far. */
  manifest: Manifest;
  /**
   * Reuses the last build's file if it has the same `key` and has not been edited. Returns false if
   * the file must be written.
   */
  reuse(path: string, key: string): boolean;
  /** Writes a file, or reuses the last build's if that has the same content. */
  write(path: string, key: string, data: string | Uint8Array): void;
  /** Writes an asset, unless its path is taken already. */
  writeAsset(asset: Asset, key?: string): void;
  /**
   * Clears the folder, except for the files of the last build for which `isExpected` holds. It must
   * be called before any write.
   */
  clearStale(isExpected: (path: string) => boolean): Promise<void>;
  /** Removes the files that `clearStale` kept but that were then neither reused nor written. */
  removeUnused(): Promise<void>;
}

export function contentOf(asset: Asset): string | Uint8Array {
  if ('copyOf' in asset) return readFileSync(asset.copyOf);
  return 'text' in asset ? asset.text : asset.bytes;
}

function stampOf(stats: Stats | undefined): string {
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs}`;
}

/**
 * Divides what is below `folder` into files to keep and entries to remove. A folder with nothing to
 * keep is listed as one entry.
 */
function partitionEntries(
  folder: string,
  keeps: (path: string) => boolean,
): { kept: Set<string>; stale: string[] } {
  const kept = new Set<string>();
  function visit(prefix: string): string[] {
    return readdirSync(`${folder}/${prefix}`, { withFileTypes: true }).flatMap((entry) => {
      const path = prefix + entry.name;
      if (entry.isFile() && keeps(path)) {
        kept.add(path);
        return [];
      }
      if (!entry.isDirectory()) return path;
      const keptBefore = kept.size;
      const staleInside = visit(`${path}/`);
      return kept.size > keptBefore ? staleInside : path;
    });
  }
  const stale = visit('');
  return { kept, stale };
}

class IncrementalWriter implements FileWriter {
  readonly manifest: Manifest = new Map();
  readonly #folder: string;
  readonly #last: LastBuild;
  readonly #existingFolders: Set<string>;
  /** The last build's files that are in the folder already, and that nothing has asked for yet. */
  #leftovers = new Set<string>();

  constructor(folder: string, last: LastBuild) {
    this.#folder = folder;
    this.#last = last;
    this.#existingFolders = new Set([folder]);
  }

  reuse(path: string, key: string): boolean {
    const entry = this.#last.manifest.get(path);
    if (entry?.key !== key) return false;
    return this.#carryOver(path, entry);
  }

  write(path: string, key: string, data: string | Uint8Array): void {
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    const contentHash = hash('sha1', bytes, 'base64url');
    const entry = this.#last.manifest.get(path);
    if (entry?.contentHash === contentHash) {
      const reused = this.#carryOver(path, { ...entry, key });
      if (reused) return;
    }

    const target = this.#prepareTarget(path);
    // A leftover may be a hard link into the last site, which overwriting it would change too.
    const wasLeftover = this.#leftovers.delete(path);
    if (wasLeftover) unlinkSync(target);
    writeFileSync(target, bytes, { flag: 'wx' });
    this.manifest.set(path, { key, contentHash, stamp: stampOf(statSync(target)) });
  }

  writeAsset(asset: Asset, key = ''): void {
    if (!this.manifest.has(asset.path)) this.write(asset.path, key, contentOf(asset));
  }

  clearStale(isExpected: (path: string) => boolean): Promise<void> {
    const isFromLastBuild = (path: string): boolean =>
      stampOf(statOf(`${this.#folder}/${path}`)) === this.#last.manifest.get(path)?.stamp;
    const keeps = (path: string): boolean => isExpected(path) && isFromLastBuild(path);
    const { kept, stale } = partitionEntries(this.#folder, keeps);
    this.#leftovers = kept;
    return this.#remove(stale);
  }

  removeUnused(): Promise<void> {
    return this.#remove([...this.#leftovers]);
  }

  /** Makes the last build's file part of this build. Returns false if that is not possible. */
  #carryOver(path: string, entry: ManifestEntry): boolean {
    const wasLeftover = this.#leftovers.delete(path);
    if (!wasLeftover) {
      const source = join(this.#last.folder, path);
      if (stampOf(statOf(source)) !== entry.stamp) return false;
      try {
        linkSync(source, this.#prepareTarget(path));
      } catch {
        // Not every file system has hard links.
        return false;
      }
    }
    this.manifest.set(path, entry);
    return true;
  }

  /** Makes the file's parent folder, and returns its full path. */
  #prepareTarget(path: string): string {
    const target = join(this.#folder, path);
    if (path.includes('..') && !isWithin(this.#folder, target)) {
      throw new Error(`\`${path}\` lies outside the output folder.`);
    }
    const parent = dirname(target);
    if (!this.#existingFolders.has(parent)) {
      mkdirSync(parent, { recursive: true });
      this.#existingFolders.add(parent);
    }
    return target;
  }

  async #remove(paths: readonly string[]): Promise<void> {
    const options = { recursive: true, force: true };
    await Promise.all(paths.map((path) => rm(join(this.#folder, path), options)));
  }
}

/** Makes a writer for `folder`. It throws for a path that leads outside that folder. */
export function createFileWriter(
  folder: string,
  last: LastBuild = { folder: '', manifest: new Map() },
): FileWriter {
  return new IncrementalWriter(folder, last);
}
