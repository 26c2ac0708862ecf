/** Whole numbers from 0 up to, but not including, `bound`. */
export type Random = (bound: number) => number;

/** A linear congruential generator. Case numbers are mixed into the seed, so that any one case can be made again alone. */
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

/** Delimiters of the three languages and of Markdown, and text that tends to upset positions or lookups. */
const AWKWARD = [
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
const LONGEST_GROWTH = 100_000;

/** `donor` is another file of the corpus. */
type Mutation = (text: string, random: Random, donor: string) => string;

/** A range that is usually a few characters long, and sometimes a few hundred. */
function rangeIn(text: string, random: Random): [number, number] {
  const start = random(text.length + 1);
  return [start, Math.min(text.length, start + 1 + random(pick(random, [2, 8, 40, 400])))];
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
  return part.repeat(
    Math.min(
      pick(random, [2, 2, 3, 30, 300, 20_000]),
      Math.ceil(LONGEST_GROWTH / (part.length + 1)),
    ),
  );
}

const MUTATIONS: Mutation[] = [
  (text, random) => replaceRange(text, random, () => ''),
  (text, random) => replaceRange(text, random, () => pick(random, AWKWARD)),
  (text, random) => replaceRange(text, random, (part) => pick(random, AWKWARD) + part),
  (text, random) => replaceRange(text, random, (part) => repeat(part, random)),
  (text, random) =>
    replaceRange(text, random, (part) => repeat(pick(random, AWKWARD), random) + part),
  (text, random, donor) => replaceRange(text, random, () => donor.slice(...rangeIn(donor, random))),
  (text, random) => text.slice(0, random(text.length + 1)),
  (text, random) => text.slice(random(text.length + 1)),
  (text, random) => replaceLine(text, random, () => ''),
  (text, random) => replaceLine(text, random, (line) => ' '.repeat(random(10)) + line.trimStart()),
  (text, random) => replaceLine(text, random, (line) => repeat(`${line}\n`, random)),
  (text, random, donor) =>
    replaceLine(text, random, (line) => `${pick(random, donor.split('\n'))}\n${line}`),
  // Giving two things one name keeps the syntax sound, and makes cycles for the resolver.
  (text, random) => {
    const words = text.match(WORD) ?? [''];
    const [from, to] = [
      pick(random, words),
      pick(random, [pick(random, words), pick(random, words), 'constructor']),
    ];
    return text.replace(WORD, (word) => (word === from ? to : word));
  },
];

export function mutate(text: string, random: Random, donor: string): string {
  let mutated = text;
  for (let count = 1 + random(5); count > 0; count--) {
    mutated = pick(random, MUTATIONS)(mutated, random, donor);
  }
  return mutated;
}

/** Cuts ever smaller pieces out of a text for as long as it still fails, trying at most `attempts` times. */
export function shrink(
  text: string,
  fails: (candidate: string) => boolean,
  attempts: number,
): string {
  let smallest = text;
  let left = attempts;
  for (let size = Math.ceil(text.length / 2); size >= 1; size = Math.floor(size / 2)) {
    for (let at = 0; at < smallest.length && left-- > 0;) {
      const candidate = smallest.slice(0, at) + smallest.slice(at + size);
      if (fails(candidate)) smallest = candidate;
      else at += size;
    }
  }
  return smallest;
}
