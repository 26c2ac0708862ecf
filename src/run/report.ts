/** Writes the summary that `check --run` prints after the diagnostics. */
import type { Program } from '../examples/programs.ts';
import { judge } from '../examples/verdict.ts';
import { lineAt, lineStarts, type SourceFile } from '../model/source.ts';
import type { LocatedProgram } from './located-program.ts';
import type { RunSummary } from './run-programs.ts';

const CONTROL_CHARACTER = /\p{Cc}/gu;

interface Counts {
  passed: number;
  /** How many of those that passed did so by their record, without a new run. */
  reused: number;
  /** How many disagree with their page, counted before any update. */
  mismatched: number;
  /** How many agree with their record, while their compiler is missing. */
  unconfirmed: number;
  notRun: number;
}

function countResults(programs: readonly Program[], summary: RunSummary): Counts {
  const counts = { passed: 0, reused: 0, mismatched: 0, unconfirmed: 0, notRun: 0 };
  for (const program of programs) {
    const status = summary.statuses.get(program);
    if (!status) continue;
    if (!('record' in status)) {
      counts.notRun++;
    } else if (judge(program, status.record)) {
      counts.mismatched++;
    } else if (summary.missingCompilers.has(program.language)) {
      counts.unconfirmed++;
    } else {
      counts.passed++;
      if (status.kind === 'recorded') counts.reused++;
    }
  }
  return counts;
}

function totalsLine(counts: Counts, updated: number): string {
  const { passed, reused, mismatched, unconfirmed, notRun } = counts;
  const failed = mismatched - updated;
  const reusedNote = reused > 0 ? ` (${reused} unchanged since recorded)` : '';

  const totals: string[] = [];
  if (passed > 0) totals.push(`${passed} passed${reusedNote}`);
  if (updated > 0) totals.push(`${updated} updated`);
  if (failed > 0) totals.push(`${failed} failed`);
  if (unconfirmed > 0) totals.push(`${unconfirmed} recorded earlier`);
  if (notRun > 0) totals.push(`${notRun} not run`);
  return `Whole programs: ${totals.join(', ') || 'none'}.`;
}

function notRunLines(located: readonly LocatedProgram[], { statuses }: RunSummary): string[] {
  const lines: string[] = [];
  const startsBySource = new Map<SourceFile, number[]>();
  for (const { source, program } of located) {
    const status = statuses.get(program);
    if (!status || 'record' in status) continue;
    const starts = startsBySource.get(source) ?? lineStarts(source.text);
    startsBySource.set(source, starts);
    lines.push(`${source.path}:${lineAt(starts, program.span.start)} not run: ${status.reason}`);
  }
  return lines;
}

/** Returns a line for each program that was not run, for each missing compiler, and the totals. */
export function describeRun(
  located: readonly LocatedProgram[],
  summary: RunSummary,
  updatedCount: number,
): string[] {
  const programs = located.map(({ program }) => program);
  const compilerLines = Array.from(
    summary.missingCompilers,
    ([language, reason]) =>
      `The compiler for ${language} is missing: ${reason}. Its recorded results are kept.`,
  );
  const lines = [
    ...notRunLines(located, summary),
    ...compilerLines,
    totalsLine(countResults(programs, summary), updatedCount),
  ];
  return lines.map((line) => line.replace(CONTROL_CHARACTER, ' '));
}
