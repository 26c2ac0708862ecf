/**
 * The transitive closure of wildcard imports. The import graph is traversed once for each importer.
 * A name is then found by intersecting that closure with an index of the modules that bind it, so
 * that looking up many names does not traverse the graph many times.
 */
import { append } from '../../model/multimap.ts';
import type { ImportTable, Library, Module, ModuleGraph } from './entity.ts';
import { importedModule } from './imports.ts';

/** An edge of the import graph: a wildcard import of a known module. */
export interface WildcardEdge {
  module: Module;
  /**
   * Whether the edge brings in only what the module imports, and not what it declares. A selective
   * import does so under the rule `selectionKeepsImports`.
   */
  importsOnly: boolean;
}

/** A module in a closure. It is `importsOnly` if every edge to it is. */
export interface ReachableModule extends WildcardEdge {
  /**
   * A lower rank has higher precedence. Under the rule `laterImportWins` it is the position in a
   * depth-first traversal, and otherwise the number of modules in between.
   */
  rank: number;
}

export interface WildcardClosure {
  modules: Map<Module, ReachableModule>;
  /** The libraries of those modules. */
  libraries: Library[];
}

/** All closures together can grow with the square of the modules, so large ones are evicted. */
const LARGE_CLOSURE_SIZE = 100;
const MAX_LARGE_CLOSURES = 200;

const bindingIndexes = new WeakMap<Library, Map<string, Module[]>>();

function edgesOf(imports: ImportTable): WildcardEdge[] {
  imports.edges ??= imports.wildcards.flatMap(({ statement, file }) => {
    const module = importedModule(statement, file);
    return module ? { module, importsOnly: statement.binds !== 'all' } : [];
  });
  return imports.edges;
}

/** Visits later imports first, so that a module ranks before those that it shadows. */
function traverseDepthFirst(start: ImportTable, transitive: boolean): Map<Module, ReachableModule> {
  const reachable = new Map<Module, ReachableModule>();
  const stack = [...edgesOf(start)];
  for (let edge = stack.pop(); edge; edge = stack.pop()) {
    const { module, importsOnly } = edge;
    const visited = reachable.get(module);
    if (visited) {
      visited.importsOnly &&= importsOnly;
      continue;
    }
    reachable.set(module, { module, importsOnly, rank: reachable.size });
    if (transitive) {
      for (const next of edgesOf(module.imports)) stack.push(next);
    }
  }
  return reachable;
}

/** Ranks the modules by their distance, and stops at `limit` modules. */
function traverseBreadthFirst(
  start: ImportTable,
  transitive: boolean,
  limit = Infinity,
): Map<Module, ReachableModule> {
  const reachable = new Map<Module, ReachableModule>();

  function addEdges(imports: ImportTable, rank: number): void {
    if (reachable.size >= limit) return;
    for (const { module, importsOnly } of edgesOf(imports)) {
      const visited = reachable.get(module);
      const isNew = !visited && reachable.size < limit;
      const bringsMore = visited?.importsOnly && !importsOnly;
      if (isNew || bringsMore) reachable.set(module, { module, importsOnly, rank });
    }
  }

  addEdges(start, 0);
  if (transitive) {
    // The map is the queue: its iterator also yields the entries that are added on the way.
    for (const { module, rank } of reachable.values()) addEdges(module.imports, rank + 1);
  }
  return reachable;
}

function closureOf(imports: ImportTable, graph: ModuleGraph): WildcardClosure {
  if (imports.closure) return imports.closure;

  const { importsPassOn, laterImportWins } = graph.adapter.rules;
  const traverse = laterImportWins ? traverseDepthFirst : traverseBreadthFirst;
  const modules = traverse(imports, importsPassOn);
  const libraries = new Set(Array.from(modules.keys(), ({ library }) => library));

  if (modules.size >= LARGE_CLOSURE_SIZE) trackLargeClosure(imports, graph);
  imports.closure = { modules, libraries: [...libraries] };
  return imports.closure;
}

/** Evicts the oldest large closure once there are too many. */
function trackLargeClosure(imports: ImportTable, graph: ModuleGraph): void {
  graph.largeClosures ??= [];
  graph.largeClosures.push(imports);
  if (graph.largeClosures.length <= MAX_LARGE_CLOSURES) return;
  const oldest = graph.largeClosures.shift();
  if (oldest) oldest.closure = undefined;
}

/** Maps each name to the library's modules that declare it, import it by name or re-export it. */
function bindingIndexOf(library: Library): Map<string, Module[]> {
  const cached = bindingIndexes.get(library);
  if (cached) return cached;

  const index = new Map<string, Module[]>();
  for (const module of [library.top, ...library.modules]) {
    const names = new Set([
      ...module.table.keys(),
      ...module.imports.named.keys(),
      ...(module.reExports?.keys() ?? []),
    ]);
    for (const name of names) append(index, name, module);
  }
  bindingIndexes.set(library, index);
  return index;
}

/** Returns the modules in the closure of a table's wildcards that bind a name, by rank. */
export function wildcardModulesBinding(
  imports: ImportTable,
  name: string,
  graph: ModuleGraph,
): ReachableModule[] {
  if (imports.wildcards.length === 0) return [];
  const { modules, libraries } = closureOf(imports, graph);
  return libraries
    .flatMap((library) => bindingIndexOf(library).get(name) ?? [])
    .flatMap((module) => modules.get(module) ?? [])
    .sort((a, b) => a.rank - b.rank);
}

/** Returns a module, then up to `limit` modules that it re-exports by wildcard, nearest first. */
export function withWildcardModules(start: Module, limit?: number): Module[] {
  const { importsPassOn } = start.library.graph.adapter.rules;
  if (!importsPassOn) return [start];
  const reachable = traverseBreadthFirst(start.imports, importsPassOn, limit);
  return [...new Set([start, ...reachable.keys()])];
}

/** Whether wildcard imports leave a name out, as some languages do for a leading `_`. */
export function isSkippedByWildcards(name: string, graph: ModuleGraph): boolean {
  const prefix = graph.adapter.rules.wildcardSkips;
  return prefix ? name.startsWith(prefix) : false;
}
