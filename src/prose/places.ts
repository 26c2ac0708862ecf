/** Says in which file, and where in it, a span of some prose was written. */
import { type Expansion, locateInFiles } from '../includes/expansion.ts';
import { locate } from '../model/diagnostic.ts';
import { problemInOrigin } from '../model/mapped-problem.ts';
import type { Locate } from './mdx-page.ts';
import type { ProseRequest } from './request.ts';

/** Its result gives one diagnostic for each problem, in the same order. */
export function locatorOf({ source, part }: ProseRequest, expansion?: Expansion): Locate {
  return (problems) => {
    if (expansion) return locateInFiles(expansion, problems);
    if (!part) return locate(source, problems);
    const inFile = problems.map((problem) => problemInOrigin(part, problem));
    return locate(source, inFile);
  };
}
