import { hash } from 'node:crypto';

/** Hashes some texts into a short key. Only caches may store it: the format can change. */
export function cacheKey(...parts: readonly string[]): string {
  return hash('sha1', parts.map((part) => `${part.length}:${part}`).join(''), 'base64url');
}
