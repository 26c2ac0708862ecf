import type { Problem } from './diagnostic.ts';
import { editInOrigin } from './edits.ts';
import { type MappedText, spanInOrigin } from './mapped-text.ts';

/** Moves a problem from a derived text to its origin. A fix that cannot move whole is dropped. */
export function problemInOrigin(mapped: MappedText, { fix, ...problem }: Problem): Problem {
  const moved = { ...problem, span: spanInOrigin(mapped, problem.span) };
  const edits = fix?.map((edit) => editInOrigin(mapped, edit));
  if (!edits?.every((edit) => edit !== undefined)) return moved;
  return { ...moved, fix: edits };
}
