import { expect, test } from 'vitest';
import { fixed, messages, program, warnings } from './stale-code.ts';

test('the message quotes the advice, and free advice gives no fix', () => {
  const text = program('count()');
  expect(messages(text)).toEqual(['`count` is deprecated: Count them yourself.']);
  expect(fixed(text)).toBe(text);
});

test('a named replacement is the fix of a function or a method', () => {
  expect(fixed(program('sum_up()', 'Item().enlarge(1)'))).toBe(
    program('total()', 'Item().grow(1)'),
  );
});

test('the fix renames the import with all its uses', () => {
  expect(fixed('from shop import sum_up\nsum_up()\nprint(sum_up())')).toBe(
    'from shop import total\ntotal()\nprint(total())',
  );
});

test.each([
  ['the replacement means something else', ['from shop import sum_up\nvar total = sum_up()']],
  ['a later block needs the import', ['from shop import sum_up\nsum_up()', 'sum_up()']],
])('there is no fix if %s', (_, [text = '', ...later]) => {
  expect(fixed(text, ...later)).toBe(text);
});

test("a lesson's own deprecated function is not reported", () => {
  expect(warnings('@deprecated("old")\ndef f():\n    pass\nf()')).toEqual([]);
});
