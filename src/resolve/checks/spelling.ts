/** Guesses from spelling which name was meant. A guess is the last resort, and is never a fix. */
import { nearest } from '../../model/suggestion.ts';

/** Names of up to this length are all within a few edits of each other. */
const SHORT_NAME_LENGTH = 3;

/**
 * Returns the known name that a missing one most likely misspells. If `known` may be incomplete,
 * names that differ only in digits are skipped, because `v2` may well exist beside `v1`.
 */
export function suggestName(
  name: string,
  known: Iterable<string>,
  { isComplete }: { isComplete: boolean },
): string | undefined {
  if (isComplete) return nearest(name, known);
  const stem = withoutDigits(name);
  const others = [...known].filter((candidate) => withoutDigits(candidate) !== stem);
  return nearest(name, others);
}

/** Whether a near match is evidence of a typo. For short names, only the same letters are. */
export function isEvidentTypo(name: string, suggestion: string): boolean {
  const areShort = Math.max(name.length, suggestion.length) <= SHORT_NAME_LENGTH;
  return !areShort || sortedLetters(name) === sortedLetters(suggestion);
}

/** Returns the only known name that adds words to this one, as `unsafe_copy` does to `copy`. */
export function nameContaining(name: string, known: Iterable<string>): string | undefined {
  if (name.length <= SHORT_NAME_LENGTH) return undefined;
  const longer = [...new Set(known)].filter(
    (other) => other !== name && !other.startsWith('_') && `_${other}_`.includes(`_${name}_`),
  );
  return longer.length === 1 ? longer[0] : undefined;
}

/** Returns the likeliest of all the names that exist. */
export function guessName(name: string, known: readonly string[]): string | undefined {
  const similar = nearest(name, known);
  return similar && isEvidentTypo(name, similar) ? similar : nameContaining(name, known);
}

function withoutDigits(name: string): string {
  return name.replace(/\d+/g, '');
}

function sortedLetters(name: string): string {
  return [...name.toLowerCase()].sort().join('');
}
