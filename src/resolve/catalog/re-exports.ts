/** Finds the other paths by which a library's top-level names can be imported. */
import type { Entity, Library, Module } from '../graph/entity.ts';
import { findExport, possibleExportNames } from '../graph/exports.ts';
import { isHidden, pathStartsWith } from '../graph/modules.ts';
import { isSkippedByWildcards } from '../graph/wildcards.ts';

/** `module` exports `entity` as `name`, without declaring it. */
export interface ReExport {
  module: Module;
  name: string;
  entity: Entity;
}

/**
 * How many modules to follow wildcard imports to, from each kind of module. Without a limit, a
 * dense import graph would list every name under every module.
 */
const MAX_WILDCARD_MODULES = { rootPackage: Infinity, package: 256, module: 48 };

export function pathOf({ module, name }: ReExport): string[] {
  return [...module.path, name];
}

/** Returns the re-exports of a library's documented modules, module by module. */
export function reExportsOf({ graph, modules }: Library): ReExport[] {
  if (!graph.adapter.rules.importsPassOn) return [];

  const reExports: ReExport[] = [];
  for (const module of modules) {
    if (isHidden(module)) continue;
    for (const name of possibleExportNames(module, wildcardLimitOf(module))) {
      if (isSkippedByWildcards(name, graph)) continue;
      for (const entity of findExport(module, name)?.flat() ?? []) {
        if (isReExport(module, name, entity)) reExports.push({ module, name, entity });
      }
    }
  }
  return reExports;
}

function wildcardLimitOf({ entity, path }: Module): number {
  if (entity.kind !== 'package') return MAX_WILDCARD_MODULES.module;
  return path.length === 1 ? MAX_WILDCARD_MODULES.rootPackage : MAX_WILDCARD_MODULES.package;
}

function isReExport(exporter: Module, name: string, entity: Entity): boolean {
  const { module } = entity;
  if (!module) return entity.scope.file.module !== exporter;

  // Only a package is taken to re-export modules.
  if (exporter.entity.kind !== 'package') return false;
  const isOwnSubmodule = module.parent === exporter && entity.name === name;
  // `import a.b` inside `a` binds `a` itself.
  const enclosesExporter = pathStartsWith(exporter.path, module.path);
  return !isOwnSubmodule && !enclosesExporter;
}

/** Returns the re-exports of each entity within its own library, shortest path first. */
export function groupByEntity(reExports: readonly ReExport[]): Map<Entity, ReExport[]> {
  const withinLibrary = reExports
    .filter(({ entity, module }) => entity.scope.file.module.library === module.library)
    .sort((a, b) => a.module.path.length - b.module.path.length);
  return Map.groupBy(withinLibrary, ({ entity }) => entity);
}

/**
 * Returns the re-export that an import line should use: the shortest one by a package. Returns
 * undefined if the declaring module's path is as short. `reExports` must be shortest first.
 */
export function preferredReExport(
  entity: Entity,
  reExports: readonly ReExport[],
): ReExport | undefined {
  const declaring = entity.scope.file.module;
  const lengthToBeat = isHidden(declaring) ? Infinity : declaring.path.length;
  const shorter = reExports.filter(
    ({ module }) => module.entity.kind === 'package' && module.path.length < lengthToBeat,
  );
  const shortestLength = shorter[0]?.module.path.length;
  const shortest = shorter.filter(({ module }) => module.path.length === shortestLength);

  // A package around the declaration re-exports it on purpose. Another one may just be using it.
  const enclosing = shortest.filter(({ module }) => pathStartsWith(declaring.path, module.path));
  return enclosing.find(({ name }) => name === entity.name) ?? enclosing[0] ?? shortest[0];
}
