/** Decides which programs need a run, and runs those in parallel. */
import { availableParallelism } from 'node:os';
import type { Program } from '../examples/programs.ts';
import type { Results } from '../examples/results.ts';
import type { Config } from '../model/config.ts';
import type { Records, RunRecord } from '../model/run-record.ts';
import { compilerStamp, type CompilerStamps } from './compiler-stamps.ts';
import { compilerVersion } from './compiler-version.ts';
import { execute } from './execution.ts';
import type { ResolvedRunner } from './runners.ts';

export interface RunOptions {
  results: Results;
  runnerFor(language: string): ResolvedRunner | undefined;
  limits: Config['run'];
  /** Whether to run programs whose result is already recorded too. */
  force?: boolean;
  /** The stamps from the last run. `runPrograms` updates this map. */
  stamps: CompilerStamps;
  signal?: AbortSignal;
  progress?(done: number, total: number): void;
}

/** What happened to a program in this run. */
export type ProgramStatus =
  | { kind: 'ran'; record: RunRecord }
  /** It was not run, because its record is still valid. */
  | { kind: 'recorded'; record: RunRecord }
  /** It is not meant to be run, or its language has no runner. */
  | { kind: 'skipped'; reason: string }
  /** Its language's compiler is missing, or does not work. */
  | { kind: 'no-compiler'; reason: string }
  /** Its command could not be started, or was stopped from outside. */
  | { kind: 'not-started'; reason: string };

export interface RunSummary {
  /** After an interrupt, the programs that were still waiting have no status. */
  statuses: Map<Program, ProgramStatus>;
  /** The records of the programs that were run this time. */
  newRecords: Records;
  /** For each language whose compiler could not be used, the reason. */
  missingCompilers: Map<string, string>;
  installedLanguages: Set<string>;
}

/** One run, which serves all the programs that have the same key. */
interface Job {
  key: string;
  programs: [Program, ...Program[]];
  runner: ResolvedRunner;
  /** The compiler's name and version. */
  compiler: string;
}

function setStatus(summary: RunSummary, programs: readonly Program[], status: ProgramStatus): void {
  for (const program of programs) summary.statuses.set(program, status);
}

/** A record is valid only for the runner that made it, and for the limit that stopped it. */
function validRecord(
  key: string,
  runner: ResolvedRunner,
  { results, limits, force }: RunOptions,
): RunRecord | undefined {
  const record = results.records.get(key);
  if (force || !record || record.runner !== runner.digest) return undefined;
  if (record.outcome === 'time-limit' && record.limit !== limits.seconds) return undefined;
  if (record.outcome === 'output-limit' && record.limit !== limits.outputBytes) return undefined;
  return record;
}

/**
 * Notes in `summary` whether the compiler works, and returns its name and version. Returns
 * undefined if it does not work, or if it was not started because it is unchanged and has no work.
 */
async function checkCompiler(
  language: string,
  runner: ResolvedRunner,
  hasWork: boolean,
  summary: RunSummary,
  { stamps, signal }: RunOptions,
): Promise<string | undefined> {
  const stamp = compilerStamp(runner);
  if (stamp === undefined) {
    summary.missingCompilers.set(language, `\`${runner.program}\` is not installed`);
    return undefined;
  }

  const wasReplaced = stamps.has(language) && stamps.get(language) !== stamp;
  const version = wasReplaced || hasWork ? await compilerVersion(runner, signal) : undefined;
  if (typeof version === 'object') {
    summary.missingCompilers.set(language, version.failure);
    return undefined;
  }

  stamps.set(language, stamp);
  summary.installedLanguages.add(language);
  return version;
}

/** Returns the jobs for one language's programs, and sets the status of those that need none. */
async function planJobs(
  language: string,
  programs: readonly Program[],
  summary: RunSummary,
  options: RunOptions,
): Promise<Job[]> {
  const runner = options.runnerFor(language);
  if (!runner) {
    setStatus(summary, programs, { kind: 'skipped', reason: `\`${language}\` has no runner` });
    return [];
  }

  const byKey = Map.groupBy(programs, options.results.keyOf);
  const hasWork = byKey.keys().some((key) => !validRecord(key, runner, options));
  const compiler = await checkCompiler(language, runner, hasWork, summary, options);

  const jobs: Job[] = [];
  for (const [key, group] of byKey) {
    const [first, ...duplicates] = group;
    if (!first) continue;
    const record = validRecord(key, runner, options);
    if (compiler !== undefined && record?.compiler !== compiler) {
      jobs.push({ key, programs: [first, ...duplicates], runner, compiler });
    } else if (record) {
      setStatus(summary, group, { kind: 'recorded', record });
    } else {
      const reason = summary.missingCompilers.get(language) ?? '';
      setStatus(summary, group, { kind: 'no-compiler', reason });
    }
  }
  return jobs;
}

async function runJob(
  { key, programs, runner, compiler }: Job,
  summary: RunSummary,
  { results, limits, signal }: RunOptions,
): Promise<void> {
  const [program] = programs;
  const libraries = results.librariesOf(program);
  const outcome = await execute({ program, libraries, runner, limits, signal });
  if ('failure' in outcome) {
    setStatus(summary, programs, { kind: 'not-started', reason: outcome.failure });
    return;
  }
  const record = { language: program.language, compiler, ...outcome, runner: runner.digest };
  summary.newRecords.set(key, record);
  setStatus(summary, programs, { kind: 'ran', record });
}

async function runJobs(jobs: Job[], summary: RunSummary, options: RunOptions): Promise<void> {
  // The workers share one iterator, so each job is taken once.
  const queue = jobs.values();
  let done = 0;
  async function worker(): Promise<void> {
    for (const job of queue) {
      if (options.signal?.aborted) return;
      await runJob(job, summary, options);
      done++;
      options.progress?.(done, jobs.length);
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, worker));
}

/** Runs the programs that have no valid record, as many at once as there are cores. */
export async function runPrograms(
  programs: readonly Program[],
  options: RunOptions,
): Promise<RunSummary> {
  const summary: RunSummary = {
    statuses: new Map(),
    newRecords: new Map(),
    missingCompilers: new Map(),
    installedLanguages: new Set(),
  };

  const runnable: Program[] = [];
  for (const program of programs) {
    if (program.skipped === undefined) runnable.push(program);
    else summary.statuses.set(program, { kind: 'skipped', reason: program.skipped });
  }

  const byLanguage = Map.groupBy(runnable, ({ language }) => language);
  const plans = await Promise.all(
    Array.from(byLanguage, ([language, group]) => planJobs(language, group, summary, options)),
  );
  await runJobs(plans.flat(), summary, options);
  return summary;
}
