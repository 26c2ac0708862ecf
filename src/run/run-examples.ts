/** The steps of `check --run`. `runExamples` is the entry point of this folder. */
import { makeCacheFolder } from '../cache/folder.ts';
import type { SiteContext } from '../context/site-context.ts';
import type { ProgramSource } from '../examples/program-source.ts';
import type { Program } from '../examples/programs.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Progress } from '../model/progress.ts';
import { UsageError } from '../system/usage-error.ts';
import { compareWithFiles } from './compare.ts';
import { readStamps, writeStamps } from './compiler-stamps.ts';
import { withInterrupts } from './interrupts.ts';
import { locatePrograms } from './located-program.ts';
import { describeRun } from './report.ts';
import { runPrograms, type RunSummary } from './run-programs.ts';
import { languageIdOf, runnerFor } from './runners.ts';
import { saveResults } from './save-results.ts';

export interface RunFlags {
  /** Whether to rewrite stale `output` blocks. */
  update?: boolean;
  /** Whether to run programs whose result is already recorded too. */
  force?: boolean;
  /** The languages to run. The default is all of them. */
  languages?: readonly string[];
  progress?: Progress;
}

/** Returns the ids of the languages to run. Throws a `UsageError` for an unknown label. */
function selectLanguages({ project }: SiteContext, labels: readonly string[] = []): Set<string> {
  const { languages, config } = project;
  const idOf = (label: string): string => languageIdOf(label, languages);
  const known = new Set([
    ...languages.all.map(({ id }) => id),
    ...Object.keys(config.runners).map(idOf),
  ]);
  const unknown = labels.find((label) => !known.has(idOf(label)));
  if (unknown !== undefined) {
    throw new UsageError(`\`--only\` takes ${[...known].join(', ')}, not \`${unknown}\`.`);
  }
  return labels.length > 0 ? new Set(labels.map(idOf)) : known;
}

/**
 * Returns the keys of the records that belong to no program any more. The records of a language
 * whose compiler is missing are kept, since this machine could not make them again.
 */
function obsoleteKeys(
  { results, project }: SiteContext,
  programs: readonly Program[],
  { installedLanguages }: RunSummary,
): string[] {
  // A file that could not be read may hold programs that are not in `programs`.
  const diagnostics = [...project.diagnostics, ...project.pages.diagnostics];
  if (diagnostics.some(({ severity }) => severity === 'error')) return [];

  const runnable = programs.filter(({ skipped }) => skipped === undefined);
  const keysInUse = new Set(runnable.map((program) => results.keyOf(program)));
  return [...results.records]
    .filter(([key, { language }]) => installedLanguages.has(language) && !keysInUse.has(key))
    .map(([key]) => key);
}

/** An interrupted run saves the results that it has, but deletes no record. */
async function runAndRecord(
  context: SiteContext,
  programs: readonly Program[],
  flags: RunFlags,
  signal: AbortSignal,
): Promise<RunSummary> {
  const { root, config, languages } = context.project;
  const cacheFolder = makeCacheFolder(root);
  const stamps = readStamps(cacheFolder);

  const summary = await runPrograms(programs, {
    results: context.results,
    runnerFor: (language) => runnerFor(language, config.runners, root, languages),
    limits: config.run,
    force: flags.force,
    stamps,
    signal,
    progress: (done, total) => flags.progress?.('Running examples', done, total),
  });

  const obsolete = signal.aborted ? [] : obsoleteKeys(context, programs, summary);
  await saveResults(root, summary.newRecords, obsolete);
  if (!signal.aborted) writeStamps(cacheFolder, stamps);
  return summary;
}

/**
 * Runs the programs, records what happened, and compares that with the pages. `report` holds the
 * lines of a summary for the author.
 */
export async function runExamples(
  context: SiteContext,
  sources: readonly ProgramSource[],
  flags: RunFlags = {},
): Promise<{ diagnostics: Diagnostic[]; report: string[] }> {
  const selected = selectLanguages(context, flags.languages);
  const located = sources
    .flatMap(locatePrograms)
    .filter(({ program }) => selected.has(program.language));
  const programs = located.map(({ program }) => program);

  const summary = await withInterrupts((signal) => runAndRecord(context, programs, flags, signal));

  const comparison = compareWithFiles(context.project.root, located, summary, flags.update);
  const reminders = comparison.changedSources.map(
    (path) => `${path} has changed. Run again to record the programs that use its library.`,
  );
  return {
    diagnostics: comparison.diagnostics,
    report: [...reminders, ...describeRun(located, summary, comparison.updatedCount)],
  };
}
