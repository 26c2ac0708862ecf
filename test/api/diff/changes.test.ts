import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { diffApis } from '../../../src/api/diff/changes.ts';
import { apiOf, languages, library } from '../../support/libraries.ts';

type Files = Record<string, string>;

const diff = (before: Files, after: Files) =>
  diffApis(apiOf(library(before)), apiOf(library(after)), languages);
/** Describes each change as `KIND PATH`, with `!` after a breaking one. */
const changes = (before: Files, after: Files) =>
  diff(before, after).changes.map(
    ({ change, path, breaking }) => `${change} ${path.slice(1).join('.')}${breaking ? '!' : ''}`,
  );
const mojo = (text: string, more: Files = {}) => ({ '__init__.mojo': '', 'a.mojo': text, ...more });

describe('the API stays the same', () => {
  it('when layout, order, bodies, docs or the spelling of keywords change', () => {
    const before = `
alias N = 3
struct V(Copyable, Movable):
    fn __init__(inout self, owned x: Int): pass
    fn add(inout self, borrowed other: V) -> None: pass
    fn at(self, i: Int) -> Int: return 1
    fn at(self, i: String) -> Int: return 1
`;
    const after = `
struct V(Movable, Copyable):
    """A vector."""
    def at(self, i: String) -> Int: return 2
    def at(self, i: Int) -> Int: return 2
    def __init__(out self, var x: Int): pass
    def add(
        mut self,  # changes
        other: Self,
    ): pass
comptime N   =   3
`;
    expect(changes(mojo(before), mojo(after))).toEqual([]);
  });

  it('when the library is renamed', () => {
    for (const files of [mojo('def f(): pass'), { 'a.hylo': 'public fun f() {}' }]) {
      expect(
        diffApis(apiOf(library(files, 'old')), apiOf(library(files, 'new')), languages).changes,
      ).toEqual([]);
    }
  });

  it('when a member is left to the compiler', () => {
    const before = 'struct S:\n  var x: Int\n  fn __copyinit__(inout self, other: Self): pass';
    expect(changes(mojo(before), mojo('@value\nstruct S:\n  var x: Int'))).toEqual([]);
  });
});

describe('a changed signature', () => {
  it.each([
    ['def f(a: Int)', 'def f(a: Int, b: Int = 1)'],
    ['def f(a: Int)', 'def f(a: Int, *, b: Int = 1)'],
    ['def f(a: Int, *, c: Int = 1)', 'def f(a: Int, *, b: Int = 1, c: Int = 1)'],
    ['def f(a: Int)', 'def f(a: Int = 0)'],
    ['def f(a: Int = 0)', 'def f(a: Int = 1)'],
    ['def f(a: Int)', 'def f[n: Int = 1](a: Int)'],
    ['def f(a: Int, /)', 'def f(b: Int, /)'],
    ['def f() raises -> Int', 'def f() -> Int'],
    ['struct f(A)', 'struct f(B, A)'],
  ])('breaks nothing from `%s` to `%s`', (before, after) => {
    expect(changes(mojo(`${before}: pass`), mojo(`${after}: pass`))).toEqual(['changed a.f']);
  });

  it.each([
    ['def f(a: Int)', 'def f(a: Int, b: Int)'],
    ['def f(a: Int = 0)', 'def f(a: Int)'],
    ['def f(a: Int = 0)', 'def f(b: Int = 0, a: Int = 0)'],
    ['def f(a: Int, b: Int)', 'def f(a: Int, *, b: Int)'],
    ['def f(a: Int)', 'def f(b: Int)'],
    ['def f(a: Int)', 'def f(mut a: Int)'],
    ['def f(a: Int)', 'def f(a: String)'],
    ['def f() -> Int', 'def f() -> String'],
    ['def f() -> T[A]', 'def f() -> T[A, b=1]'],
    ['def f()', 'def f() raises'],
    ['struct f(A, B)', 'struct f(A)'],
    ['trait f(A)', 'trait f(A, B)'],
    ['struct f', 'trait f'],
  ])('breaks code from `%s` to `%s`', (before, after) => {
    expect(changes(mojo(`${before}: pass`), mojo(`${after}: pass`))).toEqual(['changed a.f!']);
  });

  it('is judged by labels in Hylo, and by types alone in Dale', () => {
    const hylo = (head: string) => ({ 'a.hylo': `public fun ${head} {}` });
    expect(changes(hylo('f(by x: Int)'), hylo('f(by y: Int)'))).toEqual(['changed f']);
    expect(changes(hylo('f(by x: Int)'), hylo('f(to x: Int)'))).toEqual(['changed f!']);
    const dale = (parameter: string) => ({
      'm.dt': `(module m)\n(def f (fn extern int (${parameter}) 0))`,
    });
    expect(changes(dale('(a int)'), dale('(b int)'))).toEqual(['changed f']);
    expect(changes(dale('(a int)'), dale('(a float)'))).toEqual(['changed f!']);
  });

  it('includes a conformance that is declared apart from its type', () => {
    const before = 'public trait P {}\npublic type T {}\n';
    expect(
      changes({ 'a.hylo': `${before}public conformance T: P {}` }, { 'a.hylo': before }),
    ).toEqual(['changed T!']);
  });
});

