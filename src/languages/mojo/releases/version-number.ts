/** Mojo's version numbers, in all the ways in which they have been written. */

/** The parts of a version, which compare in order: major, minor, patch, stage, and its number. */
export type VersionNumber = readonly number[];

export interface ParsedVersion {
  number: VersionNumber;
  /** How many of major, minor and patch are written. `1.0` has two, and so stands for `1.0.*`. */
  precision: number;
  /** True for a nightly build, which comes before the release with its number. */
  nightly: boolean;
  /** True for a beta or the like. */
  preview: boolean;
  /** True if it is numbered by year, as the `max` and `modular` packages still are. */
  byYear: boolean;
}

const STAGES = ['a', 'b', 'rc'];
const FINAL = STAGES.length;
/** Captures the dotted numbers, a stage with its number, and the mark of a nightly. */
const VERSION = /^v?(\d{1,4}(?:\.\d{1,4}){0,3})(?:[.-]?(a|b|rc)(\d{1,4}))?([.-]?dev\d*)?$/i;
/** Releases from 24.1 to 25.5 were numbered by year. Their successor is 0.25.6. */
const FIRST_YEAR = 23;

/** Reads a version. One that is numbered by year, such as `24.5`, counts as `0.24.5`. */
export function parseVersion(text: string): ParsedVersion | undefined {
  const [, dotted, stage, stageNumber, nightly] = VERSION.exec(text.trim()) ?? [];
  if (dotted === undefined) return undefined;

  const written = dotted.split('.').map(Number);
  const byYear = (written[0] ?? 0) >= FIRST_YEAR;
  if (byYear) written.unshift(0);
  // A fourth part, as in 0.25.6.1, mends a release without changing the language or the library.
  const [major = 0, minor = 0, patch = 0] = written;
  const stageParts = stage
    ? [STAGES.indexOf(stage.toLowerCase()), Number(stageNumber)]
    : [FINAL, 0];
  const isExact = stage !== undefined || nightly !== undefined;
  return {
    number: [major, minor, patch, ...stageParts],
    precision: isExact ? 3 : Math.min(written.length, 3),
    nightly: nightly !== undefined,
    preview: stage !== undefined,
    byYear,
  };
}

export function compareVersions(a: VersionNumber, b: VersionNumber): number {
  const index = a.findIndex((part, position) => part !== b[position]);
  return index < 0 ? 0 : (a[index] ?? 0) - (b[index] ?? 0);
}

/** Returns the number of a version that is known to be well formed. */
export function numberOf(version: string): VersionNumber {
  const parsed = parseVersion(version);
  if (!parsed) throw new Error(`\`${version}\` is no version of Mojo.`);
  return parsed.number;
}
