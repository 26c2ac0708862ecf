/** Makes the fuzzer's inputs from a corpus of real files. */
import { basename, dirname } from 'node:path';
import type { SourceFile } from '../../src/model/source.ts';
import { mutate, pick, type Random, seeded } from './mutations.ts';

export interface FuzzCase {
  number: number;
  /** The path of the corpus file that it was made from. */
  origin: string;
  /** The mutated file. */
  file: SourceFile;
  /** Other files from the same folder, which are not mutated. */
  neighbours: SourceFile[];
}

const MAX_NEIGHBOURS = 2;
/** Longer files are cut to about this many characters, which finds more bugs in the same time. */
const EXCERPT_LENGTH = 12_000;

/** Returns a function that makes the case with a given number. Equal seeds give equal cases. */
export function caseGenerator(
  corpus: readonly SourceFile[],
  seed: number,
): (number: number) => FuzzCase {
  const filesByFolder = Map.groupBy(corpus, ({ path }) => dirname(path));
  return (number) => {
    const random = seeded(seed, number);
    const original = pick(random, corpus);

    const siblings = filesByFolder.get(dirname(original.path)) ?? [original];
    const picked = new Set(Array.from({ length: MAX_NEIGHBOURS }, () => pick(random, siblings)));
    picked.delete(original);
    const neighbours = [...picked].map((file) => excerptOf(file, random));

    const { path, text } = excerptOf(original, random);
    const donor = pick(random, corpus);
    const file = { path, text: mutate(text, random, donor.text) };
    return { number, origin: original.path, file, neighbours };
  };
}

/** Drops a file's folder, and cuts a long text to whole lines from its top or from a blank line. */
function excerptOf({ path, text }: SourceFile, random: Random): SourceFile {
  if (text.length <= EXCERPT_LENGTH) return { path: basename(path), text };
  const fromTop = random(3) === 0;
  const start = fromTop ? 0 : text.lastIndexOf('\n\n', random(text.length - EXCERPT_LENGTH)) + 1;
  const lastNewline = text.indexOf('\n', start + EXCERPT_LENGTH);
  const end = lastNewline < 0 ? text.length : lastNewline + 1;
  return { path: basename(path), text: text.slice(start, end) };
}