describe('added and removed', () => {
  it('lists a type without its members', () => {
    expect(
      changes(mojo('struct A:\n  def f(self): pass'), mojo('struct B:\n  def g(self): pass')),
    ).toEqual(['removed a.A!', 'added a.B']);
  });

  it('does not take two functions for one because their signatures agree', () => {
    expect(
      changes(mojo('def add(a: Int, b: Int): pass'), mojo('def sub(a: Int, b: Int): pass')),
    ).toEqual(['removed a.add!', 'added a.sub']);
  });

  it('finds the one overload that was removed', () => {
    const before = mojo('def f(a: Int): pass\ndef f(s: String): pass');
    expect(diff(before, mojo('def f(s: String): pass')).changes).toMatchObject([
      { change: 'removed', before: { signature: 'def f(a: Int)' } },
    ]);
  });

  it('counts a new requirement of a trait as breaking, but not a provided method', () => {
    const before = 'trait T:\n  def f(self): ...\n';
    expect(
      changes(mojo(before), mojo(`${before}  def g(self): ...\n  def h(self): print(1)`)),
    ).toEqual(['added a.T.g!', 'added a.T.h']);
  });

  it('reports a re-export that a package dropped', () => {
    expect(
      changes(
        mojo('def f(): pass', { '__init__.mojo': 'from .a import f' }),
        mojo('def f(): pass'),
      ),
    ).toEqual(['removed f!']);
  });

  it('keeps a deprecation apart from the changes', () => {
    const result = diff(mojo('def f(): pass'), mojo('@deprecated("use g")\ndef f(): pass'));
    expect(result.changes).toEqual([]);
    expect(result.deprecations.map(({ name }) => name)).toEqual(['f']);
  });
});

describe('moved and renamed', () => {
  const type = (name: string) =>
    `struct ${name}:
  """A point in the plane."""
  var x: Int
  def plus(self, other: ${name}): pass
`;

  it('breaks code unless the old import still works', () => {
    const before = mojo(type('P'), { 'b.mojo': '' });
    expect(changes(before, mojo('', { 'b.mojo': type('P') }))).toEqual(['moved b.P!']);
    expect(changes(before, mojo('from .b import P', { 'b.mojo': type('P') }))).toEqual([
      'moved b.P',
    ]);
  });

  it('follows the members of a renamed type', () => {
    expect(changes(mojo(type('P')), mojo(`${type('Point')}  def minus(self): pass`))).toEqual([
      'renamed a.Point!',
      'added a.Point.minus',
    ]);
  });

  it('breaks nothing if the old name stays as an alias or a re-export', () => {
    expect(changes(mojo(type('P')), mojo(`${type('Point')}comptime P = Point`))).toEqual([
      'added a.P',
      'renamed a.Point',
    ]);
    expect(
      changes(
        mojo('def f(): pass', { 'b.mojo': '' }),
        mojo('from .b import g as f', { 'b.mojo': 'def g(): pass' }),
      ),
    ).toEqual(['renamed b.g']);
  });

  it('knows a renamed function by its signature and its summary, unless two fit', () => {
    const fn = (name: string) => `def ${name}(x: Int):\n  """Gives the length."""\n  pass\n`;
    expect(changes(mojo(fn('size')), mojo(fn('norm')))).toEqual(['renamed a.norm!']);
    expect(changes(mojo(fn('size')), mojo(fn('norm') + fn('span')))).toEqual([
      'added a.norm',
      'removed a.size!',
      'added a.span',
    ]);
  });
});

