/** Runs one external command, under limits on its time and its output. */
import { type ChildProcess, type ChildProcessByStdio, spawn } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, resolve } from 'node:path';
import type { Readable } from 'node:stream';

export interface CommandOptions {
  /** The working folder. */
  folder: string;
  milliseconds: number;
  /** The limit for stdout and stderr together. */
  outputBytes: number;
  signal?: AbortSignal;
}

type Limit = 'time-limit' | 'output-limit';

interface Output {
  stdout: string;
  stderr: string;
}

/** A `failure` means that the command did not start, or was stopped from outside. */
export type CommandResult = ({ outcome: 'ok' | 'error' | Limit } & Output) | { failure: string };

interface OutputLimit {
  maxBytes: number;
  /** Whether a limit has stopped the command. Later output is dropped. */
  isStopped(): boolean;
  onOverflow(): void;
}

type Child = ChildProcessByStdio<null, Readable, Readable>;

const WINDOWS = process.platform === 'win32';
const EXECUTABLE_SUFFIXES = WINDOWS ? ['', '.exe'] : [''];
/** The longest delay that a timer can hold. */
const MAX_TIMER_MILLISECONDS = 2 ** 31 - 1;
/** How long to wait for a stream that a process outside the group holds open. */
const DRAIN_MILLISECONDS = 2000;

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Whether `name` is a bare name or an absolute path, rather than a path in the working folder. */
export function namesInstalledProgram(name: string): boolean {
  return isAbsolute(name) || !/[/\\]/.test(name);
}

/** Returns the path of an installed program, without starting it. */
export function findProgram(name: string): string | undefined {
  const searchPath = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const folders = isAbsolute(name) ? [''] : searchPath;
  return folders
    .flatMap((folder) => EXECUTABLE_SUFFIXES.map((suffix) => resolve(folder, name + suffix)))
    .find(isExecutable);
}

function killGroup(child: ChildProcess): void {
  try {
    if (WINDOWS || child.pid === undefined) child.kill('SIGKILL');
    else process.kill(-child.pid, 'SIGKILL');
  } catch {
    // The group has ended already.
  }
}

/** Starts to collect the child's output, and returns a function that gives what there is so far. */
function collectOutput(
  child: Child,
  { maxBytes, isStopped, onOverflow }: OutputLimit,
): () => Output {
  const chunks: Record<keyof Output, Buffer[]> = { stdout: [], stderr: [] };
  let bytes = 0;
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].on('data', (chunk: Buffer) => {
      if (isStopped()) return;
      bytes += chunk.length;
      if (bytes > maxBytes) onOverflow();
      else chunks[stream].push(chunk);
    });
  }
  return () => ({
    stdout: Buffer.concat(chunks.stdout).toString(),
    stderr: Buffer.concat(chunks.stderr).toString(),
  });
}

/** Waits for the child, and kills its process group when it exits, overruns or is aborted. */
function supervise(child: Child, name: string, options: CommandOptions): Promise<CommandResult> {
  const result = Promise.withResolvers<CommandResult>();
  const kill = (): void => killGroup(child);
  let exceeded: Limit | undefined;
  const killAt = (limit: Limit): void => {
    exceeded ??= limit;
    kill();
  };

  const delay = Math.min(options.milliseconds, MAX_TIMER_MILLISECONDS);
  let timer = setTimeout(() => killAt('time-limit'), delay);
  options.signal?.addEventListener('abort', kill);
  const output = collectOutput(child, {
    maxBytes: options.outputBytes,
    isStopped: () => exceeded !== undefined,
    onOverflow: () => killAt('output-limit'),
  });

  child.on('error', (error: NodeJS.ErrnoException) => {
    result.resolve({ failure: `\`${name}\` could not be started (${error.code})` });
  });
  child.on('exit', () => {
    kill();
    clearTimeout(timer);
    timer = setTimeout(() => {
      child.stdout.destroy();
      child.stderr.destroy();
    }, DRAIN_MILLISECONDS);
  });
  child.on('close', (status, signal) => {
    if (exceeded) {
      result.resolve({ outcome: exceeded, ...output() });
    } else if (signal === 'SIGKILL' || signal === 'SIGTERM') {
      result.resolve({ failure: `\`${name}\` was stopped from outside (${signal})` });
    } else {
      result.resolve({ outcome: status === 0 ? 'ok' : 'error', ...output() });
    }
  });

  return result.promise.finally(() => {
    clearTimeout(timer);
    options.signal?.removeEventListener('abort', kill);
  });
}

/**
 * Runs an argument list with no shell and no input. The command gets its own process group, so that
 * nothing that it starts outlives it.
 */
export async function runCommand(
  [name = '', ...args]: readonly string[],
  options: CommandOptions,
): Promise<CommandResult> {
  const program = namesInstalledProgram(name) ? findProgram(name) : resolve(options.folder, name);
  if (program === undefined) return { failure: `\`${name}\` is not installed` };
  if (options.signal?.aborted) return { failure: 'the run was interrupted' };

  const child = spawn(program, args, {
    cwd: options.folder,
    env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
    detached: !WINDOWS,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  return supervise(child, name, options);
}
