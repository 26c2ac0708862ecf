/** Parses a Hylo file: lexes it, matches its brackets, then runs a recursive descent parser. */
import type { ParseOptions } from '../../model/adapter.ts';
import type { Item, ParsedFile, Word } from '../../model/syntax.ts';
import { syntaxScore } from './dialect.ts';
import { fileDoc } from './doc-comments/doc-comment.ts';
import { matchBrackets } from './lexer/brackets.ts';
import { problemsOf } from './lexer/errors.ts';
import { tokenize } from './lexer/tokenize.ts';
import type { Dialect, Token } from './lexer/tokens.ts';
import { Cursor, type FileState } from './parser/cursor.ts';
import { parseEntry } from './parser/declarations.ts';
import { parseStatement } from './parser/statements.ts';

export function parse(text: string, options: ParseOptions): ParsedFile {
  const { bodies, head, fragment = false } = options;
  const { tokens, docComments, errors } = tokenize(text);
  const dialect = dialectOf(tokens, options);
  const headOnly = head !== undefined;
  const file: FileState = { text, dialect, fragment, bodies, headOnly, keywords: [], errors };

  const cursor = new Cursor(file, matchBrackets(tokens, errors));
  const items: Item[] = [];
  cursor.repeat(() => {
    if (fragment && !headOnly) parseExampleStatement(cursor, items);
    else parseEntry(cursor, head === 'member' ? 'type' : 'file', items);
  });

  return {
    items,
    doc: fileDoc(text, docComments),
    keywords: file.keywords,
    problems: problemsOf(text, errors),
    entry: findMain(items, dialect),
    ...(file.incomplete && { incomplete: true }),
  };
}

/** A page may show both dialects, so an example's own syntax overrides the dialect of its page. */
function dialectOf(tokens: readonly Token[], { dialect, fragment }: ParseOptions): Dialect {
  const score = fragment || dialect === undefined ? syntaxScore(tokens) : 0;
  if (score === 0) return dialect === 'new' ? 'new' : 'original';
  return score > 0 ? 'new' : 'original';
}

/**
 * Parses a top-level statement of an example. It rejects a lone value and two statements side by
 * side, so that program output and shell commands are not taken for Hylo.
 */
function parseExampleStatement(cursor: Cursor, items: Item[]): void {
  const startIndex = cursor.index;
  const itemCount = items.length;
  parseStatement(cursor, 'file', items);
  if (cursor.index === startIndex) return;

  const isTerminated = cursor.token.startsLine || cursor.is(';') || cursor.peek(-1).text === ';';
  const added = items.length > itemCount ? items.at(-1)?.node : undefined;
  const isLoneValue = added === 'name' || added === 'literal' || added === 'member';
  if (!isTerminated || isLoneValue) cursor.reportExpected('a statement');
}

/** The original compiler requires `main` to be public. The new one does not. */
function findMain(items: readonly Item[], dialect: Dialect): Word | undefined {
  for (const item of items) {
    if (item.node !== 'declaration' || item.kind !== 'function' || item.name !== 'main') continue;
    if (item.visibility === 'public' || dialect === 'new') {
      return { name: item.name, span: item.nameSpan };
    }
  }
  return undefined;
}
