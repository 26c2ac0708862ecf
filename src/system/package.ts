import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Where langtour itself is installed. */
export const PACKAGE_ROOT = fileURLToPath(new URL('../../', import.meta.url));

export function packageVersion(): string {
  const manifest = readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8');
  const { version }: { version: string } = JSON.parse(manifest);
  return version;
}

function entriesBelow(folder: string): string[] {
  const paths = readdirSync(join(PACKAGE_ROOT, folder), { recursive: true, encoding: 'utf8' });
  return paths.map((path) => join(folder, path));
}

/**
 * Returns a text that changes whenever these folders of langtour are edited or installed again.
 * Cache keys include it, so that no cache outlives the code that wrote it.
 */
export function packageStamp(folders: readonly string[]): string {
  const paths = ['package.json', ...folders.flatMap(entriesBelow).sort()];
  const stamps = paths.map((path) => {
    const stats = statSync(join(PACKAGE_ROOT, path), { throwIfNoEntry: false });
    return `${path} ${stats?.size} ${stats?.ctimeMs}`;
  });
  return [PACKAGE_ROOT, ...stamps].join('\n');
}
