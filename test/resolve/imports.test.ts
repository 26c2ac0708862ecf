/** Which module an import names, and which names it binds. */
import { describe, expect, test } from 'vitest';
import {
  examplesWith,
  GEOMETRY,
  HYLO_STANDARD,
  library,
  MOJO_STANDARD,
  page,
  resolverOf,
} from './samples.ts';

describe('in Mojo', () => {
  const { mojo } = examplesWith(GEOMETRY, MOJO_STANDARD);
  const inPackage = (files: Record<string, string>) =>
    examplesWith(library('p', { '__init__.mojo': '', ...files }), MOJO_STANDARD).mojo;

  test('each word of a path links to its own module', () => {
    const { to } = mojo('from geometry.vector import Vector2');
    expect(to('geometry')).toEqual(['geometry']);
    expect(to('vector')).toEqual(['geometry.vector']);
  });

  test.each([
    ['a list of names', 'from geometry import Circle'],
    ['a wildcard', 'from geometry import *'],
  ])("%s does not bind the module's own name", (_, statement) => {
    expect(mojo(statement, 'geometry.merge(a, b)').to('merge')).toEqual([]);
  });

  test.each(['import geometry', 'from geometry import Circle'])(
    '`%s` brings in no other name',
    (statement) => {
      expect(mojo(statement, 'merge(a, b)').to('merge')).toEqual([]);
    },
  );

  test("a file's own name is no qualifier in it", () => {
    const [block] = page(resolverOf(), 'mojo', [
      { path: 'lib.mojo', text: 'def f(): ...\nlib.f()' },
    ]);
    expect(block!.links).toEqual([]);
  });

  test("only the standard library's modules can be imported without their root", () => {
    expect(mojo('from vector import Vector2').to('Vector2')).toEqual([]);
  });

  test('a standard library without a root package is imported under `std` too', () => {
    const { mojo } = examplesWith(
      GEOMETRY,
      library(
        'stdlib',
        { 'math/__init__.mojo': '', 'math/trig.mojo': 'def sin(): ...', 'os/__init__.mojo': '' },
        true,
      ),
    );
    expect(mojo('from std.math.trig import sin').to('sin')).toEqual(['math.trig.sin']);
    expect(mojo('from trig import sin').to('sin')).toEqual([]);
  });

  test('a wildcard leaves out names that start with an underscore, but a list may name them', () => {
    const resolver = resolverOf();
    const uses = (statement: string) =>
      page(resolver, 'mojo', [
        { path: 'lib.mojo', text: 'def _f(): ...' },
        { path: 'main.mojo', text: `${statement}\n_f()` },
      ])[1]!.to('_f');
    expect(uses('from lib import *')).toEqual([]);
    expect(uses('from lib import _f')).toEqual(['0:1', '0:1']);
  });

  test('a name of the prelude that starts with an underscore needs an import', () => {
    const { mojo } = examplesWith(
      library(
        'std',
        { '__init__.mojo': '', 'prelude.mojo': 'def _f(mut a: Int): ...\ndef g(mut a: Int): ...' },
        true,
      ),
    );
    expect(mojo('_f(x)', 'g(y)').marked).toEqual(['mutate y']);
  });

  test('a name of the prelude can be imported from any module', () => {
    expect(mojo('from geometry import String', 'String()').to('String')).toEqual([
      'std.builtin.String',
      'std.builtin.String',
    ]);
  });

  test('a name that its module lacks stays plain, though an earlier block declares it', () => {
    const blocks = page(resolverOf([GEOMETRY]), 'mojo', [
      'def absent(): ...',
      'from geometry import absent\nabsent()',
    ]);
    expect(blocks[1]!.to('absent')).toEqual([]);
  });

  test('of two wildcards that a module passes on, the later counts', () => {
    const mojo = inPackage({
      'a.mojo': 'def f(): ...',
      'b.mojo': 'def f(): ...',
      'c.mojo': 'from .a import *\nfrom .b import *',
    });
    expect(mojo('from p.c import f').to('f')).toEqual(['p.b.f']);
  });

  test('a wildcard brings what its module imported by name or by wildcard', () => {
    const mojo = inPackage({
      'a.mojo': 'from .b import *\nfrom .c import g as h',
      'b.mojo': 'def f(): ...',
      'c.mojo': 'def g(): ...',
    });
    const { to } = mojo('from p.a import *', 'f()', 'h()', 'g()');
    expect(to('f')).toEqual(['p.b.f']);
    expect(to('h')).toEqual(['p.c.g']);
    expect(to('g')).toEqual([]);
  });

  test('modules that import a name from each other in a cycle do not have it', () => {
    const mojo = inPackage({ 'a.mojo': 'from .b import f', 'b.mojo': 'from .a import f' });
    expect(mojo('from p.a import f').warnings).toEqual(['not-exported f']);
  });

  test('each further dot of a relative import goes one package up', () => {
    const mojo = inPackage({
      'a.mojo': 'def f(): ...',
      'inner/__init__.mojo': '',
      'inner/a.mojo': 'def f(): ...',
      'inner/near.mojo': 'from .a import f',
      'inner/far.mojo': 'from ..a import f',
      'inner/bare.mojo': 'from . import a',
    });
    expect(mojo('from p.inner.near import f').to('f')).toEqual(['p.inner.a.f']);
    expect(mojo('from p.inner.far import f').to('f')).toEqual(['p.a.f']);
    expect(mojo('from p.inner.bare import a').to('a')).toEqual(['p.inner.a']);
  });

  test('a relative import that leaves every package does not mean a root', () => {
    expect(mojo('from ....geometry import Circle').links).toEqual([]);
    expect(mojo('from ....geometri import *').warnings).toEqual([]);
  });

  test('a file on the page imports the files beside it, unless their folder is a package', () => {
    const files = [
      { path: 'app/main.mojo', text: 'from lib import f' },
      { path: 'app/lib.mojo', text: 'def f(): ...' },
    ];
    const asPackage = [...files, { path: 'app/__init__.mojo', text: '' }];
    expect(page(resolverOf(), 'mojo', files)[0]!.to('f')).toEqual(['1:1']);
    expect(page(resolverOf(), 'mojo', asPackage)[0]!.to('f')).toEqual([]);
  });
});

