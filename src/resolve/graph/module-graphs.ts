/** Parses the project's libraries and builds the module graph of each language. */
import type { LanguageAdapter } from '../../model/adapter.ts';
import type { Fate, Inventory, LibrarySource } from '../../model/library.ts';
import type { Library, ModuleGraph } from './entity.ts';
import { addInventory, type ExternalLibrary } from './inventory.ts';
import { addModules, createLibrary } from './modules.ts';
import { addSharedInventory, type SharedInventories } from './shared-inventory.ts';

/** The project's adapters. */
export interface Adapters {
  all: readonly LanguageAdapter[];
  /** Returns the adapter with this id or alias. */
  named(label: string): LanguageAdapter | undefined;
}

export interface ResolverInput {
  libraries: readonly LibrarySource[];
  inventories: readonly Inventory[];
  languages: Adapters;
  /** Resolvers that are given the same map, and the same adapters, build a standard library once. */
  shared?: SharedInventories;
  /** The `history` of each language's graph. It is asked only about names that are missing. */
  history?(language: string, owner: readonly string[], name: string): Fate | undefined;
}

export interface ModuleGraphs {
  /** By the id of the language's adapter. */
  graphs: Map<string, ModuleGraph>;
  /** The source libraries, in the order of the input. One without an adapter is left out. */
  libraries: Library[];
  /** A library for each inventory and each language that it has symbols in. */
  externals: ExternalLibrary[];
}

export function buildModuleGraphs(input: ResolverInput): ModuleGraphs {
  const { languages } = input;
  const graphs = new Map<string, ModuleGraph>();
  for (const adapter of languages.all) {
    graphs.set(adapter.id, { adapter, libraries: [], preludes: [] });
  }

  const libraries: Library[] = [];
  for (const source of input.libraries) {
    const graph = graphs.get(languages.named(source.language)?.id ?? source.language);
    if (!graph) continue;
    const library = addSourceLibrary(graph, source);
    libraries.push(library);
  }

  const externals: ExternalLibrary[] = [];
  for (const [index, inventory] of input.inventories.entries()) {
    for (const [language, graph] of graphs) {
      const key = `inventory-${index}-${language}`;
      const external =
        input.shared && inventory.standard
          ? addSharedInventory(graph, inventory, key, input.shared)
          : addInventory(graph, inventory, key);
      if (external) externals.push(external);
    }
  }
  for (const [language, graph] of graphs) graph.history = input.history?.bind(undefined, language);
  return { graphs, libraries, externals };
}

function addSourceLibrary(graph: ModuleGraph, source: LibrarySource): Library {
  const { adapter } = graph;
  const { key, standard } = source;
  const dialect = adapter.detectDialect?.(source.files);
  const library = createLibrary(graph, { key, origin: 'source', standard, dialect, source });
  graph.libraries.push(library);

  const files = source.files.map((file) => ({
    ...file,
    parsed: adapter.parse(file.text, { dialect, bodies: false }),
  }));
  addModules(library, source.name, files);
  return library;
}
