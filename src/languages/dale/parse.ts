import type { ParseOptions } from '../../model/adapter.ts';
import type { ParsedFile } from '../../model/syntax.ts';
import type { Context } from './context.ts';
import { declareFields } from './definitions.ts';
import { read } from './reader.ts';
import { mergeRedeclarations } from './redeclarations.ts';
import { translateTopLevel } from './top-level.ts';

/** More would bury the first, which is the likely cause of the others. */
const MOST_SYNTAX_PROBLEMS = 20;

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
  file.items =
    options.head === 'member'
      ? declareFields(context, root)
      : translateTopLevel(context, root, 0, []);
  mergeRedeclarations(text, file.items);
  file.keywords.sort((a, b) => a.span.start - b.span.start);
  let count = 0;
  file.problems = file.problems
    .sort((a, b) => a.span.start - b.span.start)
    .filter(({ span }, index, all) => span.start !== all[index - 1]?.span.start)
    .filter(({ code }) => code !== 'syntax' || ++count <= MOST_SYNTAX_PROBLEMS);
  return file;
}
