/** Compares the results of a run with what the author's files say, and applies `--update`. */
import { resolve } from 'node:path';
import type { Program } from '../examples/programs.ts';
import { judge, printed } from '../examples/verdict.ts';
import { type Diagnostic, locate, type Problem } from '../model/diagnostic.ts';
import type { SourceFile } from '../model/source.ts';
import { rewriteText } from '../system/files.ts';
import { messageOf, UsageError } from '../system/usage-error.ts';
import type { LocatedProgram } from './located-program.ts';
import type { ProgramStatus, RunSummary } from './run-programs.ts';
import { type AppliedUpdates, type BlockUpdate, updateBlocks } from './update.ts';

export interface Comparison {
  /** The problems that remain after the updates. */
  diagnostics: Diagnostic[];
  /** How many `output` blocks were rewritten. */
  updatedCount: number;
  /** The library files in which a doc comment was rewritten. */
  changedSources: string[];
}

interface Mismatch {
  problem: Problem;
  /** The edit that would remove the problem, if one is possible and was asked for. */
  update?: BlockUpdate;
}

function problemOf(program: Program, status: ProgramStatus): Problem | undefined {
  const runFailed = (message: string): Problem => ({
    code: 'run-failed',
    span: program.span,
    message,
  });
  switch (status.kind) {
    case 'ran':
    case 'recorded':
      return judge(program, status.record);
    case 'skipped':
      return undefined;
    case 'not-started':
      return runFailed(
        `This example was not run: ${status.reason}. Check its runner, and try again.`,
      );
    case 'no-compiler':
      return runFailed(
        `The compiler is missing, so no new \`${program.language}\` example was run: ` +
          `${status.reason}. Put a working one on the PATH, name it under \`runners\`, ` +
          'or choose other languages with `--only`.',
      );
  }
}

/** Only a wrong `output` block can be updated, and only if it is not included from a file. */
function updateFor(
  { program: { output }, inDocComment }: LocatedProgram,
  status: ProgramStatus,
  problem: Problem,
): BlockUpdate | undefined {
  if (problem.code !== 'wrong-output' || !('record' in status)) return undefined;
  if (!output || output.included !== undefined) return undefined;
  return { span: output.span, text: printed(status.record), inDocComment };
}

/** A missing compiler is reported once, and `reportedLanguages` remembers that between calls. */
function findMismatches(
  programs: readonly LocatedProgram[],
  { statuses }: RunSummary,
  reportedLanguages: Set<string>,
  withUpdates: boolean,
): Mismatch[] {
  const mismatches: Mismatch[] = [];
  for (const located of programs) {
    const { program } = located;
    const status = statuses.get(program);
    if (!status) continue;
    if (status.kind === 'no-compiler') {
      if (reportedLanguages.has(program.language)) continue;
      reportedLanguages.add(program.language);
    }
    const problem = problemOf(program, status);
    if (!problem) continue;
    const update = withUpdates ? updateFor(located, status, problem) : undefined;
    mismatches.push({ problem, update });
  }
  return mismatches;
}

function updateFile(root: string, source: SourceFile, updates: BlockUpdate[]): AppliedUpdates {
  let applied: AppliedUpdates = new Map();
  if (updates.length === 0) return applied;
  try {
    rewriteText(resolve(root, source.path), (raw) => {
      const result = updateBlocks(raw, source.text, updates);
      applied = result.applied;
      return result.raw;
    });
  } catch (error) {
    throw new UsageError(`\`${source.path}\` could not be updated (${messageOf(error)}).`);
  }
  return applied;
}

/** Moves a diagnostic by the lines that the updates above it have added or removed. */
function shiftedByUpdates(diagnostic: Diagnostic, applied: AppliedUpdates): Diagnostic {
  let { line } = diagnostic;
  for (const { firstLine, addedLines } of applied.values()) {
    if (firstLine < diagnostic.line) line += addedLines;
  }
  return { ...diagnostic, line };
}

/** Finds the programs that failed or printed something else. `update` rewrites stale outputs. */
export function compareWithFiles(
  root: string,
  programs: readonly LocatedProgram[],
  summary: RunSummary,
  update = false,
): Comparison {
  const comparison: Comparison = { diagnostics: [], updatedCount: 0, changedSources: [] };
  const reportedLanguages = new Set<string>();
  for (const [path, inFile] of Map.groupBy(programs, ({ source }) => source.path)) {
    const [first] = inFile;
    if (!first) continue;
    const mismatches = findMismatches(inFile, summary, reportedLanguages, update);
    const updates = mismatches.flatMap((mismatch) => mismatch.update ?? []);
    const applied = updateFile(root, first.source, updates);

    const remaining = mismatches
      .filter((mismatch) => !mismatch.update || !applied.has(mismatch.update))
      .map(({ problem }) => problem);
    for (const diagnostic of locate(first.source, remaining)) {
      comparison.diagnostics.push(shiftedByUpdates(diagnostic, applied));
    }
    comparison.updatedCount += applied.size;
    if (applied.size > 0 && first.inDocComment) comparison.changedSources.push(path);
  }
  return comparison;
}
