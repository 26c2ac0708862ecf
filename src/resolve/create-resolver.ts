import { once } from '../model/once.ts';
import { buildCatalog } from './catalog/catalog.ts';
import { checkLibrary } from './checks/library.ts';
import { createWorlds, type ResolverInput } from './core/worlds.ts';
import { resolvePage } from './examples/page.ts';
import { createReferences, scopeOfDoc } from './references.ts';
import type { Resolver } from './resolver.ts';

/** Parses the libraries. All else is worked out when it is first asked for. */
export function createResolver(input: ResolverInput): Resolver {
  const { worlds, externals } = createWorlds(input);
  const parsed = new Map(
    [...worlds.values()]
      .flatMap((world) => world.libraries)
      .map((library) => [library.source, library]),
  );
  const libraries = input.libraries.flatMap((source) => parsed.get(source) ?? []);
  const built = once(() => buildCatalog(libraries, externals));
  const references = once(() => createReferences(built().entries));
  const diagnostics = once(() => {
    // Remedies quote import lines.
    built();
    return libraries.flatMap(checkLibrary);
  });
  return {
    get catalog() {
      return built().catalog;
    },
    get diagnostics() {
      return diagnostics();
    },
    symbol: (id) => built().entries.get(id)?.symbol,
    resolveExamples(units, { scope }) {
      const documented = built().entries.get(scope ?? '');
      return resolvePage(
        units,
        (label) => worlds.get(input.languages.named(label)?.id ?? ''),
        documented && scopeOfDoc(documented),
      );
    },
    resolveReference: (text, viewpoint) => references()(text, viewpoint),
  };
}
