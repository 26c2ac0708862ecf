import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Makes `ROOT/.langtour`, which git ignores. Returns undefined if the project is read-only. */
export function makeCacheFolder(root: string): string | undefined {
  const folder = join(root, '.langtour');
  try {
    mkdirSync(join(folder, 'entries'), { recursive: true });
    writeFileSync(join(folder, '.gitignore'), '*\n');
    return folder;
  } catch {
    return undefined;
  }
}

/**
 * The project's cache folder or, for a read-only project, a temporary one that is removed on exit.
 */
export function workFolder(root: string): string {
  const cacheFolder = makeCacheFolder(root);
  if (cacheFolder) return cacheFolder;
  const folder = mkdtempSync(join(tmpdir(), 'langtour-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
