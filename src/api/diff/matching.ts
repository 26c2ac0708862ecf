import type { Languages } from '../../model/languages.ts';
import type { ApiEntry } from '../../model/symbol.ts';
import { compareText } from '../../model/text-order.ts';
import { type ApiNode, isScope, isType, toNodes } from './api-tree.ts';
import { alignRoots } from './roots.ts';
import {
  extendsName,
  memberLikeness,
  overloadLikeness,
  recommends,
  summaryLikeness,
} from './similarity.ts';

/** Which symbols of two versions are the same one. Every rule treats the two alike, so swapping them pairs the same symbols. */
export interface Matching {
  before: ApiNode[];
  after: ApiNode[];
  /** From either side to the other. */
  partners: Map<ApiNode, ApiNode>;
  /** Members without a partner that the compiler writes for the other version. */
  generated: Set<ApiNode>;
}

type Sides = [before: ApiNode[], after: ApiNode[]];
type Score = (a: ApiNode, b: ApiNode) => number;
type Partners = Matching['partners'];

/** Past this many possible pairs in one group, none is tried: the symbols count as removed and added. */
const MOST_CANDIDATES = 40_000;

export function matchApis(
  oldEntries: readonly ApiEntry[],
  newEntries: readonly ApiEntry[],
  languages: Languages,
): Matching {
  const [oldRebase, newRebase] = alignRoots(oldEntries, newEntries, languages);
  const [before, after] = [
    toNodes(oldEntries, languages, oldRebase),
    toNodes(newEntries, languages, newRebase),
  ];
  const partners: Partners = new Map();
  const both = (keep: (node: ApiNode) => boolean): Sides => [
    before.filter(keep),
    after.filter(keep),
  ];

  pairEqual(both(isScope), ({ key }) => key, partners);
  matchTopLevel(
    both((node) => !node.owner && !isScope(node)),
    partners,
  );
  const owners = before.filter((node) => !node.owner && node.members.length > 0);
  for (const owner of owners) {
    const other = partners.get(owner);
    if (!other) continue;
    matchMembers([owner.members, other.members], partners);
    for (const member of owner.members) if (member.members.length > 0) owners.push(member);
  }
  const generated = [...before, ...after].filter(
    (node) => !partners.has(node) && node.owner && isGeneratedFor(partners.get(node.owner), node),
  );
  return { before, after, partners, generated: new Set(generated) };
}

/** A generated initializer takes the type's fields. */
function isGeneratedFor(type: ApiNode | undefined, { entry }: ApiNode): boolean {
  if (!type?.entry.generated?.includes(entry.name)) return false;
  if (entry.kind !== 'initializer') return true;
  const fields = type.members
    .filter((member) => member.entry.kind === 'field')
    .map((member) => member.entry.name);
  return (
    entry.parameters
      .slice(1)
      .map(({ name }) => name)
      .join() === fields.join()
  );
}

function matchTopLevel(sides: Sides, partners: Partners): void {
  const named = ({ entry }: ApiNode): string => `${entry.language}\n${entry.kind}\n${entry.name}`;
  pairEqual(sides, ({ key, entry, shape }) => `${key}\n${entry.kind}\n${shape}`, partners);
  pairForwarded(sides, partners);
  pairBest(sides, named, (a, b) => (a.shape === b.shape && sharesImport(a, b) ? 1 : 0), partners);
  pairOverloads(sides, ({ key }) => key, partners);
  pairBest(sides, named, (a, b) => (a.key === b.key ? 0 : moveLikeness(a, b)), partners);
  pairReexported(sides, partners);
  pairBest(
    sides,
    ({ scope, entry }) => `${scope}\n${entry.kind}`,
    renameLikeness,
    partners,
    'unique',
  );
  const types: Sides = [sides[0].filter(isType), sides[1].filter(isType)];
  pairBest(
    types,
    ({ entry }) => `${entry.language}\n${entry.kind}`,
    renameLikeness,
    partners,
    'unique',
  );
}

function matchMembers(sides: Sides, partners: Partners): void {
  pairEqual(sides, ({ entry, shape }) => `${entry.name}\n${entry.kind}\n${shape}`, partners);
  pairOverloads(sides, ({ entry }) => entry.name, partners);
  // A name that both versions have lost or gained an overload; it was not renamed.
  const [oldNames, newNames] = sides.map((side) => new Set(side.map(({ entry }) => entry.name)));
  const lone: Sides = [
    sides[0].filter(({ entry }) => !newNames?.has(entry.name)),
    sides[1].filter(({ entry }) => !oldNames?.has(entry.name)),
  ];
  pairBest(lone, ({ entry }) => entry.kind, renameLikeness, partners, 'unique');
}

function sharesImport(a: ApiNode, b: ApiNode): boolean {
  return (
    a.aliases.has(b.key) ||
    b.aliases.has(a.key) ||
    a.aliases.keys().some((alias) => b.aliases.has(alias))
  );
}

/** For two declarations of one name and kind in different places. */
function moveLikeness(a: ApiNode, b: ApiNode): number {
  const likeness = isType(a)
    ? Math.max(memberLikeness(a, b, 'name'), summaryLikeness(a, b))
    : overloadLikeness(a, b);
  if (sharesImport(a, b)) return 2 + likeness;
  if (a.shape === b.shape && (!isType(a) || a.members.length + b.members.length === 0)) {
    return 1 + likeness;
  }
  return likeness >= (isType(a) ? 0.5 : 0.75) ? likeness : 0;
}

