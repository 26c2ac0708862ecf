/** Writes small projects to temporary folders, and runs the real command on them. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const CHECKOUT = fileURLToPath(new URL('../../', import.meta.url));
export const COMMAND = join(CHECKOUT, 'bin/langtour.js');

type Files = Record<string, string | Uint8Array>;

interface RunOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
}

const folders: string[] = [];
afterAll(() => {
  for (const folder of folders.splice(0)) {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
});

export function writeFiles(root: string, files: Files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

/** Makes a folder with these files, outside the checkout. It is removed after the test file. */
export function writeProject(files: Files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'langtour-test-')));
  folders.push(root);
  writeFiles(root, files);
  return root;
}

export async function runProgram(program: string, args: string[], options: RunOptions = {}) {
  const env = { ...process.env, NO_COLOR: '1', ...options.env };
  const child = spawn(program, args, { cwd: options.cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status: status as number | null, stdout, stderr };
}

/** Runs the real command. */
export function langtour(args: string[], options: RunOptions = {}) {
  return runProgram(process.execPath, [COMMAND, ...args], options);
}

/** Returns the content of every file below a folder, by relative path. */
export function readTree(folder: string) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = entries.map((entry) => relative(folder, join(entry.parentPath, entry.name))).sort();
  return Object.fromEntries(
    paths.map((path) => [path, readFileSync(join(folder, path), 'latin1')]),
  );
}

/** Lets a project use the theme that another test had Astro compile, which saves seconds. */
export function shareTheme(root: string) {
  const shared = join(CHECKOUT, '.cache/test-themes');
  mkdirSync(shared, { recursive: true });
  mkdirSync(join(root, '.langtour'));
  symlinkSync(shared, join(root, '.langtour/theme'), 'junction');
  return root;
}

/** Writes a project and builds it with the real command. Throws if the build fails. */
export async function buildProject(files: Files, flags: string[] = []) {
  const root = shareTheme(writeProject(files));
  const { status, stderr } = await langtour(['build', root, ...flags]);
  if (status !== 0) throw new Error(`The build ended with ${status}:\n${stderr}`);
  const out = join(root, 'dist');
  /** `read('/a/b/')` is a page, `read('api.json')` any file. */
  const read = (path: string) =>
    readFileSync(join(out, path.endsWith('/') ? `${path}index.html` : path), 'utf8');
  return { root, out, stderr, read };
}

/** Writes a project, and returns the diagnostics of `langtour check`. */
export async function checkProject(files: Files, flags: string[] = []) {
  const { stdout, stderr } = await langtour([
    'check',
    writeProject(files),
    '--format',
    'json',
    ...flags,
  ]);
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout).diagnostics as {
    severity: string;
    code: string;
    file: string;
    line: number;
    column: number;
    message: string;
  }[];
}
