/** The modules that wildcard imports lead to. A web is walked once for each importer, and not again for each name. */
import { append } from '../../model/multimap.ts';
import type { Imports, Library, Module, World } from './entity.ts';
import { importedModule } from './imports.ts';

export interface Edge {
  module: Module;
  /** Only a selective import leads to it, which brings its imports and not its own names. */
  importsOnly: boolean;
}

export interface Reached extends Edge {
  /** Lower is preferred: the order in which later imports hide earlier ones, or else the number of imports in between. */
  rank: number;
}

export interface Reach {
  modules: Map<Module, Reached>;
  libraries: Library[];
}

/** All reaches of a web together grow with its square, so only the latest large ones are kept. */
const LARGE_REACH = 100;
const LARGE_REACHES_KEPT = 200;

const binders = new WeakMap<Library, Map<string, Module[]>>();

function edgesOf(imports: Imports): Edge[] {
  return (imports.edges ??= imports.wildcards.flatMap(({ statement, file }) => {
    const module = importedModule(statement, file);
    return module ? { module, importsOnly: statement.binds !== 'all' } : [];
  }));
}

function walkDepthFirst(start: Imports, passesOn: boolean): Map<Module, Reached> {
  const reached = new Map<Module, Reached>();
  const waiting = [...edgesOf(start)];
  for (let edge = waiting.pop(); edge; edge = waiting.pop()) {
    const { module, importsOnly } = edge;
    const known = reached.get(module);
    if (known) known.importsOnly &&= importsOnly;
    else {
      reached.set(module, { module, importsOnly, rank: reached.size });
      if (passesOn) for (const next of edgesOf(module.imports)) waiting.push(next);
    }
  }
  return reached;
}

function walkBreadthFirst(
  start: Imports,
  passesOn: boolean,
  limit = Infinity,
): Map<Module, Reached> {
  const reached = new Map<Module, Reached>();
  const follow = (imports: Imports, rank: number): void => {
    for (const { module, importsOnly } of reached.size < limit ? edgesOf(imports) : []) {
      const known = reached.get(module);
      if (known ? known.importsOnly && !importsOnly : reached.size < limit) {
        reached.set(module, { module, importsOnly, rank });
      }
    }
  };
  follow(start, 0);
  if (passesOn) for (const { module, rank } of reached.values()) follow(module.imports, rank + 1);
  return reached;
}

function reachOf(imports: Imports, world: World): Reach {
  if (imports.reach) return imports.reach;
  const { importsPassOn, laterImportWins } = world.adapter.rules;
  const modules = (laterImportWins ? walkDepthFirst : walkBreadthFirst)(imports, importsPassOn);
  const isCrowded =
    modules.size >= LARGE_REACH && (world.farReaching ??= []).push(imports) > LARGE_REACHES_KEPT;
  const oldest = isCrowded ? world.farReaching?.shift() : undefined;
  if (oldest) oldest.reach = undefined;
  return (imports.reach = {
    modules,
    libraries: [...new Set(Array.from(modules.keys(), ({ library }) => library))],
  });
}

function bindersOf(library: Library): Map<string, Module[]> {
  let index = binders.get(library);
  if (!index) {
    binders.set(library, (index = new Map()));
    for (const module of [library.top, ...library.modules]) {
      const names = new Set([
        ...module.table.keys(),
        ...module.imports.named.keys(),
        ...(module.aliases?.keys() ?? []),
      ]);
      for (const name of names) append(index, name, module);
    }
  }
  return index;
}

/** The modules behind these imports' wildcards that declare or list a name, by rank. */
export function reachedWith(imports: Imports, name: string, world: World): Reached[] {
  if (imports.wildcards.length === 0) return [];
  const { modules, libraries } = reachOf(imports, world);
  const candidates = libraries.flatMap((library) => bindersOf(library).get(name) ?? []);
  return candidates.flatMap((module) => modules.get(module) ?? []).sort((a, b) => a.rank - b.rank);
}

/** A module and those whose names it passes on wholesale, nearest first. */
export function wildcardClosure(start: Module, limit?: number): Module[] {
  if (!start.library.world.adapter.rules.importsPassOn) return [start];
  return [...new Set([start, ...walkBreadthFirst(start.imports, true, limit).keys()])];
}
