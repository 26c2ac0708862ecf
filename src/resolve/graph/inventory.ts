/**
 * Turns an inventory (the list of another site's symbols) into a library of modules and entities,
 * so that its names resolve as those of a source library do.
 */
import type { Inventory, InventoryEntry } from '../../model/library.ts';
import { append } from '../../model/multimap.ts';
import {
  type Entity,
  isModuleKind,
  type Library,
  type ModuleGraph,
  type NameTable,
} from './entity.ts';
import { createInventoryEntity, describeEntry } from './inventory-entry.ts';
import { createLibrary, createModule, ensureModule } from './modules.ts';

export interface ExternalLibrary {
  library: Library;
  /** The inventory's name. */
  name: string;
  /** Those that are documented, parents first. Each has its `symbol` already. */
  entities: Entity[];
}

const KINDS_WITH_MEMBERS = new Set(['struct', 'enum', 'trait', 'concept', 'namespace', 'alias']);

/**
 * Adds the inventory's symbols in the graph's language, as a library with this key. Returns
 * undefined if the graph has all of their root modules already.
 */
export function addInventory(
  graph: ModuleGraph,
  inventory: Inventory,
  key: string,
): ExternalLibrary | undefined {
  const { adapter } = graph;
  const inLanguage = inventory.symbols.filter(({ language }) => language === adapter.id);
  const entries = withoutKnownRoots(inLanguage, inventory, graph);
  if (entries.length === 0) return undefined;
  entries.sort((a, b) => a.path.length - b.path.length);

  const preludeEntries = inLanguage.filter(({ prelude }) => prelude);
  const preludeRoots = new Set(preludeEntries.map(({ path }) => path[0]));
  const standard =
    inventory.standard === true || entries.some(({ path }) => preludeRoots.has(path[0]));
  const signatures = entries.map(({ signature }) => signature).join('\n');
  const dialect = adapter.detectDialect?.([{ path: '', text: signatures }]);
  const library = createLibrary(graph, { key, origin: 'inventory', standard, dialect });
  library.release = inventory.release;

  // If a standard library marks no prelude, the declarations of its root modules are taken for it.
  const rootsArePrelude = standard && preludeEntries.length === 0;
  const prelude = createModule(library, []);
  const entities = declareEntries(library, entries, (entry, entity) => {
    const isInRoot = entry.path.length === 2;
    if (entry.prelude || (rootsArePrelude && isInRoot)) append(prelude.table, entity.name, entity);
  });

  prelude.entity.complete = entries[0]?.complete === true && !rootsArePrelude;

  const { history } = inventory;
  if (history) graph.standardHistory = history;
  graph.libraries.push(library);
  graph.preludes.push(prelude);
  return { library, name: inventory.name, entities };
}

/** Leaves out the root modules that a source library or an earlier inventory provides. */
function withoutKnownRoots(
  entries: readonly InventoryEntry[],
  inventory: Inventory,
  { libraries, adapter }: ModuleGraph,
): InventoryEntry[] {
  const hasStandardLibrary = libraries.some(({ standard }) => standard);
  return entries.filter(({ path: [root] }) => {
    if (root === undefined) return false;
    const isStandard = inventory.standard === true || root === adapter.rules.standardRoot;
    if (isStandard && hasStandardLibrary) return false;
    return !libraries.some(({ top }) => top.children.has(root));
  });
}

/** Creates an entity for each entry. An entry must come after its parent. */
function declareEntries(
  library: Library,
  entries: readonly InventoryEntry[],
  onTopLevel: (entry: InventoryEntry, entity: Entity) => void,
): Entity[] {
  const topLevelNames: NameTable = new Map();
  library.topLevelNames = topLevelNames;
  const hiddenNames: NameTable = new Map();
  const containersByPath = new Map<string, Entity>();
  const entities: Entity[] = [];

  for (const [index, entry] of entries.entries()) {
    const isModule = isModuleKind(entry.kind);
    const parentPath = entry.path.slice(0, -1);
    const container = isModule ? undefined : containersByPath.get(parentPath.join('\n'));
    const owner = container ?? ensureModule(library, parentPath).entity;
    const entity = isModule
      ? ensureModule(library, entry.path).entity
      : createInventoryEntity(entry, owner, library);
    entity.kind = entry.kind;
    entity.complete = entry.complete;
    if (!entry.hidden) {
      entity.symbol = describeEntry(entry, `${library.key}:${entry.id || index}`, owner, library);
      entities.push(entity);
    }
    if (isModule) continue;

    if (KINDS_WITH_MEMBERS.has(entry.kind)) containersByPath.set(entry.path.join('\n'), entity);
    addMember(owner, entity);
    if (container) continue;

    append(entry.hidden ? hiddenNames : topLevelNames, entity.name, entity);
    for (const alias of entry.aliases) addReExport(library, alias, entity);
    onTopLevel(entry, entity);
  }
  // In a signature, a name means the documented declaration if there is one.
  for (const [name, hidden] of hiddenNames) {
    if (!topLevelNames.has(name)) topLevelNames.set(name, hidden);
  }
  return entities;
}

/** Avoids `membersOf`, which would parse the owner's signature. */
function addMember(owner: Entity, member: Entity): void {
  if (owner.module) {
    append(owner.module.table, member.name, member);
  } else {
    owner.members ??= new Map();
    append(owner.members, member.name, member);
  }
}

function addReExport(library: Library, path: readonly string[], entity: Entity): void {
  const module = ensureModule(library, path.slice(0, -1));
  module.reExports ??= new Map();
  append(module.reExports, path.at(-1) ?? entity.name, entity);
}
