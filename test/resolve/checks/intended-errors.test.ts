import { expect, test } from 'vitest';
import { examplesWith, HYLO_STANDARD, library } from '../samples.ts';
import { fixed, messages, pageWarnings, program, warnings } from './stale-code.ts';

test.each([
  [['nothing()  # Error: it is not declared']],
  [['nothing()  # ERROR']],
  [['nothing()', '# Error: the line above']],
  [['nothing()  # <- compile-time error!']],
  [["nothing()  # This won't compile"]],
  [['# Error because it is', '# not declared', 'nothing()']],
])('a mistake that %j shows on purpose is not reported', (lines) => {
  expect(warnings(program(...lines))).toEqual([]);
});

test.each([
  [['nothing()  # Error handling comes later']],
  [['nothing()  # No error here']],
  [['pass  # Error: this line', 'nothing()']],
  [['# print(gone)  # error: that line', 'nothing()']],
  [['nothing()', '# Error: the line below', 'pass']],
  [['# Error: the next line', 'pass', 'nothing()']],
])('the mistake in %j is reported', (lines) => {
  expect(warnings(program(...lines))).toEqual(['unknown-name nothing']);
});

test("the comment is in the example's language", () => {
  const { hylo } = examplesWith(HYLO_STANDARD);
  const { dale } = examplesWith(library('dale', { 'drt.dt': '(module drt)' }, true));
  expect(hylo('public fun main() {', 'a() // error: no', 'b()', '}').warnings).toEqual([
    'unknown-name b',
  ]);
  expect(dale('(def main (fn extern-c int (void)', ';; error', '(a)', '(b)))').warnings).toEqual([
    'unknown-name b',
  ]);
});

test('no fix edits such a line', () => {
  const text = 'from shop import sum_up\n_ = sum_up()\n_ = sum_up()  # Error: gone';
  expect(fixed(text)).toBe(text);
  expect(fixed(text.replace('Error', 'Note'))).not.toContain('sum_up');
});

test("a lesson's sketch of a library's type does not judge its other blocks", () => {
  const sketch = (name: string) => `struct ${name}:\n    var size: Int`;
  const use = (name: string) => `def f(mut it: ${name}):\n    it.grow(1)`;
  expect(pageWarnings(sketch('Item'), use('Item'))).toEqual([]);
  expect(pageWarnings(sketch('Crate'), use('Crate'))).toEqual(['unknown-member grow']);
});

test('a missing argument is named if only one overload takes the others', () => {
  const overloads = 'def f(): pass\ndef f(a: Int, b: Int): pass\n';
  expect(messages(overloads + program('f(a=1)'))[0]).toContain('needs the argument `b`');
});
