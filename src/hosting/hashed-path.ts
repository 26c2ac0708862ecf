import { posix } from 'node:path';
import { digest } from '../system/digest.ts';

/** Where a file is served under a name that changes with its content, so that hosts may cache it for ever. */
export function hashedPath(fileName: string, content: string | Uint8Array): string {
  const { name, ext } = posix.parse(fileName);
  const plain = (text: string): string =>
    text
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 60);
  return `_astro/${plain(name) || 'file'}.${digest(content, 10, 'sha256')}${ext ? `.${plain(ext)}` : ''}`;
}
