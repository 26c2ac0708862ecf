/** Turns syntax into entities and scopes, one level at a time. */
import { append } from '../../model/multimap.ts';
import type { Span } from '../../model/source.ts';
import type { SymbolKind } from '../../model/symbol.ts';
import type { Declaration, Extension, Include, Item, Parameter } from '../../model/syntax.ts';
import type { Entity, Scope, Table } from './entity.ts';
import { addImport } from './imports.ts';

const NOWHERE: Span = { start: 0, end: 0 };

export function madeUp(kind: SymbolKind, name: string, nameSpan: Span = NOWHERE): Declaration {
  return { node: 'declaration', kind, name, nameSpan, span: nameSpan, visibility: 'public' };
}

export function createEntity(declaration: Declaration, scope: Scope, owner?: Entity): Entity {
  return { kind: declaration.kind, name: declaration.name, declaration, scope, owner };
}

export function createExtension(extension: Extension, scope: Scope, owner?: Entity): Entity {
  const { visibility, signature, doc, typeParameters, conformances, constraints, members } =
    extension;
  const declaration = {
    ...madeUp('struct', ''),
    visibility,
    signature,
    doc,
    typeParameters,
    conformances,
    constraints,
    members,
  };
  return { ...createEntity(declaration, scope, owner), extension };
}

/** Where a list of items puts what it declares. */
export interface Destination {
  owner: Entity;
  table: Table;
  scope: Scope;
  include?(include: Include, destination: Destination): void;
}

/** Enters items whose order does not matter. Namespaces are entered at once, since their imports count for the whole file. */
export function declareAll(items: readonly Item[], destination: Destination): void {
  const { owner, table, scope } = destination;
  const { file } = scope;
  for (const item of items) {
    if (item.node === 'declaration') declare(item, destination);
    else if (item.node === 'include') destination.include?.(item, destination);
    else if (item.node === 'scope' && item.transparent) {
      declareAll(item.items, { ...destination, scope: { file, parent: scope, opens: item.opens } });
    } else if (item.node === 'extension') {
      const entity = createExtension(item, scope, owner);
      file.entities.set(item, entity);
      file.extensions.push(entity);
    } else if (
      item.node === 'import' &&
      (table === file.module.table || owner.kind === 'namespace')
    ) {
      addImport(file.imports, item, file);
      if (file.imports !== file.module.imports) addImport(file.module.imports, item, file);
    }
  }
}

function declare(declaration: Declaration, destination: Destination): void {
  const { owner, table, scope } = destination;
  if (declaration.implicit && table.has(declaration.name)) return;
  const entity = createEntity(declaration, scope, owner);
  scope.file.entities.set(declaration, entity);
  append(table, entity.name, entity);
  if (entity.kind === 'namespace') {
    entity.members = new Map();
    declareAll(declaration.members ?? [], {
      ...destination,
      owner: entity,
      table: entity.members,
      scope: insideOf(entity),
    });
  } else if (declaration.transparent) {
    for (const member of allMembers(entity)) append(table, member.name, member);
  }
}

export function membersOf(entity: Entity): Table {
  if (entity.module) return entity.module.table;
  if (!entity.members) {
    entity.members = new Map();
    const { members } = entity.declaration;
    if (members) {
      declareAll(members, { owner: entity, table: entity.members, scope: insideOf(entity) });
    }
  }
  return entity.members;
}

export function allMembers(entity: Entity): Entity[] {
  return [...membersOf(entity).values()].flat();
}

/** The scope of a declaration's signature. */
export function headOf(entity: Entity): Scope {
  if (entity.head) return entity.head;
  const { typeParameters, parameters } = entity.declaration;
  if (!typeParameters?.length && !parameters && !entity.declaration.body && !entity.extension) {
    return entity.scope;
  }
  const table: Table = new Map();
  const head: Scope = { file: entity.scope.file, parent: entity.scope, table, headOf: entity };
  const enter = (parameter: Parameter, generic: boolean): void => {
    const declaration = madeUp(generic ? 'alias' : 'variable', parameter.name, parameter.nameSpan);
    declaration.type = parameter.type;
    table.set(parameter.name, [
      Object.assign(createEntity(declaration, head), { parameter, generic }),
    ]);
  };
  for (const parameter of typeParameters ?? []) enter(parameter, true);
  for (const parameter of parameters ?? []) enter(parameter, false);
  return (entity.head = head);
}

export function insideOf(entity: Entity): Scope {
  return (entity.inside ??= { file: entity.scope.file, parent: headOf(entity), container: entity });
}

/** The compile-time parameter of a declaration that has this name. */
export function genericNamed(entity: Entity, name: string): Entity | undefined {
  if (!entity.declaration.typeParameters?.length) return undefined;
  const found = headOf(entity).table?.get(name)?.[0];
  return found?.generic ? found : undefined;
}

export function genericsOf(entity: Entity): Entity[] {
  return (entity.declaration.typeParameters ?? []).flatMap(
    ({ name }) => genericNamed(entity, name) ?? [],
  );
}
