/** Measures the time and memory that commands take. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';

export interface Cost {
  seconds: number;
  /** The peak resident memory of all its processes together. It is zero without `/proc`. */
  bytes: number;
}

const SAMPLE_INTERVAL_MS = 50;
const MAX_QUOTED_OUTPUT = 2000;
const RESIDENT_KILOBYTES = /^VmRSS:\s+(\d+)/m;

/** Returns the resident memory of a process and all its descendants. */
function residentBytes(pid: number | string): number {
  try {
    const status = readFileSync(`/proc/${pid}/status`, 'utf8');
    const ownBytes = Number(RESIDENT_KILOBYTES.exec(status)?.[1] ?? 0) * 1024;
    return childrenOf(pid).reduce((sum, child) => sum + residentBytes(child), ownBytes);
  } catch {
    // The process has ended, or the system has no `/proc`.
    return 0;
  }
}

function childrenOf(pid: number | string): string[] {
  return readdirSync(`/proc/${pid}/task`)
    .flatMap((task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' '))
    .filter((child) => child !== '');
}

/** Runs a command, and returns its peak memory in bytes. Throws if it fails. */
async function runAndSample([program = '', ...args]: string[], cwd: string): Promise<number> {
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let peakBytes = 0;
  const sampler = setInterval(() => {
    peakBytes = Math.max(peakBytes, residentBytes(child.pid ?? 0));
  }, SAMPLE_INTERVAL_MS);

  try {
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    if (status !== 0) {
      const output = stderr.slice(-MAX_QUOTED_OUTPUT);
      throw new Error(`${program} ${args.join(' ')} ended with ${status}:\n${output}`);
    }
    return peakBytes;
  } finally {
    clearInterval(sampler);
  }
}

/** Runs commands in turn, and returns their total time and peak memory. Throws if one fails. */
export async function measure(commands: readonly string[][], cwd: string): Promise<Cost> {
  const started = performance.now();
  let bytes = 0;
  for (const command of commands) {
    const peakBytes = await runAndSample(command, cwd);
    bytes = Math.max(bytes, peakBytes);
  }
  return { seconds: secondsSince(started), bytes };
}

/** `started` is a value of `performance.now()`. */
export function secondsSince(started: number): number {
  return (performance.now() - started) / 1000;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  const lower = sorted[Math.floor(middle)] ?? NaN;
  const upper = sorted[Math.ceil(middle)] ?? NaN;
  return (lower + upper) / 2;
}

/** Repeats a measurement, and returns the median time and the median memory. */
export async function medianCost(
  runs: number,
  run: (index: number) => Promise<Cost>,
): Promise<Cost> {
  const costs: Cost[] = [];
  for (let index = 0; index < runs; index++) costs.push(await run(index));
  return {
    seconds: median(costs.map(({ seconds }) => seconds)),
    bytes: median(costs.map(({ bytes }) => bytes)),
  };
}
