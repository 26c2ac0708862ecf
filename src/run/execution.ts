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
import { runCommand } from './command.ts';
import type { ChosenRunner } from './runners.ts';

export interface Execution {
  program: Program;
  libraries: readonly LibrarySource[];
  runner: ChosenRunner;
  limits: Config['run'];
  signal?: AbortSignal;
}

export type Outcome = Pick<RunRecord, 'outcome' | 'stdout' | 'stderr' | 'limit'>;

/** Libraries lie beside the program's folder, since a compiler may take all that is inside for one module. */
function requestFor({ program, libraries, runner }: Execution): RunRequest {
  const files = program.files.map(({ path, text }) => ({
    path: pathInFolder(path === 'main' ? path + runner.extension : path),
    text,
  }));
  const copies = libraries.map(({ name, files: sources }) => ({
    name,
    folder: `../libraries/${pathInFolder(name)}`,
    files: sources,
  }));
  return { files, entry: files[0]?.path ?? '', libraries: copies };
}

function layOut(top: string, folder: string, { files, libraries }: RunRequest): void {
  for (const part of [{ folder: '.', files }, ...libraries]) {
    for (const { path, text } of part.files) {
      const target = join(folder, part.folder, path);
      if (!target.startsWith(top + sep)) throw new Error(`\`${path}\` lies outside its folder`);
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text);
    }
  }
}

/** Output as a page can hold it, and the same wherever the temporary folder was. */
function portable(output: string, top: string, folder: string): string {
  const text = stripVTControlCharacters(output)
    .replaceAll(folder + sep, '')
    .replaceAll(folder, '.')
    .replaceAll(top, '..');
  return text.replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\t\n]/gu, '\uFFFD');
}

/** Compilers sign their errors with the path at which they are installed. */
function withoutInstallPath(output: string, program: string): string {
  const name = basename(program);
  return output.replace(/^\/[^\n:]*(?=: )/gm, (path) => (basename(path) === name ? name : path));
}

async function runCommands(
  commands: readonly string[][],
  top: string,
  folder: string,
  { limits, signal }: Execution,
): Promise<Outcome | { failure: string }> {
  const deadline = performance.now() + limits.seconds * 1000;
  let stdout = '';
  for (const command of commands) {
    const milliseconds = Math.max(deadline - performance.now(), 1);
    const result = await runCommand(command, {
      folder,
      milliseconds,
      outputBytes: limits.outputBytes,
      signal,
    });
    if ('failure' in result) return result;
    const { outcome } = result;
    if (outcome === 'time-limit') return { outcome, stdout: '', limit: limits.seconds };
    if (outcome === 'output-limit') return { outcome, stdout: '', limit: limits.outputBytes };
    stdout = portable(result.stdout, top, folder);
    if (outcome === 'error') {
      return {
        outcome,
        stdout,
        stderr: withoutInstallPath(portable(result.stderr, top, folder), command[0] ?? ''),
      };
    }
  }
  return commands.length === 0
    ? { failure: 'its runner has no command' }
    : { outcome: 'ok', stdout };
}

/** Runs a program in a temporary folder, which is gone afterwards. A failure says why nothing was learnt about the program. */
export async function execute(execution: Execution): Promise<Outcome | { failure: string }> {
  const top = realpathSync(mkdtempSync(join(tmpdir(), 'langtour-run-')));
  const folder = join(top, 'program');
  try {
    const request = requestFor(execution);
    layOut(top, folder, request);
    return await runCommands(execution.runner.commands(request), top, folder, execution);
  } catch (error) {
    return {
      failure: `it could not be set up (${portable(error instanceof Error ? error.message : String(error), top, folder)})`,
    };
  } finally {
    rmSync(top, { recursive: true, force: true, maxRetries: 3 });
  }
}
