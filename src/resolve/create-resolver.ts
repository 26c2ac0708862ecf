/** Puts the resolver together. resolver.ts has its interface and a map of this folder. */
import { once } from '../model/once.ts';
import { buildCatalog } from './catalog/catalog.ts';
import { checkLibrary } from './checks/library-checks.ts';
import { resolvePage } from './examples/page.ts';
import type { ModuleGraph } from './graph/entity.ts';
import { buildModuleGraphs, type ResolverInput } from './graph/module-graphs.ts';
import { createReferenceResolver } from './references/references.ts';
import { docScopeOf } from './references/scoped.ts';
import type { Resolver } from './resolver.ts';

/** Parses the libraries. Everything else is computed when it is first asked for. */
export function createResolver(input: ResolverInput): Resolver {
  const { graphs, libraries, externals } = buildModuleGraphs(input);
  const ensureCatalog = once(() => buildCatalog(libraries, externals));
  const referenceResolver = once(() => createReferenceResolver(ensureCatalog().entities));
  const diagnostics = once(() => {
    ensureCatalog();
    return libraries.flatMap(checkLibrary);
  });

  function graphOfLanguage(label: string): ModuleGraph | undefined {
    const adapter = input.languages.named(label);
    return adapter && graphs.get(adapter.id);
  }

  return {
    get catalog() {
      return ensureCatalog().catalog;
    },
    get diagnostics() {
      return diagnostics();
    },
    symbol: (id) => ensureCatalog().entities.get(id)?.symbol,
    resolveExamples(units, { scope }) {
      // Links need the symbols of the catalog, even outside a doc comment.
      const { entities } = ensureCatalog();
      const documented = scope === undefined ? undefined : entities.get(scope);
      return resolvePage(units, graphOfLanguage, documented && docScopeOf(documented));
    },
    resolveReference(text, viewpoint) {
      const resolve = referenceResolver();
      return resolve(text, viewpoint);
    },
  };
}
