import type { Catalog, CatalogSymbol, SymbolId, SymbolKind } from '../../model/symbol.ts';

/** One name in the reference: a symbol with its overloads. It is either a page or a section of its parent's page. */
export interface Entry {
  /** As shown among its siblings. A member that extends a type documented elsewhere is named with that type. */
  name: string;
  kind: SymbolKind;
  /** The first of `symbols`. */
  symbol: CatalogSymbol;
  symbols: CatalogSymbol[];
  isPage: boolean;
  parent?: Entry;
  children: Entry[];
}

/** A catalog as the tree that readers see. Symbols that another site documents are not in it. */
export interface Outline {
  roots: Entry[];
  /** Parents first. */
  entries: Entry[];
  entryOf(id: SymbolId): Entry | undefined;
  symbol(id: SymbolId): CatalogSymbol | undefined;
}

const PAGE_KINDS: ReadonlySet<SymbolKind> = new Set([
  'package',
  'module',
  'namespace',
  'struct',
  'enum',
  'trait',
  'concept',
]);

export function isModule({ kind }: { kind: SymbolKind }): boolean {
  return kind === 'package' || kind === 'module';
}

const outlines = new WeakMap<Catalog, Outline>();

export function outlineOf(catalog: Catalog): Outline {
  const outline = outlines.get(catalog) ?? buildOutline(catalog);
  outlines.set(catalog, outline);
  return outline;
}

function buildOutline(catalog: Catalog): Outline {
  const symbols = new Map(catalog.symbols.map((symbol) => [symbol.id, symbol]));
  const byId = new Map<SymbolId, Entry>();
  const siblings = new Map<Entry | undefined, Map<string, Entry>>();
  const modules = new Map<string, Entry>();
  const firstRoots = new Map<string, Entry>();
  const roots: Entry[] = [];
  const entries: Entry[] = [];

  function place(symbol: CatalogSymbol, parent: Entry | undefined, name: string): void {
    const named = siblings.get(parent) ?? new Map<string, Entry>();
    siblings.set(parent, named);
    const key = `${parent ? '' : symbol.library}\n${symbol.kind}\n${name}`;
    let entry = named.get(key);
    if (!entry) {
      entry = {
        name,
        kind: symbol.kind,
        symbol,
        symbols: [],
        isPage: !parent || PAGE_KINDS.has(symbol.kind),
        parent,
        children: [],
      };
      named.set(key, entry);
      entries.push(entry);
      (parent?.children ?? roots).push(entry);
      if (parent) parent.isPage = true;
      else if (!firstRoots.has(symbol.library)) firstRoots.set(symbol.library, entry);
      if (isModule(symbol)) {
        for (const file of symbol.module?.files ?? []) {
          modules.set(`${symbol.library}\n${file}`, entry);
        }
      }
    }
    entry.symbols.push(symbol);
    byId.set(symbol.id, entry);
  }

  const waiting: CatalogSymbol[] = [];
  for (const symbol of catalog.symbols) {
    if (symbol.external !== undefined) continue;
    const parent = symbol.parent === undefined ? undefined : byId.get(symbol.parent);
    if (parent) place(symbol, parent, symbol.name);
    else if (isModule(symbol)) place(symbol, undefined, symbol.path.join('.') || symbol.name);
    else waiting.push(symbol);
  }
  for (const symbol of waiting) {
    const parent = symbol.parent === undefined ? undefined : byId.get(symbol.parent);
    const home =
      modules.get(`${symbol.library}\n${symbol.source.file}`) ?? firstRoots.get(symbol.library);
    place(symbol, parent ?? home, parent ? symbol.name : symbol.path.slice(-2).join('.'));
  }
  return { roots, entries, entryOf: (id) => byId.get(id), symbol: (id) => symbols.get(id) };
}

/** The pages above an entry, from the top. */
export function ancestorsOf(entry: Entry): Entry[] {
  const ancestors: Entry[] = [];
  for (let above = entry.parent; above; above = above.parent) ancestors.push(above);
  return ancestors.reverse();
}

export function qualifiedName({ path }: { path: readonly string[] }): string {
  return path.join('.');
}
