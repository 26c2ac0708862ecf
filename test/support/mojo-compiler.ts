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

/** Runs a command, and returns the last line of its output if it fails. */
function attempt(command: string, args: string[]) {
  const { status, error, stderr, stdout } = spawnSync(command, args, {
    encoding: 'utf8',
    timeout: INSTALL_MILLISECONDS,
  });
  if (status === 0) return undefined;
  return error?.message ?? (stderr || stdout).trim().split('\n').at(-1) ?? '';
}

/** Returns the reason if the installation fails. */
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

function sleepSync(milliseconds: number) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Test files run in parallel, and only one of them may install. */
function installOnce() {
  const lock = `${FOLDER}.lock`;
  mkdirSync(CACHE, { recursive: true });
  while (!existsSync(join(FOLDER, 'installed'))) {
    const hasLock = mkdirSync(lock, { recursive: true }) !== undefined;
    if (hasLock) {
      try {
        return existsSync(join(FOLDER, 'installed')) ? undefined : install();
      } finally {
        rmSync(lock, { recursive: true, force: true });
      }
    }
    const since = statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - since > INSTALL_MILLISECONDS) rmSync(lock, { recursive: true, force: true });
    sleepSync(500);
  }
  return undefined;
}

let known: MojoCompiler | undefined;

/**
 * Returns the real compiler, or the reason to skip the test. The first call installs the PyPI
 * package `mojo` into `.cache/`.
 */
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
