import { append } from '../model/multimap.ts';
import { once } from '../model/once.ts';
import type { Catalog, CatalogSymbol } from '../model/symbol.ts';
import { decodeUrl } from '../model/url.ts';

/** The overloads of the symbol that a URL names. */
export type SymbolsAt = (url: string) => CatalogSymbol[] | undefined;

const MAX_SEGMENTS = 16;

/** Other sites put a standard library's symbols below `std` or `stdlib`. */
function standardSpellings(path: readonly string[]): string[][] {
  if (path.length < 2) return [];
  return [
    ['stdlib', ...path.slice(1)],
    ['std', ...path],
    ['stdlib', ...path],
  ];
}

/** Indexes the symbols by every path that names them, joined with slashes. */
function indexByPath({ libraries, symbols }: Catalog): Map<string, CatalogSymbol[]> {
  const standardKeys = new Set(libraries.filter(({ standard }) => standard).map(({ key }) => key));
  const byPath = new Map<string, CatalogSymbol[]>();
  for (const symbol of symbols) {
    const own = [symbol.path, ...symbol.aliases];
    const paths = standardKeys.has(symbol.library)
      ? [...own, ...own.flatMap(standardSpellings)]
      : own;
    for (const key of new Set(paths.map((path) => path.join('/')))) append(byPath, key, symbol);
  }
  return byPath;
}

/** Returns the symbols if they are all overloads of one name. */
function asOverloads(symbols: CatalogSymbol[]): CatalogSymbol[] | undefined {
  const [first] = symbols;
  if (!first) return undefined;
  const isOneName = symbols.every(
    ({ name, parent }) => name === first.name && parent === first.parent,
  );
  return isOneName ? symbols : undefined;
}

/**
 * Reads links into the reference that another generator made, such as
 * `/docs/std/collections/list/List#append`. The URL must end in a symbol's whole path, which must
 * have two names or more unless it is `std`.
 */
export function createSymbolsAt(catalog: Catalog): SymbolsAt {
  const byPath = once(() => indexByPath(catalog));
  const byParent = once(() => Map.groupBy(catalog.symbols, ({ parent }) => parent));

  function membersNamed(owners: readonly CatalogSymbol[], fragment: string): CatalogSymbol[] {
    const members = owners.flatMap(({ id }) => byParent().get(id) ?? []);
    return members.filter(({ name }) => name.toLowerCase() === fragment.toLowerCase());
  }

  return (url) => {
    const [path = '', fragment] = decodeUrl(url).split('#');
    const segments = path
      .replace(/\.html$/, '')
      .split('/')
      .filter(Boolean)
      .slice(-MAX_SEGMENTS);
    const shortest = segments.at(-1) === 'std' ? 1 : 2;
    for (let length = segments.length; length >= shortest; length--) {
      const symbols = byPath().get(segments.slice(-length).join('/'));
      if (!symbols) continue;
      const members = fragment ? membersNamed(symbols, fragment) : [];
      return asOverloads(members) ?? asOverloads(symbols);
    }
    return undefined;
  };
}
