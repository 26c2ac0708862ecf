import { createContext, Script } from 'node:vm';

export interface Fault {
  /** `hang`, `slow`, or a text that is equal for throws that seem to have one cause. */
  kind: string;
  detail: string;
}

const CALL = new Script('work()');
const sandbox = createContext({});

/** How many times its limit work may take by the clock, on a busy machine, before it is stopped. */
const PATIENCE = 60;

/** Runs synchronous work, and says how it went wrong, if it did. `limit` is in milliseconds of processor time. */
export function trial(work: () => void, limit: number): Fault | undefined {
  sandbox.work = work;
  const before = process.threadCpuUsage();
  const used = (): number => Math.round(process.threadCpuUsage(before).user / 1000);
  try {
    CALL.runInContext(sandbox, { timeout: limit * PATIENCE, displayErrors: false });
  } catch (error) {
    if ((error as { code?: string } | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') {
      return thrown(error);
    }
    return { kind: 'hang', detail: `It was stopped after ${used()} ms of processor time.` };
  }
  return used() > limit
    ? { kind: 'slow', detail: `It took ${used()} ms of processor time.` }
    : undefined;
}

function thrown(error: unknown): Fault {
  const lines = (error instanceof Error ? (error.stack ?? error.message) : String(error)).split(
    '\n',
  );
  const [message = '', place = ''] = lines;
  // A stack overflows at a different place each time.
  const kind = message.includes('call stack')
    ? message
    : `${message.replace(/\d+/g, 'N')} ${place.trim()}`;
  return { kind, detail: lines.slice(0, 8).join('\n') };
}

/** Throws unless every span and every mapped segment in a tree of plain data lies within a text of this length. */
export function checkSpans(tree: unknown, length: number, label: string): void {
  const seen = new Set<object>();
  const pending: [key: string, value: unknown][] = [[label, tree]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [key, value] = next;
    if (typeof value !== 'object' || value === null || seen.has(value)) continue;
    seen.add(value);
    const { start, end, from, length: copied } = value as Record<string, unknown>;
    const [first, last] =
      typeof from === 'number' && typeof copied === 'number' ? [from, from + copied] : [start, end];
    if (typeof first === 'number' && typeof last === 'number') {
      const isInside = first >= 0 && first <= last && last <= length;
      if (!isInside) {
        throw new RangeError(`${label}: \`${key}\` is ${first} to ${last}, in a text of ${length}`);
      }
    } else {
      for (const [name, child] of Object.entries(value)) {
        pending.push([Array.isArray(value) ? key : name, child]);
      }
    }
  }
}
