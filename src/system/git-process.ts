/** Starts git in such a way that a repository's own files cannot make it run a program. */
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export interface GitResult {
  /** Why git could not be started. */
  error?: Error;
  succeeded: boolean;
  stdout: Buffer;
  stderr: string;
}

const MAX_OUTPUT_BYTES = 2 ** 31;

const SAFE_SETTINGS = [
  'core.fsmonitor=false',
  'core.hooksPath=/dev/null',
  // Committed files can imitate a bare repository, and so supply a config of their own.
  'safe.bareRepository=explicit',
].flatMap((setting) => ['-c', setting]);

/** Runs git in `folder`. No shell sees the arguments. */
export function runGit(folder: string, args: readonly string[], input?: string): GitResult {
  // Windows looks for a program in the working folder first, so that is never the project's.
  const options = { cwd: import.meta.dirname, input, maxBuffer: MAX_OUTPUT_BYTES };
  const allArgs = ['-C', resolve(folder), '--no-optional-locks', ...SAFE_SETTINGS, ...args];
  const { error, status, stdout, stderr } = spawnSync('git', allArgs, options);
  return {
    // Git may end without reading its input, and then its status says why.
    error: status === null ? error : undefined,
    succeeded: status === 0,
    stdout: stdout ?? Buffer.alloc(0),
    stderr: stderr?.toString() ?? '',
  };
}

/** Keeps git from fetching what a partial clone lacks, for the rest of this process. */
export function forbidGitFetches(): void {
  process.env.GIT_NO_LAZY_FETCH = '1';
  // Older releases of git know only this one.
  process.env.GIT_ALLOW_PROTOCOL = 'none';
}

export function gitMayFetch(): boolean {
  return process.env.GIT_NO_LAZY_FETCH !== '1';
}
