/** Asks the compiler for the members of structs and traits. */
import type { Table } from '../../src/languages/mojo/releases/table.ts';
import { type Note, notesFor } from './compiler.ts';
import type { Export } from './exports.ts';
import { kindOfHover, lacksReceiver, rowOfHover } from './hovers.ts';
import {
  completionsAt,
  hoversAt,
  inFunction,
  isPublicName,
  type Search,
  SECTION_RULE,
  type Snippet,
  type Workspace,
} from './queries.ts';
import { addRow, flag, toHead } from './rows.ts';
import { toSignature } from './signatures.ts';

const MISSING_REQUIREMENT = /^required (function|member) '(\w+)'/;
/** What a loop, a subscript or a `with` statement needs to know of a type. */
const PROTOCOL_MEMBERS = [
  ...['Element', 'IteratorType', 'IteratorOwnedType', '__iter__', '__next__', '__reversed__'],
  ...['__len__', '__getitem__', '__enter__', 'key', 'value'],
];

const kindOf = ({ name, hover }: Export): string => kindOfHover(name, hover, false);
const pathOf = ({ declaredIn, name }: Export): string => `${declaredIn}.${name}`;

/**
 * Adds the members of the types among `declarations`. A type that is hidden, or is not reached by
 * the deadline, is only tried for the members of other releases, and is not marked as complete.
 */
export async function addMembers(
  table: Table,
  declarations: readonly Export[],
  workspace: Workspace,
  { deadline, others }: Search,
): Promise<void> {
  const structs = declarations.filter((declaration) => kindOf(declaration) === 'struct');
  const traits = declarations.filter((declaration) => kindOf(declaration) === 'trait');
  addRequirements(table, traits, workspace.folder);

  const types = [...structs, ...traits].sort((a, b) => usageRank(a) - usageRank(b));
  const listed = types.filter(({ hidden }) => !hidden);
  const listings = listed.map((type) => memberAccess(type, ''));
  const completions = await completionsAt(workspace, listings, deadline);

  const candidates = types.flatMap((type) => {
    const names = completions[listed.indexOf(type)]?.map(({ name }) => name) ?? [];
    const row = table[type.declaredIn]?.[type.name];
    if (row) row.complete = flag(names.length > 0);
    if (names.length === 0) names.push(...PROTOCOL_MEMBERS, ...membersIn(others, type.name));
    return [...new Set(names)].filter(isPublicName).map((name) => ({ type, name }));
  });

  const accesses = candidates.map(({ type, name }) => memberAccess(type, name));
  const hovers = await hoversAt(workspace, accesses);
  for (const [index, { type, name }] of candidates.entries()) {
    // A trait's default method has no hover on a struct that fails to conform.
    const suggested = completions[listed.indexOf(type)]?.find((one) => one.name === name);
    const hover = hovers[index]?.markdown ? hovers[index] : suggested;
    if (!hover?.markdown) continue;
    const isDocumented = hover.markdown.includes(SECTION_RULE);
    // The struct that stands in for a trait has generated members, which are not the trait's.
    if (kindOf(type) === 'trait' && !isDocumented) continue;
    const row = rowOfHover(name, hover, { isMember: true });
    addRow(table, pathOf(type), name, { ...row, hidden: flag(!isDocumented) });
  }
}

/**
 * Some releases' servers do not describe every default method of a trait. Those that an earlier
 * table of the same release has are kept, since a missing one would give false warnings.
 */
export function keepTraitMethods(table: Table, earlier: Table): void {
  for (const [module, rows] of Object.entries(table)) {
    const traits = Object.keys(rows).filter((name) => rows[name]?.kind === 'trait');
    for (const trait of traits.map((name) => `${module}.${name}`)) {
      for (const [name, row] of Object.entries(earlier[trait] ?? {})) {
        if (row.kind === 'method' && !table[trait]?.[name]) addRow(table, trait, name, row);
      }
    }
  }
}

function membersIn(tables: readonly Table[], type: string): string[] {
  const owners = tables.flatMap((table) => Object.entries(table));
  const namesakes = owners.filter(([owner]) => owner.endsWith(`.${type}`));
  return namesakes.flatMap(([, members]) => Object.keys(members));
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
function addRequirements(table: Table, traits: readonly Export[], folder: string): void {
  const notesByTrait = notesFor(traits.map(emptyConformingStruct), folder);
  for (const [index, trait] of traits.entries()) {
    for (const note of notesByTrait[index] ?? []) addRequirement(table, pathOf(trait), note);
  }
}

function addRequirement(table: Table, trait: string, { message, head = 'def' }: Note): void {
  const [, kind, name] = MISSING_REQUIREMENT.exec(message) ?? [];
  if (!name || !isPublicName(name)) return;
  if (kind === 'member') {
    addRow(table, trait, name, { kind: 'alias', heads: [`comptime ${name}`] });
    return;
  }
  const text = toSignature(head, name);
  const heads = [toHead({ text, static: flag(lacksReceiver(text)) })];
  addRow(table, trait, name, { kind: name === '__init__' ? 'initializer' : 'method', heads });
}
