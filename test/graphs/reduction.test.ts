import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { mainEdges } from '../../src/graphs/reduction.ts';

it('drops the lightest edge of a cycle, and an edge that a longer path implies', () => {
  const kept = mainEdges([
    { from: 'a', to: 'b', weight: 5 },
    { from: 'b', to: 'c', weight: 5 },
    { from: 'a', to: 'c', weight: 9 },
    { from: 'c', to: 'a', weight: 1 },
  ]);
  expect(kept.map(({ from, to }) => from + to)).toEqual(['ab', 'bc']);
});

it('keeps every dependency of an acyclic graph reachable when reducing it', async () => {
  const pairs = fc.uniqueArray(
    fc.tuple(fc.nat(7), fc.nat(7)).filter(([from, to]) => from < to),
    { selector: String, maxLength: 25 },
  );
  await fc.assert(
    fc.property(pairs, (all) => {
      const kept = mainEdges(
        all.map(([from, to]) => ({ from: `${from}`, to: `${to}`, weight: from })),
      );
      const reaches = (from: string, to: string): boolean =>
        from === to || kept.some((edge) => edge.from === from && reaches(edge.to, to));
      expect(all.filter(([from, to]) => !reaches(`${from}`, `${to}`))).toEqual([]);
    }),
    { seed: 3 },
  );
});
