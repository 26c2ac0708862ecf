/** Spelling suggestions, for messages that ask "Did you mean ...?". */

/** A longer word gets no suggestion, because comparing two words takes quadratic time. */
const MAX_WORD_LENGTH = 200;

/** By default, a word of up to this length may have one typo, and a longer word two. */
const SHORT_WORD_LENGTH = 5;

/**
 * Returns the number of insertions, deletions, substitutions and swaps of adjacent characters that
 * turn `a` into `b`. This is the optimal string alignment distance.
 */
export function editDistance(a: string, b: string): number {
  // `row[j]` is the distance between the first `i` characters of `a` and the first `j` of `b`.
  let twoRowsUp: number[] = [];
  let previousRow = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const deletion = (previousRow[j] ?? 0) + 1;
      const insertion = (row[j - 1] ?? 0) + 1;
      const substitution = (previousRow[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const areSwapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = areSwapped ? (twoRowsUp[j - 2] ?? 0) + 1 : Infinity;
      row.push(Math.min(deletion, insertion, substitution, swap));
    }
    twoRowsUp = previousRow;
    previousRow = row;
  }
  return previousRow[b.length] ?? 0;
}

/**
 * Returns the candidate that `word` most likely misspells, if one is within `maxEdits` edits. Case
 * is ignored, the first of equally near candidates wins, and `word` itself is never returned.
 */
export function nearest(
  word: string,
  candidates: Iterable<string>,
  maxEdits: number = word.length > SHORT_WORD_LENGTH ? 2 : 1,
): string | undefined {
  if (word.length > MAX_WORD_LENGTH) return undefined;

  let best: string | undefined;
  let bestDistance = maxEdits + 1;
  for (const candidate of candidates) {
    const leastPossible = Math.abs(candidate.length - word.length);
    if (candidate === word || leastPossible >= bestDistance) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance < bestDistance) {
      best = candidate;
      bestDistance = distance;
    }
  }
  return best;
}
