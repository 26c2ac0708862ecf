/** Passes on the problems that were found while a file was parsed and added to its module. */
import type { Problem } from '../../model/diagnostic.ts';
import type { File } from '../graph/entity.ts';

export function parserProblems({ parsed }: File): Problem[] {
  return parsed.problems;
}

/** Examples are often fragments, so their syntax errors are not reported. */
export function parserProblemsExceptSyntax({ parsed }: File): Problem[] {
  return parsed.problems.filter(({ code }) => code !== 'syntax');
}

export function includeProblems({ problems }: File): Problem[] {
  return problems;
}
