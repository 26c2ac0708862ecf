/** Runs one fuzz case under a time limit, and classifies how it failed. */
import { createContext, Script } from 'node:vm';

export interface Failure {
  /** `hang`, `slow`, or a text that is equal for errors that seem to have one cause. */
  kind: string;
  detail: string;
}

// The work is called from a script, because only `node:vm` can interrupt synchronous code.
const CALL_WORK = new Script('work()');
const context = createContext({});

/** The wall-clock timeout is this many times the limit, to allow for a busy machine. */
const TIMEOUT_FACTOR = 60;
const MAX_STACK_LINES = 8;

/** Runs synchronous work, and returns its failure, if any. The limit is on processor time. */
export function trial(work: () => void, limitMs: number): Failure | undefined {
  context.work = work;
  const before = process.threadCpuUsage();
  const usedMs = (): number => Math.round(process.threadCpuUsage(before).user / 1000);
  try {
    CALL_WORK.runInContext(context, { timeout: limitMs * TIMEOUT_FACTOR, displayErrors: false });
  } catch (error) {
    if (!isTimeout(error)) return failureOf(error);
    return { kind: 'hang', detail: `It was stopped after ${usedMs()} ms of processor time.` };
  }
  if (usedMs() <= limitMs) return undefined;
  return { kind: 'slow', detail: `It took ${usedMs()} ms of processor time.` };
}

function isTimeout(error: unknown): boolean {
  return (error as { code?: string } | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
}

function failureOf(error: unknown): Failure {
  const stack = error instanceof Error ? (error.stack ?? error.message) : String(error);
  const lines = stack.split('\n');
  const [message = '', topFrame = ''] = lines;
  const detail = lines.slice(0, MAX_STACK_LINES).join('\n');
  // A stack overflows in a different frame each time.
  if (message.includes('call stack')) return { kind: message, detail };
  return { kind: `${message.replace(/\d+/g, 'N')} ${topFrame.trim()}`, detail };
}
