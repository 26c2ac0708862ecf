/**
 * Finds a program's recorded run in langtour-results.json. Users commit that file, so the keys made
 * here must never change: neither the values that are hashed, nor their order, nor the hash.
 */
import type { LibrarySource } from '../model/library.ts';
import { parseRecords, type Records, type RunRecord } from '../model/run-record.ts';
import type { SourceFile } from '../model/source.ts';
import { digest } from '../system/digest.ts';
import type { Program } from './programs.ts';

/** The recorded runs of a project. */
export interface Results {
  records: Records;
  /** Returns the project's libraries that a program uses. */
  librariesOf(program: Program): LibrarySource[];
  /** Returns the key of a program's record: a hash of its language, files and libraries. */
  keyOf(program: Program): string;
  /** Returns undefined if the program has not been run since it or its libraries last changed. */
  find(program: Program): RunRecord | undefined;
}

const KEY_LENGTH = 32;

/** Hashes a value for the results file. Users have stored these, so the output must not change. */
export function resultKey(value: unknown): string {
  return digest(JSON.stringify(value), KEY_LENGTH, 'sha256');
}

function pathAndText({ path, text }: SourceFile): [string, string] {
  return [path, text];
}

/** `fileText` is the content of the results file, if the project has one. */
export function createResults(
  fileText: string | undefined,
  libraries: readonly LibrarySource[],
): Results {
  const records: Records = parseRecords(fileText ?? '') ?? new Map();
  const libraryHashes = new Map<LibrarySource, string>();

  function hashOf(library: LibrarySource): string {
    const hash =
      libraryHashes.get(library) ?? resultKey([library.name, library.files.map(pathAndText)]);
    libraryHashes.set(library, hash);
    return hash;
  }

  function librariesOf(program: Program): LibrarySource[] {
    return libraries.filter(({ key }) => program.libraries.includes(key));
  }

  function keyOf(program: Program): string {
    const [entry, ...others] = program.files.map((file) => JSON.stringify(pathAndText(file)));
    const hashes = librariesOf(program).map(hashOf);
    return resultKey([program.language, entry, others.toSorted(), hashes.toSorted()]);
  }

  function find(program: Program): RunRecord | undefined {
    // Most projects record nothing, and then no program needs to be hashed.
    return records.size === 0 ? undefined : records.get(keyOf(program));
  }

  return { records, librariesOf, keyOf, find };
}