describe('for any two libraries', () => {
  const doc = fc.constantFrom('', '"""Adds one."""', '"""Gives the size."""');
  const fn = fc.tuple(
    fc.constantFrom('f', 'g', 'constructor'),
    fc.constantFrom('', 'a: Int', 'a: Int, b: Int = 1', 'mut a: Int', 's: String'),
    doc,
  );
  const functions = (indent: string) =>
    fc
      .uniqueArray(fn, { selector: ([name, list]) => name + list, maxLength: 4 })
      .map((all) =>
        all
          .map(
            ([name, list, text]) =>
              `${indent}def ${name}(${indent && 'self, '}${list}):\n` +
              `${indent}  ${text}\n${indent}  pass\n`,
          )
          .join(''),
      );
  const types = fc
    .uniqueArray(fc.tuple(fc.constantFrom('A', 'B', 'C'), doc, functions('  ')), {
      selector: ([name]) => name,
    })
    .map((all) =>
      all.map(([name, text, members]) => `struct ${name}:\n  ${text}\n${members}  pass\n`).join(''),
    );
  const module = fc.tuple(functions(''), types).map((parts) => parts.join(''));
  const files = fc.record(
    {
      '__init__.mojo': fc.constantFrom('', 'from .a import *', 'from .b import *'),
      'a.mojo': module,
      'b.mojo': module,
    },
    { requiredKeys: ['__init__.mojo', 'a.mojo'] },
  );

  it('reversing a diff swaps added and removed, and before and after', async () => {
    const opposites: Record<string, string> = { added: 'removed', removed: 'added' };
    const seen = new Set<string>();
    await fc.assert(
      fc.property(files, files, (one, other) => {
        const forward = diff(one, other).changes.map(({ change, before, after }) => [
          change,
          before?.id,
          after?.id,
        ]);
        const backward = diff(other, one).changes.map(({ change, before, after }) => [
          opposites[change] ?? change,
          after?.id,
          before?.id,
        ]);
        for (const [change] of forward) seen.add(change!);
        expect(backward.map(String).sort()).toEqual(forward.map(String).sort());
      }),
      { seed: 6, numRuns: 200 },
    );
    expect([...seen].sort()).toEqual(['added', 'changed', 'moved', 'removed', 'renamed']);
  });

  it('a library does not differ from itself, or from a copy with other spacing', async () => {
    await fc.assert(
      fc.property(files, (one) => {
        const spaced = Object.entries(one).map(([path, text]) => [
          path,
          text.replaceAll('(', '(\n      ').replaceAll(': Int', ' :Int').replaceAll('def ', 'fn  '),
        ]);
        expect(changes(one, one)).toEqual([]);
        expect(changes(one, Object.fromEntries(spaced))).toEqual([]);
      }),
      { seed: 7, numRuns: 50 },
    );
  });
});

describe('what callers can notice', () => {
  it('leaves out a move between private modules whose re-export stays', () => {
    const within = (name: string) => ({
      '__init__.mojo': `from .${name} import f`,
      [`${name}.mojo`]: 'def f(x: Int): pass',
    });
    expect(changes(within('_a'), within('_b'))).toEqual(['moved _b.f']);
  });

  it('includes a new field, if an initializer takes every field', () => {
    const struct = (head: string, more = '') => mojo(`${head}struct V:\n    var x: Int\n${more}`);
    expect(
      changes(struct('@fieldwise_init\n'), struct('@fieldwise_init\n', '    var y: Int')),
    ).toEqual(['added a.V.y!']);
    expect(changes(struct(''), struct('', '    var y: Int'))).toEqual(['added a.V.y']);
    const type = (more: string) => ({
      'a.hylo': `public type V {\n public var x: Int\n ${more}\n public memberwise init\n}`,
    });
    expect(changes(type(''), type('public var y: Int\n public static let z: Int = 0'))).toEqual([
      'added V.y!',
      'added V.z',
    ]);
  });

  it('includes a lost variant or setter, but not a gained one', () => {
    const type = (word: string, variants: string) => ({
      'a.hylo': `public type V {
        public ${word} x: Int
        public subscript(_ i: Int): Int { ${variants} }
      }`,
    });
    const less = type('let', 'let {}');
    const more = type('var', 'let {} inout {}');
    expect(changes(less, more)).toEqual(['changed V.subscript', 'changed V.x']);
    expect(changes(more, less)).toEqual(['changed V.subscript!', 'changed V.x!']);
  });
});

it('finds the renaming of undocumented symbols by their names or their members', () => {
  const source = (type: string, first: string, second: string) =>
    mojo(
      `struct ${type}:
    var n: Int
    def f(self): pass
    def g(self): pass
def ${first}(x: Int): pass
def ${second}(): pass`,
    );
  expect(changes(source('Old', 'scale', 'stop'), source('New', 'scale_by', 'go'))).toEqual([
    'renamed a.New!',
    'added a.go',
    'renamed a.scale_by!',
    'removed a.stop!',
  ]);
});

it('compares Hylo labels by what they mean in each dialect', () => {
  const before = {
    'a.hylo': 'public type P {\n public fun f(x: Int, _ z: Int) {}\n public fun g(_ y: Int) {}\n}',
  };
  const after = {
    'a.hylo':
      'public struct P {\n public fun f(_ x: Int, z: Int) {}\n public fun g(_ y: Int) {}\n}',
  };
  expect(changes(before, after)).toEqual(['changed P.g!']);
});
