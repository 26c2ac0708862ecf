/**
 * Turns declarations into entities and scopes. The members of a type and the parameters of a
 * function are declared only when they are first asked for. core/walk.ts declares locals.
 */
import { append } from '../../model/multimap.ts';
import type { Span } from '../../model/source.ts';
import type { SymbolKind } from '../../model/symbol.ts';
import type {
  Declaration,
  Extension,
  Import,
  Include,
  Item,
  Parameter,
} from '../../model/syntax.ts';
import type { Entity, NameTable, Scope } from './entity.ts';
import { addImport } from './imports.ts';

/** Where the items of a file, a type or a namespace are declared. */
export interface Destination {
  /** Becomes the `owner` of the new entities. */
  owner: Entity;
  /** Receives the new entities. */
  table: NameTable;
  /** Becomes the `scope` of the new entities. */
  scope: Scope;
  /** Called for each include statement. Without it, includes are ignored. */
  onInclude?(include: Include, destination: Destination): void;
}

const EMPTY_SPAN: Span = { start: 0, end: 0 };

/** Creates a declaration for an entity that has none in the syntax tree. */
export function placeholderDeclaration(
  kind: SymbolKind,
  name: string,
  nameSpan: Span = EMPTY_SPAN,
): Declaration {
  return { node: 'declaration', kind, name, nameSpan, span: nameSpan, visibility: 'public' };
}

export function createEntity(declaration: Declaration, scope: Scope, owner?: Entity): Entity {
  return { kind: declaration.kind, name: declaration.name, declaration, scope, owner };
}

/** Represents an extension as a nameless struct, so that it has members and scopes as types do. */
export function createExtension(extension: Extension, scope: Scope, owner?: Entity): Entity {
  const declaration: Declaration = {
    ...placeholderDeclaration('struct', ''),
    visibility: extension.visibility,
    signature: extension.signature,
    doc: extension.doc,
    typeParameters: extension.typeParameters,
    conformances: extension.conformances,
    constraints: extension.constraints,
    members: extension.members,
  };
  return { ...createEntity(declaration, scope, owner), extension };
}

/** Declares items that are visible regardless of their order: top-level ones, or members. */
export function declareAll(items: readonly Item[], destination: Destination): void {
  for (const item of items) {
    switch (item.node) {
      case 'declaration':
        declare(item, destination);
        break;
      case 'extension':
        declareExtension(item, destination);
        break;
      case 'import':
        declareImport(item, destination);
        break;
      case 'include':
        destination.onInclude?.(item, destination);
        break;
      case 'scope':
        if (item.transparent) {
          const parent = destination.scope;
          const scope = { file: parent.file, parent, opens: item.opens };
          declareAll(item.items, { ...destination, scope });
        }
        break;
    }
  }
}

function declare(declaration: Declaration, destination: Destination): void {
  const { owner, table, scope } = destination;
  const isReassignment = declaration.implicit && table.has(declaration.name);
  if (isReassignment) return;

  const entity = createEntity(declaration, scope, owner);
  scope.file.entities.set(declaration, entity);
  append(table, entity.name, entity);

  if (entity.kind === 'namespace') {
    // A namespace is not left for later, because the imports in it apply to the whole file.
    entity.members = new Map();
    declareAll(declaration.members ?? [], {
      ...destination,
      owner: entity,
      table: entity.members,
      scope: memberScopeOf(entity),
    });
  } else if (declaration.transparent) {
    for (const member of allMembers(entity)) append(table, member.name, member);
  }
}

function declareExtension(extension: Extension, { owner, scope }: Destination): void {
  const entity = createExtension(extension, scope, owner);
  scope.file.entities.set(extension, entity);
  scope.file.extensions.push(entity);
}

function declareImport(statement: Import, { owner, table, scope }: Destination): void {
  const { file } = scope;
  const appliesToFile = table === file.module.table || owner.kind === 'namespace';
  if (!appliesToFile) return;
  addImport(file.imports, statement, file);
  if (file.imports !== file.module.imports) addImport(file.module.imports, statement, file);
}

/** Returns the members that an entity declares itself, without those of extensions and traits. */
export function membersOf(entity: Entity): NameTable {
  if (entity.module) return entity.module.table;
  if (!entity.members) {
    entity.members = new Map();
    const { members } = entity.declaration;
    if (members) {
      declareAll(members, { owner: entity, table: entity.members, scope: memberScopeOf(entity) });
    }
  }
  return entity.members;
}

/** Returns `membersOf` as one list. */
export function allMembers(entity: Entity): Entity[] {
  return [...membersOf(entity).values()].flat();
}

/** Returns the members with this name that any of these entities declares itself. */
export function membersNamed(owners: readonly Entity[], name: string): Entity[] {
  return owners.flatMap((owner) => membersOf(owner).get(name) ?? []);
}

/**
 * Returns the scope that holds a declaration's parameters, in which the names in its signature are
 * looked up. For a declaration that cannot have any, such as a variable, this is `entity.scope`.
 */
export function signatureScopeOf(entity: Entity): Scope {
  if (entity.signatureScope) return entity.signatureScope;
  const { typeParameters, parameters, body } = entity.declaration;
  const hasOwnScope = typeParameters?.length || parameters || body || entity.extension;
  if (!hasOwnScope) return entity.scope;

  const table: NameTable = new Map();
  const scope = { file: entity.scope.file, parent: entity.scope, table, signatureOf: entity };
  for (const parameter of typeParameters ?? []) {
    table.set(parameter.name, [createParameter(parameter, scope, { generic: true })]);
  }
  for (const parameter of parameters ?? []) {
    table.set(parameter.name, [createParameter(parameter, scope, { generic: false })]);
  }
  entity.signatureScope = scope;
  return scope;
}

function createParameter(
  parameter: Parameter,
  scope: Scope,
  { generic }: { generic: boolean },
): Entity {
  const kind = generic ? 'alias' : 'variable';
  const declaration = placeholderDeclaration(kind, parameter.name, parameter.nameSpan);
  declaration.type = parameter.type;

  const entity = createEntity(declaration, scope);
  entity.parameter = parameter;
  entity.generic = generic;
  return entity;
}

/** Returns the scope that the members of a type, an extension or a namespace are declared in. */
export function memberScopeOf(entity: Entity): Scope {
  entity.memberScope ??= {
    file: entity.scope.file,
    parent: signatureScopeOf(entity),
    container: entity,
  };
  return entity.memberScope;
}

export function genericParameterNamed(entity: Entity, name: string): Entity | undefined {
  if (!entity.declaration.typeParameters?.length) return undefined;
  const parameter = signatureScopeOf(entity).table?.get(name)?.[0];
  return parameter?.generic ? parameter : undefined;
}

export function genericParametersOf(entity: Entity): Entity[] {
  const { typeParameters = [] } = entity.declaration;
  return typeParameters.flatMap(({ name }) => genericParameterNamed(entity, name) ?? []);
}

/** Whether a call lists an argument for this parameter, as it does not for a receiver or result. */
export function takesArgument({ receiver, result }: Parameter): boolean {
  return !receiver && !result;
}
