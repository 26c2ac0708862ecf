import { compareText } from '../../../model/text-order.ts';

const STAGES = ['dev', 'a', 'alpha', 'b', 'beta', 'pre', 'rc'];

/** The same text for `v24.6`, `24.6.0` and `max/v24.6.0`. Undefined if the name has no number. */
export function canonicalVersion(name: string): string | undefined {
  const [, numbers, rest = ''] =
    /(\d+(?:\.\d+)*)(.*)$/s.exec(name.slice(name.lastIndexOf('/') + 1)) ?? [];
  if (numbers === undefined) return undefined;
  const parts = numbers.split('.').map((part) => part.replace(/^0+(?=\d)/, ''));
  while (parts.length > 1 && parts.at(-1) === '0') parts.pop();
  return parts.join('.') + rest.toLowerCase().replace(/^[-.]?(?=.)/, '-');
}

export function majorOf(version: string): number {
  return Number(/\d+/.exec(version)?.[0] ?? 0);
}

/** Older first. A pre-release comes before its release. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [partsOf(a), partsOf(b)];
  for (let at = 0; at < Math.max(left.numbers.length, right.numbers.length); at++) {
    const difference = (left.numbers[at] ?? 0) - (right.numbers[at] ?? 0);
    if (difference) return difference;
  }
  return left.stage - right.stage || compareText(left.rest, right.rest);
}

function partsOf(version: string): { numbers: number[]; stage: number; rest: string } {
  const [, numbers = '', word = '', rest = ''] =
    /^([\d.]*)-?([a-z]*)(.*)$/s.exec(canonicalVersion(version) ?? '') ?? [];
  const stage = STAGES.includes(word) ? STAGES.indexOf(word) : STAGES.length;
  return {
    numbers: numbers.split('.').map(Number),
    stage,
    rest: word + rest.replace(/\d+/g, (digits) => digits.padStart(12, '0')),
  };
}
