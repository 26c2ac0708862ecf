/**
 * Resolves references: the names of symbols in prose. A reference in a doc comment is looked up in
 * the comment's scope first. Failing that, and in other prose, it may end any symbol's path.
 */
import type { ReferenceResult, Viewpoint } from '../../model/resolution.ts';
import type { CatalogSymbol } from '../../model/symbol.ts';
import type { EntitiesById } from '../catalog/registry.ts';
import { parseReference, type Reference } from './parse.ts';
import { resolveInDocComment } from './scoped.ts';
import { SymbolIndex } from './symbol-index.ts';

const MAX_REFERENCE_LENGTH = 300;

export function createReferenceResolver(
  entities: EntitiesById,
): (text: string, viewpoint: Viewpoint) => ReferenceResult {
  const index = new SymbolIndex(entities);

  return (untrimmed, viewpoint) => {
    const text = untrimmed.trim();
    if (text === '' || text.length > MAX_REFERENCE_LENGTH) return { kind: 'unknown' };
    // The name of an operator may contain dots and brackets, which must not be parsed.
    const reference: Reference = index.hasName(text)
      ? { up: 0, names: [text] }
      : parseReference(text);

    const documented = viewpoint.scope === undefined ? undefined : entities.get(viewpoint.scope);
    const inScope = documented ? resolveInDocComment(reference, documented) : [];
    if (inScope.length > 0) return foundOrAmbiguous(inScope);

    const symbol = documented?.symbol;
    const preferences = symbol
      ? { languages: [symbol.language], libraries: [symbol.library] }
      : viewpoint;
    const isRelative = documented && reference.up > 0;
    const anywhere = isRelative ? [] : index.find(reference, preferences);
    if (anywhere.length > 0) return foundOrAmbiguous(anywhere);

    return {
      kind: 'unknown',
      // Most unknown references are plain code spans, for which no caller reads the suggestion.
      get suggestion() {
        return index.suggest(reference, preferences);
      },
    };
  };
}

/** Symbols with the same library and path are overloads, and so are no ambiguity. */
function foundOrAmbiguous(symbols: readonly CatalogSymbol[]): ReferenceResult {
  const distinctPaths = new Map<string, string>();
  for (const { library, path } of symbols) {
    const dotted = path.join('.');
    distinctPaths.set(`${library}\n${dotted}`, dotted);
  }
  if (distinctPaths.size > 1) return { kind: 'ambiguous', candidates: [...distinctPaths.values()] };
  return { kind: 'found', symbols: [...new Set(symbols.map(({ id }) => id))] };
}
