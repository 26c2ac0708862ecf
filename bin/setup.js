// Installs a checkout's dependencies, unless they already match the lock file.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);
const changed = (path) => statSync(new URL(path, root), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (
  changed('node_modules/.package-lock.json') < changed('package-lock.json') ||
  !changed('node_modules/vitest')
) {
  const options = {
    cwd: fileURLToPath(root),
    stdio: 'inherit',
    shell: process.platform === 'win32',
  };
  process.exit(
    spawnSync(
      'npm',
      ['ci', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'],
      options,
    ).status ?? 1,
  );
}
