import { type ApiNode, OWN_NAME } from './api-tree.ts';

/** From 0 to 1: the share of their elements that two collections have in common. */
export function overlap(a: readonly string[], b: readonly string[]): number {
  if (a.length + b.length === 0) return 0;
  const counts = new Map<string, number>();
  for (const word of a) counts.set(word, (counts.get(word) ?? 0) + 1);
  let shared = 0;
  for (const word of b) {
    const left = counts.get(word) ?? 0;
    if (left > 0) shared += 1;
    counts.set(word, left - 1);
  }
  return (2 * shared) / (a.length + b.length);
}

const isWord = (word: string): boolean => /^[\p{L}\p{N}_]/u.test(word);

/** How alike two overloads of one name are: by their parameters, their whole signatures and their summaries. */
export function overloadLikeness(a: ApiNode, b: ApiNode): number {
  const names = ({ entry, owner }: ApiNode): string[] =>
    entry.parameters.map(({ name }) => name).filter((name) => !owner || name !== 'self');
  const [ours, theirs] = [names(a), names(b)];
  const parameters = ours.length + theirs.length === 0 ? 1 : overlap(ours, theirs);
  return (
    0.3 * parameters +
    0.5 * overlap(a.words.filter(isWord), b.words.filter(isWord)) +
    0.2 * summaryLikeness(a, b, 0.5)
  );
}

/** A summary often holds the symbol's name, which a renaming changes. */
export function summaryLikeness(a: ApiNode, b: ApiNode, whenBothLack = 0): number {
  const words = ({ entry }: ApiNode): string[] =>
    (entry.summary.match(/[\p{L}\p{N}_]+/gu) ?? []).map((word) =>
      word === entry.name ? OWN_NAME : word.toLowerCase(),
    );
  return a.entry.summary === '' && b.entry.summary === ''
    ? whenBothLack
    : overlap(words(a), words(b));
}

export function memberLikeness(a: ApiNode, b: ApiNode, by: 'name' | 'signature'): number {
  const describe = ({ members }: ApiNode): string[] =>
    members.map(({ entry, shape }) => (by === 'name' ? entry.name : `${entry.name}\n${shape}`));
  return overlap(describe(a), describe(b));
}

/** Whether one's deprecation sends its users to the other. */
export function recommends(a: ApiNode, b: ApiNode): boolean {
  const names = (from: ApiNode, to: ApiNode): boolean =>
    from.entry.deprecated?.match(/[\p{L}\p{N}_]+/gu)?.includes(to.entry.name) ?? false;
  return names(a, b) || names(b, a);
}

/** Whether one name has all the words of the other, as `scale_by` and `scaleBy` have those of `scale`. */
export function extendsName(a: ApiNode, b: ApiNode): boolean {
  const wordsOf = ({ entry }: ApiNode): Set<string> =>
    new Set(
      entry.name
        .match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{N}]+/gu)
        ?.map((word) => word.toLowerCase()),
    );
  const [ours, theirs] = [wordsOf(a), wordsOf(b)];
  return ours.size > 0 && theirs.size > 0 && (ours.isSubsetOf(theirs) || theirs.isSubsetOf(ours));
}
