/** The lists of related names on a page: traits, conforming types and inherited members. */
import { type Entry, type Outline, qualifiedName } from '../../../api/symbols/outline.ts';
import type { NameLink, NameList } from '../../../model/reference-page.ts';
import { backlinksOf } from './backlinks.ts';
import type { ReferenceContext } from './context.ts';
import { byName } from './groups.ts';
import { entryLink, moduleLink, nameLink, nameList } from './links.ts';

/** The longest list that is shown. A search through traits also stops once it has more. */
const MOST_NAMES = 400;

function isTrait({ kind }: Entry): boolean {
  return kind === 'trait' || kind === 'concept';
}

/** Lists an entry's conformances in both directions, and the modules whose names it re-exports. */
export function relationsOf(context: ReferenceContext, entry: Entry): NameList[] {
  const { strings } = context;
  const traitsTitle = isTrait(entry) ? strings.refines : strings.conformsTo;
  return [
    ...nameList(traitsTitle, traitLinks(context, entry), MOST_NAMES),
    ...conformerLists(context, entry),
    ...nameList(strings.passesOn, reexportedModuleLinks(context, entry), MOST_NAMES),
  ];
}

/** Lists the declared traits, even those that are not documented, and all that they refine. */
function traitLinks(context: ReferenceContext, entry: Entry): NameLink[] {
  const documented = traitsOf(context.outline, entry).map(({ name, symbol }) => ({
    name,
    trait: symbol.id,
  }));
  const declared = entry.symbols.flatMap(({ conformances }) => conformances);
  const all = [...documented, ...declared];
  const distinct = new Map(all.map((each) => [each.trait ?? each.name, each]));
  return [...distinct.values()]
    .sort(byName)
    .map(({ name, trait }) => nameLink(context, name, trait === undefined ? [] : [trait]));
}

/** Lists the traits that refine a trait, and then the types that conform to it. */
function conformerLists(context: ReferenceContext, entry: Entry): NameList[] {
  const { outline, strings } = context;
  const conformers = conformersOf(outline, entry).sort(byName);
  const sameName = Map.groupBy(conformers, ({ name }) => name);

  function link(conformer: Entry): NameLink {
    const isUnique = sameName.get(conformer.name)?.length === 1;
    const label = isUnique ? conformer.name : qualifiedName(conformer.symbol);
    return entryLink(context, conformer, label);
  }

  const traits = conformers.filter(isTrait);
  const types = conformers.filter((conformer) => !isTrait(conformer));
  return [
    ...nameList(strings.refinedBy, traits.map(link), MOST_NAMES),
    ...nameList(strings.conformingTypes, types.map(link), MOST_NAMES),
  ];
}

/** Returns what conforms to a trait or refines it, directly or through a refinement. */
function conformersOf(outline: Outline, trait: Entry): Entry[] {
  const { conformers } = backlinksOf(outline);
  const found = new Set([trait]);
  // The loop also visits the entries that it adds.
  for (const entry of found) {
    if (!isTrait(entry)) continue;
    for (const { id } of entry.symbols) {
      for (const conformer of conformers.get(id) ?? []) found.add(conformer);
    }
    if (found.size > MOST_NAMES) break;
  }
  found.delete(trait);
  return [...found];
}

function reexportedModuleLinks(context: ReferenceContext, entry: Entry): NameLink[] {
  // A package's re-exports are listed one by one in its index.
  if (entry.kind === 'package') return [];
  return (entry.symbol.module?.imports ?? [])
    .filter(({ passedOn }) => passedOn)
    .flatMap(({ module }) => context.outline.symbol(module) ?? [])
    .map((module) => moduleLink(context, module));
}

/** Returns the documented traits that an entry conforms to or refines, the direct ones first. */
export function traitsOf(outline: Outline, entry: Entry): Entry[] {
  const found = new Set([entry]);
  // The loop also visits the traits that it adds.
  for (const { symbols } of found) {
    for (const { trait } of symbols.flatMap(({ conformances }) => conformances)) {
      const documented = outline.entryOf(trait ?? '');
      if (documented) found.add(documented);
    }
    if (found.size > MOST_NAMES) break;
  }
  found.delete(entry);
  return [...found];
}

/**
 * Lists the members that an entry gets from each of its traits. A trait inherits all of them, and
 * a type only those that have a default implementation.
 */
export function inheritedMembers(context: ReferenceContext, entry: Entry): NameList[] {
  const takenNames = new Set(entry.children.map(({ name }) => name));

  function isInherited({ name, symbols }: Entry): boolean {
    if (takenNames.has(name)) return false;
    return isTrait(entry) || symbols.some(({ requirement }) => !requirement);
  }

  const lists: NameList[] = [];
  for (const trait of traitsOf(context.outline, entry)) {
    const members = trait.children.filter(isInherited).sort(byName);
    for (const { name } of members) takenNames.add(name);
    const links = members.map((member) => entryLink(context, member));
    lists.push(...nameList(trait.name, links, MOST_NAMES));
  }
  return lists;
}
