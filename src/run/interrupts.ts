const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Turns Ctrl-C and similar signals into an abort of `work`, and raises the signal again once `work`
 * has ended. Examples run in their own process groups, which Ctrl-C does not reach, so `work` needs
 * the chance to stop them.
 */
export async function withInterrupts<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const abort = (name: NodeJS.Signals): void => controller.abort(name);
  for (const name of SIGNALS) process.on(name, abort);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of SIGNALS) process.off(name, abort);
    if (controller.signal.aborted) {
      process.kill(process.pid, controller.signal.reason as NodeJS.Signals);
    }
  }
}
