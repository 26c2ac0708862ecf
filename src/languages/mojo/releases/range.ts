/** Finds the releases that a version or a range of versions allows. */
import { type Release, RELEASES, type Spelling, type Verdict } from './releases.ts';
import { compareVersions, numberOf, type ParsedVersion, parseVersion } from './version-number.ts';

/** Some consecutive releases, by their indexes in `RELEASES`. Both ends are included. */
export interface ReleaseRange {
  oldest: number;
  newest: number;
  /** True if it allows a compiler from before the first release that has a table. */
  startsEarlier: boolean;
  /** True if it allows only compilers that have no table. The ends are then their neighbours. */
  isBetween: boolean;
}

/** Positions among the releases: an index, or half-way between two. Both ends are included. */
interface Bounds {
  low: number;
  high: number;
}

const LAST = RELEASES.length - 1;
const UNBOUNDED: Bounds = { low: -Infinity, high: Infinity };
const MAX_LENGTH = 200;
/** Captures the operator and the version of one condition, such as `>=0.26` or `1.0.*`. */
const CONDITION = /^(===?|~=|!=|[<>]=?|[=^~]|)\s*(.+?)(?:\.?\*)?$/;
/** A comma, or the space before an operator. */
const CONDITION_SEPARATOR = /,|(?<=[\w*])\s+(?=[<>=!~^])/;

export const ANY_RELEASE: ReleaseRange = {
  oldest: 0,
  newest: LAST,
  startsEarlier: true,
  isBetween: false,
};

/** Reads a version or a range as conda or pip write it. Returns undefined if it is neither. */
export function parseRange(text: string): ReleaseRange | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const alternatives = text.split('|').map(boundsOfAll);
  if (!alternatives.every((bounds) => bounds !== undefined)) return undefined;

  const low = Math.min(...alternatives.map((bounds) => bounds.low));
  const high = Math.max(...alternatives.map((bounds) => bounds.high));
  if (low > high) return undefined;
  const clamp = (index: number): number => Math.min(Math.max(index, 0), LAST);
  return {
    oldest: clamp(Math.floor(low)),
    newest: clamp(Math.ceil(high)),
    startsEarlier: low < 0,
    isBetween: high < 0 || low > LAST || Math.ceil(low) > high,
  };
}

function boundsOfAll(conditions: string): Bounds | undefined {
  const all = conditions.split(CONDITION_SEPARATOR).map((condition) => boundsOf(condition.trim()));
  if (!all.every((bounds) => bounds !== undefined)) return undefined;
  const low = Math.max(...all.map((bounds) => bounds.low));
  const high = Math.min(...all.map((bounds) => bounds.high));
  // Conditions that only a compiler between two releases meets have crossed at those releases.
  const middle = (low + high) / 2;
  return low > high && low - high <= 1 ? { low: middle, high: middle } : { low, high };
}

function boundsOf(condition: string): Bounds | undefined {
  if (condition === '*') return UNBOUNDED;
  const [, operator = '', written = ''] = CONDITION.exec(condition) ?? [];
  const version = parseVersion(written);
  if (!version) return undefined;
  if (operator === '!=') return UNBOUNDED;

  const position = positionOf(version.number, version);
  // The nightlies that lead up to a release may still have the ways of the release before it.
  const low = version.nightly ? Math.ceil(position) - 0.5 : position;
  const first = version.nightly || low < 0 || low > LAST ? low : Math.ceil(low);
  if (operator.startsWith('>')) return { low: first, high: Infinity };
  if (operator === '<=') return { low: -Infinity, high: low };
  if (operator === '<') return { low: -Infinity, high: lastBefore(version.number, version) };

  const fixedParts = fixedPartsOf(operator, version);
  if (fixedParts === 3) return { low, high: low };
  const next = version.number.map((part, index) => (index < fixedParts ? part : 0));
  next[fixedParts - 1] = (next[fixedParts - 1] ?? 0) + 1;
  const high = lastBefore(next, version);
  return first <= high ? { low: first, high } : { low, high: low };
}

/** Returns how many of major, minor and patch a matching version must share with this one. */
function fixedPartsOf(operator: string, { precision, number }: ParsedVersion): number {
  if (operator === '^') return number[0] === 0 ? 2 : 1;
  return operator.startsWith('~') ? Math.max(precision - 1, 1) : precision;
}

/** Returns the last release before a version and, if that is final, before its previews. */
function lastBefore(number: readonly number[], version: ParsedVersion): number {
  const start = version.preview ? number : [...number.slice(0, 3), 0, 0];
  const last = Math.ceil(positionOf(start, version)) - 1;
  return last < 0 ? -0.5 : last;
}

function positionOf(number: readonly number[], { byYear }: ParsedVersion): number {
  const order = (release: Release): number =>
    compareVersions(numberOf((byYear && release.max) || release.version), number);
  const index = RELEASES.findIndex((release) => order(release) >= 0);
  const release = RELEASES[index];
  if (!release) return LAST + 0.5;
  return order(release) === 0 ? index : index - 0.5;
}

export function releasesIn({ oldest, newest }: ReleaseRange): Release[] {
  return RELEASES.slice(oldest, newest + 1);
}

/** The releases before those on PyPI are known to reject only what their release notes removed. */
const REJECTED_BEFORE_PYPI: ReadonlySet<Spelling> = new Set(['let']);

/** Returns the mildest verdict of any release in a range. What is not known counts as accepted. */
export function verdictOn(spelling: Spelling, range: ReleaseRange): Verdict {
  if (range.startsEarlier) return 'accepted';
  const presumed = REJECTED_BEFORE_PYPI.has(spelling) ? 'rejected' : 'accepted';
  const verdicts = releasesIn(range).map(({ syntax }) => syntax?.[spelling] ?? presumed);
  if (verdicts.includes('accepted')) return 'accepted';
  return verdicts.includes('deprecated') ? 'deprecated' : 'rejected';
}

/** Whether every release in a range is known to accept a spelling without a warning. */
export function isCurrent(spelling: Spelling, range: ReleaseRange): boolean {
  return releasesIn(range).every(({ syntax }) => syntax?.[spelling] === 'accepted');
}
