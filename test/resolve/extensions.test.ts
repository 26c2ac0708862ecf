/** Which types get the members of an extension. */
import { expect, test } from 'vitest';
import {
  examplesWith,
  HYLO_STANDARD,
  library,
  MOJO_STANDARD,
  page,
  resolverOf,
} from './samples.ts';

const { hylo } = examplesWith(HYLO_STANDARD);
const resolver = resolverOf([HYLO_STANDARD, MOJO_STANDARD]);

test('an extension of a plain alias adds to the type behind it', () => {
  const { to } = hylo(
    'typealias Count = Int',
    'extension Count { fun f() {} }',
    'let n = 1',
    'n.f()',
  );
  expect(to('f')).toEqual(['0:2']);
});

test('an extension of an alias with type arguments does not add to other instances', () => {
  const { to } = hylo(
    'typealias Numbers = Array<Int>',
    'extension Numbers { fun sum() {} }',
    'fun f(_ numbers: Numbers) { numbers.sum() }',
    'fun g(_ words: Array<String>) { words.sum() }',
  );
  expect(to('sum')).toEqual(['0:2']);
});

test('an extension of an alias sees the members of the type behind it', () => {
  const { to } = hylo(
    'typealias Numbers = Array<Int>',
    'extension Numbers { fun first() { self[0].abs() } }',
  );
  expect(to('abs')).toEqual(['Hylo.Int.abs']);
});

test('an extension sees the parameters of its type, also in its constraints', () => {
  const { to } = hylo(
    'type Box<Item> {}',
    'extension Box where Item: Copyable {',
    '  fun get() -> Item {}',
    '}',
  );
  expect(to('Box')).toEqual(['0:1']);
  expect(to('Item')).toEqual(['0:1', '0:1']);
  expect(to('Copyable')).toEqual(['Hylo.Copyable']);
});

test('an extension of an unknown type still sees its own members', () => {
  const { to } = hylo('extension Unknown {', '  fun f() {}', '  fun g() { f() }', '}');
  expect(to('f')).toEqual(['0:2']);
});

test('an extension of a trait adds to the types that conform to it', () => {
  const { to } = hylo('extension Copyable { fun twice() {} }', 'let n = 1', 'n.twice()');
  expect(to('twice')).toEqual(['0:1']);
});

test("an extension's overload is found beside the type's own method", () => {
  const { to } = hylo(
    'type V { fun f(a: Int) {} }',
    'extension V { fun f(b: Int) {} }',
    'fun g(_ v: V) { v.f(b: 1); v.f(a: 1) }',
  );
  expect(to('f')).toEqual(['0:2', '0:1']);
});

test('an extension counts in later blocks, which then depend on it, and on no other page', () => {
  const use = 'let n = 1\nn.twice()';
  const [before, , after] = page(resolver, 'hylo', [use, 'extension Int { fun twice() {} }', use]);
  expect(before!.to('twice')).toEqual([]);
  expect(after!.to('twice')).toEqual(['1:1']);
  expect(after!.dependsOnContext).toBe(true);
  expect(page(resolver, 'hylo', [use])[0]!.to('twice')).toEqual([]);
});

test.each([
  ['its own', ['extension Int { fun twice() {} }\nlet n = 1\nn.twice()']],
  ["a library's", ['let n = 1\nn.abs()']],
  [
    'that of a module which it imports',
    [
      { path: 'Lib/a.hylo', text: 'public extension Int { public fun twice() {} }' },
      'import Lib\nlet n = 1\nn.twice()',
    ],
  ],
])('a block stands alone if the extension that it uses is %s', (_, blocks) => {
  expect(page(resolver, 'hylo', blocks).at(-1)!.dependsOnContext).toBe(false);
});

test("members of two libraries' extensions that fit equally well give no link", () => {
  const source = 'public extension Int { public fun twice() {} }';
  const { hylo } = examplesWith(
    HYLO_STANDARD,
    library('A', { 'a.hylo': source }),
    library('B', { 'b.hylo': source }),
  );
  expect(hylo('import A', 'import B', 'let n = 1', 'n.twice()').to('twice')).toEqual([]);
});
