/**
 * Decides which symbols of two versions are the same one. The rules run from the surest to the
 * least sure. Each treats the two versions alike, so swapping them pairs the same symbols.
 */
import type { Languages } from '../../model/languages.ts';
import type { ApiEntry } from '../../model/symbol.ts';
import { aliasTarget, type ApiNode, fieldNames, isScope, isType, toNodes } from './api-tree.ts';
import {
  filterSides,
  type KeyOf,
  pair,
  pairBest,
  pairEqual,
  type Partners,
  repeatedNodes,
  type Sides,
} from './pairing.ts';
import { alignRoots } from './roots.ts';
import { moveScore, overloadScore, renameScore, sharesImportPath } from './similarity.ts';

export interface Matching extends Sides {
  partners: Partners;
  /** Members without a partner, which the compiler generates in the other version. */
  generated: Set<ApiNode>;
}

export function matchApis(
  oldEntries: readonly ApiEntry[],
  newEntries: readonly ApiEntry[],
  languages: Languages,
): Matching {
  const normalize = alignRoots(oldEntries, newEntries, languages);
  const before = toNodes(oldEntries, languages, normalize.before);
  const after = toNodes(newEntries, languages, normalize.after);
  const partners: Partners = new Map();

  const scopes = filterSides({ before, after }, isScope);
  pairEqual(scopes, partners, ({ key }) => key);

  const topLevel = filterSides({ before, after }, (node) => !node.owner && !isScope(node));
  matchTopLevel(topLevel, partners);

  // The queue grows as nested types are met, each after the type that holds it.
  const typeQueue = before.filter((node) => !node.owner && node.members.length > 0);
  for (const oldType of typeQueue) {
    const newType = partners.get(oldType);
    if (!newType) continue;
    matchMembers({ before: oldType.members, after: newType.members }, partners);
    for (const member of oldType.members) {
      if (member.members.length > 0) typeQueue.push(member);
    }
  }

  const generated = [...before, ...after].filter(
    (node) => !partners.has(node) && node.owner && generates(partners.get(node.owner), node),
  );
  return { before, after, partners, generated: new Set(generated) };
}

function matchTopLevel(sides: Sides, partners: Partners): void {
  const nameAndKind: KeyOf = ({ entry }) => `${entry.language}\n${entry.kind}\n${entry.name}`;

  // Unchanged.
  pairEqual(sides, partners, (node) => `${node.key}\n${node.entry.kind}\n${node.fingerprint}`);
  // Renamed, with the old name kept as an alias.
  pairAliasedTypes(sides, partners);
  // Moved unchanged, with an import path kept.
  pairBest(sides, partners, {
    keyOf: nameAndKind,
    score: (a, b) => (a.fingerprint === b.fingerprint && sharesImportPath(a, b) ? 1 : 0),
  });
  // Changed in place.
  pairOverloads(sides, partners, ({ key }) => key);
  // Moved, and perhaps changed.
  pairBest(sides, partners, { keyOf: nameAndKind, score: moveScore });
  // Renamed, with the old name kept as a re-export.
  pairReexported(sides.before, sides.after, partners);
  pairReexported(sides.after, sides.before, partners);
  // Renamed within its module.
  pairRenamed(sides, partners, ({ scope, entry }) => `${scope}\n${entry.kind}`);
  // Renamed and moved. Only a type's members give enough evidence for that.
  const types = filterSides(sides, isType);
  pairRenamed(types, partners, ({ entry }) => `${entry.language}\n${entry.kind}`);
}

function matchMembers(sides: Sides, partners: Partners): void {
  const nameOf: KeyOf = ({ entry }) => entry.name;
  pairEqual(sides, partners, (node) => `${nameOf(node)}\n${node.entry.kind}\n${node.fingerprint}`);
  pairOverloads(sides, partners, nameOf);

  // A name that both versions have was not renamed: it lost or gained an overload.
  const oldNames = new Set(sides.before.map(nameOf));
  const newNames = new Set(sides.after.map(nameOf));
  const inOneVersion = {
    before: sides.before.filter((node) => !newNames.has(nameOf(node))),
    after: sides.after.filter((node) => !oldNames.has(nameOf(node))),
  };
  pairRenamed(inOneVersion, partners, ({ entry }) => entry.kind);
}

/** A name's only declaration is always the same symbol. Overloads are paired only if similar. */
function pairOverloads(sides: Sides, partners: Partners, keyOf: KeyOf): void {
  const oldOverloads = Map.groupBy(sides.before, keyOf);
  const newOverloads = Map.groupBy(sides.after, keyOf);
  const isDeclaredOnce = (key: string): boolean =>
    oldOverloads.get(key)?.length === 1 && newOverloads.get(key)?.length === 1;
  pairBest(sides, partners, {
    keyOf,
    score: (old, now) => (isDeclaredOnce(keyOf(old)) ? 1 : overloadScore(old, now)),
  });
}

function pairRenamed(sides: Sides, partners: Partners, keyOf: KeyOf): void {
  pairBest(sides, partners, { keyOf, score: renameScore, skipTies: true });
}

/** Pairs each of `declared` with an equal declaration that the other version re-exports there. */
function pairReexported(
  declared: readonly ApiNode[],
  otherVersion: readonly ApiNode[],
  partners: Partners,
): void {
  const unpaired = declared.filter((node) => !partners.has(node));
  const byKey = Map.groupBy(unpaired, ({ key }) => key);
  for (const node of otherVersion) {
    if (partners.has(node)) continue;
    const candidates = [...node.aliases.keys()].flatMap((alias) => byKey.get(alias) ?? []);
    const match = candidates.find(
      (other) =>
        !partners.has(other) &&
        other.entry.kind === node.entry.kind &&
        other.fingerprint === node.fingerprint,
    );
    if (match) pair(node, match, partners);
  }
}

/** Pairs a type `A` with the type `B`, if the other version has `alias A = B` in its place. */
function pairAliasedTypes({ before, after }: Sides, partners: Partners): void {
  const pairs = [...findAliasedTypes(before, after), ...findAliasedTypes(after, before)];
  const ambiguous = repeatedNodes(pairs.flat());
  const isAvailable = (node: ApiNode): boolean => !partners.has(node) && !ambiguous.has(node);
  for (const [a, b] of pairs) {
    if (isAvailable(a) && isAvailable(b)) pair(a, b, partners);
  }
}

/** The alias's target must be the only type of that name which `version` lacks. */
function findAliasedTypes(
  version: readonly ApiNode[],
  otherVersion: readonly ApiNode[],
): [type: ApiNode, target: ApiNode][] {
  const typesByKey = new Map(version.filter(isType).map((node) => [node.key, node]));
  const missingTypes = otherVersion.filter((node) => isType(node) && !typesByKey.has(node.key));
  const missingByName = Map.groupBy(missingTypes, ({ entry }) => entry.name);

  const pairs: [ApiNode, ApiNode][] = [];
  for (const alias of otherVersion) {
    const type = typesByKey.get(alias.key);
    const [target, secondTarget] = missingByName.get(aliasTarget(alias) ?? '') ?? [];
    if (type && target && !secondTarget) pairs.push([type, target]);
  }
  return pairs;
}

/** Whether the compiler generates this member for the type. */
function generates(type: ApiNode | undefined, { entry }: ApiNode): boolean {
  if (!type?.entry.generated?.includes(entry.name)) return false;
  if (entry.kind !== 'initializer') return true;

  // A generated initializer takes `self` and then the type's fields.
  const parameterNames = entry.parameters.slice(1).map(({ name }) => name);
  return parameterNames.join() === fieldNames(type).join();
}
