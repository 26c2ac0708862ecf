/** Arranges a catalog's flat list of symbols as the tree of pages and sections that readers see. */
import type { Catalog, CatalogSymbol, SymbolId, SymbolKind } from '../../model/symbol.ts';
import { SCOPE_KINDS, TYPE_KINDS } from './kinds.ts';

/**
 * One name in the reference: a symbol with its overloads. It is either a page or a section of its
 * parent's page.
 */
export interface Entry {
  /**
   * The name as shown among its siblings. A member that extends a type documented elsewhere is
   * named `Type.member`.
   */
  name: string;
  kind: SymbolKind;
  /** The first of `symbols`. */
  symbol: CatalogSymbol;
  symbols: CatalogSymbol[];
  isPage: boolean;
  parent?: Entry;
  children: Entry[];
}

/** Symbols that another site documents have no entry, though `symbol` finds them. */
export interface Outline {
  roots: Entry[];
  /** Every entry, each after its parent. */
  entries: Entry[];
  entryOf(id: SymbolId): Entry | undefined;
  symbol(id: SymbolId): CatalogSymbol | undefined;
}

/** An outline under construction, with the indexes that placing a symbol needs. */
interface Draft {
  roots: Entry[];
  entries: Entry[];
  byId: Map<SymbolId, Entry>;
  /** For each parent, its children by kind and name. The roots are under `undefined`. */
  siblings: Map<Entry | undefined, Map<string, Entry>>;
  /** The module of each source file, by `fileKey`. */
  moduleOfFile: Map<string, Entry>;
  /** The first root of each library. */
  firstRoots: Map<string, Entry>;
}

const outlines = new WeakMap<Catalog, Outline>();

/** Builds a catalog's outline once, and returns the same one from then on. */
export function outlineOf(catalog: Catalog): Outline {
  const outline = outlines.get(catalog) ?? buildOutline(catalog);
  outlines.set(catalog, outline);
  return outline;
}

function buildOutline(catalog: Catalog): Outline {
  const draft: Draft = {
    roots: [],
    entries: [],
    byId: new Map(),
    siblings: new Map(),
    moduleOfFile: new Map(),
    firstRoots: new Map(),
  };
  const { roots, entries, byId, moduleOfFile, firstRoots } = draft;
  const parentOf = ({ parent }: CatalogSymbol): Entry | undefined =>
    parent === undefined ? undefined : byId.get(parent);

  const deferred: CatalogSymbol[] = [];
  for (const symbol of catalog.symbols) {
    if (symbol.external !== undefined) continue;
    const parent = parentOf(symbol);
    if (parent) place(draft, symbol, parent, symbol.name);
    else if (isModule(symbol)) {
      place(draft, symbol, undefined, qualifiedName(symbol) || symbol.name);
    } else deferred.push(symbol);
  }

  for (const symbol of deferred) {
    const parent = parentOf(symbol);
    if (parent) {
      place(draft, symbol, parent, symbol.name);
      continue;
    }
    // This site does not document the parent, so the symbol goes to the module that declares it.
    const { library, source, path } = symbol;
    const module = moduleOfFile.get(fileKey(library, source.file)) ?? firstRoots.get(library);
    place(draft, symbol, module, path.slice(-2).join('.'));
  }

  const symbols = new Map(catalog.symbols.map((symbol) => [symbol.id, symbol]));
  return { roots, entries, entryOf: (id) => byId.get(id), symbol: (id) => symbols.get(id) };
}

/** Adds a symbol to the entry of its kind and name below `parent`, which it creates if need be. */
function place(draft: Draft, symbol: CatalogSymbol, parent: Entry | undefined, name: string): void {
  const siblings = draft.siblings.get(parent) ?? new Map<string, Entry>();
  draft.siblings.set(parent, siblings);

  const key = `${parent ? '' : symbol.library}\n${symbol.kind}\n${name}`;
  let entry = siblings.get(key);
  if (!entry) {
    entry = addEntry(draft, symbol, parent, name);
    siblings.set(key, entry);
  }
  entry.symbols.push(symbol);
  draft.byId.set(symbol.id, entry);
}

function addEntry(
  draft: Draft,
  symbol: CatalogSymbol,
  parent: Entry | undefined,
  name: string,
): Entry {
  const { kind, library } = symbol;
  const isPage = !parent || SCOPE_KINDS.has(kind) || TYPE_KINDS.has(kind);
  const entry: Entry = { name, kind, symbol, symbols: [], isPage, parent, children: [] };
  draft.entries.push(entry);

  if (parent) {
    parent.children.push(entry);
    parent.isPage = true;
  } else {
    draft.roots.push(entry);
    if (!draft.firstRoots.has(library)) draft.firstRoots.set(library, entry);
  }

  if (isModule(symbol)) {
    for (const file of symbol.module?.files ?? []) {
      draft.moduleOfFile.set(fileKey(library, file), entry);
    }
  }
  return entry;
}

function fileKey(library: string, file: string): string {
  return `${library}\n${file}`;
}

/** A package counts as a module. A namespace does not. */
export function isModule({ kind }: { kind: SymbolKind }): boolean {
  return kind === 'package' || kind === 'module';
}

/** Returns the pages above an entry, outermost first. */
export function ancestorsOf(entry: Entry): Entry[] {
  const ancestors: Entry[] = [];
  for (let above = entry.parent; above; above = above.parent) ancestors.push(above);
  return ancestors.reverse();
}

export function qualifiedName({ path }: { path: readonly string[] }): string {
  return path.join('.');
}
