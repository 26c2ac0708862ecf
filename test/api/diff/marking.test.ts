import { expect, it } from 'vitest';
import { differingSpans } from '../../../src/api/diff/marking.ts';
import { languages } from '../../support/libraries.ts';

function marked(before: string, after: string) {
  const [lost, gained] = differingSpans(before, after, languages.named('mojo')!.canonicalSignature);
  return [
    lost.map(({ start, end }) => before.slice(start, end)),
    gained.map(({ start, end }) => after.slice(start, end)),
  ];
}

it('marks what a signature lost and gained', () => {
  expect(marked('def f(a: Int) -> Int', 'def f(a: Int, b: Bool) -> UInt')).toEqual([
    ['Int'],
    [', b: Bool', 'UInt'],
  ]);
});

it('leaves respelled words unmarked', () => {
  expect(marked('fn f(inout a: Int)', 'def f(mut a: UInt)')).toEqual([['Int'], ['UInt']]);
});

it('marks a convention that changed, in any spelling', () => {
  expect(marked('fn f(inout a: Int)', 'fn f(owned a: Int)')).toEqual([['inout'], ['owned']]);
});
