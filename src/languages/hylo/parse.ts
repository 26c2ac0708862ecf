import type { ParseOptions } from '../../model/adapter.ts';
import type { Problem } from '../../model/diagnostic.ts';
import type { Item, ParsedFile, Word } from '../../model/syntax.ts';
import { balance } from './brackets.ts';
import { Cursor, type FileState } from './cursor.ts';
import { entry } from './declarations.ts';
import { type Dialect, leaning } from './dialect.ts';
import { fileDoc } from './doc-comment.ts';
import { statement } from './statements.ts';
import { type Fault, type Token, tokenize } from './tokens.ts';

const MOST_PROBLEMS = 20;

/** A page may show both dialects, so an example's own signs outweigh those of its page. */
function dialectOf(tokens: readonly Token[], { dialect, fragment }: ParseOptions): Dialect {
  const own = fragment || dialect === undefined ? leaning(tokens) : 0;
  return own > 0 || (own === 0 && dialect === 'new') ? 'new' : 'original';
}

/** Words side by side and lone values are no example's code. Telling so keeps output and shell commands from passing for Hylo. */
function exampleStatement(cursor: Cursor, items: Item[]): void {
  const { index } = cursor;
  const count = items.length;
  statement(cursor, items, true);
  const ended = cursor.token.first || cursor.is(';') || cursor.peek(-1).text === ';';
  const added = items.length > count ? items.at(-1)?.node : undefined;
  const lone = added === 'name' || added === 'literal' || added === 'member';
  if (cursor.index > index && (!ended || lone)) cursor.expected('a statement');
}

/** The first fault of each line, since the others tend to follow from it. */
function problemsOf(text: string, faults: Fault[]): Problem[] {
  const problems: Problem[] = [];
  let lineEnd = -1;
  for (const {
    span: { start, end },
    message,
  } of faults.sort((a, b) => a.span.start - b.span.start)) {
    if (start <= lineEnd) continue;
    if (problems.push({ code: 'syntax', span: { start, end }, message }) === MOST_PROBLEMS) break;
    lineEnd = text.indexOf('\n', start);
    if (lineEnd < 0) break;
  }
  return problems;
}

/** The original compiler wants `main` public; the new one does not. */
function entryPoint(items: readonly Item[], dialect: Dialect): Word | undefined {
  for (const item of items) {
    if (item.node !== 'declaration' || item.kind !== 'function' || item.name !== 'main') continue;
    if (item.visibility === 'public' || dialect === 'new') {
      return { name: item.name, span: item.nameSpan };
    }
  }
  return undefined;
}

export function parse(text: string, options: ParseOptions): ParsedFile {
  const { tokens, docs, faults } = tokenize(text);
  const { bodies, head, fragment = false } = options;
  const dialect = dialectOf(tokens, options);
  const file: FileState = {
    text,
    dialect,
    fragment,
    bodies,
    headOnly: Boolean(head),
    keywords: [],
    faults,
  };
  const cursor = new Cursor(file, balance(tokens, faults));
  const items: Item[] = [];
  const place = head === 'member' ? 'type' : 'file';
  cursor.repeat(() =>
    fragment && !head ? exampleStatement(cursor, items) : entry(cursor, place, items),
  );
  const problems = problemsOf(text, faults);
  return {
    items,
    doc: fileDoc(text, docs),
    keywords: file.keywords,
    problems,
    entry: entryPoint(items, dialect),
  };
}
