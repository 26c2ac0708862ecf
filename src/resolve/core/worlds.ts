import type { LanguageAdapter } from '../../model/adapter.ts';
import type { Inventory, LibrarySource } from '../../model/library.ts';
import type { World } from './entity.ts';
import { addInventory, type External } from './inventory.ts';
import { addModules, createLibrary } from './modules.ts';

/** The project's adapters. */
export interface Adapters {
  all: readonly LanguageAdapter[];
  named(label: string): LanguageAdapter | undefined;
}

export interface ResolverInput {
  libraries: readonly LibrarySource[];
  inventories: readonly Inventory[];
  languages: Adapters;
}

/** Parses the libraries, and sorts them and the inventories into one world for each language. */
export function createWorlds(input: ResolverInput): {
  worlds: Map<string, World>;
  externals: External[];
} {
  const { libraries, inventories, languages } = input;
  const worlds = new Map<string, World>(
    languages.all.map((adapter) => [adapter.id, { adapter, libraries: [], preludes: [] }]),
  );
  for (const source of libraries) {
    const world = worlds.get(languages.named(source.language)?.id ?? source.language);
    if (!world) continue;
    const dialect = world.adapter.detectDialect?.(source.files);
    const library = createLibrary(world, {
      key: source.key,
      origin: 'source',
      standard: source.standard,
      dialect,
      source,
    });
    world.libraries.push(library);
    const files = source.files.map((file) => ({
      ...file,
      parsed: world.adapter.parse(file.text, { dialect, bodies: false }),
    }));
    addModules(library, source.name, files);
  }
  const externals = inventories.flatMap((inventory, index) =>
    [...worlds].flatMap(
      ([language, world]) => addInventory(world, inventory, `inventory-${index}-${language}`) ?? [],
    ),
  );
  return { worlds, externals };
}
