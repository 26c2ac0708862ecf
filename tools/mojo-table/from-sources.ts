/** Makes a table from the standard library's sources, with langtour's own parser and resolver. */
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mojo } from '../../src/languages/mojo/adapter.ts';
import { isHiddenName } from '../../src/languages/mojo/names.ts';
import type { Head, Row, Table } from '../../src/languages/mojo/releases/table.ts';
import { createLanguages } from '../../src/model/languages.ts';
import { append } from '../../src/model/multimap.ts';
import type { Declaration } from '../../src/model/syntax.ts';
import { hierarchyOf } from '../../src/resolve/core/members.ts';
import { allMembers } from '../../src/resolve/graph/declarations.ts';
import type { Entity, Library, Module } from '../../src/resolve/graph/entity.ts';
import { findExport, possibleExportNames } from '../../src/resolve/graph/exports.ts';
import { buildModuleGraphs } from '../../src/resolve/graph/module-graphs.ts';
import { addModule, addRow, advisedName, flag, toHead, typeNamesIn } from './rows.ts';
import { constantSignature, parses } from './signatures.ts';

/** The decorators that decide how a type's values are passed. */
const PASSING_DECORATOR = /^@register_passable/;

/** How code calls the copy and move constructors that the compiler generates. */
const GENERATED_INITIALIZERS: Record<string, string> = {
  __copyinit__: 'fn __init__(out self, *, copy: Self)',
  __moveinit__: 'fn __init__(out self, *, deinit take: Self)',
};

const pathOf = ({ path }: Module): string => path.join('.');

/** `folder` is the library's root package: `stdlib/std`, or in old releases `stdlib/src`. */
export function tableFromSources(folder: string): Table {
  const library = readLibrary(folder);
  const table: Table = {};
  const visible = library.modules.filter(({ layout }) => !layout?.hidden);
  for (const module of visible) addModule(table, pathOf(module), module.layout?.kind ?? 'package');

  const exporters = exportersOf(library, table);
  const topLevel = library.modules.flatMap(({ table: names }) => [...names.values()].flat());
  const byName = Map.groupBy(topLevel, ({ name }) => name);
  const isListed = (entity: Entity): boolean =>
    !isHiddenName(entity.name) &&
    (exporters.has(entity) || visible.includes(entity.scope.file.module));

  // The set is a queue too: the loop also visits the hidden types that signatures mention.
  const entities = new Set(topLevel.filter(isListed));
  for (const entity of entities) {
    const rows = addDeclaration(table, entity, exporters.get(entity) ?? []);
    if (!isListed(entity) && rows[0]) rows[0].hidden = true;
    for (const name of rows.flatMap(typeNamesIn)) {
      const meant = findExport(entity.scope.file.module, name)?.flat() ?? byName.get(name) ?? [];
      for (const type of meant.filter(({ module }) => !module)) entities.add(type);
    }
  }
  return table;
}

function readLibrary(folder: string): Library {
  const paths = globSync('**/*.mojo', { cwd: folder }).sort();
  if (!paths.includes('builtin/__init__.mojo')) {
    throw new Error(`${folder} is not Mojo's standard library: it has no package \`builtin\`.`);
  }
  const files = paths.map((path) => ({ path, text: readFileSync(join(folder, path), 'utf8') }));
  if (!paths.includes('__init__.mojo')) files.unshift({ path: '__init__.mojo', text: '' });

  const source = { key: 'std', name: 'std', language: 'mojo', standard: true, folder, files };
  const input = { libraries: [source], inventories: [], languages: createLanguages([mojo]) };
  const [library] = buildModuleGraphs(input).libraries;
  if (!library) throw new Error(`${folder} cannot be read as Mojo.`);
  return library;
}

/** Finds the public packages that export each declaration. One with a new name gets its own row. */
function exportersOf({ modules }: Library, table: Table): Map<Entity, Module[]> {
  const exporters = new Map<Entity, Module[]>();
  const packages = modules.filter(
    ({ layout }) => layout?.prelude || (layout?.kind === 'package' && !layout.hidden),
  );
  for (const module of packages) {
    const names = [...possibleExportNames(module)].filter((name) => !isHiddenName(name));
    for (const name of names) {
      for (const entity of findExport(module, name)?.flat() ?? []) {
        if (entity.name === name && !entity.module) append(exporters, entity, module);
        else if (module.children.get(name)?.entity !== entity) addUnknown(table, module, name);
      }
    }
  }
  return exporters;
}

function addUnknown(table: Table, module: Module, name: string): void {
  const prelude = flag(module.layout?.prelude);
  const row: Row = { kind: 'alias', heads: [`alias ${name}`], prelude, hidden: true };
  addRow(table, pathOf(module), name, row);
}

/** Returns the declaration's row, and then those of its members. */
function addDeclaration(table: Table, entity: Entity, exporters: readonly Module[]): Row[] {
  const { name, kind, scope } = entity;
  const { module } = scope.file;
  const owner = pathOf(module);
  if (!table[owner]) addModule(table, owner, module.layout?.kind ?? 'module');

  const packages = exporters.filter((other) => other !== module && !other.layout?.prelude);
  const isType = kind === 'struct' || kind === 'trait';
  addRow(table, owner, name, {
    kind,
    heads: [headOf(entity)],
    from: packages.length > 0 ? packages.map(pathOf) : undefined,
    prelude: flag(exporters.some(({ layout }) => layout?.prelude)),
    complete: flag(isType && scope.file.parsed.problems.length === 0),
  });

  const typeAndExtensions = isType ? (hierarchyOf(entity, scope.file)[0] ?? []) : [];
  for (const member of typeAndExtensions.flatMap(allMembers)) {
    if (!isHiddenName(member.name)) addMember(table, `${owner}.${name}`, member);
  }
  const rows = [table[owner]?.[name], ...Object.values(table[`${owner}.${name}`] ?? {})];
  return rows.filter((row) => row !== undefined);
}

function addMember(table: Table, type: string, member: Entity): void {
  const { name, kind, declaration } = member;
  const text = declaration.synthetic ? GENERATED_INITIALIZERS[name] : undefined;
  if (text) {
    addRow(table, type, '__init__', { kind: 'initializer', heads: [{ text, hidden: true }] });
  } else addRow(table, type, name, { kind, heads: [headOf(member)] });
}

function headOf({ name, declaration }: Entity): Head {
  const { attributes = [], deprecated, hidden, synthetic } = declaration;
  const passing = attributes.filter((attribute) => PASSING_DECORATOR.test(attribute));
  return toHead({
    text: signatureOf(declaration),
    static: flag(declaration.static),
    hidden: flag((hidden && !isHiddenName(name)) || synthetic),
    deprecated: deprecated === undefined ? undefined : advisedName(deprecated),
    renamed: flag(attributes.some((attribute) => attribute.startsWith('@deprecated(use='))),
    attributes: passing.length > 0 ? passing : undefined,
  });
}

function signatureOf({ kind, name, signature, parameters = [] }: Declaration): string {
  if (!signature && kind === 'initializer') {
    const fields = parameters.slice(1).map((parameter) => `, var ${parameter.name}`);
    return `fn __init__(out self${fields.join('')})`;
  }
  const text = signature?.text ?? `alias ${name}`;
  if (kind === 'alias') return constantSignature(text, name);
  const withoutConstraints = text.replace(/ where .*/, '');
  return parses(withoutConstraints) ? withoutConstraints : text;
}
