import { hash } from 'node:crypto';
import { join } from 'node:path';
import { realPathOf } from '../system/files.ts';
import { readCacheFile, writeCacheFile } from './cache-file.ts';
import { cacheKey } from './key.ts';

/** Plain values from earlier builds, by name. */
export interface Cache {
  /** Returns the value only if it was stored with the same `key`. */
  get<Value>(name: string, key: string): Value | undefined;
  set(name: string, key: string, value: unknown): void;
  /** Writes what changed. */
  flush(): void;
  /** Drops the entries that were not used since the last call, then writes what changed. */
  prune(): void;
}

/** The entries of one file. */
interface Bucket {
  entries: Map<string, { key: string; value: unknown }>;
  changed: boolean;
}

interface StoredBucket {
  /** A hash of where the cache was when it was written. */
  place: string;
  entries: Bucket['entries'];
}

/** Entries are spread over this many files, so that one edit rewrites few bytes. */
const BUCKET_COUNT = 64;

/**
 * Without a folder, the entries stay in memory. A cache that was moved or copied starts empty, since
 * a stage's result may depend on what lies around the project, such as a git repository.
 */
export function openCache(folder?: string): Cache {
  /** By file path. A cache in memory has one, under the empty path. */
  const buckets = new Map<string, Bucket>();
  const usedNames = new Set<string>();
  const place = folder ? cacheKey(realPathOf(folder) ?? folder) : '';

  function pathOf(name: string): string {
    if (!folder) return '';
    const index = hash('sha1', name, 'buffer').readUInt8() % BUCKET_COUNT;
    return join(folder, 'entries', String(index));
  }

  function bucketOf(name: string): Bucket {
    const path = pathOf(name);
    let bucket = buckets.get(path);
    if (!bucket) {
      const stored = folder ? readCacheFile<StoredBucket>(path) : undefined;
      bucket = { entries: stored?.place === place ? stored.entries : new Map(), changed: false };
      buckets.set(path, bucket);
    }
    return bucket;
  }

  function flush(): void {
    for (const [path, bucket] of buckets) {
      if (folder && bucket.changed) writeCacheFile(path, { place, entries: bucket.entries });
      bucket.changed = false;
    }
  }

  return {
    get<Value>(name: string, key: string) {
      usedNames.add(name);
      const entry = bucketOf(name).entries.get(name);
      return entry?.key === key ? (entry.value as Value) : undefined;
    },
    set(name, key, value) {
      usedNames.add(name);
      const bucket = bucketOf(name);
      const previous = bucket.entries.get(name);
      if (previous?.key !== key || previous.value !== value) bucket.changed = true;
      bucket.entries.set(name, { key, value });
    },
    flush,
    prune() {
      for (const bucket of buckets.values()) {
        for (const name of bucket.entries.keys()) {
          if (usedNames.has(name)) continue;
          bucket.entries.delete(name);
          bucket.changed = true;
        }
      }
      usedNames.clear();
      flush();
    },
  };
}
