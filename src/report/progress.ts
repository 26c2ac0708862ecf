import type { Progress } from '../model/progress.ts';

const TERMINAL_INTERVAL_MILLISECONDS = 100;
const LOG_INTERVAL_MILLISECONDS = 3000;
/** Moves the cursor to the start of the line, and erases the line. */
const ERASE_LINE = '\r\x1b[K';

export interface ProgressDisplay {
  report: Progress;
  /** Erases the progress line, if there is one. Call it before printing anything else. */
  clear(): void;
}

/**
 * Shows progress by redrawing one line on a terminal, or by printing a line every few seconds
 * anywhere else. A short build shows nothing.
 */
export function createProgress(
  stream: Pick<NodeJS.WriteStream, 'write' | 'isTTY'> = process.stderr,
  now: () => number = () => performance.now(),
): ProgressDisplay {
  const isInteractive = stream.isTTY && !process.env.CI;
  const interval = isInteractive ? TERMINAL_INTERVAL_MILLISECONDS : LOG_INTERVAL_MILLISECONDS;
  let lastShownAt = now();
  let needsErasing = false;
  return {
    report(stage, done, total) {
      if (now() - lastShownAt < interval) return;
      lastShownAt = now();
      needsErasing = isInteractive;
      const line = `${stage}: ${done} of ${total}`;
      stream.write(isInteractive ? ERASE_LINE + line : `${line}\n`);
    },
    clear() {
      if (needsErasing) stream.write(ERASE_LINE);
      needsErasing = false;
    },
  };
}
