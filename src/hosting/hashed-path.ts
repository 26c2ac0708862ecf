import { posix } from 'node:path';
import { digest } from '../system/digest.ts';

const MAX_NAME_LENGTH = 60;
const HASH_LENGTH = 10;

function urlSafe(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '')
    .slice(0, MAX_NAME_LENGTH);
}

/** An output path that changes with the file's content, so that browsers may cache it for ever. */
export function hashedPath(fileName: string, content: string | Uint8Array): string {
  const { name, ext } = posix.parse(fileName);
  const extension = ext ? `.${urlSafe(ext)}` : '';
  return `_astro/${urlSafe(name) || 'file'}.${digest(content, HASH_LENGTH, 'sha256')}${extension}`;
}
