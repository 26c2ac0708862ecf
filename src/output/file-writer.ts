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

/** What a file was made from, the digest of its content, and how it stood on disk when written. */
interface Written {
  key: string;
  content: string;
  state: string;
}

/** The files of a build, by path. */
export type Ledger = Map<string, Written>;

export interface FileWriter {
  ledger: Ledger;
  /** Takes the file over from the last build, if that made it from the same `key` and nobody has touched it. */
  reuse(path: string, key: string): boolean;
  /** A file whose content is the last build's is taken over too. */
  write(path: string, key: string, data: string | Uint8Array): void;
  /** The first asset with a path wins. */
  writeAsset(asset: Asset, key?: string): void;
  /** Of what the folder held at first, keeps only the last build's files that are `wanted`. Call it before any write. */
  adopt(wanted: (path: string) => boolean): Promise<void>;
  /** Removes the adopted files that nothing asked for. */
  finish(): Promise<void>;
}

export function contentOf(asset: Asset): string | Uint8Array {
  if ('copyOf' in asset) return readFileSync(asset.copyOf);
  return 'text' in asset ? asset.text : asset.bytes;
}

function stateOf(stats: Stats | undefined): string {
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs}`;
}

/** Sorts what lies below `folder/prefix` into files to keep and entries to remove. Says whether any stays. */
function sift(
  folder: string,
  prefix: string,
  keeps: (path: string) => boolean,
  kept: Set<string>,
  stale: string[],
): boolean {
  const [keptBefore, staleBefore] = [kept.size, stale.length];
  for (const entry of readdirSync(`${folder}/${prefix}`, { withFileTypes: true })) {
    const path = prefix + entry.name;
    if (entry.isFile() && keeps(path)) kept.add(path);
    else if (!entry.isDirectory() || !sift(folder, `${path}/`, keeps, kept, stale)) {
      stale.push(path);
    }
  }
  // A folder with nothing to keep goes as a whole.
  if (prefix && kept.size === keptBefore) stale.length = staleBefore;
  return kept.size > keptBefore;
}

/** Writes files below `folder`, and nowhere else. */
export function createFileWriter(
  folder: string,
  last?: { folder: string; ledger: Ledger },
): FileWriter {
  const ledger: Ledger = new Map();
  const folders = new Set([folder]);
  const adopted = new Set<string>();
  const remove = async (paths: Iterable<string>): Promise<void> => {
    await Promise.all(
      Array.from(paths, (path) => rm(join(folder, path), { recursive: true, force: true })),
    );
  };
  const prepare = (path: string): string => {
    const target = join(folder, path);
    if (path.includes('..') && !isWithin(folder, target)) {
      throw new Error(`\`${path}\` lies outside the output folder.`);
    }
    const parent = dirname(target);
    if (!folders.has(parent)) mkdirSync(parent, { recursive: true });
    folders.add(parent);
    return target;
  };
  const takeOver = (path: string, entry: Written): boolean => {
    if (!adopted.delete(path)) {
      const source = join(last?.folder ?? '', path);
      if (stateOf(statOf(source)) !== entry.state) return false;
      try {
        linkSync(source, prepare(path));
      } catch {
        // Not every file system has hard links.
        return false;
      }
    }
    ledger.set(path, entry);
    return true;
  };
  const write: FileWriter['write'] = (path, key, data) => {
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    const content = hash('sha1', bytes, 'base64url');
    const entry = last?.ledger.get(path);
    if (entry?.content === content && takeOver(path, { ...entry, key })) return;
    const target = prepare(path);
    // Never through an existing entry: it may be a hard link into the last site.
    if (adopted.delete(path)) unlinkSync(target);
    writeFileSync(target, bytes, { flag: 'wx' });
    ledger.set(path, { key, content, state: stateOf(statSync(target)) });
  };
  return {
    ledger,
    write,
    reuse(path, key) {
      const entry = last?.ledger.get(path);
      return entry?.key === key && takeOver(path, entry);
    },
    writeAsset(asset, key = '') {
      if (!ledger.has(asset.path)) write(asset.path, key, contentOf(asset));
    },
    adopt(wanted) {
      const stale: string[] = [];
      sift(
        folder,
        '',
        (path) =>
          wanted(path) && stateOf(statOf(`${folder}/${path}`)) === last?.ledger.get(path)?.state,
        adopted,
        stale,
      );
      return remove(stale);
    },
    finish: () => remove(adopted),
  };
}
