/**
 * The steps of a search for an export: what a module declares under a name, and where its imports
 * lead from there. export-search.ts decides the order in which the steps are taken.
 */
import type { Word } from '../../model/syntax.ts';
import type { Candidates } from './candidates.ts';
import { membersOf } from './declarations.ts';
import {
  type Entity,
  type ImportTable,
  isCallable,
  isPublic,
  type Module,
  type ModuleGraph,
  type NamedImport,
} from './entity.ts';
import { importedModule, modulesAlongPath } from './imports.ts';
import { pathStartsWith } from './modules.ts';
import { isSkippedByWildcards, type ReachableModule, wildcardModulesBinding } from './wildcards.ts';

/** Asks a module what it exports under a name. */
export interface ExportQuery {
  module: Module;
  name: string;
  /**
   * Set if the module comes from a wildcard closure. Its own wildcards are then not followed,
   * because their modules are in that closure too.
   */
  viaWildcard?: ReachableModule;
}

/** A result that needs no further search. */
export interface ExportAnswer {
  candidates: Candidates;
}

export type SearchStep = ExportQuery | ExportAnswer;

export function isQuery(step: SearchStep): step is ExportQuery {
  return 'module' in step;
}

/** Returns the public declarations that answer a query in the module itself, if there are any. */
export function ownExports({ module, name, viaWildcard }: ExportQuery): Entity[] | undefined {
  if (viaWildcard?.importsOnly) return undefined;
  const entities = module.table.get(name)?.filter(isPublic);
  return entities?.length ? entities : undefined;
}

/** Returns the steps that follow a query: where the module may re-export the name from. */
export function reExportSteps({ module, name, viaWildcard }: ExportQuery): SearchStep[] {
  const listed = module.reExports?.get(name);
  if (listed) return [{ candidates: [listed] }];

  const { graph } = module.library;
  if (!graph.adapter.rules.importsPassOn) return [];
  const overloads = importedOverloads(module.imports, name);
  if (overloads) return [{ candidates: [overloads] }];
  if (viaWildcard) return namedImportSteps(module.imports, name);
  return importSteps(module.imports, name, graph);
}

/** Returns the functions that several imports list under one name. A module passes on them all. */
function importedOverloads(imports: ImportTable, name: string): Entity[] | undefined {
  const listed = imports.named.get(name) ?? [];
  if (listed.length < 2) return undefined;
  const groups = listed.map(({ statement, file, path: [first, second] }) => {
    const module = importedModule(statement, file);
    return module && first && !second ? ownExports({ module, name: first.name }) : undefined;
  });
  if (!groups.every((group) => group?.every(isCallable))) return undefined;
  return [...new Set(groups.flatMap((group) => group ?? []))];
}

/** Returns the places that a table's imports may bring a name from, highest precedence first. */
export function importSteps(imports: ImportTable, name: string, graph: ModuleGraph): SearchStep[] {
  const reachable = isSkippedByWildcards(name, graph)
    ? []
    : wildcardModulesBinding(imports, name, graph);
  const wildcardSteps = reachable.map((viaWildcard) => ({
    module: viaWildcard.module,
    name,
    viaWildcard,
  }));
  return [...namedImportSteps(imports, name), ...wildcardSteps];
}

/** Returns the steps for the imports that spell out a name, the latest import first. */
function namedImportSteps(imports: ImportTable, name: string): SearchStep[] {
  const steps: SearchStep[] = [];
  for (const named of imports.named.get(name)?.toReversed() ?? []) {
    steps.push(...stepsOfNamedImport(named));
  }
  return steps;
}

export function stepsOfNamedImport({ statement, file, path }: NamedImport): SearchStep[] {
  const [first, ...rest] = path;
  // `import a.b` binds `a`, whereas `import a.b as c` and `from a.b import c` refer to `a.b`.
  const bindsRoot = !first && !statement.as;
  const module = bindsRoot ? modulesAlongPath(statement, file)[0] : importedModule(statement, file);
  if (!module) return [{ candidates: [] }];
  if (!first) return [{ candidates: [[module.entity]] }];

  const query = { module, name: first.name };
  if (rest.length > 0) {
    const namespaces = narrowToPath(ownExports(query) ?? [], rest);
    return namespaces.length > 0 ? [{ candidates: [namespaces] }] : [];
  }
  const nested = findNested(module, first.name);
  return nested ? [query, { candidates: nested }] : [query];
}

/** Copies namespaces with only the members along a path, for an import that selects just those. */
function narrowToPath(entities: readonly Entity[], path: readonly Word[]): Entity[] {
  const [next, ...rest] = path;
  if (!next) return [...entities];
  return entities.flatMap((entity) => {
    const kept = narrowToPath(membersOf(entity).get(next.name) ?? [], rest);
    return kept.length > 0 ? [{ ...entity, members: new Map([[next.name, kept]]) }] : [];
  });
}

/**
 * Returns the submodule with this name. If the module's re-exports are not known, it falls back to
 * the declarations of the name anywhere below the module, provided that they are all in one place.
 */
export function findNested(module: Module, name: string): Candidates | undefined {
  const submodule = module.children.get(name);
  if (submodule) return [[submodule.entity]];

  const hasUnknownReExports = module.library.origin === 'inventory' || module.layout?.open;
  if (!hasUnknownReExports) return undefined;

  const inLibrary = module.library.topLevelNames?.get(name) ?? [];
  const below = inLibrary.filter(({ owner }) =>
    pathStartsWith(owner?.module?.path ?? [], module.path),
  );
  const [first] = below;
  return first && below.every(({ owner }) => owner === first.owner) ? [below] : undefined;
}
