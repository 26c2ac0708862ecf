/** Parses import statements, and writes them. */
import type { Import, Item, Word } from '../../model/syntax.ts';
import type { Cursor } from './cursor.ts';
import { spellName } from './names.ts';

/** Reads a dotted path, with the leading dots of a relative import. */
function readModulePath(cursor: Cursor): Pick<Import, 'up' | 'module'> {
  let up = 0;
  while (cursor.is('.') || cursor.is('...')) {
    up += cursor.text.length;
    cursor.advance();
  }

  const module: Word[] = [];
  const hasOnlyDots = up > 0 && cursor.is('import');
  if (!hasOnlyDots) {
    do {
      module.push(cursor.readName());
    } while (cursor.take('.'));
  }
  return up > 0 ? { up, module } : { module };
}

function readAlias(cursor: Cursor): { as?: Word } {
  return cursor.takeKeyword('as') ? { as: cursor.readName() } : {};
}

/** Reads `import a.b as c, d`. */
export function readImport(cursor: Cursor, items: Item[]): void {
  const { start } = cursor;
  cursor.readKeyword();
  do {
    const path = readModulePath(cursor);
    const alias = readAlias(cursor);
    const span = cursor.spanFrom(start);
    items.push({ node: 'import', ...path, binds: 'module', ...alias, span });
  } while (cursor.take(','));
}

/** Reads `from a import *` and `from a import (b, c as d)`. */
export function readFromImport(cursor: Cursor, items: Item[]): void {
  const { start } = cursor;
  cursor.readKeyword();
  const path = readModulePath(cursor);
  cursor.expectKeyword('import');
  if (cursor.take('*')) {
    items.push({ node: 'import', span: cursor.spanFrom(start), ...path, binds: 'all' });
    return;
  }

  // The statement is added first, so that the names before a syntax error are still imported.
  const names: NonNullable<Import['names']> = [];
  const span = cursor.spanFrom(start);
  const statement: Import = { node: 'import', span, ...path, binds: 'names', names };
  items.push(statement);

  const bracketed = cursor.take('(');
  do {
    const name = cursor.readName();
    const alias = readAlias(cursor);
    names.push({ path: [name], ...alias });
  } while (cursor.take(',') && !cursor.is(')') && !cursor.atLineEnd());
  if (bracketed) cursor.expect(')');
  statement.span = cursor.spanFrom(start);
}

/** Writes the statement that imports a name, or a module. A member is imported through its type. */
export function importLine(
  module: readonly string[],
  name?: readonly string[],
): string | undefined {
  // In releases whose standard library is the package `stdlib`, imports leave that name out.
  const segments = module[0] === 'stdlib' ? module.slice(1) : module;
  const path = segments.map(spellName).join('.');
  if (path === '') return undefined;
  return name?.[0] === undefined ? `import ${path}` : `from ${path} import ${spellName(name[0])}`;
}
