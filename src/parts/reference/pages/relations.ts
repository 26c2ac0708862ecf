import { type Entry, type Outline, qualifiedName } from '../../../api/symbols/outline.ts';
import type { NameLink, NameList } from '../../../model/reference-page.ts';
import type { CatalogSymbol, SymbolId } from '../../../model/symbol.ts';
import { bounded, entryLink, nameLink, type ReferenceContext } from './context.ts';
import { byName } from './groups.ts';

const MOST_NAMES = 400;

/** The catalog's links, followed backwards. */
interface Backlinks {
  conformers: Map<SymbolId, Entry[]>;
  exporters: Map<SymbolId, { module: CatalogSymbol; name: string }[]>;
  importers: Map<SymbolId, { module: CatalogSymbol; passedOn: boolean }[]>;
}

const known = new WeakMap<Outline, Backlinks>();

export function backlinksOf(outline: Outline): Backlinks {
  const cached = known.get(outline);
  if (cached) return cached;
  const links: Backlinks = { conformers: new Map(), exporters: new Map(), importers: new Map() };
  const add = <Item>(lists: Map<SymbolId, Item[]>, id: SymbolId, item: Item): void => {
    if (!lists.get(id)?.push(item)) lists.set(id, [item]);
  };
  for (const entry of outline.entries) {
    for (const module of entry.symbols) {
      for (const { trait } of module.conformances) {
        if (trait !== undefined) add(links.conformers, trait, entry);
      }
      for (const { name, symbol } of module.module?.reexports ?? []) {
        add(links.exporters, symbol, { module, name });
      }
      for (const { module: imported, passedOn } of module.module?.imports ?? []) {
        add(links.importers, imported, { module, passedOn });
      }
    }
  }
  known.set(outline, links);
  return links;
}

/** The packages that re-export an entry. */
export function exportersOf(
  outline: Outline,
  { symbol }: Entry,
): { module: CatalogSymbol; name: string }[] {
  const exporters = backlinksOf(outline).exporters.get(symbol.id) ?? [];
  return exporters.filter(({ module }) => module.kind === 'package' && module.id !== symbol.parent);
}

export function nameList(
  title: string,
  names: readonly NameLink[],
  limit: number = MOST_NAMES,
): NameList[] {
  return names.length === 0 ? [] : [{ title, names: bounded(names, limit) }];
}

const isTrait = ({ kind }: Entry): boolean => kind === 'trait' || kind === 'concept';

/** Conformances in both directions, and the modules whose names a module passes on. */
export function relationsOf(context: ReferenceContext, entry: Entry): NameList[] {
  const { outline, strings } = context;
  const implied = traitsOf(outline, entry).map(({ name, symbol }) => ({ name, trait: symbol.id }));
  const declared = entry.symbols.flatMap(({ conformances }) => conformances);
  const traits = new Map([...implied, ...declared].map((each) => [each.trait ?? each.name, each]));
  const conformsTo = [...traits.values()]
    .sort(byName)
    .map(({ name, trait }) => nameLink(context, name, trait === undefined ? [] : [trait]));

  // A type that conforms to a refinement conforms to the trait too.
  const conformers = new Set([entry]);
  for (const each of conformers) {
    if (!isTrait(each) || conformers.size > MOST_NAMES) continue;
    for (const { id } of each.symbols) {
      for (const other of backlinksOf(outline).conformers.get(id) ?? []) conformers.add(other);
    }
  }
  conformers.delete(entry);
  const sorted = [...conformers].sort(byName);
  const namesakes = Map.groupBy(sorted, ({ name }) => name);
  const links = (entries: readonly Entry[]): NameLink[] =>
    entries.map((each) =>
      entryLink(
        context,
        each,
        namesakes.get(each.name)?.length === 1 ? each.name : qualifiedName(each.symbol),
      ),
    );

  // A package's re-exports are listed one by one in its index.
  const passedOn =
    entry.kind === 'package'
      ? []
      : (entry.symbol.module?.imports ?? []).filter((each) => each.passedOn);
  return [
    ...nameList(isTrait(entry) ? strings.refines : strings.conformsTo, conformsTo),
    ...nameList(strings.refinedBy, links(sorted.filter(isTrait))),
    ...nameList(strings.conformingTypes, links(sorted.filter((each) => !isTrait(each)))),
    ...nameList(
      strings.passesOn,
      passedOn.flatMap(({ module }) => {
        const symbol = outline.symbol(module);
        return symbol ? [nameLink(context, qualifiedName(symbol), [module])] : [];
      }),
    ),
  ];
}

/** The documented traits that an entry conforms to or refines, directly or not, nearest first. */
export function traitsOf(outline: Outline, entry: Entry): Entry[] {
  const found = new Set([entry]);
  for (const { symbols } of found) {
    for (const { trait } of symbols.flatMap(({ conformances }) => conformances)) {
      found.add(outline.entryOf(trait ?? '') ?? entry);
    }
    if (found.size > MOST_NAMES) break;
  }
  return [...found].slice(1);
}

/** For each of an entry's traits, the members that it gets from there. */
export function inheritedMembers(context: ReferenceContext, entry: Entry): NameList[] {
  const taken = new Set(entry.children.map(({ name }) => name));
  const provides = ({ name, symbols }: Entry): boolean =>
    !taken.has(name) && (isTrait(entry) || symbols.some(({ requirement }) => !requirement));
  return traitsOf(context.outline, entry).flatMap((trait) => {
    const members = trait.children.filter(provides).sort(byName);
    for (const { name } of members) taken.add(name);
    return nameList(
      trait.name,
      members.map((member) => entryLink(context, member)),
    );
  });
}
