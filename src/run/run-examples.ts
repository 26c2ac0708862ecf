import { resolve } from 'node:path';
import { makeCacheFolder } from '../cache/folder.ts';
import type { SiteContext } from '../context/site-context.ts';
import type { ProgramSource } from '../examples/program-source.ts';
import { printed } from '../examples/verdict.ts';
import { type Diagnostic, locate, type Problem } from '../model/diagnostic.ts';
import { spanInOrigin } from '../model/mapped-text.ts';
import type { SourceFile } from '../model/source.ts';
import { rewriteText } from '../system/files.ts';
import { messageOf, UsageError } from '../system/usage-error.ts';
import { describeRun, type PlacedProgram, problemOf } from './report.ts';
import { runPrograms, type RunSummary } from './run-programs.ts';
import { runnerFor } from './runners.ts';
import { readStamps, saveResults, writeStamps } from './save-results.ts';
import { type BlockUpdate, updateBlocks, type Updated } from './update.ts';

export interface RunFlags {
  update?: boolean;
  force?: boolean;
  /** Only these languages. */
  languages?: readonly string[];
  progress?(stage: string, done: number, total: number): void;
}

type Problems = Map<Problem, BlockUpdate | undefined>;

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** No Ctrl-C reaches the programs' own process groups. So `work` gets to stop them, and then the signal takes its course. */
async function interruptibly<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const abort = (name: NodeJS.Signals): void => controller.abort(name);
  for (const name of INTERRUPTS) process.on(name, abort);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of INTERRUPTS) process.off(name, abort);
    if (controller.signal.aborted) {
      process.kill(process.pid, controller.signal.reason as NodeJS.Signals);
    }
  }
}

function place({ source, part, programs }: ProgramSource): PlacedProgram[] {
  return programs.map((program) => {
    if (!part) return { source, program, embedded: false };
    const output = program.output && {
      ...program.output,
      span: spanInOrigin(part, program.output.span),
      fence: spanInOrigin(part, program.output.fence),
    };
    return {
      source,
      program: { ...program, span: spanInOrigin(part, program.span), output },
      embedded: true,
    };
  });
}

function chosenLanguages(
  { project: { languages, config } }: SiteContext,
  labels: readonly string[] = [],
): Set<string> {
  const idOf = (label: string): string => languages.named(label)?.id ?? label.toLowerCase();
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

/** The records that no program has any more, in the languages that this run could have recorded anew. */
function obsoleteKeys(
  { results, project }: SiteContext,
  placed: readonly PlacedProgram[],
  { installed }: RunSummary,
): string[] {
  if (
    [...project.diagnostics, ...project.pages.diagnostics].some(
      ({ severity }) => severity === 'error',
    )
  ) {
    return [];
  }
  const live = new Set(
    placed
      .filter(({ program }) => program.skipped === undefined)
      .map(({ program }) => results.keyOf(program)),
  );
  return [...results.records]
    .filter(([key, { language }]) => installed.has(language) && !live.has(key))
    .map(([key]) => key);
}

/** Each disagreement, with the update that would end it if updates are wanted. */
function findProblems(
  placed: readonly PlacedProgram[],
  { fates }: RunSummary,
  reportedMissing: Set<string>,
  update = false,
): Problems {
  const problems: Problems = new Map();
  for (const { program, embedded } of placed) {
    const fate = fates.get(program);
    const problem = fate && problemOf(program, fate, reportedMissing);
    if (!problem) continue;
    const { output } = program;
    const mendable =
      update &&
      problem.code === 'wrong-output' &&
      output &&
      output.included === undefined &&
      'record' in fate;
    problems.set(
      problem,
      mendable ? { span: output.span, text: printed(fate.record), embedded } : undefined,
    );
  }
  return problems;
}

/** Rewrites one file's stale `output` blocks, and reports the problems that remain where they then stand. */
function settleFile(
  root: string,
  source: SourceFile,
  problems: Problems,
): { diagnostics: Diagnostic[]; updated: number } {
  const updates = [...problems.values()].filter((update) => update !== undefined);
  let made: Updated['made'] = new Map();
  const edit = (raw: string): string => {
    const result = updateBlocks(raw, source.text, updates);
    made = result.made;
    return result.raw;
  };
  try {
    if (updates.length > 0) rewriteText(resolve(root, source.path), edit);
  } catch (error) {
    throw new UsageError(`\`${source.path}\` could not be updated (${messageOf(error)}).`);
  }
  const remaining = [...problems]
    .filter(([, update]) => !update || !made.has(update))
    .map(([problem]) => problem);
  const diagnostics = locate(source, remaining).map((diagnostic) => {
    const shift = made
      .values()
      .reduce((sum, { line, growth }) => (line < diagnostic.line ? sum + growth : sum), 0);
    return { ...diagnostic, line: diagnostic.line + shift };
  });
  return { diagnostics, updated: made.size };
}

/** `check --run`: runs the programs, records what happened, and compares it with the pages. `report` is for the author to read. */
export async function runExamples(
  context: SiteContext,
  sources: readonly ProgramSource[],
  flags: RunFlags = {},
): Promise<{ diagnostics: Diagnostic[]; report: string[] }> {
  const {
    results,
    project: { root, config, languages },
  } = context;
  const chosen = chosenLanguages(context, flags.languages);
  const placed = sources.flatMap(place).filter(({ program }) => chosen.has(program.language));
  const cacheFolder = makeCacheFolder(root);
  const stamps = readStamps(cacheFolder);

  const summary = await interruptibly(async (signal) => {
    const outcome = await runPrograms(
      placed.map(({ program }) => program),
      {
        results,
        runnerFor: (language) => runnerFor(language, config.runners, root, languages),
        limits: config.run,
        force: flags.force,
        stamps,
        signal,
        progress: (done, total) => flags.progress?.('Running examples', done, total),
      },
    );
    await saveResults(
      root,
      outcome.fresh,
      signal.aborted ? [] : obsoleteKeys(context, placed, outcome),
    );
    if (!signal.aborted) writeStamps(cacheFolder, stamps);
    return outcome;
  });

  const diagnostics: Diagnostic[] = [];
  const reportedMissing = new Set<string>();
  const notes: string[] = [];
  let updated = 0;
  for (const [path, inFile] of Map.groupBy(placed, ({ source }) => source.path)) {
    const [first] = inFile;
    if (!first) continue;
    const settled = settleFile(
      root,
      first.source,
      findProblems(inFile, summary, reportedMissing, flags.update),
    );
    for (const diagnostic of settled.diagnostics) diagnostics.push(diagnostic);
    updated += settled.updated;
    if (settled.updated > 0 && first.embedded) {
      notes.push(`${path} has changed. Run again to record the programs that use its library.`);
    }
  }
  return { diagnostics, report: [...notes, ...describeRun(placed, summary, updated)] };
}
