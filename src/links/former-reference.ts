import type { Catalog, CatalogSymbol } from '../model/symbol.ts';
import { decodeUrl } from '../model/url.ts';

/** The overloads of the symbol that a URL names. */
export type SymbolsAt = (url: string) => CatalogSymbol[] | undefined;

const MOST_STEPS = 16;

/**
 * Reads links into the reference that another generator made, such as `/docs/std/collections/list/List#append`.
 * The URL must end in a symbol's whole path, of two names or more unless it is `std`.
 * A standard library's may start with `std` or `stdlib`.
 */
export function createSymbolsAt({ libraries, symbols }: Catalog): SymbolsAt {
  let byPath: Map<string, CatalogSymbol[]> | undefined;
  let members: Map<string | undefined, CatalogSymbol[]> | undefined;
  const index = (): Map<string, CatalogSymbol[]> => {
    const standard = new Set(libraries.filter((library) => library.standard).map(({ key }) => key));
    const entries = symbols.flatMap((symbol) =>
      [symbol.path, ...symbol.aliases].flatMap((path) => {
        const roots =
          standard.has(symbol.library) && path.length > 1
            ? [
                ['stdlib', ...path.slice(1)],
                ['std', ...path],
                ['stdlib', ...path],
              ]
            : [];
        return [path, ...roots].map((steps) => ({ key: steps.join('/'), symbol }));
      }),
    );
    return new Map(
      Array.from(
        Map.groupBy(entries, ({ key }) => key),
        ([key, found]) => [key, [...new Set(found.map(({ symbol }) => symbol))]],
      ),
    );
  };
  const one = (found: CatalogSymbol[] | undefined): CatalogSymbol[] | undefined =>
    found?.length &&
    found.every(({ name, parent }) => name === found[0]?.name && parent === found[0].parent)
      ? found
      : undefined;

  return (url) => {
    const [path = '', fragment] = decodeUrl(url).split('#');
    const steps = path
      .replace(/\.html$/, '')
      .split('/')
      .filter((step) => step !== '')
      .slice(-MOST_STEPS);
    for (let start = 0; start < steps.length - (steps.at(-1) === 'std' ? 0 : 1); start++) {
      const found = (byPath ??= index()).get(steps.slice(start).join('/'));
      if (!found) continue;
      if (!fragment) return one(found);
      members ??= Map.groupBy(symbols, ({ parent }) => parent);
      const named = found
        .flatMap(({ id }) => members?.get(id) ?? [])
        .filter(({ name }) => name.toLowerCase() === fragment.toLowerCase());
      return one(named) ?? one(found);
    }
    return undefined;
  };
}
