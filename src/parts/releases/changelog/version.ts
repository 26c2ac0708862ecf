/** Reads and compares version numbers, however a project spells them. */
import { compareText } from '../../../model/text-order.ts';
import { naturalKey } from '../../../pages/folders.ts';

/** The words that mark a pre-release, earliest first. */
const PRERELEASE_STAGES = ['dev', 'a', 'alpha', 'b', 'beta', 'pre', 'rc'];

const NUMBERS_AND_SUFFIX = /(\d+(?:\.\d+)*)(.*)$/s;
/** The parts of a canonical version, such as `2.1`, `rc` and `.3` in `2.1-rc.3`. */
const NUMBERS_STAGE_AND_REST = /^([\d.]*)-?([a-z]*)(.*)$/s;

interface ParsedVersion {
  numbers: number[];
  /** An index into `PRERELEASE_STAGES`, or its length for a final release. */
  stage: number;
  /** A sort key for all that follows the numbers. */
  suffixKey: string;
}

/**
 * Returns the same text for `v24.6`, `24.6.0` and `max/v24.6.0`, and for `1.0b1` and `1.0-B1`.
 * Returns undefined if the name has no number.
 */
export function canonicalVersion(name: string): string | undefined {
  const lastSegment = name.slice(name.lastIndexOf('/') + 1);
  const [, dotted, suffix = ''] = NUMBERS_AND_SUFFIX.exec(lastSegment) ?? [];
  if (dotted === undefined) return undefined;

  const numbers = dotted.split('.').map((digits) => digits.replace(/^0+(?=\d)/, ''));
  while (numbers.length > 1 && numbers.at(-1) === '0') numbers.pop();
  const hyphenatedSuffix = suffix.toLowerCase().replace(/^[-.]?(?=.)/, '-');
  return numbers.join('.') + hyphenatedSuffix;
}

/** Returns a version's first number, or 0 if it has none. */
export function majorOf(version: string): number {
  return Number(/\d+/.exec(version)?.[0] ?? 0);
}

/** Sorts older versions first. A pre-release comes before its release. */
export function compareVersions(a: string, b: string): number {
  const left = parseVersion(a);
  const right = parseVersion(b);
  const length = Math.max(left.numbers.length, right.numbers.length);
  for (let index = 0; index < length; index++) {
    const difference = (left.numbers[index] ?? 0) - (right.numbers[index] ?? 0);
    if (difference) return difference;
  }
  return left.stage - right.stage || compareText(left.suffixKey, right.suffixKey);
}

function parseVersion(version: string): ParsedVersion {
  const canonical = canonicalVersion(version) ?? '';
  const [, dotted = '', word = '', rest = ''] = NUMBERS_STAGE_AND_REST.exec(canonical) ?? [];
  const stage = PRERELEASE_STAGES.indexOf(word);
  return {
    numbers: dotted.split('.').map(Number),
    stage: stage < 0 ? PRERELEASE_STAGES.length : stage,
    suffixKey: naturalKey(word + rest),
  };
}
