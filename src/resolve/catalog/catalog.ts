/** Builds the catalog: the documented symbols of all libraries, as plain data for later stages. */
import type { Catalog, CatalogLibrary } from '../../model/symbol.ts';
import type { Library } from '../graph/entity.ts';
import type { ExternalLibrary } from '../graph/inventory.ts';
import { conformancesOf } from './conformances.ts';
import { moduleDetailsOf } from './module-details.ts';
import { registerAliasedMembers, registerExtension, registerLibrary } from './placement.ts';
import { type ReExport, reExportsOf } from './re-exports.ts';
import { type EntitiesById, SymbolRegistry } from './registry.ts';

/** Also sets the `symbol` of each documented entity. */
export function buildCatalog(
  libraries: readonly Library[],
  externals: readonly ExternalLibrary[],
): { catalog: Catalog; entities: EntitiesById } {
  const registry = new SymbolRegistry();
  const reExports = new Map(libraries.map((library) => [library, reExportsOf(library)]));
  for (const [library, own] of reExports) registerLibrary(library, own, registry);

  // Extensions come after all types, because they may extend a type of a later library.
  const files = libraries.flatMap(({ modules }) => modules).flatMap((module) => module.files);
  for (const { extensions } of files) {
    for (const extension of extensions) registerExtension(extension, registry);
  }

  const { entities } = registry;
  for (const entity of [...entities.values()]) registerAliasedMembers(entity, registry);
  addCrossReferences(entities, [...reExports.values()].flat());
  for (const entity of externals.flatMap((external) => external.entities)) {
    if (entity.symbol) entities.set(entity.symbol.id, entity);
  }

  const catalog = {
    libraries: [
      ...libraries.map((library) => describeLibrary(library, library.source?.name ?? library.key)),
      ...externals.map(({ library, name }) => describeLibrary(library, name)),
    ],
    symbols: [...entities.values()].flatMap(({ symbol }) => symbol ?? []),
  };
  return { catalog, entities };
}

/** Fills in the fields that name other symbols, and so have to wait until all of them have ids. */
function addCrossReferences(entities: EntitiesById, reExports: readonly ReExport[]): void {
  const reExportsByModule = Map.groupBy(reExports, ({ module }) => module);
  for (const entity of entities.values()) {
    const { symbol, module, declaration } = entity;
    if (!symbol) continue;
    if (module) symbol.module = moduleDetailsOf(module, reExportsByModule.get(module) ?? []);
    const mayConform = declaration.members || declaration.conformances || entity.kind === 'alias';
    if (mayConform) symbol.conformances = conformancesOf(entity);
  }
}

function describeLibrary(library: Library, name: string): CatalogLibrary {
  const { key, graph, standard, top, origin } = library;
  const roots = [...top.children.values()].flatMap(({ entity }) => entity.symbol?.id ?? []);
  const described: CatalogLibrary = { key, name, language: graph.adapter.id, standard, roots };
  if (origin === 'inventory') described.external = true;
  return described;
}
