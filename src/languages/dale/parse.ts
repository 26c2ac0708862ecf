/** Parses a Dale file in two steps: reads its forms, then translates them into a syntax tree. */
import type { ParseOptions } from '../../model/adapter.ts';
import type { Problem } from '../../model/diagnostic.ts';
import type { Span } from '../../model/source.ts';
import type { ParsedFile } from '../../model/syntax.ts';
import { read } from './forms/reader.ts';
import type { Context } from './translate/context.ts';
import { mergeRedeclarations } from './translate/redeclarations.ts';
import { translateTopLevel } from './translate/top-level.ts';
import { declareFields } from './translate/variables.ts';

/** More would bury the first, which is the likely cause of the others. */
const MAX_SYNTAX_PROBLEMS = 20;

export function parse(text: string, options: ParseOptions): ParsedFile {
  const { root, problems } = read(text);
  const file: ParsedFile = { items: [], keywords: [], problems };
  const context: Context = {
    text,
    options,
    file,
    nesting: { depth: 0 },
    documented: new Set(),
    locals: new Map(),
  };

  const isField = options.head === 'member';
  file.items = isField ? declareFields(context, root) : translateTopLevel(context, root, 0, []);
  mergeRedeclarations(text, file.items);
  file.keywords.sort(byPosition);
  file.problems = problemsToShow(file.problems);
  return file;
}

function byPosition(a: { span: Span }, b: { span: Span }): number {
  return a.span.start - b.span.start;
}

/** Keeps one problem for each position, in order, and limits the number of syntax errors. */
function problemsToShow(problems: readonly Problem[]): Problem[] {
  const sorted = problems.toSorted(byPosition);
  const distinct = sorted.filter(({ span }, index) => span.start !== sorted[index - 1]?.span.start);
  const excess = new Set(
    distinct.filter(({ code }) => code === 'syntax').slice(MAX_SYNTAX_PROBLEMS),
  );
  return distinct.filter((problem) => !excess.has(problem));
}
