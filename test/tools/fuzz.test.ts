import { expect, it } from 'vitest';
import { mutate, seeded, shrink } from '../../tools/fuzz/mutations.ts';
import { checkSpans, trial } from '../../tools/fuzz/trial.ts';

it('makes the same mutation from the same seed and case, and others from others', () => {
  const mutated = (seed, number) =>
    mutate('one two\nthree four\nfive', seeded(seed, number), 'donor');
  expect(mutated(1, 7)).toBe(mutated(1, 7));
  expect(
    new Set(Array.from({ length: 50 }, (_, number) => mutated(1, number))).size,
  ).toBeGreaterThan(35);
});

it('shrinks an input to the part that fails', () => {
  expect(shrink('a long text with [ in it', (text) => text.includes('['), 100)).toBe('[');
});

it('tells a throw and an endless loop from work that ends', () => {
  expect(trial(() => {}, 1000)).toBeUndefined();
  expect(trial(() => JSON.parse('{'), 1000).kind).toContain('SyntaxError');
  expect(
    trial(() => {
      for (;;) Math.random();
    }, 1).kind,
  ).toBe('hang');
});

it.each([
  { start: 2, end: 9 },
  { start: 3, end: 2 },
  { start: NaN, end: 2 },
  { at: 0, from: 4, length: 2 },
])('finds %j outside a text of 5', (span) => {
  expect(() =>
    checkSpans({ items: [{ span: { start: 0, end: 5 } }, { span }] }, 5, 'tree'),
  ).toThrow('`span` is');
});
