import type { ParseOptions } from '../../model/adapter.ts';
import type { Item, ParsedFile } from '../../model/syntax.ts';
import { Cursor, type Reading } from './cursor.ts';
import { dialectNamed } from './dialect.ts';
import { readDocstring } from './docstring.ts';
import { readLines } from './statements.ts';

export function parse(
  source: string,
  { dialect, bodies, head, ...options }: ParseOptions,
): ParsedFile {
  const fragment = options.fragment === true || head !== undefined;
  const file: Reading = {
    source,
    dialect: dialectNamed(dialect),
    bodies,
    fragment,
    head: head !== undefined,
    keywords: [],
    problems: [],
  };
  const items: Item[] = [];
  readLines(new Cursor(file), -1, head === 'member' ? 'struct' : 'module', items);
  const parsed: ParsedFile = { items, keywords: file.keywords, problems: file.problems };

  // The module's docstring may follow its imports.
  const first = items.find(({ node }) => node !== 'import');
  if (first?.node === 'literal' && first.type?.startsWith('String')) {
    parsed.doc = readDocstring(source, first.span);
  }
  for (const item of items) {
    if (
      item.node === 'declaration' &&
      item.name === 'main' &&
      (item.kind === 'function' || item.hidden)
    ) {
      parsed.entry ??= { name: item.name, span: item.nameSpan };
    }
  }
  return parsed;
}
