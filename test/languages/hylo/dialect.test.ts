import { expect, it } from 'vitest';
import { hylo } from '../../../src/languages/hylo/adapter.ts';
import { declaration } from './syntax-tree.ts';

const detect = (...texts) =>
  hylo.detectDialect(texts.map((text, index) => ({ path: `${index}.hylo`, text })));

it.each([
  'public struct A {}',
  'given A is P {}',
  'trait P refines Q {}',
  'type Size = Int',
  'module fun f() {}',
  'fun f<T is P>(x: T) {}',
  'subscript at(i: Int) -> Int { i }',
  'fun f(x: Int) {}\nfun g() { f(1) }',
  'fun f<T>(x: T) {}\nfun g() { f<Int>(1) }',
  'fun f(_ x: Int) {}\nfun g() { f(x: 1) }',
])('takes %j for the new dialect', (text) => expect(detect(text)).toBe('new'));

it.each([
  'public type A {}',
  'typealias Size = Int',
  'subscript at(i: Int): Int { i }',
  'fun f(x: Int) {}\nfun g() { f(x: 1) }',
])('takes %j for the original dialect', (text) => expect(detect(text)).toBe('original'));

it.each([
  'fun f(given x: Int, struct y: Int) {}',
  '// struct A is B\nlet s = "given A is B"',
  'let module = given.enum',
  '',
])('finds no evidence in %j', (text) => expect(detect(text)).toBeUndefined());

it('decides for a whole library, from any of its files', () => {
  expect(detect('public fun f(x: Int) {}', 'public struct A {}')).toBe('new');
});

it('lets an example differ from the rest of its page', () => {
  const label = (text) =>
    declaration(text, 'f', { dialect: 'new', fragment: true }).parameters[0].label?.name;
  expect(label('type A {}\nfun f(x: A) {}')).toBe('x');
  expect(label('fun f(x: A) {}')).toBeUndefined();
});
