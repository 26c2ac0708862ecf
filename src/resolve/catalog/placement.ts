/** Decides which declarations are documented, and under which path, parent and import line. */
import type { CatalogSymbol } from '../../model/symbol.ts';
import { compareText } from '../../model/text-order.ts';
import { valueOfLookup } from '../core/evaluate.ts';
import { extendedTypeOf } from '../core/members.ts';
import { foundOnly } from '../graph/candidates.ts';
import { allMembers } from '../graph/declarations.ts';
import { type Entity, isPublic, type Library, type Module } from '../graph/entity.ts';
import { findInPrelude } from '../graph/exports.ts';
import { isHidden } from '../graph/modules.ts';
import { groupByEntity, pathOf, preferredReExport, type ReExport } from './re-exports.ts';
import type { SymbolRegistry } from './registry.ts';

/** What members inherit from the symbol that they are listed under. */
type Parent = Pick<CatalogSymbol, 'id' | 'path' | 'aliases' | 'importLine'>;

/** Returns the import line for a path inside a namespace. */
type ImportLineFor = (innerPath: string[]) => string | undefined;

/** Registers a library's modules, and then their declarations. */
export function registerLibrary(
  library: Library,
  reExports: readonly ReExport[],
  registry: SymbolRegistry,
): void {
  const reExportsByEntity = groupByEntity(reExports);
  for (const module of library.modules) {
    if (isHidden(module)) continue;
    const { entity, path, parent, layout } = module;
    registry.register(entity, {
      path,
      aliases: (reExportsByEntity.get(entity) ?? []).map(pathOf),
      parent: parent?.entity.symbol?.id,
      importLine: layout?.prelude ? undefined : library.graph.adapter.importLine(path),
    });
  }

  for (const module of library.modules) {
    for (const entity of documentedMembers(module.entity)) {
      registerTopLevel(entity, module, reExportsByEntity.get(entity) ?? [], registry);
    }
  }
}

function registerTopLevel(
  entity: Entity,
  module: Module,
  reExports: readonly ReExport[],
  registry: SymbolRegistry,
): void {
  // A declaration in a hidden module is listed under the package that re-exports it, if any does.
  const preferred = preferredReExport(entity, reExports);
  const listedIn = isHidden(module) ? preferred?.module : module;
  if (!listedIn) return;

  const { graph } = module.library;
  const isInPrelude = findInPrelude(graph, entity.name)?.some((group) => group.includes(entity));
  const imported = preferred ?? { module, name: entity.name };
  const importLineFor: ImportLineFor = (innerPath) => {
    if (isInPrelude) return undefined;
    return graph.adapter.importLine(imported.module.path, [imported.name, ...innerPath]);
  };

  const symbol = registry.register(entity, {
    path: [...module.path, entity.name],
    aliases: reExports.map(pathOf),
    parent: listedIn.entity.symbol?.id,
    importLine: importLineFor([]),
    prelude: isInPrelude || undefined,
  });
  if (entity.declaration.members) registerMembers(entity, symbol, registry, importLineFor);
}

/** A member of a namespace has its own import line. A member of a type has that of the type. */
function registerMembers(
  owner: Entity,
  parent: Parent,
  registry: SymbolRegistry,
  importLineFor?: ImportLineFor,
): void {
  const inNamespace = owner.kind === 'namespace' ? importLineFor : undefined;
  for (const member of documentedMembers(owner)) {
    const { name } = member;
    const symbol = registry.register(member, {
      path: [...parent.path, name],
      aliases: parent.aliases.map((alias) => [...alias, name]),
      parent: parent.id,
      importLine: inNamespace ? inNamespace([name]) : parent.importLine,
    });
    if (member.declaration.members) {
      registerMembers(member, symbol, registry, (innerPath) => inNamespace?.([name, ...innerPath]));
    }
  }
}

/** Lists the members of a hidden type under the first public alias of it in its own library. */
export function registerAliasedMembers(alias: Entity, registry: SymbolRegistry): void {
  const { symbol, owner, declaration, scope } = alias;
  if (alias.kind !== 'alias' || !symbol || !owner?.module || !declaration.value) return;
  const value = valueOfLookup(foundOnly(alias));
  const type = value?.kind === 'type' ? value.type.entity : undefined;
  if (!type?.declaration.shownByAlias || type.symbol) return;

  const isInOwnLibrary = type.scope.file.module.library === scope.file.module.library;
  const isListed = allMembers(type).some((member) => member.symbol);
  if (isInOwnLibrary && !isListed) registerMembers(type, symbol, registry);
}

/**
 * Lists an extension's members under the type that it extends. If that type is unknown or in
 * another library, they are listed under the extension's module instead.
 */
export function registerExtension(extension: Entity, registry: SymbolRegistry): void {
  const { module } = extension.scope.file;
  const extended = extendedTypeOf(extension);
  const typeSymbol = extended?.symbol;
  const extendsUndocumentedType = extended && !typeSymbol;
  if (extendsUndocumentedType) return;
  if (typeSymbol?.library === module.library.key) {
    registerMembers(extension, typeSymbol, registry);
    return;
  }

  const moduleSymbol = module.entity.symbol;
  const typeName = typeSymbol?.name ?? writtenTypeName(extension);
  if (!moduleSymbol || !typeName) return;
  const { id, importLine } = moduleSymbol;
  const path = [...module.path, typeName];
  registerMembers(extension, { id, path, aliases: [], importLine }, registry);
}

/** Returns the name of the extended type as the source has it, without generic arguments. */
function writtenTypeName({ extension, scope }: Entity): string | undefined {
  const subject = extension?.subject;
  const name = subject?.node === 'call' ? subject.callee : subject;
  return name && scope.file.text.slice(name.span.start, name.span.end);
}

/** Returns them in source order. The members of a transparent type are listed under it alone. */
function documentedMembers(owner: Entity): Entity[] {
  return allMembers(owner)
    .filter((member) => member.owner === owner && isDocumented(member))
    .sort(compareSourceOrder);
}

function isDocumented(entity: Entity): boolean {
  const { hidden, synthetic } = entity.declaration;
  if (entity.kind === 'namespace') return !hidden && allMembers(entity).some(isDocumented);
  return isPublic(entity) && !hidden && !synthetic;
}

function compareSourceOrder(a: Entity, b: Entity): number {
  const byFile = compareText(a.scope.file.path, b.scope.file.path);
  return byFile || a.declaration.nameSpan.start - b.declaration.nameSpan.start;
}
