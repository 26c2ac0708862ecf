import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

export interface Cost {
  seconds: number;
  /** The peak of the resident memory of all its processes together. Zero where there is no `/proc`. */
  bytes: number;
}

const SAMPLE_MILLISECONDS = 50;

function residentBytes(pid: number | string): number {
  try {
    const own =
      Number(/^VmRSS:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) * 1024;
    const children = readdirSync(`/proc/${pid}/task`).flatMap((task) =>
      readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' '),
    );
    return children.filter(Boolean).reduce((sum, child) => sum + residentBytes(child), own);
  } catch {
    // It ended between two reads.
    return 0;
  }
}

/** Runs commands in turn. Throws if one fails. */
export async function measure(commands: readonly string[][], cwd: string): Promise<Cost> {
  const started = performance.now();
  let bytes = 0;
  for (const [program = '', ...args] of commands) {
    const child = spawn(program, args, {
      cwd,
      env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' },
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    const sampler = setInterval(
      () => (bytes = Math.max(bytes, residentBytes(child.pid ?? 0))),
      SAMPLE_MILLISECONDS,
    );
    const [complaint, [status]] = await Promise.all([
      text(child.stderr),
      once(child, 'close'),
    ]).finally(() => clearInterval(sampler));
    if (status !== 0) {
      throw new Error(
        `${program} ${args.join(' ')} ended with ${status}:\n${complaint.slice(-2000)}`,
      );
    }
  }
  return { seconds: (performance.now() - started) / 1000, bytes };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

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

export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
}

export function folderBytes(folder: string): number {
  return filesIn(folder).reduce((sum, file) => sum + statSync(file).size, 0);
}
