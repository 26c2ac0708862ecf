import { expect, test } from 'vitest';
import { examplesWith, GREETINGS, HYLO_STANDARD, library, MOJO_STANDARD } from '../samples.ts';
import { messages, pageWarnings, program, warnings } from './stale-code.ts';

test.each([
  ['Item().grow(amuont=1)', '`grow` takes no argument `amuont`. Did you mean `amount`?'],
  ['Item().grow()', '`grow` needs the argument `amount`. Match `def grow(mut self, amount: Int)`.'],
  ['Item().grow(1, 2)', '`grow` does not take 2 arguments.'],
  ['Item().weigh("kg")', 'No overload of `weigh` takes 1 argument.'],
  ['Item(weight=2)', '`Item` takes no argument `weight`.'],
  ['pack[size=2](1)', '`pack` takes no compile-time argument `size`.'],
])('%s is reported', (line, message) => {
  expect(messages(program(line))).toEqual([expect.stringContaining(message)]);
});

test('a wrong label is reported at the label', () => {
  expect(warnings(program('Item().grow(', '    by=1,', ')'))).toEqual(['no-matching-call by']);
});

test('a surplus argument is reported at that argument', () => {
  expect(warnings(program('Item().grow(', '    1,', '    2,', ')'))).toEqual([
    'no-matching-call 2',
  ]);
});

test.each([
  'Item()',
  'Item(size=2)',
  'Item(copy=Item())',
  'Item().weigh(unit="kg")',
  'Item.grow(Item(), 1)',
  'Item().grow(...)',
  'print(1, 2, 3)',
  'pack[width=2](1)',
])('%s is accepted', (line) => {
  expect(warnings(program(line))).toEqual([]);
});

test('a function that the page shows with other parameters may be overloaded', () => {
  const first = 'def feed(amount: Int):\n    pass';
  expect(pageWarnings(first, 'feed()')).toEqual(['no-matching-call feed']);
  expect(pageWarnings(first, 'feed()', 'def feed():\n    pass')).toEqual([]);
});

test("an unknown wildcard may shadow a library's function", () => {
  expect(warnings('from shop import *\nfrom other import *\ntotal(1)')).toEqual([]);
});

test("Hylo's labels and generic arguments are checked", () => {
  const { hylo } = examplesWith(HYLO_STANDARD, GREETINGS);
  const { warnings: found } = hylo(
    'import Greetings',
    'public fun main() {',
    '  greet(everyone: 2)',
    '  greet(all: 2)',
    '  _ = Array<Int, Int>()',
    '}',
  );
  expect(found).toEqual(['no-matching-call all', 'no-matching-call Int']);
});

test('a Hylo type has a memberwise initializer that it does not declare', () => {
  const { hylo } = examplesWith(HYLO_STANDARD);
  const type = 'type Size {\n var n: Int\n public init() { &self = Size(n: 1) }\n}';
  expect(hylo(type, 'public fun main() {}').warnings).toEqual([]);
});

test('an earlier block that shadows a standard function is not held against later ones', () => {
  expect(pageWarnings('def print(text: String):\n    pass', 'print(1, 2)')).toEqual([]);
});

test('a package passes on the overloads of two modules as one set', () => {
  const kit = library('kit', {
    '__init__.mojo': 'from .a import make\nfrom .b import make\n',
    'a.mojo': 'def make(): ...\n',
    'b.mojo': 'def make(size: Int): ...\n',
  });
  const { mojo } = examplesWith(MOJO_STANDARD, kit);
  const { warnings: found } = mojo('from kit import make', 'make()', 'make(1)', 'make(1, 2)');
  expect(found).toEqual(['no-matching-call 2']);
});
