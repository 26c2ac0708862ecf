/** Seeded random edits of a text, and the shrinking of a text that makes a target fail. */

/** Returns a whole number from 0 up to, but not including, `bound`. */
export type Random = (bound: number) => number;

/**
 * Returns a linear congruential generator. The case number is mixed into the seed, so that any one
 * case can be reproduced alone.
 */
export function seeded(seed: number, caseNumber: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1) ^ Math.imul(caseNumber + 1, 0x85ebca6b);
  return (bound) => {
    state = (Math.imul(state ^ (state >>> 15), 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

export function pick<T>(random: Random, choices: readonly T[]): T {
  const choice = choices[random(choices.length)];
  if (choice === undefined) throw new RangeError('There is nothing to choose from.');
  return choice;
}

/** Delimiters of the languages and of Markdown, and text that tends to break offsets or lookups. */
const TRICKY_TEXTS = [
  ...'()[]{}<>"\'`\\#|;:,.&^@*=-_$%!?/\n\t ',
  '"""',
  '/*',
  '*/',
  '//',
  '///',
  '#|',
  '|#',
  '${',
  '```',
  '\n\n',
  '\n    ',
  '\\\n',
  '\n## ',
  '---\n',
  '\0',
  '\u2028',
  '\u00a0',
  '\ud83d',
  '🔥',
  'é',
  'İ',
  '__proto__',
  'constructor',
  '0x',
  '1e',
  '9'.repeat(30),
];

const WORD = /[\p{L}_][\p{L}\d_-]*/gu;
/** One of these limits a range's length, so that most ranges are short and a few are long. */
const RANGE_LIMITS = [2, 8, 40, 400];
const REPEAT_COUNTS = [2, 2, 3, 30, 300, 20_000];
/** About how many characters one repetition may add. */
const MAX_GROWTH = 100_000;
const MAX_MUTATIONS = 5;

/** `donor` is another file of the corpus. */
type Mutation = (text: string, random: Random, donor: string) => string;

function rangeIn(text: string, random: Random): [start: number, end: number] {
  const start = random(text.length + 1);
  const length = 1 + random(pick(random, RANGE_LIMITS));
  return [start, Math.min(text.length, start + length)];
}

function replaceRange(text: string, random: Random, edit: (part: string) => string): string {
  const [start, end] = rangeIn(text, random);
  return text.slice(0, start) + edit(text.slice(start, end)) + text.slice(end);
}

function replaceLine(text: string, random: Random, edit: (line: string) => string): string {
  const lines = text.split('\n');
  const at = random(lines.length);
  return lines.with(at, edit(lines[at] ?? '')).join('\n');
}

function repeat(part: string, random: Random): string {
  const count = pick(random, REPEAT_COUNTS);
  const maxCount = Math.ceil(MAX_GROWTH / (part.length + 1));
  return part.repeat(Math.min(count, maxCount));
}

/** Giving two things one name keeps the syntax valid, and creates cycles for the resolver. */
function renameWord(text: string, random: Random): string {
  const words = text.match(WORD) ?? [''];
  const from = pick(random, words);
  const replacements = [pick(random, words), pick(random, words), 'constructor'];
  const to = pick(random, replacements);
  return text.replace(WORD, (word) => (word === from ? to : word));
}

const MUTATIONS: Mutation[] = Object.values({
  deleteRange: (text, random) => replaceRange(text, random, () => ''),
  replaceWithTricky: (text, random) => replaceRange(text, random, () => pick(random, TRICKY_TEXTS)),
  insertTricky: (text, random) =>
    replaceRange(text, random, (part) => pick(random, TRICKY_TEXTS) + part),
  repeatRange: (text, random) => replaceRange(text, random, (part) => repeat(part, random)),
  insertRepeatedTricky: (text, random) =>
    replaceRange(text, random, (part) => repeat(pick(random, TRICKY_TEXTS), random) + part),
  replaceWithDonorRange: (text, random, donor) =>
    replaceRange(text, random, () => donor.slice(...rangeIn(donor, random))),
  cutEnd: (text, random) => text.slice(0, random(text.length + 1)),
  cutStart: (text, random) => text.slice(random(text.length + 1)),
  emptyLine: (text, random) => replaceLine(text, random, () => ''),
  reindentLine: (text, random) =>
    replaceLine(text, random, (line) => ' '.repeat(random(10)) + line.trimStart()),
  repeatLine: (text, random) => replaceLine(text, random, (line) => repeat(`${line}\n`, random)),
  insertDonorLine: (text, random, donor) =>
    replaceLine(text, random, (line) => `${pick(random, donor.split('\n'))}\n${line}`),
  renameWord,
} satisfies Record<string, Mutation>);

/** Applies a few random mutations. Some of them copy text from `donor`. */
export function mutate(text: string, random: Random, donor: string): string {
  const count = 1 + random(MAX_MUTATIONS);
  let mutated = text;
  for (let step = 0; step < count; step++) {
    const mutation = pick(random, MUTATIONS);
    mutated = mutation(mutated, random, donor);
  }
  return mutated;
}

/** Cuts ever smaller pieces out of a text, and keeps each cut after which the text still fails. */
export function shrink(
  text: string,
  fails: (candidate: string) => boolean,
  maxAttempts: number,
): string {
  let smallest = text;
  let attempts = 0;
  for (let size = Math.ceil(text.length / 2); size >= 1; size = Math.floor(size / 2)) {
    let at = 0;
    while (at < smallest.length && attempts < maxAttempts) {
      attempts++;
      const candidate = smallest.slice(0, at) + smallest.slice(at + size);
      if (fails(candidate)) smallest = candidate;
      else at += size;
    }
  }
  return smallest;
}
