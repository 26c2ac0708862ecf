/** What the command prints for an error that ended it. */
import { MachineError, UsageError } from './usage-error.ts';

const FREE_SPACE = 'Free some disk space';
/** By the operating system's error code. */
const REMEDIES: Record<string, string> = {
  ENOSPC: FREE_SPACE,
  EDQUOT: FREE_SPACE,
  EFBIG: FREE_SPACE,
  EROFS: 'Choose a place that can be written, as `--out` does for the site',
  EMFILE: 'Raise the limit on open files (`ulimit -n`)',
  ENFILE: 'Close some programs, since the system has too many open files',
  ENOMEM: 'Free some memory',
  EAGAIN: 'Close some programs, or raise the limit on processes (`ulimit -u`)',
};

/** When `rmSync` runs out of open files, only its message says so, after a stray comma. */
function codeOf({ code = '', message }: NodeJS.ErrnoException): string {
  return message.includes('Unknown error: Too many open files') ? 'EMFILE' : code;
}

/** Only an error that the author cannot fix, which is a bug in langtour, gets a stack trace. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // `ThemeError` is matched by name, since its module lies in a later layer.
  const hasRemedy =
    error instanceof UsageError || error instanceof MachineError || error.name === 'ThemeError';
  if (hasRemedy) return error.message;
  if (!('syscall' in error)) return error.stack ?? error.message;

  const cause = error.message.replace(/^, /, '');
  const remedy =
    REMEDIES[codeOf(error as NodeJS.ErrnoException)] ?? 'Check the path and its permissions';
  return `${cause}. ${remedy}, then run this again.`;
}
