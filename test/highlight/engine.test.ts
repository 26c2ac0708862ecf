import * as fc from 'fast-check';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import { expect, it } from 'vitest';
import { createWalkingEngine } from '../../src/highlight/engine.ts';

const PATTERNS = [
  '^\\s*(@)(\\w+)',
  '\\b(if|in)\\b',
  '(?<=\\))\\s*(?=\\()',
  '(?=(\\w+)\\()',
  '$',
  '(?:^|;)a',
  '(?i)AB',
  '(a)|(b)',
  'a*+b',
  '(["/]).*?\\1',
  '\\Ga',
  '(?!a)\\S',
  '[^\\x00-\\x7f]+',
  '(?<!\\.)\\d+(\\.\\d+)?',
  '(?=$)',
  '\\n',
  '(?<x>i)f?',
  '(b)?',
  '(unclosed',
];

it("finds the matches that Shiki's own scanner finds", async () => {
  const [walking, own] = [createWalkingEngine(), createJavaScriptRegexEngine({ forgiving: true })];
  const text = fc.string({
    unit: fc.constantFrom(
      'a',
      'b',
      'if',
      'in',
      ' ',
      '(',
      ')',
      '@',
      '"',
      '/',
      '.',
      '1',
      ';',
      'é',
      '🔥',
    ),
    maxLength: 8,
  });
  await fc.assert(
    fc.property(
      fc.shuffledSubarray(PATTERNS, { maxLength: 4 }),
      text,
      text,
      (patterns, before, after) => {
        const line = `${before}${after}\n`;
        const find = (engine: typeof own) =>
          engine.createScanner(patterns).findNextMatchSync(line, before.length, 0);
        expect(find(walking)).toEqual(find(own));
      },
    ),
    { seed: 3, numRuns: 3000 },
  );
});
