/** What the catalog records about each declaration and module. */
import { describe, expect, test } from 'vitest';
import { HYLO_STANDARD, library, MOJO_STANDARD, symbolsOf } from '../samples.ts';

const mojoModule = (source: string) =>
  symbolsOf(library('p', { '__init__.mojo': source }), MOJO_STANDARD);

describe('an id', () => {
  test('tells modules, namespaces, types and functions apart', () => {
    const { symbols } = symbolsOf(
      library('modules', {
        'm.dt':
          '(module m) (namespace n (def S (struct extern ((x int)))) (def f (fn extern int (void) 0)))',
      }),
    );
    const withoutHashes = symbols.map(({ id }) => id.replace(/\(\w+\)$/, '(…)'));
    expect(withoutHashes).toEqual([
      'dale:m/',
      'dale:m.n.',
      'dale:m.n.S',
      'dale:m.n.S.x',
      'dale:m.n.f(…)',
    ]);
  });

  test('is numbered where declarations are alike', () => {
    const { all } = mojoModule('comptime N = 1\ncomptime N = 2\ncomptime N = 3');
    expect(all('p.N').map(({ id }) => id)).toEqual(['mojo:p.N', 'mojo:p.N~2', 'mojo:p.N~3']);
  });
});

test('symbols come in the order of their files, and of their lines', () => {
  const { symbols } = symbolsOf(
    library('Lib', {
      'a.hylo': '\n\npublic fun f() {}\npublic fun g() {}\npublic fun f(a: Int) {}',
      'b.hylo': 'public fun g(b: Int) {}',
    }),
  );
  expect(symbols.slice(1).map(({ source }) => `${source.file}:${source.line}`)).toEqual([
    'a.hylo:3',
    'a.hylo:4',
    'a.hylo:5',
    'b.hylo:1',
  ]);
});

test('a parameter is optional if it has a default or is variadic', () => {
  expect(mojoModule('def f(a: Int, b: Int = 0, *c: Int): ...').at('p.f').parameters).toMatchObject([
    { name: 'a', optional: undefined },
    { name: 'b', optional: true },
    { name: 'c', optional: true },
  ]);
});

test('methods that the compiler generates are named by their type, and are no symbols', () => {
  const { all, at } = mojoModule(
    '@fieldwise_init\nstruct S:\n    var x: Int\nstruct Plain:\n    var x: Int',
  );
  expect(at('p.S').generated).toEqual(['__init__']);
  expect(at('p.Plain').generated).toBeUndefined();
  expect(all('p.S.__init__')).toEqual([]);
});

test('conformances list known and unknown traits, and leave out private ones', () => {
  const { at } = mojoModule('trait _Secret: ...\nstruct S(Copyable & Unknown, _Secret): ...');
  expect(at('p.S').conformances).toEqual([
    { name: 'Copyable', trait: at('std.builtin.Copyable').id },
    { name: 'Unknown' },
  ]);
});

test("a signature's links come in the order of its text", () => {
  const { at } = symbolsOf(
    HYLO_STANDARD,
    library('Lib', {
      'a.hylo': 'public fun f<T where T: Copyable>(_ a: Int, _ b: T) -> String {}',
    }),
  );
  const { signature, signatureLinks } = at('Lib.f');
  const linked = signatureLinks.map(({ span }) => signature.slice(span.start, span.end));
  expect(linked).toEqual(['Copyable', 'Int', 'String']);
});

test('an extension of an unknown type is documented under the name that it writes', () => {
  const { at } = symbolsOf(
    library('Lib', { 'a.hylo': 'public extension Set<Int> { public fun f() {} }' }),
  );
  expect(at('Lib.Set.f').parent).toBe(at('Lib').id);
});

describe('in Dale', () => {
  test('a declaration that each platform repeats is one symbol, with a badge for each', () => {
    const source = (type: string) =>
      `(module m) (def same (var extern int)) (def differs (var extern ${type}))`;
    const { all } = symbolsOf(
      library('modules', { 'linux/m.dt': source('int'), 'osx/m.dt': source('size') }),
    );
    expect(all('m.same').map(({ badges }) => badges)).toEqual([['linux', 'osx']]);
    expect(all('m.differs').map(({ badges }) => badges)).toEqual([['linux'], ['osx']]);
  });

  test('a namespace is documented only if something in it is, and a case only under its enum', () => {
    const { symbols } = symbolsOf(
      library('modules', {
        'm.dt': `(module m)
(namespace closed (def a (var intern int)))
(namespace open (def a (var intern int)) (def b (var extern int)))
(def-enum Side extern int (left))`,
      }),
    );
    expect(symbols.map(({ path }) => path.join('.'))).toEqual([
      'm',
      'm.open',
      'm.open.b',
      'm.Side',
      'm.Side.left',
    ]);
  });

  test('a function is compile-time only by its own attribute or by that of its module', () => {
    const { symbols } = symbolsOf(
      library('modules', {
        'a.dt':
          '(module a) (def f (fn (attr cto) extern int (void) 0)) (def g (fn extern int (void) 0))',
        'b.dt': '(module b (attr cto)) (include "part.dt")',
        'part.dt': '(def h (fn extern int (void) 0)) (def S (struct extern ((x int))))',
      }),
    );
    const names = symbols.filter(({ compileTimeOnly }) => compileTimeOnly).map(({ name }) => name);
    expect(names.sort()).toEqual(['b', 'f', 'h']);
  });
});

describe('a module', () => {
  const { at } = symbolsOf(
    library('p', {
      '__init__.mojo': '"""The package."""\nfrom . import a',
      'a.mojo': 'def f(): ...',
      'inner/__init__.mojo': 'from p.a import f',
      'listing.mojo': 'from .a import f\nfrom .listing import f\nimport unknown',
      'wildcard.mojo': 'from .a import *\nfrom .a import f',
    }),
  );

  test("has its file's doc comment and its path as a signature", () => {
    expect(at('p')).toMatchObject({
      summary: 'The package.',
      signature: 'package p',
      source: { file: '__init__.mojo' },
    });
  });

  test.each([
    ['p', true],
    ['p.inner', true],
    ['p.wildcard', true],
    ['p.listing', false],
  ])('passes on its imports if it is a package or uses a wildcard: %s', (path, passedOn) => {
    expect(at(path).module!.imports).toEqual([{ module: at('p.a').id, passedOn }]);
  });

  test('lists re-exports only if it is a package', () => {
    expect(at('p.inner').module!.reexports).toEqual([{ name: 'f', symbol: at('p.a.f').id }]);
    expect(at('p.listing').module!.reexports).toEqual([]);
  });

  test('lists the imports of all its files, and in Hylo passes none on', () => {
    const { at } = symbolsOf(
      library('A', { 'a.hylo': '' }),
      library('B', { 'a.hylo': '', 'b.hylo': 'import A' }),
    );
    expect(at('B').module!.imports).toEqual([{ module: at('A').id, passedOn: false }]);
  });
});
