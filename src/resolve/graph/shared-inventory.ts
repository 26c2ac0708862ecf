/** Lets the graphs of many versions use one standard library, which may be far larger than any. */
import type { Inventory } from '../../model/library.ts';
import type { ModuleGraph } from './entity.ts';
import { addInventory, type ExternalLibrary } from './inventory.ts';

/** The libraries that have been built, by their inventory's name and their key. */
export type SharedInventories = Map<string, ExternalLibrary | undefined>;

/** Whether the graph has a library that stands in for all or some of `external`. */
function isDisplaced({ library }: ExternalLibrary, { libraries }: ModuleGraph): boolean {
  const roots = [...library.top.children.keys()];
  return libraries.some(
    ({ standard, top }) => standard || roots.some((root) => top.children.has(root)),
  );
}

/**
 * As `addInventory`, for a standard library. That refers to no other library, so it is built in a
 * graph of its own, where no version's names can reach its memos.
 */
export function addSharedInventory(
  graph: ModuleGraph,
  inventory: Inventory,
  key: string,
  shared: SharedInventories,
): ExternalLibrary | undefined {
  const name = `${inventory.name} ${key}`;
  if (!shared.has(name)) {
    const own = { adapter: graph.adapter, libraries: [], preludes: [], primitives: new Map() };
    shared.set(name, addInventory(own, inventory, key));
  }
  const external = shared.get(name);
  if (!external) return undefined;
  if (isDisplaced(external, graph)) return addInventory(graph, inventory, key);

  const { preludes, primitives, standardHistory } = external.library.graph;
  graph.libraries.push(external.library);
  graph.preludes.push(...preludes);
  // Types are compared by identity.
  graph.primitives = primitives;
  if (standardHistory) graph.standardHistory = standardHistory;
  return external;
}
