/** The other paths by which a library's top-level names can be imported. */
import { append } from '../../model/multimap.ts';
import type { Entity, Library, Module } from '../core/entity.ts';
import { exported, offeredNames } from '../core/exports.ts';
import { isHidden } from '../core/modules.ts';

export interface ReExport {
  module: Module;
  name: string;
  entity: Entity;
}

/** In a web of wildcard imports every module offers every name. Only so many modules behind one are listed. */
const WILDCARD_REACH = { root: Infinity, package: 256, module: 48 };

/** Whether importing is how it offers names, rather than how it comes by them. */
export function isFacade(module: Module): boolean {
  return module.entity.kind === 'package' || module.path.length === 1;
}

function reachOf({ entity, path }: Module): number {
  if (entity.kind !== 'package') return WILDCARD_REACH.module;
  return path.length === 1 ? WILDCARD_REACH.root : WILDCARD_REACH.package;
}

/** What each documented module passes on, in order of module. */
export function reExportsOf(library: Library): ReExport[] {
  const { importsPassOn, wildcardSkips } = library.world.adapter.rules;
  const all: ReExport[] = [];
  for (const module of importsPassOn ? library.modules : []) {
    if (isHidden(module)) continue;
    for (const name of offeredNames(module, reachOf(module))) {
      if (wildcardSkips && name.startsWith(wildcardSkips)) continue;
      for (const entity of exported(module, name)?.flat() ?? []) {
        const isOwn = entity.module
          ? entity.module.parent === module && entity.name === name
          : entity.scope.file.module === module;
        // `import a.b` inside `a` binds `a` itself.
        const isAround =
          entity.module?.path.every((step, index) => module.path[index] === step) ?? false;
        if (!isOwn && !isAround && (!entity.module || module.entity.kind === 'package')) {
          all.push({ module, name, entity });
        }
      }
    }
  }
  return all;
}

/** The re-exports within a library of each entity, shortest first. */
export function byEntity(reExports: readonly ReExport[]): Map<Entity, ReExport[]> {
  const routes = new Map<Entity, ReExport[]>();
  for (const route of reExports.toSorted((a, b) => a.module.path.length - b.module.path.length)) {
    if (route.entity.scope.file.module.library === route.module.library) {
      append(routes, route.entity, route);
    }
  }
  return routes;
}

/**
 * The re-export to recommend: the shortest through a package, and of those one around the declaration, which is no accident.
 * Undefined if the declaring module is as short a way.
 */
export function bestRoute(entity: Entity, routes: readonly ReExport[]): ReExport | undefined {
  const home = entity.scope.file.module;
  const limit = isHidden(home) ? Infinity : home.path.length;
  const usable = routes.filter(
    ({ module }) => module.entity.kind === 'package' && module.path.length < limit,
  );
  const shortest = usable.filter(
    ({ module }) => module.path.length === usable[0]?.module.path.length,
  );
  const around = shortest.filter(({ module }) =>
    module.path.every((name, index) => home.path[index] === name),
  );
  return around.find(({ name }) => name === entity.name) ?? around[0] ?? shortest[0];
}
