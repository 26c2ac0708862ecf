/** One cache file: a checksum, then a value in V8's serialization format. */
import { hash } from 'node:crypto';
import { mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { writeAtomically } from '../system/files.ts';

const CHECKSUM_BYTES = 20;

function checksumOf(body: Uint8Array): Buffer {
  return hash('sha1', body, 'buffer');
}

/** Returns undefined if the file is missing or damaged. */
export function readCacheFile<Value>(path: string): Value | undefined {
  try {
    const bytes = readFileSync(path);
    const body = bytes.subarray(CHECKSUM_BYTES);
    const isIntact = checksumOf(body).equals(bytes.subarray(0, CHECKSUM_BYTES));
    return isIntact ? deserialize(body) : undefined;
  } catch {
    return undefined;
  }
}

export function writeCacheFile(path: string, value: unknown): void {
  const body = serialize(value);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeAtomically(path, Buffer.concat([checksumOf(body), body]));
  } catch {
    // A cache that cannot be written only makes the next build slower.
  }
}

/** Returns the value stored at `path` if it has this `key`. Otherwise computes and stores it. */
export async function cachedInFile<Value>(
  path: string,
  key: string,
  compute: () => Promise<Value>,
): Promise<Value> {
  const stored = readCacheFile<{ key: string; value: Value }>(path);
  if (stored?.key === key) return stored.value;
  const value = await compute();
  writeCacheFile(path, { key, value });
  return value;
}
