/**
 * Makes a table by asking the installed compiler, for a release whose sources are not at hand. The
 * language server lists names and signatures, and diagnostics show which module declares each.
 */
import { MODULE_ROW, type Table } from '../../src/languages/mojo/releases/table.ts';
import { outputOf } from './compiler.ts';
import { type Export, exportsOf, hiddenTypes } from './exports.ts';
import { rowOfHover } from './hovers.ts';
import { addMembers } from './members.ts';
import { addModules } from './modules.ts';
import type { Search, Workspace } from './queries.ts';
import { addModule, addRow, flag, typeNamesIn } from './rows.ts';
import { toSignature } from './signatures.ts';

const MODULE_QUALIFIER = /\bstd(?:\.[a-z_]+)*\./g;

export async function tableFromCompiler(workspace: Workspace, search: Search): Promise<Table> {
  const table: Table = {};
  const modules = await addModules(table, workspace, search);

  // The signatures of each round mention the hidden types of the next.
  let declarations = await exportsOf(modules, workspace, search.others);
  const listed: Export[] = [];
  while (declarations.length > 0) {
    listed.push(...declarations);
    for (const declaration of declarations) addDeclaration(table, declaration);
    await addMembers(table, declarations, workspace, search);
    const names = new Set(listed.map(({ name }) => name));
    declarations = await hiddenTypes(unknownMentions(table, declarations, names), workspace);
  }
  expandAliases(table, listed, workspace.folder);
  return table;
}

function addDeclaration(table: Table, declaration: Export): void {
  const { name, hover, declaredIn, from, prelude, hidden } = declaration;
  if (!table[declaredIn]?.[MODULE_ROW]) addModule(table, declaredIn, 'module');
  addRow(table, declaredIn, name, {
    ...rowOfHover(name, hover, { isMember: false }),
    from: from.length > 0 ? from : undefined,
    prelude: flag(prelude),
    hidden: flag(hidden),
  });
}

/** Lists the names in the signatures of some declarations that may be types and are not known. */
function unknownMentions(
  table: Table,
  declarations: readonly Export[],
  known: ReadonlySet<string>,
): { module: string; name: string }[] {
  return declarations.flatMap(({ declaredIn: module, name }) => {
    const rows = [table[module]?.[name], ...Object.values(table[`${module}.${name}`] ?? {})];
    const mentioned = new Set(rows.flatMap((row) => (row ? typeNamesIn(row) : [])));
    return [...mentioned]
      .filter((type) => !known.has(type))
      .map((type) => ({ module, name: type }));
  });
}

/**
 * Fixes the aliases that the compiler prints as themselves, such as `comptime Int = Int`. A number
 * type gets its real value, which is found by reflection. Any other alias loses its value.
 */
function expandAliases(table: Table, declarations: readonly Export[], folder: string): void {
  const simdModule = declarations.find(({ name }) => name === 'SIMD')?.declaredIn ?? '';
  const numberTypes: string[] = [];
  for (const { declaredIn, name } of declarations) {
    const heads = table[declaredIn]?.[name]?.heads ?? [];
    if (heads[0] === 'comptime Scalar = Scalar[_]') {
      heads[0] = 'comptime Scalar = SIMD[_, 1]';
    } else if (heads[0] === `comptime ${name} = ${name}`) {
      heads[0] = `comptime ${name}`;
      if (declaredIn === simdModule) numberTypes.push(name);
    }
  }

  const statements = numberTypes.map((name) => `    print(reflect[${name}].name())\n`);
  const program = `from ${simdModule} import *\ndef main():\n${statements.join('')}`;
  const values = outputOf(program, folder).split('\n');
  for (const [index, name] of numberTypes.entries()) {
    const value = values[index]?.replace(MODULE_QUALIFIER, '');
    const row = table[simdModule]?.[name];
    if (row) row.heads = [toSignature(`comptime ${name} = ${value}`, name)];
  }
}
