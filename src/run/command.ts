import { type ChildProcess, spawn } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, resolve } from 'node:path';

export interface CommandOptions {
  folder: string;
  milliseconds: number;
  /** For both streams together. */
  outputBytes: number;
  signal?: AbortSignal;
}

/** `failure`: it says nothing about the program, since the command did not start or was stopped from outside. */
export type CommandResult =
  | { outcome: 'ok' | 'error' | 'time-limit' | 'output-limit'; stdout: string; stderr: string }
  | { failure: string };

const WINDOWS = process.platform === 'win32';
/** The longest delay that a timer can hold. */
const LONGEST_WAIT = 2 ** 31 - 1;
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

/** Whether a command's first word names something installed, rather than a file in the folder where it runs. */
export function isInstalledName(word: string): boolean {
  return isAbsolute(word) || !/[/\\]/.test(word);
}

/** Finds an installed program without starting it. */
export function findProgram(word: string): string | undefined {
  const folders = isAbsolute(word)
    ? ['']
    : (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders
    .flatMap((folder) =>
      (WINDOWS ? ['', '.exe'] : ['']).map((ending) => resolve(folder, word + ending)),
    )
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

/** Runs an argument list with no shell and no input, in a process group of its own that does not outlive it. */
export function runCommand(
  [word = '', ...args]: readonly string[],
  options: CommandOptions,
): Promise<CommandResult> {
  const program = isInstalledName(word) ? findProgram(word) : resolve(options.folder, word);
  if (program === undefined) return Promise.resolve({ failure: `\`${word}\` is not installed` });
  if (options.signal?.aborted) return Promise.resolve({ failure: 'the run was interrupted' });

  return new Promise((settle) => {
    const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
    const child = spawn(program, args, {
      cwd: options.folder,
      env,
      detached: !WINDOWS,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const chunks = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
    let room = options.outputBytes;
    let limit: 'time-limit' | 'output-limit' | undefined;

    const stop = (): void => killGroup(child);
    const stopAt = (reached: typeof limit): void => {
      limit ??= reached;
      stop();
    };
    let timer = setTimeout(stopAt, Math.min(options.milliseconds, LONGEST_WAIT), 'time-limit');
    const finish = (result: CommandResult): void => {
      clearTimeout(timer);
      options.signal?.removeEventListener('abort', stop);
      settle(result);
    };
    options.signal?.addEventListener('abort', stop);

    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].on('data', (chunk: Buffer) => {
        if (limit) return;
        room -= chunk.length;
        if (room < 0) stopAt('output-limit');
        else chunks[stream].push(chunk);
      });
    }
    child.on('error', (error: NodeJS.ErrnoException) =>
      finish({ failure: `\`${word}\` could not be started (${error.code})` }),
    );
    child.on('exit', () => {
      stop();
      clearTimeout(timer);
      timer = setTimeout(
        () => [child.stdout, child.stderr].forEach((stream) => stream.destroy()),
        DRAIN_MILLISECONDS,
      );
    });
    child.on('close', (status, signal) => {
      const [stdout, stderr] = [
        Buffer.concat(chunks.stdout).toString(),
        Buffer.concat(chunks.stderr).toString(),
      ];
      if (!limit && (signal === 'SIGKILL' || signal === 'SIGTERM')) {
        finish({ failure: `\`${word}\` was stopped from outside (${signal})` });
      } else finish({ outcome: limit ?? (status === 0 ? 'ok' : 'error'), stdout, stderr });
    });
  });
}
