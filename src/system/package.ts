import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Where langtour itself is installed. */
export const PACKAGE_ROOT = fileURLToPath(new URL('../../', import.meta.url));

export function packageVersion(): string {
  const { version }: { version: string } = JSON.parse(
    readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8'),
  );
  return version;
}

/** Changes whenever langtour is edited or installed again, so that no cache outlives the code that wrote it. */
export function packageStamp(folders: readonly string[]): string {
  const files = folders.flatMap((folder) =>
    readdirSync(join(PACKAGE_ROOT, folder), { recursive: true, encoding: 'utf8' }).map((path) =>
      join(folder, path),
    ),
  );
  const stamps = ['package.json', ...files.sort()].map((path) => {
    const stats = statSync(join(PACKAGE_ROOT, path), { throwIfNoEntry: false });
    return `${path} ${stats?.size} ${stats?.ctimeMs}`;
  });
  return [PACKAGE_ROOT, ...stamps].join('\n');
}
