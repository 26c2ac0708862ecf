import type { PatternScanner, RegexEngine } from 'shiki/core';
import {
  createJavaScriptRegexEngine,
  defaultJavaScriptRegexConstructor,
} from 'shiki/engine/javascript';
import { analyse, type Analysis, ASCII, type Place } from './pattern-analysis.ts';

type Match = ReturnType<PatternScanner['findNextMatchSync']>;
type Capture = NonNullable<Match>['captureIndices'][number];

/** How Shiki gives a group that took no part in a match. */
const UNMATCHED: Capture = { start: 0xffffffff, end: 0xffffffff, length: 0 };

const IS_WORD = ASCII.map((character) => /\w/.test(character));

interface Studied extends Analysis {
  regex: RegExp;
  /** Tests one position, and builds no result. */
  sticky: RegExp;
}

/** The meaning of `\G` and its like is not in a regular expression's source. */
function isSelfContained(regex: unknown): regex is RegExp {
  return (
    regex instanceof RegExp &&
    !regex.sticky &&
    !(regex as { rawOptions?: { strategy?: string } }).rawOptions?.strategy
  );
}

function translate(pattern: string, cache: Map<string, RegExp | Error>): RegExp | Error {
  let regex = cache.get(pattern);
  try {
    regex ??= defaultJavaScriptRegexConstructor(pattern);
  } catch (cause) {
    regex = new Error('JavaScript has no such pattern.', { cause });
  }
  cache.set(pattern, regex);
  return regex;
}

function study(regex: RegExp): Studied {
  const sticky = new RegExp(regex.source, regex.flags.replace('d', '').replace('g', 'y'));
  const { starts, groups } = analyse(sticky);
  // A subclass emulates what JavaScript lacks, with groups that it hides.
  return { regex, sticky, starts, groups: regex.constructor === RegExp ? groups : 'other' };
}

function captureAt(start: number, end: number): Capture {
  return { start, end, length: end - start };
}

function capturesAt({ regex, sticky, groups }: Studied, text: string, at: number): Capture[] {
  const whole = captureAt(at, sticky.lastIndex);
  if (groups !== 'other') return groups === 'none' ? [whole] : [whole, whole];
  regex.lastIndex = at;
  return (
    regex
      .exec(text)
      ?.indices?.map((range) => (range ? captureAt(range[0], range[1]) : UNMATCHED)) ?? []
  );
}

/**
 * A scanner wants the leftmost match and, there, the first pattern. Shiki's searches the line with each pattern. This one
 * walks the line, and tries at each character only the few that can start with it.
 */
function createWalker(patterns: readonly Studied[]): PatternScanner {
  const all = patterns.map((pattern, index) => ({ pattern, index, sticky: pattern.sticky }));
  const table = (place: Place): (typeof all)[] =>
    ASCII.map((_, code) => all.filter(({ pattern }) => pattern.starts[place][code]));
  const [start, boundary, within] = [table('start'), table('boundary'), table('within')];
  const candidates = (text: string, at: number, code: number): typeof all => {
    if (at === 0) return start[code] ?? all;
    const wordBefore = IS_WORD[text.charCodeAt(at - 1)];
    return wordBefore === undefined
      ? all
      : ((wordBefore === IS_WORD[code] ? within : boundary)[code] ?? all);
  };
  return {
    findNextMatchSync(line, from) {
      const text = typeof line === 'string' ? line : line.content;
      for (let at = from; at <= text.length; at++) {
        const code = text.codePointAt(at) ?? ASCII.length;
        for (const { pattern, index, sticky } of candidates(text, at, code)) {
          sticky.lastIndex = at;
          if (sticky.test(text)) return { index, captureIndices: capturesAt(pattern, text, at) };
        }
        if (code > 0xffff) at++;
      }
      return null;
    },
  };
}

/** Shiki's JavaScript engine, with a faster scanner where the patterns allow it. One that JavaScript cannot run is skipped. */
export function createWalkingEngine(): RegexEngine {
  const cache = new Map<string, RegExp | Error>();
  const engine = createJavaScriptRegexEngine({ forgiving: true, cache });
  const studied = new Map<RegExp, Studied>();
  return {
    createString: engine.createString,
    createScanner(patterns) {
      const regexes = patterns.map((pattern) =>
        typeof pattern === 'string' ? translate(pattern, cache) : pattern,
      );
      if (!regexes.every(isSelfContained)) return engine.createScanner(patterns);
      for (const regex of regexes) if (!studied.has(regex)) studied.set(regex, study(regex));
      return createWalker(regexes.flatMap((regex) => studied.get(regex) ?? []));
    },
  };
}
