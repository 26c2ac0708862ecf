import type { Progress } from '../model/progress.ts';

const TERMINAL_MILLISECONDS = 100;
const LOG_MILLISECONDS = 3000;

/** Redraws one line on a terminal, and prints a plain line now and then anywhere else. A short build shows nothing. */
export function createProgress(
  stream: Pick<NodeJS.WriteStream, 'write' | 'isTTY'> = process.stderr,
  now: () => number = () => performance.now(),
): { report: Progress; clear(): void } {
  const live = stream.isTTY && !process.env.CI;
  let last = now();
  let drawn = false;
  return {
    report(stage, done, total) {
      if (now() - last < (live ? TERMINAL_MILLISECONDS : LOG_MILLISECONDS)) return;
      last = now();
      drawn = live;
      stream.write(
        live ? `\r\x1b[K${stage}: ${done} of ${total}` : `${stage}: ${done} of ${total}\n`,
      );
    },
    clear() {
      if (drawn) stream.write('\r\x1b[K');
      drawn = false;
    },
  };
}
