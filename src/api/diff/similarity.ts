/**
 * Measures how likely two declarations are to be versions of one symbol. A similarity runs from 0
 * to 1. A score ranks candidates for `pairBest`: the higher wins, and 0 rules a pair out.
 */
import { type ApiNode, isType, OWN_NAME } from './api-tree.ts';

const WORD = /[\p{L}\p{N}_]+/gu;
const STARTS_AS_WORD = /^[\p{L}\p{N}_]/u;
/** One word of a name in camel or snake case. A run of capitals, as in `parseURL`, is one word. */
const WORD_OF_NAME = /\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{N}]+/gu;

/** What each part of two overloads adds to their similarity. */
const OVERLOAD_WEIGHTS = { parameters: 0.3, signature: 0.5, summary: 0.2 };
/** The least similarity at which two overloads of one name count as the same one. */
const MIN_OVERLOAD_SIMILARITY = 0.5;
/** The least similarity at which a declaration counts as moved, with no other evidence. */
const MIN_MOVE_SIMILARITY = { type: 0.5, other: 0.75 };

/** A type counts as renamed if it meets all the minimums of any one of these. */
const RENAMED_TYPE = {
  bySummary: { summary: 0.8, names: 0.7 },
  byMembers: { members: 4, names: 0.8, signatures: 0.7 },
  undocumented: { members: 3, signatures: 1 },
};

/** Scores two declarations at the same path, where at least one version overloads the name. */
export function overloadScore(a: ApiNode, b: ApiNode): number {
  if (a.entry.kind !== b.entry.kind) return 0;
  const similarity = overloadSimilarity(a, b);
  if (isType(a)) return 1 + similarity;
  return similarity >= MIN_OVERLOAD_SIMILARITY ? similarity : 0;
}

/**
 * Scores two declarations of one name and kind at different paths. A shared import path is the best
 * evidence, then an equal declaration, then similarity alone.
 */
export function moveScore(a: ApiNode, b: ApiNode): number {
  if (a.key === b.key) return 0;
  const similarity = isType(a)
    ? Math.max(memberNameSimilarity(a, b), summarySimilarity(a, b))
    : overloadSimilarity(a, b);
  if (sharesImportPath(a, b)) return 2 + similarity;

  // A type's signature says too little of it, unless it has no members.
  const isEqual = a.fingerprint === b.fingerprint && (!isType(a) || haveNoMembers(a, b));
  if (isEqual) return 1 + similarity;

  const minimum = isType(a) ? MIN_MOVE_SIMILARITY.type : MIN_MOVE_SIMILARITY.other;
  return similarity >= minimum ? similarity : 0;
}

/** Scores two declarations of one kind and different names. */
export function renameScore(a: ApiNode, b: ApiNode): number {
  if (a.entry.name === b.entry.name) return 0;
  if (isType(a)) return typeRenameScore(a, b);
  if (a.fingerprint !== b.fingerprint) return 0;

  // Many unrelated functions share a signature, so a renaming needs more evidence than that.
  const hasEvidence =
    summarySimilarity(a, b) === 1 ||
    deprecationNamesOther(a, b) ||
    (areUndocumented(a, b) && oneNameExtendsOther(a, b));
  return hasEvidence ? 1 : 0;
}

function typeRenameScore(a: ApiNode, b: ApiNode): number {
  const { bySummary, byMembers, undocumented } = RENAMED_TYPE;
  const summary = summarySimilarity(a, b);
  const names = memberNameSimilarity(a, b);
  const signatures = memberSignatureSimilarity(a, b);
  const members = Math.min(a.members.length, b.members.length);

  const hasEvidence =
    (summary >= bySummary.summary && names >= bySummary.names) ||
    (summary === 1 && haveNoMembers(a, b)) ||
    (members >= byMembers.members &&
      names >= byMembers.names &&
      signatures >= byMembers.signatures) ||
    (areUndocumented(a, b) &&
      members >= undocumented.members &&
      signatures >= undocumented.signatures) ||
    deprecationNamesOther(a, b);
  return hasEvidence ? summary + names + signatures + 1 : 0;
}

