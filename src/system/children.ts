/** Notices the end of a child process that a library starts and does not watch. */
import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { MachineError } from './usage-error.ts';

/** Makes the error for a program that ended before its work was done. */
export function stoppedError(
  program: string,
  status: number | null,
  signal: string | null,
): MachineError {
  const cause = signal ? `was killed by ${signal}` : `ended with status ${status}`;
  const remedy = signal === 'SIGKILL' ? 'If memory ran out, free some, then run' : 'Run';
  return new MachineError(`${program} ${cause} before it had finished. ${remedy} this again.`);
}

/** A write to a process that has ended fails. Its end is the cause, and only that is reported. */
function ignoreFailedWrites({ stdin }: ChildProcess): void {
  if (!stdin) return;
  const write = stdin.write.bind(stdin);
  stdin.write = (data: string | Uint8Array) => write(data);
  stdin.removeAllListeners('error').on('error', () => undefined);
}

/**
 * Calls `start`, and returns its result. If it starts a process before it returns, `onEnd` is
 * called when that process ends or fails to start, in place of the library's own handlers.
 */
export function watchingChild<Result>(
  program: string,
  start: () => Result,
  onEnd: (error: Error) => void,
): Result {
  const children: ChildProcess[] = [];
  const collect = (message: unknown): void => {
    children.push((message as { process: ChildProcess }).process);
  };
  subscribe('child_process', collect);
  try {
    return start();
  } finally {
    unsubscribe('child_process', collect);
    for (const child of children) {
      ignoreFailedWrites(child);
      child.removeAllListeners('error').on('error', onEnd);
      child.on('exit', (status, signal) => onEnd(stoppedError(program, status, signal)));
    }
  }
}
