/**
 * General ways to pair old nodes with new ones. Each adds its pairs to `partners`, and skips the
 * nodes that already have a partner. matching.ts says which to use, and in what order.
 */
import { compareText } from '../../model/text-order.ts';
import type { ApiNode } from './api-tree.ts';

/** Some nodes of the old version, and some of the new. */
export interface Sides {
  before: ApiNode[];
  after: ApiNode[];
}

/** Maps each paired node, of either version, to the other version's. */
export type Partners = Map<ApiNode, ApiNode>;

/** Only nodes with the same key are compared. */
export type KeyOf = (node: ApiNode) => string;

export interface ScoringRule {
  keyOf: KeyOf;
  /** Pairs with a higher score are made first. A pair that scores 0 is never made. */
  score(old: ApiNode, now: ApiNode): number;
  /** Whether a node stays unpaired when two candidates suit it equally well. */
  skipTies?: boolean;
}

interface Candidate {
  old: ApiNode;
  now: ApiNode;
  score: number;
  /** Orders equal scores, in the same way if the versions are swapped. */
  tieBreak: string;
}

/** A group with more possible pairs is not tried, so its symbols count as removed and added. */
const MAX_CANDIDATES = 40_000;

export function filterSides({ before, after }: Sides, keep: (node: ApiNode) => boolean): Sides {
  return { before: before.filter(keep), after: after.filter(keep) };
}

export function pair(a: ApiNode, b: ApiNode, partners: Partners): void {
  partners.set(a, b);
  partners.set(b, a);
}

/** Pairs the nodes that have the same key, in the order of their declarations. */
export function pairEqual(sides: Sides, partners: Partners, keyOf: KeyOf): void {
  for (const { before, after } of unpairedGroups(sides, partners, keyOf)) {
    before.forEach((old, index) => {
      const now = after[index];
      if (now) pair(old, now, partners);
    });
  }
}

/** Pairs the nodes that have the same key, the highest score first. */
export function pairBest(sides: Sides, partners: Partners, rule: ScoringRule): void {
  for (const group of unpairedGroups(sides, partners, rule.keyOf)) {
    if (group.before.length * group.after.length > MAX_CANDIDATES) continue;
    const byScore = Map.groupBy(rankCandidates(group, rule), ({ score }) => score);
    const ambiguous = new Set<ApiNode>();
    const isAvailable = (node: ApiNode): boolean => !partners.has(node) && !ambiguous.has(node);

    for (const tied of byScore.values()) {
      const open = tied.filter(({ old, now }) => !partners.has(old) && !partners.has(now));
      if (rule.skipTies) {
        const nodes = open.flatMap(({ old, now }) => [old, now]);
        for (const node of repeatedNodes(nodes)) ambiguous.add(node);
      }
      for (const { old, now } of open) {
        if (isAvailable(old) && isAvailable(now)) pair(old, now, partners);
      }
    }
  }
}

/** Returns the nodes that occur more than once. */
export function repeatedNodes(nodes: readonly ApiNode[]): Set<ApiNode> {
  const seen = new Set<ApiNode>();
  const repeated = new Set<ApiNode>();
  for (const node of nodes) {
    if (seen.has(node)) repeated.add(node);
    seen.add(node);
  }
  return repeated;
}

/** Returns every pair that scores above 0, best first. */
function rankCandidates({ before, after }: Sides, rule: ScoringRule): Candidate[] {
  const candidates: Candidate[] = [];
  for (const old of before) {
    for (const now of after) {
      const score = rule.score(old, now);
      if (score <= 0) continue;
      const tieBreak = [old.key + old.fingerprint, now.key + now.fingerprint].sort().join('\0');
      candidates.push({ old, now, score, tieBreak });
    }
  }
  return candidates.sort((a, b) => b.score - a.score || compareText(a.tieBreak, b.tieBreak));
}

/** Groups the unpaired nodes by key, and yields the groups that have nodes of both versions. */
function* unpairedGroups(sides: Sides, partners: Partners, keyOf: KeyOf): Generator<Sides> {
  const unpaired = filterSides(sides, (node) => !partners.has(node));
  const newGroups = Map.groupBy(unpaired.after, keyOf);
  for (const [key, before] of Map.groupBy(unpaired.before, keyOf)) {
    const after = newGroups.get(key);
    if (after) yield { before, after };
  }
}
