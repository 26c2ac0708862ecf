/** Compares our warnings on broken programs with the language server's errors. */
import { lineAt, lineStarts, type SourceFile } from '../../src/model/source.ts';
import type { Resolver } from '../../src/resolve/resolver.ts';
import { applyBreaks, type Break, type BreakKind } from './breaks.ts';
import type { Ask, ServerError } from './server.ts';
import { resolveProgram } from './sources.ts';

export interface RejectedBreak {
  kind: BreakKind;
  /** The server's first error about it. */
  error: ServerError;
  /** Whether we warn on a line where the server does. */
  reported: boolean;
}

export interface Warning {
  line: number;
  code: string;
  message: string;
}

export function warningsOf(text: string, resolver: Resolver): Warning[] {
  const starts = lineStarts(text);
  return resolveProgram(text, resolver).problems.map(({ span, code, message }) => ({
    line: lineAt(starts, span.start),
    code,
    message,
  }));
}

/** Returns the breaks that the server rejects. It sees them all at once, and we see one at a time. */
export async function judgeBreaks(
  { path, text }: SourceFile,
  breaks: readonly Break[],
  ask: Ask,
  resolver: Resolver,
): Promise<RejectedBreak[]> {
  if (breaks.length === 0) return [];
  const answer = await ask({ path, text: applyBreaks(text, breaks) }, 'verdict');
  const starts = lineStarts(text);

  return breaks.flatMap((one) => {
    // A dropped `raises` is an error at the calls that raise. Any other break is one at its own line.
    const place = one.kind === 'raises' ? one.within : statementAround(one, text);
    const firstLine = lineAt(starts, place.start);
    const lastLine = lineAt(starts, place.end);
    const errors = answer?.errors.filter(({ line }) => line >= firstLine && line <= lastLine) ?? [];
    const [error] = errors;
    if (!error) return [];

    const lines = new Set([lineAt(starts, one.span.start), ...errors.map(({ line }) => line)]);
    const warnings = warningsOf(applyBreaks(text, [one]), resolver);
    return [{ kind: one.kind, error, reported: warnings.some(({ line }) => lines.has(line)) }];
  });
}

/** The server may put an error in an argument at the start of its call, some lines above. */
function statementAround({ span, within }: Break, text: string): Break['span'] {
  const before = text.slice(within.start, span.start);
  const openBrackets: number[] = [];
  for (const { 0: bracket, index } of before.matchAll(/[()]/g)) {
    if (bracket === '(') openBrackets.push(within.start + index);
    else openBrackets.pop();
  }
  return { start: openBrackets[0] ?? span.start, end: span.end };
}
