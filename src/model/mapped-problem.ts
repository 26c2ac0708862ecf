import type { Problem, TextEdit } from './diagnostic.ts';
import { type MappedText, offsetInOrigin, spanInOrigin } from './mapped-text.ts';

/** Returns undefined unless the edit lies within one run that was copied from the origin. */
function editInOrigin(mapped: MappedText, { span, text }: TextEdit): TextEdit | undefined {
  const run = mapped.segments.findLast(({ at }) => at <= span.start);
  if (!run || span.end > run.at + run.length) return undefined;
  const start = offsetInOrigin(mapped, span.start);
  return { span: { start, end: start + span.end - span.start }, text };
}

/** Moves a problem from a derived text to its origin. A fix that cannot move whole is dropped. */
export function problemInOrigin(mapped: MappedText, { fix, ...problem }: Problem): Problem {
  const moved = { ...problem, span: spanInOrigin(mapped, problem.span) };
  const edits = fix?.map((edit) => editInOrigin(mapped, edit));
  if (!edits?.every((edit) => edit !== undefined)) return moved;
  return { ...moved, fix: edits };
}
