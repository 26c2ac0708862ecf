import { hash } from 'node:crypto';

/**
 * The first `length` hexadecimal digits of a hash. Digests are part of URLs and of files that users
 * store, so the output must not change.
 */
export function digest(
  data: string | Uint8Array,
  length: number,
  algorithm: 'sha1' | 'sha256' = 'sha1',
): string {
  return hash(algorithm, data).slice(0, length);
}