/** Many unrelated functions share a signature, so a renaming needs more evidence than that. */
function renameLikeness(a: ApiNode, b: ApiNode): number {
  if (a.entry.name === b.entry.name) return 0;
  const summary = summaryLikeness(a, b);
  const undocumented = a.entry.summary === '' && b.entry.summary === '';
  if (!isType(a)) {
    return a.shape === b.shape &&
      (summary === 1 || recommends(a, b) || (undocumented && extendsName(a, b)))
      ? 1
      : 0;
  }
  const [names, signatures] = [memberLikeness(a, b, 'name'), memberLikeness(a, b, 'signature')];
  const size = Math.min(a.members.length, b.members.length);
  const documented =
    summary >= 0.8 &&
    (names >= 0.7 || (summary === 1 && a.members.length + b.members.length === 0));
  const alike =
    (size >= 4 && names >= 0.8 && signatures >= 0.7) ||
    (undocumented && size >= 3 && signatures === 1);
  return documented || recommends(a, b) || alike ? summary + names + signatures + 1 : 0;
}

function join(a: ApiNode, b: ApiNode, partners: Partners): void {
  partners.set(a, b).set(b, a);
}

/** The unpaired nodes of both sides that share a key. */
function* groups(
  sides: Sides,
  keyOf: (node: ApiNode) => string,
  partners: Partners,
): Generator<[string, ...Sides]> {
  const [olds, news] = sides.map((side) =>
    Map.groupBy(
      side.filter((node) => !partners.has(node)),
      keyOf,
    ),
  );
  for (const [key, group] of olds ?? []) {
    const others = news?.get(key);
    if (others) yield [key, group, others];
  }
}

function pairEqual(sides: Sides, keyOf: (node: ApiNode) => string, partners: Partners): void {
  for (const [, olds, news] of groups(sides, keyOf, partners)) {
    olds.forEach((node, index) => {
      const other = news[index];
      if (other) join(node, other, partners);
    });
  }
}

/** A name's only declaration is always the same symbol. Among overloads, only those that are alike are. */
function pairOverloads(sides: Sides, keyOf: (node: ApiNode) => string, partners: Partners): void {
  const [olds, news] = sides.map((side) => Map.groupBy(side, keyOf));
  pairBest(
    sides,
    keyOf,
    (a, b) => {
      if (olds?.get(keyOf(a))?.length === 1 && news?.get(keyOf(b))?.length === 1) return 1;
      if (a.entry.kind !== b.entry.kind) return 0;
      const likeness = overloadLikeness(a, b);
      return isType(a) ? 1 + likeness : Number(likeness >= 0.5) * likeness;
    },
    partners,
  );
}

/** Pairs by falling score; 0 means never. `unique` leaves a node alone when two candidates suit it equally. */
function pairBest(
  sides: Sides,
  keyOf: (node: ApiNode) => string,
  score: Score,
  partners: Partners,
  ties?: 'unique',
): void {
  for (const [, olds, news] of groups(sides, keyOf, partners)) {
    if (olds.length * news.length > MOST_CANDIDATES) continue;
    const candidates = olds.flatMap((a) =>
      news.flatMap((b) => {
        const value = score(a, b);
        return value > 0
          ? [{ a, b, value, order: [a.key + a.shape, b.key + b.shape].sort().join('\0') }]
          : [];
      }),
    );
    candidates.sort((x, y) => y.value - x.value || compareText(x.order, y.order));
    const doubtful = new Set<ApiNode>();
    for (const level of Map.groupBy(candidates, ({ value }) => value).values()) {
      const open = level.filter(({ a, b }) => !partners.has(a) && !partners.has(b));
      const claims = Map.groupBy(ties ? open.flatMap(({ a, b }) => [a, b]) : [], (node) => node);
      for (const [node, { length }] of claims) if (length > 1) doubtful.add(node);
      for (const { a, b } of open) {
        if (![a, b].some((node) => partners.has(node) || doubtful.has(node))) join(a, b, partners);
      }
    }
  }
}

/** A declaration that the other version re-exports, at the same path, from one of another name. */
function pairReexported(sides: Sides, partners: Partners): void {
  for (const [ours, theirs] of [sides, sides.toReversed()]) {
    const byKey = Map.groupBy(ours?.filter((node) => !partners.has(node)) ?? [], ({ key }) => key);
    for (const node of theirs ?? []) {
      if (partners.has(node)) continue;
      const candidates = [...node.aliases.keys()].flatMap((alias) => byKey.get(alias) ?? []);
      const same = candidates.find(
        (other) =>
          !partners.has(other) &&
          other.entry.kind === node.entry.kind &&
          other.shape === node.shape,
      );
      if (same) join(node, same, partners);
    }
  }
}

/** The name that an alias stands for, when that is all it says. */
export function forwardsTo({ entry, head }: ApiNode): string | undefined {
  const target = head.at(-1);
  return entry.kind === 'alias' && head.at(-2) === '=' && typeof target === 'string'
    ? target
    : undefined;
}

/** A type whose name the other version keeps as an alias of a type that this version lacks. */
function pairForwarded(sides: Sides, partners: Partners): void {
  const pairs: [ApiNode, ApiNode][] = [];
  for (const [ours = [], theirs = []] of [sides, sides.toReversed()]) {
    const types = new Map(ours.filter(isType).map((node) => [node.key, node]));
    const targets = Map.groupBy(
      theirs.filter((node) => isType(node) && !types.has(node.key)),
      ({ entry }) => entry.name,
    );
    for (const alias of theirs) {
      const [type, [target, rival] = []] = [
        types.get(alias.key),
        targets.get(forwardsTo(alias) ?? ''),
      ];
      if (type && target && !rival) pairs.push([type, target]);
    }
  }
  const claims = Map.groupBy(pairs.flat(), (node) => node);
  for (const [a, b] of pairs) {
    if ([a, b].every((node) => !partners.has(node) && claims.get(node)?.length === 1)) {
      join(a, b, partners);
    }
  }
}
