import type { LibrarySource } from '../model/library.ts';
import { parseRecords, type Records, type RunRecord } from '../model/run-record.ts';
import { digest } from '../system/digest.ts';
import type { Program } from './programs.ts';

/** The recorded runs of a project, and the way from a program to its record. */
export interface Results {
  records: Records;
  librariesOf(program: Program): LibrarySource[];
  /** A digest of all that a run depends on, the compiler aside. */
  keyOf(program: Program): string;
  find(program: Program): RunRecord | undefined;
}

/** Hashes a value for the results file. Users have stored these, so the output must not change. */
export function resultKey(value: unknown): string {
  return digest(JSON.stringify(value), 32, 'sha256');
}

/** `text` is that of the results file, if the project has one. */
export function createResults(
  text: string | undefined,
  libraries: readonly LibrarySource[],
): Results {
  const records: Records = parseRecords(text ?? '') ?? new Map();
  const digests = new Map<LibrarySource, string>();

  function contentOf(library: LibrarySource): string {
    const known =
      digests.get(library) ??
      resultKey([library.name, library.files.map(({ path, text: code }) => [path, code])]);
    digests.set(library, known);
    return known;
  }

  const librariesOf = (program: Program): LibrarySource[] =>
    libraries.filter(({ key }) => program.libraries.includes(key));

  function keyOf(program: Program): string {
    const [entry, ...others] = program.files.map(({ path, text }) => JSON.stringify([path, text]));
    return resultKey([
      program.language,
      entry,
      others.sort(),
      librariesOf(program).map(contentOf).sort(),
    ]);
  }

  return {
    records,
    librariesOf,
    keyOf,
    find: (program) => (records.size === 0 ? undefined : records.get(keyOf(program))),
  };
}
