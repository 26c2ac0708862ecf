/** The entry to the Mojo parser, a recursive-descent parser for the syntax of every release. */
import type { ParseOptions } from '../../model/adapter.ts';
import type { Declaration, Item, ParsedFile } from '../../model/syntax.ts';
import { Cursor, type FileState } from './cursor.ts';
import { dialectNamed } from './dialect.ts';
import { readDocstring } from './docstring.ts';
import { reportMixedIndentation } from './indentation.ts';
import { readLines } from './statements.ts';

export function parse(source: string, options: ParseOptions): ParsedFile {
  const isHead = options.head !== undefined;
  const file: FileState = {
    source,
    dialect: dialectNamed(options.dialect),
    bodies: options.bodies,
    fragment: options.fragment === true || isHead,
    head: isHead,
    keywords: [],
    problems: [],
  };
  const items: Item[] = [];
  const cursor = new Cursor(file);
  reportMixedIndentation(cursor);
  readLines(cursor, -1, options.head === 'member' ? 'struct' : 'module', items);
  const parsed: ParsedFile = { items, keywords: file.keywords, problems: file.problems };

  // The module's docstring may follow its imports.
  const first = items.find(({ node }) => node !== 'import');
  if (first?.node === 'literal' && first.type?.startsWith('String')) {
    parsed.doc = readDocstring(source, first.span);
  }
  const main = items.find(isMain);
  if (main) parsed.entry = { name: main.name, span: main.nameSpan };
  return parsed;
}

function isMain(item: Item): item is Declaration {
  if (item.node !== 'declaration' || item.name !== 'main') return false;
  // A function with a syntax error in its signature is declared as a hidden variable.
  return item.kind === 'function' || item.hidden === true;
}
