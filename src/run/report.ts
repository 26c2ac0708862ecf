import type { Program } from '../examples/programs.ts';
import { judge } from '../examples/verdict.ts';
import type { Problem } from '../model/diagnostic.ts';
import { lineAt, lineStarts, type SourceFile } from '../model/source.ts';
import type { Fate, RunSummary } from './run-programs.ts';

/** A program whose spans point into `source`. */
export interface PlacedProgram {
  source: SourceFile;
  program: Program;
  /** It stands in a doc comment. */
  embedded: boolean;
}

/** A missing compiler is reported at the first program that needed it, and its language is added to `reported`. */
export function problemOf(
  program: Program,
  fate: Fate,
  reported: Set<string>,
): Problem | undefined {
  const failed = (message: string): Problem => ({
    code: 'run-failed',
    span: program.span,
    message,
  });
  if ('record' in fate) return judge(program, fate.record);
  if (fate.kind === 'not-started') {
    return failed(`This example was not run: ${fate.reason}. Check its runner, and try again.`);
  }
  if (fate.kind === 'skipped' || reported.has(program.language)) return undefined;
  reported.add(program.language);
  const remedy =
    'Put a working one on the PATH, name it under `runners`, or choose other languages with `--only`.';
  return failed(
    `The compiler is missing, so no new \`${program.language}\` example was run: ${fate.reason}. ${remedy}`,
  );
}

/** Each program that was not run, each missing compiler, and the totals. */
export function describeRun(
  placed: readonly PlacedProgram[],
  { fates, missing }: RunSummary,
  updated: number,
): string[] {
  const lines: string[] = [];
  let starts: { of: SourceFile; offsets: number[] } | undefined;
  let [agreeing, disagreeing, reused, unconfirmed] = [0, 0, 0, 0];
  for (const { source, program } of placed) {
    const fate = fates.get(program);
    if (!fate) continue;
    if (!('record' in fate)) {
      if (starts?.of !== source) starts = { of: source, offsets: lineStarts(source.text) };
      lines.push(
        `${source.path}:${lineAt(starts.offsets, program.span.start)} not run: ${fate.reason}`,
      );
    } else if (judge(program, fate.record)) disagreeing++;
    else if (missing.has(program.language)) unconfirmed++;
    else {
      agreeing++;
      if (fate.kind === 'recorded') reused++;
    }
  }
  const totals = [
    agreeing > 0 &&
      `${agreeing} passed${reused > 0 ? ` (${reused} unchanged since recorded)` : ''}`,
    updated > 0 && `${updated} updated`,
    disagreeing > updated && `${disagreeing - updated} failed`,
    unconfirmed > 0 && `${unconfirmed} recorded earlier`,
    lines.length > 0 && `${lines.length} not run`,
  ].filter(Boolean);
  for (const [language, reason] of missing) {
    lines.push(
      `The compiler for ${language} is missing: ${reason}. Its recorded results are kept.`,
    );
  }
  lines.push(`Whole programs: ${totals.join(', ') || 'none'}.`);
  return lines.map((line) => line.replace(/\p{Cc}/gu, ' '));
}
