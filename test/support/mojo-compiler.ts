import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The release that the shipped Mojo examples are written for. */
const VERSION = '1.2.0';
const CACHE = join(import.meta.dirname, '../../.cache');
const FOLDER = join(CACHE, `mojo-${VERSION}`);
const INSTALL_MILLISECONDS = 9 * 60_000;

/** `path` is the executable, and `PATH` a search path that finds it first. */
export type MojoCompiler =
  | { path: string; PATH: string; skip?: undefined }
  | { path?: undefined; PATH?: undefined; skip: string };

/** What went wrong, if anything did. */
function attempt(command: string, args: string[]) {
  const { status, error, stderr, stdout } = spawnSync(command, args, {
    encoding: 'utf8',
    timeout: INSTALL_MILLISECONDS,
  });
  return status === 0
    ? undefined
    : (error?.message ?? (stderr || stdout).trim().split('\n').at(-1) ?? '');
}

function install() {
  const failure =
    attempt('python3', ['-m', 'venv', '--clear', FOLDER]) ??
    attempt(join(FOLDER, 'bin/python'), [
      '-m',
      'pip',
      'install',
      '--quiet',
      '--retries',
      '1',
      `mojo==${VERSION}`,
    ]);
  if (failure === undefined) writeFileSync(join(FOLDER, 'installed'), '');
  return failure;
}

/** Test files run in parallel, and only one of them may install. */
function installOnce() {
  const lock = `${FOLDER}.lock`;
  mkdirSync(CACHE, { recursive: true });
  while (!existsSync(join(FOLDER, 'installed'))) {
    if (mkdirSync(lock, { recursive: true }) !== undefined) {
      try {
        return existsSync(join(FOLDER, 'installed')) ? undefined : install();
      } finally {
        rmSync(lock, { recursive: true, force: true });
      }
    }
    const since = statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - since > INSTALL_MILLISECONDS) rmSync(lock, { recursive: true, force: true });
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
  }
  return undefined;
}

let known: MojoCompiler | undefined;

/** The real compiler, installed from the PyPI package `mojo` into `.cache/` on first use, or the reason to skip. */
export function mojoCompiler(): MojoCompiler {
  if (known) return known;
  const path = join(FOLDER, 'bin/mojo');
  const failure = installOnce() ?? attempt(path, ['--version']);
  known =
    failure === undefined
      ? { path, PATH: join(FOLDER, 'bin') + delimiter + process.env.PATH }
      : { skip: `The Mojo compiler (PyPI: mojo ${VERSION}) cannot be had here: ${failure}` };
  return known;
}
