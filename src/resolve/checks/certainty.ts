/**
 * Decides whether a missing name is certainly an error. It is if the module is known in full.
 * Otherwise it is reported only when it is an evident misspelling of a known name.
 */
import { nearest } from '../../model/suggestion.ts';
import type { File, Module } from '../graph/entity.ts';
import { hasUnknownWildcard } from '../graph/imports.ts';
import { withWildcardModules } from '../graph/wildcards.ts';

/** Names of up to this length are all within a few edits of each other. */
const SHORT_NAME_LENGTH = 3;

/** Whether the resolver has seen everything that a module exports. */
export function isKnownInFull(module: Module): boolean {
  return withWildcardModules(module).every(
    ({ library, layout, files, imports }) =>
      library.origin !== 'inventory' &&
      !layout?.open &&
      files.every(isParsedInFull) &&
      !hasUnknownWildcard(imports),
  );
}

function isParsedInFull({ parsed }: File): boolean {
  return !parsed.incomplete && !parsed.problems.some(({ code }) => code === 'syntax');
}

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

function withoutDigits(name: string): string {
  return name.replace(/\d+/g, '');
}

function sortedLetters(name: string): string {
  return [...name.toLowerCase()].sort().join('');
}
