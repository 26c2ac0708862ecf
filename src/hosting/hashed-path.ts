import { posix } from 'node:path';
import { digest } from '../system/digest.ts';

const MAX_NAME_LENGTH = 60;
const HASH_LENGTH = 10;
/** The characters that Netlify or Windows refuses in a file's name. */
const REFUSED_BY_HOSTS = /[#?%<>:"\\|*\p{Cc}]/gu;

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

/** Like `hashedPath`, but the hash is a folder, so that a reader saves the file under its name. */
export function downloadPath(fileName: string, content: Uint8Array): string {
  const name = fileName.replace(REFUSED_BY_HOSTS, '-');
  return `_astro/${digest(content, HASH_LENGTH, 'sha256')}/${name}`;
}
