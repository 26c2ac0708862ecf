import { availableParallelism } from 'node:os';
import type { Program } from '../examples/programs.ts';
import type { Results } from '../examples/results.ts';
import type { Config } from '../model/config.ts';
import type { Records, RunRecord } from '../model/run-record.ts';
import { identify, stampOf } from './compiler.ts';
import { execute } from './execution.ts';
import type { ChosenRunner } from './runners.ts';

export interface RunOptions {
  results: Results;
  runnerFor(language: string): ChosenRunner | undefined;
  limits: Config['run'];
  /** Runs what is already recorded, too. */
  force?: boolean;
  /** By language: the compilers that this machine had at the last run. It is brought up to date. */
  stamps: Map<string, string>;
  signal?: AbortSignal;
  progress?(done: number, total: number): void;
}

export type Fate =
  | { kind: 'ran' | 'recorded'; record: RunRecord }
  | { kind: 'skipped'; reason: string }
  /** Its language's compiler is missing, or does not work. */
  | { kind: 'no-compiler'; reason: string }
  | { kind: 'not-started'; reason: string };

export interface RunSummary {
  fates: Map<Program, Fate>;
  /** What was run this time. */
  fresh: Records;
  /** By language: why its compiler could not be used. */
  missing: Map<string, string>;
  /** The languages whose compiler is installed. */
  installed: Set<string>;
}

/** Programs with one key are run once. */
interface Job {
  key: string;
  programs: [Program, ...Program[]];
  runner: ChosenRunner;
  compiler: string;
}

/** A run that a limit stopped says nothing about another limit. */
function stillHolds(
  { outcome, limit, runner }: RunRecord,
  { identity }: ChosenRunner,
  limits: Config['run'],
): boolean {
  if (runner !== identity) return false;
  return outcome === 'time-limit'
    ? limit === limits.seconds
    : outcome !== 'output-limit' || limit === limits.outputBytes;
}

/** Settles what needs no run, and returns the rest. The compiler is asked for its version only if it has work or was replaced. */
async function plan(
  language: string,
  programs: readonly Program[],
  summary: RunSummary,
  options: RunOptions,
): Promise<Job[]> {
  const { results, stamps } = options;
  const runner = options.runnerFor(language);
  if (!runner) {
    for (const program of programs) {
      summary.fates.set(program, { kind: 'skipped', reason: `\`${language}\` has no runner` });
    }
    return [];
  }
  const byKey = Map.groupBy(programs, results.keyOf);
  const recorded = (key: string): RunRecord | undefined => {
    const record = options.force ? undefined : results.records.get(key);
    return record && stillHolds(record, runner, options.limits) ? record : undefined;
  };
  const stamp = stampOf(runner);
  let compiler: string | { failure: string } | undefined;
  if (stamp === undefined) compiler = { failure: `\`${runner.program}\` is not installed` };
  else if ((stamps.get(language) ?? stamp) !== stamp || !byKey.keys().every(recorded)) {
    compiler = await identify(runner, options.signal);
  }
  if (typeof compiler === 'object') summary.missing.set(language, compiler.failure);
  else if (stamp !== undefined) {
    stamps.set(language, stamp);
    summary.installed.add(language);
  }

  const jobs: Job[] = [];
  for (const [key, [first, ...others]] of byKey) {
    if (!first) continue;
    const record = recorded(key);
    const settle = (fate: Fate): void =>
      [first, ...others].forEach((program) => summary.fates.set(program, fate));
    if (typeof compiler === 'string' && record?.compiler !== compiler) {
      jobs.push({ key, programs: [first, ...others], runner, compiler });
    } else if (record) settle({ kind: 'recorded', record });
    else settle({ kind: 'no-compiler', reason: summary.missing.get(language) ?? '' });
  }
  return jobs;
}

async function runJob(
  { key, programs, runner, compiler }: Job,
  summary: RunSummary,
  { results, limits, signal }: RunOptions,
): Promise<void> {
  const [program] = programs;
  const outcome = await execute({
    program,
    libraries: results.librariesOf(program),
    runner,
    limits,
    signal,
  });
  const fate: Fate =
    'failure' in outcome
      ? { kind: 'not-started', reason: outcome.failure }
      : {
          kind: 'ran',
          record: { language: program.language, compiler, ...outcome, runner: runner.identity },
        };
  if (fate.kind === 'ran') summary.fresh.set(key, fate.record);
  for (const each of programs) summary.fates.set(each, fate);
}

/** Runs the programs that have no valid record, as many at once as there are cores. */
export async function runPrograms(
  programs: readonly Program[],
  options: RunOptions,
): Promise<RunSummary> {
  const summary: RunSummary = {
    fates: new Map(),
    fresh: new Map(),
    missing: new Map(),
    installed: new Set(),
  };
  for (const program of programs) {
    if (program.skipped !== undefined) {
      summary.fates.set(program, { kind: 'skipped', reason: program.skipped });
    }
  }
  const byLanguage = Map.groupBy(
    programs.filter(({ skipped }) => skipped === undefined),
    ({ language }) => language,
  );
  const jobs = (
    await Promise.all(
      Array.from(byLanguage, ([language, own]) => plan(language, own, summary, options)),
    )
  ).flat();

  const queue = jobs.values();
  let done = 0;
  const work = async (): Promise<void> => {
    for (const job of queue) {
      if (options.signal?.aborted) return;
      await runJob(job, summary, options);
      options.progress?.(++done, jobs.length);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return summary;
}
