/** Makes the table's rows for each exported name and for its members. */
import type { TableRow, TableSymbol } from '../../src/languages/mojo/standard-inventory.ts';
import { append } from '../../src/model/multimap.ts';
import type { SymbolKind } from '../../src/model/symbol.ts';
import { type Note, notesFor, outputOf } from './compiler.ts';
import type { Export } from './exports.ts';
import {
  completionsAt,
  hoversAt,
  inFunction,
  isPublicName,
  type Snippet,
  type Workspace,
} from './queries.ts';
import { signaturesIn, toSignature } from './signatures.ts';

/** The position in a `TableRow` of its first signature. */
const SIGNATURE = 2;
/** The first keyword in a hover, after any label such as `(function)`. */
const DECLARATION_KEYWORD = /^```mojo\n(?:\(\w+\) )?(\w+)/;
const MISSING_REQUIREMENT = /^required (function|member) '(\w+)'/;
const MODULE_QUALIFIER = /\bstd(?:\.[a-z_]+)*\./g;

/** Returns one symbol for each export, in order. Members are listed only until the deadline. */
export async function describeSymbols(
  exports: readonly Export[],
  workspace: Workspace,
  deadline: number,
): Promise<TableSymbol[]> {
  const members = await membersOf(exports, workspace, deadline);
  const symbols = exports.map((exported): TableSymbol => {
    const { name, hover, from, prelude } = exported;
    return {
      row: [name, kindOf(exported), ...signaturesIn(hover, name)],
      from: from.length > 0 ? from : undefined,
      prelude: prelude || undefined,
      members: members.get(exported),
    };
  });
  expandAliases(symbols, exports, workspace.folder);
  return symbols;
}

function kindOf({ hover }: Export): SymbolKind {
  const keyword = DECLARATION_KEYWORD.exec(hover)?.[1];
  if (keyword === 'struct' || keyword === 'trait') return keyword;
  return keyword === 'comptime' ? 'alias' : 'function';
}

function memberKind(completionKind: string, name: string): SymbolKind {
  if (completionKind === 'function') return name === '__init__' ? 'initializer' : 'method';
  return completionKind === 'alias' ? 'alias' : 'field';
}

async function membersOf(
  exports: readonly Export[],
  workspace: Workspace,
  deadline: number,
): Promise<Map<Export, TableRow[]>> {
  const structs = exports.filter((exported) => kindOf(exported) === 'struct');
  const traits = exports.filter((exported) => kindOf(exported) === 'trait');
  const members = requirementsOf(traits, workspace.folder);

  const types = [...structs, ...traits].sort((a, b) => usageRank(a) - usageRank(b));
  const listings = types.map((type) => memberAccess(type, ''));
  const completions = await completionsAt(workspace, listings, deadline);
  const found = types.flatMap((type, index) =>
    (completions[index] ?? [])
      .filter(({ documented, name }) => documented && isPublicName(name))
      .map((completion) => ({ type, ...completion })),
  );

  const accesses = found.map(({ type, name }) => memberAccess(type, name));
  const hovers = await hoversAt(workspace, accesses);
  for (const [index, { type, name, kind, head }] of found.entries()) {
    const signatures = signaturesIn(hovers[index] ?? '', name, head);
    const row: TableRow = [name, memberKind(kind, name), ...signatures];
    append(members, type, row);
  }
  return members;
}

/** Ranks types by likely use: those of the prelude, then re-exported ones, then the rest. */
function usageRank({ prelude, from }: Export): number {
  if (prelude) return 0;
  return from.length > 0 ? 1 : 2;
}

function importAs({ declaredIn, name }: Export, alias: string): string {
  return `from ${declaredIn} import ${name} as ${alias}`;
}

/** Declares the struct `S<index>`, which conforms to a trait and implements nothing. */
function emptyConformingStruct(trait: Export, index: number): string {
  return `${importAs(trait, `T${index}`)}\nstruct S${index}(T${index}):\n    pass`;
}

/** Writes `Type.member`. A trait's default methods are accessed on a struct that conforms to it. */
function memberAccess(type: Export, member: string): Snippet {
  return (index) => {
    if (kindOf(type) !== 'trait') return inFunction(index, importAs(type, 'X'), `_ = X.${member}`);
    const access = inFunction(index, `_ = S${index}.${member}`);
    return `${emptyConformingStruct(type, index)}\n${access}`;
  };
}

/** Finds each trait's required members, from the errors on a struct that implements none. */
function requirementsOf(traits: readonly Export[], folder: string): Map<Export, TableRow[]> {
  const notesByTrait = notesFor(traits.map(emptyConformingStruct), folder);
  const requirements = new Map<Export, TableRow[]>();
  for (const [index, trait] of traits.entries()) {
    const notes = notesByTrait[index] ?? [];
    const rows = notes.map(requirementRow).filter((row) => row !== undefined);
    requirements.set(trait, rows);
  }
  return requirements;
}

function requirementRow({ message, head = 'def' }: Note): TableRow | undefined {
  const [, kind, name] = MISSING_REQUIREMENT.exec(message) ?? [];
  if (!name || !isPublicName(name)) return undefined;
  if (kind === 'member') return [name, 'alias', `comptime ${name}`];
  return [name, memberKind('function', name), toSignature(head, name)];
}

/**
 * Fixes the aliases that the compiler prints as themselves, such as `comptime Int = Int`. A number
 * type gets its real value, which is found by reflection. Any other alias loses its value.
 */
function expandAliases(
  symbols: readonly TableSymbol[],
  exports: readonly Export[],
  folder: string,
): void {
  const simdModule = exports.find(({ name }) => name === 'SIMD')?.declaredIn;
  const numberTypes: TableRow[] = [];
  for (const [index, { row }] of symbols.entries()) {
    const [name, , signature] = row;
    if (signature === 'comptime Scalar = Scalar[_]') {
      row[SIGNATURE] = 'comptime Scalar = SIMD[_, 1]';
    } else if (signature === `comptime ${name} = ${name}`) {
      row[SIGNATURE] = `comptime ${name}`;
      if (exports[index]?.declaredIn === simdModule) numberTypes.push(row);
    }
  }

  const statements = numberTypes.map(([name]) => `    print(reflect[${name}].name())\n`);
  const program = `from ${simdModule} import *\ndef main():\n${statements.join('')}`;
  const values = outputOf(program, folder).split('\n');
  for (const [index, row] of numberTypes.entries()) {
    const [name] = row;
    const value = values[index]?.replace(MODULE_QUALIFIER, '');
    row[SIGNATURE] = toSignature(`comptime ${name} = ${value}`, name);
  }
}
