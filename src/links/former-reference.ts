import { append } from '../model/multimap.ts';
import { once } from '../model/once.ts';
import type { Catalog, CatalogSymbol } from '../model/symbol.ts';
import { decodeUrl } from '../model/url.ts';

/** The overloads of the symbol that a URL names. */
export type SymbolsAt = (url: string) => CatalogSymbol[] | undefined;

/** Symbols by their paths, which are joined with slashes. Hugo writes its URLs in lower case. */
type PathIndex = Record<'exact' | 'lowerCase', Map<string, CatalogSymbol[]>>;

const MAX_SEGMENTS = 16;
/** The extension of a page's file, and the name of a folder's own page. */
const PAGE_FILE = /(\/_?index)?\.(html|md)$/;

const isModule = ({ module }: CatalogSymbol): boolean => module !== undefined;

/** Other sites put a standard library's symbols below `std` or `stdlib`. */
function standardSpellings(path: readonly string[]): string[][] {
  if (path.length < 2) return [];
  return [
    ['stdlib', ...path.slice(1)],
    ['std', ...path],
    ['stdlib', ...path],
  ];
}

/** Groups the symbols by the last name of each of their paths, in lower case. */
function indexByLastName({ symbols }: Catalog): Map<string, CatalogSymbol[]> {
  const byName = new Map<string, CatalogSymbol[]>();
  for (const symbol of symbols) {
    const names = [symbol.path, ...symbol.aliases].map((path) => path.at(-1)?.toLowerCase() ?? '');
    for (const name of new Set(names)) append(byName, name, symbol);
  }
  return byName;
}

/** Returns a function that indexes the symbols with one last name by every path that names them. */
function pathIndexes(catalog: Catalog): (name: string) => PathIndex {
  const standardKeys = new Set(
    catalog.libraries.flatMap(({ standard, key }) => (standard ? key : [])),
  );
  const byLastName = once(() => indexByLastName(catalog));
  const indexes = new Map<string, PathIndex>();

  function create(name: string): PathIndex {
    const index: PathIndex = { exact: new Map(), lowerCase: new Map() };
    for (const symbol of byLastName().get(name) ?? []) {
      const own = [symbol.path, ...symbol.aliases];
      const paths = standardKeys.has(symbol.library)
        ? [...own, ...own.flatMap(standardSpellings)]
        : own;
      for (const key of new Set(paths.map((path) => path.join('/')))) {
        append(index.exact, key, symbol);
        append(index.lowerCase, key.toLowerCase(), symbol);
      }
    }
    return index;
  }

  return (name) => {
    const index = indexes.get(name) ?? create(name);
    indexes.set(name, index);
    return index;
  };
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
 * have two names or more unless it is `std` or all of the URL.
 */
export function createSymbolsAt(catalog: Catalog): SymbolsAt {
  const indexFor = pathIndexes(catalog);
  const byParent = once(() => Map.groupBy(catalog.symbols, ({ parent }) => parent));

  function membersNamed(owners: readonly CatalogSymbol[], fragment: string): CatalogSymbol[] {
    const members = owners.flatMap(({ id }) => byParent().get(id) ?? []);
    return members.filter(({ name }) => name.toLowerCase() === fragment.toLowerCase());
  }

  return (url) => {
    const [path = '', fragment] = decodeUrl(url).split('#');
    const segments = path.replace(PAGE_FILE, '').split('/').filter(Boolean).slice(-MAX_SEGMENTS);
    const { exact, lowerCase } = indexFor(segments.at(-1)?.toLowerCase() ?? '');
    const shortest = segments.at(-1) === 'std' || segments.length === 1 ? 1 : 2;
    for (let length = segments.length; length >= shortest; length--) {
      const name = segments.slice(-length).join('/');
      const symbols = exact.get(name) ?? lowerCase.get(name);
      if (!symbols) continue;
      const members = fragment ? membersNamed(symbols, fragment) : [];
      return asOverloads(members) ?? asOverloads(symbols);
    }
    return undefined;
  };
}

/** The anchor that a page made from `mojo doc` often gives a declaration, such as `struct-list`. */
const KIND_AND_NAME = /^(?:struct|trait|fn|def|function|alias|comptime)-(\w+)$/;

/** Reads a fragment that names a declaration by its kind. Only one may have that name. */
export function createSymbolsNamedBy(catalog: Catalog): SymbolsAt {
  const byName = once(() => {
    const ownKeys = new Set(
      catalog.libraries.filter((each) => !each.external).map(({ key }) => key),
    );
    const modules = new Set(catalog.symbols.filter(isModule).map(({ id }) => id));
    const topLevel = catalog.symbols.filter(
      (symbol) =>
        ownKeys.has(symbol.library) && !isModule(symbol) && modules.has(symbol.parent ?? ''),
    );
    return Map.groupBy(topLevel, ({ name }) => name.toLowerCase());
  });
  return (fragment) => {
    const name = KIND_AND_NAME.exec(fragment)?.[1];
    return name === undefined ? undefined : asOverloads(byName().get(name.toLowerCase()) ?? []);
  };
}
