/** Looks names up across modules: in a module's exports, a file's imports and the prelude. */
import type { Candidates } from './candidates.ts';
import { type ImportTable, isPublic, type Module, type ModuleGraph } from './entity.ts';
import { searchExports } from './export-search.ts';
import { findNested, importSteps, isQuery, stepsOfNamedImport } from './export-steps.ts';
import { isSkippedByWildcards, withWildcardModules } from './wildcards.ts';

/** Returns what a module exports under a name: its own declarations, or what it re-exports. */
export function findExport(module: Module, name: string): Candidates | undefined {
  const memo = module.exports.get(name);
  if (memo) return memo.candidates;

  const candidates = searchExports([{ module, name }], module.library.graph);
  // The search may have stored a reusable memo itself.
  if (!module.exports.has(name)) module.exports.set(name, { candidates, reusable: false });
  return candidates;
}

/** Returns what `module.name` refers to: an export, or else a submodule. */
export function findInModule(module: Module, name: string): Candidates | undefined {
  return findExport(module, name) ?? findNested(module, name);
}

/** Returns what a table's imports bind a name to. */
export function findImported(
  imports: ImportTable,
  name: string,
  graph: ModuleGraph,
): Candidates | undefined {
  const isNamed = imports.named.has(name);
  if (!isNamed && imports.wildcards.length === 0) return undefined;

  if (hasConflictingImports(imports, name, graph)) return [];

  const steps = importSteps(imports, name, graph);
  const only = steps.length === 1 ? steps[0] : undefined;
  // A single named import, which is the usual case, can use its module's memo.
  const candidates =
    only && isQuery(only) && !only.viaWildcard
      ? findExport(only.module, only.name)
      : searchExports(steps, graph);
  if (candidates || !isNamed) return candidates;

  // An import binds the name that it spells out, even if the module lacks it.
  return findPreludeReExport(graph, name) ?? [];
}

/** Whether imports list the name for different declarations, in a language that forbids it. */
function hasConflictingImports(imports: ImportTable, name: string, graph: ModuleGraph): boolean {
  const listed = imports.named.get(name) ?? [];
  if (listed.length < 2 || !graph.adapter.rules.listedImportsConflict) return false;
  const declarations = listed.flatMap(
    (named) => searchExports(stepsOfNamedImport(named), graph)?.[0]?.[0] ?? [],
  );
  return new Set(declarations).size > 1;
}

/** Returns what a name refers to without any import. */
export function findInPrelude(graph: ModuleGraph, name: string): Candidates | undefined {
  if (isSkippedByWildcards(name, graph)) return undefined;
  for (const module of graph.preludes) {
    const candidates = findExport(module, name);
    if (candidates) return candidates;
  }
  return undefined;
}

/**
 * Returns a prelude name if it can be imported from any module. That is so in languages whose
 * modules re-export their imports, because every module imports the prelude.
 */
export function findPreludeReExport(graph: ModuleGraph, name: string): Candidates | undefined {
  return graph.adapter.rules.importsPassOn ? findInPrelude(graph, name) : undefined;
}

/**
 * Returns every name that a module may export, following wildcards to at most `limit` modules.
 * `findExport` may still reject some of the names.
 */
export function possibleExportNames(module: Module, limit?: number): Set<string> {
  const { importsPassOn } = module.library.graph.adapter.rules;
  const names = new Set<string>();
  for (const { table, imports, reExports } of withWildcardModules(module, limit)) {
    for (const name of reExports?.keys() ?? []) names.add(name);
    for (const [name, entities] of table) {
      if (entities.some(isPublic)) names.add(name);
    }
    if (importsPassOn) {
      for (const name of imports.named.keys()) names.add(name);
    }
  }
  return names;
}