/** Whether one import path gives both declarations, each in its own version. */
export function sharesImportPath(a: ApiNode, b: ApiNode): boolean {
  return (
    a.aliases.has(b.key) ||
    b.aliases.has(a.key) ||
    a.aliases.keys().some((alias) => b.aliases.has(alias))
  );
}

function overloadSimilarity(a: ApiNode, b: ApiNode): number {
  const aNames = parameterNames(a);
  const bNames = parameterNames(b);
  const parameters = aNames.length + bNames.length === 0 ? 1 : overlap(aNames, bNames);
  const signature = overlap(signatureWords(a), signatureWords(b));
  // Two missing summaries are evidence neither for nor against.
  const summary = areUndocumented(a, b) ? 0.5 : summarySimilarity(a, b);
  return (
    OVERLOAD_WEIGHTS.parameters * parameters +
    OVERLOAD_WEIGHTS.signature * signature +
    OVERLOAD_WEIGHTS.summary * summary
  );
}

function parameterNames({ entry, owner }: ApiNode): string[] {
  return entry.parameters.map(({ name }) => name).filter((name) => !owner || name !== 'self');
}

/** Returns a signature's words without its punctuation. */
function signatureWords({ words }: ApiNode): string[] {
  return words.filter((word) => STARTS_AS_WORD.test(word));
}

export function summarySimilarity(a: ApiNode, b: ApiNode): number {
  // Equal summaries may hold one of the two names, which masking would make a difference.
  if (a.entry.summary !== '' && a.entry.summary === b.entry.summary) return 1;
  return overlap(summaryWords(a), summaryWords(b));
}

/** A summary often holds the symbol's name, which a renaming changes, so that is masked. */
function summaryWords({ entry }: ApiNode): string[] {
  const words = entry.summary.match(WORD) ?? [];
  return words.map((word) => (word === entry.name ? OWN_NAME : word.toLowerCase()));
}

export function memberNameSimilarity(a: ApiNode, b: ApiNode): number {
  const nameOf = ({ entry }: ApiNode): string => entry.name;
  return overlap(a.members.map(nameOf), b.members.map(nameOf));
}

function memberSignatureSimilarity(a: ApiNode, b: ApiNode): number {
  const signatureOf = ({ entry, fingerprint }: ApiNode): string => `${entry.name}\n${fingerprint}`;
  return overlap(a.members.map(signatureOf), b.members.map(signatureOf));
}

export function areUndocumented(a: ApiNode, b: ApiNode): boolean {
  return a.entry.summary === '' && b.entry.summary === '';
}

function haveNoMembers(a: ApiNode, b: ApiNode): boolean {
  return a.members.length === 0 && b.members.length === 0;
}

/** Whether either one's deprecation message mentions the other. */
function deprecationNamesOther(a: ApiNode, b: ApiNode): boolean {
  const mentions = (from: ApiNode, to: ApiNode): boolean =>
    from.entry.deprecated?.match(WORD)?.includes(to.entry.name) ?? false;
  return mentions(a, b) || mentions(b, a);
}

/** Whether one name has all the words of the other, as `scale_by` and `scaleBy` have `scale`. */
export function oneNameExtendsOther(a: ApiNode, b: ApiNode): boolean {
  const aWords = nameWords(a);
  const bWords = nameWords(b);
  if (aWords.size === 0 || bWords.size === 0) return false;
  return aWords.isSubsetOf(bWords) || bWords.isSubsetOf(aWords);
}

function nameWords({ entry }: ApiNode): Set<string> {
  return new Set(entry.name.match(WORD_OF_NAME)?.map((word) => word.toLowerCase()));
}

/** Returns the share of their elements that two lists have in common: their Dice coefficient. */
function overlap(a: readonly string[], b: readonly string[]): number {
  if (a.length + b.length === 0) return 0;
  const counts = new Map<string, number>();
  for (const word of a) counts.set(word, (counts.get(word) ?? 0) + 1);

  let shared = 0;
  for (const word of b) {
    const remaining = counts.get(word) ?? 0;
    if (remaining > 0) shared += 1;
    counts.set(word, remaining - 1);
  }
  return (2 * shared) / (a.length + b.length);
}
