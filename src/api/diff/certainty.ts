/**
 * Tells the renames and moves that code can safely be rewritten for from those that are only
 * likely. The matching accepts both, since a list of changes is read by a person.
 */
import { aliasTarget, type ApiNode, isType } from './api-tree.ts';
import {
  areUndocumented,
  memberNameSimilarity,
  oneNameExtendsOther,
  sharesImportPath,
  summarySimilarity,
} from './similarity.ts';

/** Advice that names a replacement and asks for nothing else, such as "Use `norm()` instead." */
const ONLY_REPLACEMENT =
  /^(?:\S+ is deprecated[.,;:] )?(?:use|renamed(?: to)?) [`']?(\w+)(?:\(\))?[`']?(?: instead)?\.?$/i;
/** The least share of their members' names, or of their summaries, that a moved symbol keeps. */
const MIN_KEPT = 0.8;

function namedReplacement({ entry }: ApiNode): string | undefined {
  return ONLY_REPLACEMENT.exec(entry.deprecated ?? '')?.[1];
}

/** Returns the sibling that an alias stands for, or that a deprecation offers for the same calls. */
export function successorOf(node: ApiNode, siblings: readonly ApiNode[]): ApiNode | undefined {
  const target = aliasTarget(node);
  const name = target ?? namedReplacement(node);
  return siblings.find(
    (other) =>
      other !== node &&
      other.entry.name === name &&
      (target !== undefined || other.fingerprint === node.fingerprint),
  );
}

/** Summaries that differ only in the name prove nothing: those of `sin` and `cos` do so too. */
export function isCertainRename(old: ApiNode, now: ApiNode): boolean {
  if (namedReplacement(old) === now.entry.name) return true;
  if (old.entry.summary === '') return false;
  if (old.entry.summary === now.entry.summary) return true;
  return isType(old) && summarySimilarity(old, now) === 1 && oneNameExtendsOther(old, now);
}

/** `isOnlyCandidate` says that no other module gained a symbol of this name. */
export function isCertainMove(old: ApiNode, now: ApiNode, isOnlyCandidate: boolean): boolean {
  if (sharesImportPath(old, now)) return true;
  if (!isOnlyCandidate) return false;
  if (!areUndocumented(old, now)) return summarySimilarity(old, now) >= MIN_KEPT;
  if (old.members.length > 0) return memberNameSimilarity(old, now) >= MIN_KEPT;
  return old.fingerprint === now.fingerprint;
}
