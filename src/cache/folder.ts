import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Makes `ROOT/.langtour`, which git ignores. Undefined if the project is read-only. */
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

/** The project's cache folder or, for a read-only project, one that goes with this process. */
export function workFolder(root: string): string {
  const lasting = makeCacheFolder(root);
  if (lasting) return lasting;
  const folder = mkdtempSync(join(tmpdir(), 'langtour-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