describe('in Hylo', () => {
  const { hylo } = examplesWith(
    HYLO_STANDARD,
    library('Inner', { 'a.hylo': 'public fun deep() {}' }),
    library('Outer', { 'a.hylo': 'import Inner\npublic fun shallow() {}' }),
  );

  test('a module does not pass on what it imports', () => {
    const { to } = hylo('import Outer', 'shallow()', 'deep()');
    expect(to('shallow')).toEqual(['Outer.shallow']);
    expect(to('deep')).toEqual([]);
  });

  test.each(['deep', 'Inner', 'print'])('`%s` is no member of a module that imports it', (name) => {
    const { to, warnings } = hylo('import Outer', `Outer.${name}`);
    expect(to(name)).toEqual([]);
    expect(warnings).toEqual([`not-exported ${name}`]);
  });

  test("a file's import does not count for the other files of its module", () => {
    const blocks = page(resolverOf([library('Lib', { 'a.hylo': 'public fun f() {}' })]), 'hylo', [
      { path: 'App/a.hylo', text: 'import Lib\nfun a() { f() }' },
      { path: 'App/b.hylo', text: 'fun b() { f() }' },
    ]);
    expect(blocks.map(({ to }) => to('f'))).toEqual([['Lib.f'], []]);
  });
});

describe('in Dale', () => {
  const fn = (name: string) => `(def ${name} (fn extern int (void) 0))`;
  const { dale } = examplesWith(
    library('modules', {
      'a.dt': `(module a) ${fn('f')} ${fn('other')}`,
      'b.dt': `(module b) (import a) ${fn('g')} ${fn('h')} (namespace n ${fn('inside')})`,
      'c.dt': `(module c) (import b) ${fn('k')}`,
    }),
  );

  test('a selective import still brings all that its module imported', () => {
    const { to } = dale('(import b (g)) (f) (h)');
    expect(to('f')).toEqual(['a.f']);
    expect(to('h')).toEqual([]);
  });

  test.each([
    '(import b (g)) (import b)',
    '(import b) (import b (g))',
    '(import b (g)) (import c)',
  ])('a whole import is not narrowed by a selective one: %s', (imports) => {
    expect(dale(imports, '(h)').to('h')).toEqual(['b.h']);
  });

  test('what a module defines inside using-namespace is exported at its top level', () => {
    const { dale } = examplesWith(
      library('modules', { 'm.dt': `(module m) (namespace n) (using-namespace n ${fn('f')})` }),
    );
    expect(dale('(import m) (f)').to('f')).toEqual(['m.f']);
  });

  test('a selective import may name a whole namespace', () => {
    expect(dale('(import b (n)) (n.inside)').to('inside')).toEqual(['b.n.inside']);
  });

  test('a name that is listed from an unknown module stays plain', () => {
    expect(dale('(import unknown (f)) (import b) (f)').to('f')).toEqual([]);
  });
});
