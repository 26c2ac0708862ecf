/** Runs one program: writes its files to a temporary folder, and calls its runner's commands. */
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, sep } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { pathInFolder } from '../examples/file-name.ts';
import type { Program } from '../examples/programs.ts';
import type { RunRequest } from '../model/adapter.ts';
import type { Config } from '../model/config.ts';
import type { LibrarySource } from '../model/library.ts';
import type { RunRecord } from '../model/run-record.ts';
import { withLineFeeds } from '../system/encoding.ts';
import { messageOf } from '../system/usage-error.ts';
import { runCommand } from './command.ts';
import type { ResolvedRunner } from './runners.ts';

export interface Execution {
  program: Program;
  libraries: readonly LibrarySource[];
  runner: ResolvedRunner;
  limits: Config['run'];
  signal?: AbortSignal;
}

/** A `failure` says why the program could not be run. It is not recorded. */
export type ExecutionResult =
  Pick<RunRecord, 'outcome' | 'stdout' | 'stderr' | 'limit'> | { failure: string };

interface Folders {
  /** The temporary folder, which holds the program's folder and the libraries. */
  top: string;
  /** The program's folder, in which the commands run. */
  working: string;
}

/** Any control character but a tab or a line feed. */
const UNPRINTABLE = /[^\P{Cc}\t\n]/gu;
/** An absolute path at the start of a line, before a colon and a space. */
const PATH_PREFIX = /^\/[^\n:]*(?=: )/gm;

/** Libraries go beside the program's folder, since a compiler may treat that as one module. */
function requestFor({ program, libraries, runner }: Execution): RunRequest {
  const files = program.files.map(({ path, text }) => ({
    path: pathInFolder(path === 'main' ? path + runner.extension : path),
    text,
  }));
  const copies = libraries.map((library) => ({
    name: library.name,
    folder: `../libraries/${pathInFolder(library.name)}`,
    files: library.files,
  }));
  return { files, entry: files[0]?.path ?? '', libraries: copies };
}

function writeSources({ top, working }: Folders, request: RunRequest): void {
  const groups = [{ folder: '.', files: request.files }, ...request.libraries];
  for (const { folder, files } of groups) {
    for (const { path, text } of files) {
      const target = join(working, folder, path);
      if (!target.startsWith(top + sep)) throw new Error(`\`${path}\` lies outside its folder`);
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text);
    }
  }
}

/** Makes output fit for a page, and the same wherever the temporary folder was. */
function normalizeOutput(output: string, { top, working }: Folders): string {
  const withRelativePaths = stripVTControlCharacters(output)
    .replaceAll(working + sep, '')
    .replaceAll(working, '.')
    .replaceAll(top, '..');
  return withLineFeeds(withRelativePaths).replace(UNPRINTABLE, '\uFFFD');
}

/** Compilers start their errors with their own path, which differs between machines. */
function withoutInstallPath(output: string, executable: string): string {
  const name = basename(executable);
  return output.replace(PATH_PREFIX, (path) => (basename(path) === name ? name : path));
}

/** Runs the commands in turn until one fails. They share the time limit. */
async function runCommands(
  commands: readonly string[][],
  folders: Folders,
  { limits, signal }: Execution,
): Promise<ExecutionResult> {
  if (commands.length === 0) return { failure: 'its runner has no command' };

  const deadline = performance.now() + limits.seconds * 1000;
  let stdout = '';
  for (const command of commands) {
    const result = await runCommand(command, {
      folder: folders.working,
      milliseconds: Math.max(deadline - performance.now(), 1),
      outputBytes: limits.outputBytes,
      signal,
    });
    if ('failure' in result) return result;

    const { outcome } = result;
    if (outcome === 'time-limit') return { outcome, stdout: '', limit: limits.seconds };
    if (outcome === 'output-limit') return { outcome, stdout: '', limit: limits.outputBytes };
    stdout = normalizeOutput(result.stdout, folders);
    if (outcome === 'error') {
      const stderr = withoutInstallPath(normalizeOutput(result.stderr, folders), command[0] ?? '');
      return { outcome, stdout, stderr };
    }
  }
  return { outcome: 'ok', stdout };
}

/** Runs a program in a temporary folder, which is deleted afterwards. */
export async function execute(execution: Execution): Promise<ExecutionResult> {
  const top = realpathSync(mkdtempSync(join(tmpdir(), 'langtour-run-')));
  const folders = { top, working: join(top, 'program') };
  try {
    const request = requestFor(execution);
    writeSources(folders, request);
    return await runCommands(execution.runner.commands(request), folders, execution);
  } catch (error) {
    return { failure: `it could not be set up (${normalizeOutput(messageOf(error), folders)})` };
  } finally {
    rmSync(top, { recursive: true, force: true, maxRetries: 3 });
  }
}
