import { expect, it } from 'vitest';
import { checkSpans } from '../../tools/fuzz/check-spans.ts';
import { mutate, seeded, shrink } from '../../tools/fuzz/mutations.ts';
import { trial } from '../../tools/fuzz/trial.ts';

it('repeats a mutation for the same seed and case, and varies it between cases', () => {
  const mutated = (seed: number, caseNumber: number) =>
    mutate('one two\nthree four\nfive', seeded(seed, caseNumber), 'donor');
  expect(mutated(1, 7)).toBe(mutated(1, 7));

  const texts = Array.from({ length: 50 }, (_, caseNumber) => mutated(1, caseNumber));
  expect(new Set(texts).size).toBeGreaterThan(35);
});

it('shrinks an input to the part that fails', () => {
  expect(shrink('a long text with [ in it', (text) => text.includes('['), 100)).toBe('[');
});

it('distinguishes an exception and an endless loop from work that ends', () => {
  const loopForever = () => {
    for (;;) Math.random();
  };
  expect(trial(() => {}, 1000)).toBeUndefined();
  expect(trial(() => JSON.parse('{'), 1000)?.kind).toContain('SyntaxError');
  expect(trial(loopForever, 1)?.kind).toBe('hang');
});

it.each([
  { start: 2, end: 9 },
  { start: 3, end: 2 },
  { start: NaN, end: 2 },
  { at: 0, from: 4, length: 2 },
])('finds %j outside a text of 5', (span) => {
  const tree = { items: [{ span: { start: 0, end: 5 } }, { span }] };
  expect(() => checkSpans(tree, 5, 'tree')).toThrow('`span` is');
});
