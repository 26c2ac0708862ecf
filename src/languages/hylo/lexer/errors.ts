/** Collects the syntax errors of a file, and chooses the ones to show. */
import type { Problem } from '../../../model/diagnostic.ts';
import type { Span } from '../../../model/source.ts';

export interface ParseError {
  span: Span;
  message: string;
}

const MAX_RECORDED = 1000;
const MAX_SHOWN = 20;

/** Records an error, unless the previous one is about the same token or there are too many. */
export function report(errors: ParseError[], span: Span, message: string): void {
  const isRepeat = errors.at(-1)?.span === span;
  if (errors.length < MAX_RECORDED && !isRepeat) errors.push({ span, message });
}

/** Returns the first error of each line, since the others tend to follow from it. */
export function problemsOf(text: string, errors: readonly ParseError[]): Problem[] {
  const problems: Problem[] = [];
  let lineEnd = -1;
  for (const { span, message } of errors.toSorted((a, b) => a.span.start - b.span.start)) {
    if (span.start <= lineEnd) continue;
    problems.push({ code: 'syntax', span: { start: span.start, end: span.end }, message });
    lineEnd = text.indexOf('\n', span.start);
    if (lineEnd < 0 || problems.length === MAX_SHOWN) break;
  }
  return problems;
}
