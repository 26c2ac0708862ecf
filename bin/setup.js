// Installs a checkout's dependencies, unless they already match the lock file.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const ROOT = new URL('..', import.meta.url);

/** Returns 0 if the file is missing. */
function modifiedAt(path) {
  return statSync(new URL(path, ROOT), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

const isOutdated = modifiedAt('node_modules/.package-lock.json') < modifiedAt('package-lock.json');
const lacksDevDependencies = modifiedAt('node_modules/vitest') === 0;

if (isOutdated || lacksDevDependencies) {
  const args = ['ci', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'];
  const { status } = spawnSync('npm', args, {
    cwd: fileURLToPath(ROOT),
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });
  process.exit(status ?? 1);
}
