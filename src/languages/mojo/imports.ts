import type { Import, Item, Word } from '../../model/syntax.ts';
import { RESERVED } from './atoms.ts';
import type { Cursor } from './cursor.ts';

function readModule(cursor: Cursor): Pick<Import, 'up' | 'module'> {
  let up = 0;
  for (; cursor.is('.') || cursor.is('...'); cursor.advance()) up += cursor.text.length;
  const module: Word[] = [];
  if (up === 0 || !cursor.is('import')) {
    do module.push(cursor.word());
    while (cursor.take('.'));
  }
  return up > 0 ? { up, module } : { module };
}

function readRenaming(cursor: Cursor): { as?: Word } {
  return cursor.takeKeyword('as') ? { as: cursor.word() } : {};
}

/** Reads `import a.b as c, d`. */
export function readImport(cursor: Cursor, items: Item[]): void {
  const { start } = cursor;
  cursor.keyword();
  do {
    items.push({
      node: 'import',
      ...readModule(cursor),
      binds: 'module',
      ...readRenaming(cursor),
      span: cursor.since(start),
    });
  } while (cursor.take(','));
}

/** Reads `from a import *` and `from a import (b, c as d)`. */
export function readFromImport(cursor: Cursor, items: Item[]): void {
  const { start } = cursor;
  cursor.keyword();
  const module = readModule(cursor);
  if (!cursor.takeKeyword('import')) cursor.expected('`import`');
  if (cursor.take('*')) {
    items.push({ node: 'import', span: cursor.since(start), ...module, binds: 'all' });
    return;
  }
  const names: NonNullable<Import['names']> = [];
  const statement: Import = {
    node: 'import',
    span: cursor.since(start),
    ...module,
    binds: 'names',
    names,
  };
  items.push(statement);
  const bracketed = cursor.take('(');
  do names.push({ path: [cursor.word()], ...readRenaming(cursor) });
  while (cursor.take(',') && !cursor.is(')') && !cursor.atLineEnd());
  if (bracketed) cursor.expect(')');
  statement.span = cursor.since(start);
}

const OPENS_EXPRESSION = /^(?:def|lambda|not|ref|var|(?:__)?await)$/;

/** A name as source code must write it: in backticks, if it is a keyword or has odd characters. */
export function spellName(name: string): string {
  const plain =
    /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) && !RESERVED.has(name) && !OPENS_EXPRESSION.test(name);
  return plain ? name : `\`${name.replaceAll('`', "'").replaceAll('\n', ' ')}\``;
}

export function importLine(
  module: readonly string[],
  name?: readonly string[],
): string | undefined {
  // While the standard library's package was called `stdlib`, imports left that out.
  const path = (module[0] === 'stdlib' ? module.slice(1) : module).map(spellName).join('.');
  if (path === '') return undefined;
  return name?.[0] === undefined ? `import ${path}` : `from ${path} import ${spellName(name[0])}`;
}
