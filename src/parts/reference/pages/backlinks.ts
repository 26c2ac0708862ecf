/** The catalog's conformances, re-exports and imports, indexed by their targets. */
import type { Entry, Outline } from '../../../api/symbols/outline.ts';
import { append } from '../../../model/multimap.ts';
import type { CatalogSymbol, SymbolId } from '../../../model/symbol.ts';

interface Backlinks {
  /** For each trait, the types that conform to it and the traits that refine it. */
  conformers: Map<SymbolId, Entry[]>;
  /** For each symbol, the modules that re-export it, and the name that each gives it. */
  exporters: Map<SymbolId, { module: CatalogSymbol; name: string }[]>;
  /** For each module, the modules that import it. */
  importers: Map<SymbolId, { module: CatalogSymbol; passedOn: boolean }[]>;
}

const backlinksByOutline = new WeakMap<Outline, Backlinks>();

/** Builds an outline's backlinks once, and returns the same ones from then on. */
export function backlinksOf(outline: Outline): Backlinks {
  const cached = backlinksByOutline.get(outline);
  if (cached) return cached;

  const links: Backlinks = { conformers: new Map(), exporters: new Map(), importers: new Map() };
  for (const entry of outline.entries) {
    for (const symbol of entry.symbols) addBacklinks(links, entry, symbol);
  }
  backlinksByOutline.set(outline, links);
  return links;
}

function addBacklinks(links: Backlinks, entry: Entry, source: CatalogSymbol): void {
  for (const { trait } of source.conformances) {
    if (trait !== undefined) append(links.conformers, trait, entry);
  }
  if (!source.module) return;
  for (const { name, symbol } of source.module.reexports) {
    append(links.exporters, symbol, { module: source, name });
  }
  for (const { module, passedOn } of source.module.imports) {
    append(links.importers, module, { module: source, passedOn });
  }
}
