/** The import line and the aliases that the reference shows for a symbol. */
import { describe, expect, test } from 'vitest';
import { DALE_MODULES, HYLO_STANDARD, library, symbolsOf } from '../samples.ts';

const mojoPackage = (files: Record<string, string>) =>
  symbolsOf(library('p', { '__init__.mojo': '', ...files }));

describe('the import line of a Mojo declaration', () => {
  const DEEP = {
    'a/__init__.mojo': '',
    'a/b/__init__.mojo': '',
    'a/b/c.mojo': 'struct S:\n    var x: Int',
  };
  const importLine = (files: Record<string, string>) =>
    mojoPackage({ ...DEEP, ...files }).at('p.a.b.c.S').importLine;

  test('names its own module, if no package passes it on', () => {
    expect(importLine({ 'user.mojo': 'from .a.b.c import S' })).toBe('from p.a.b.c import S');
  });

  test('names the outermost package that passes it on', () => {
    const files = {
      'a/b/__init__.mojo': 'from .c import S',
      'z/__init__.mojo': 'from p.a.b import S',
    };
    expect(importLine(files)).toBe('from p.z import S');
  });

  test('prefers a package around it to another that is as short', () => {
    const files = {
      'A/__init__.mojo': 'from p.a.b.c import S',
      'a/__init__.mojo': 'from .b.c import S',
    };
    expect(importLine(files)).toBe('from p.a import S');
  });

  test('prefers its own name to a new one', () => {
    expect(importLine({ '__init__.mojo': 'from .a.b.c import S as Old, S' })).toBe(
      'from p import S',
    );
    expect(importLine({ '__init__.mojo': 'from .a.b.c import S as New' })).toBe(
      'from p import New',
    );
  });

  test('names no package that is as deep as its own module', () => {
    const { at } = mojoPackage({
      'a.mojo': 'def f(): ...',
      'b/__init__.mojo': 'from p.a import f',
    });
    expect(at('p.a.f').importLine).toBe('from p.a import f');
  });

  test('names any public package, if its own module is hidden', () => {
    const { at } = mojoPackage({
      '_a.mojo': 'def f(): ...',
      'b/__init__.mojo': 'from p._a import f',
    });
    expect(at('p._a.f').importLine).toBe('from p.b import f');
  });

  test('names no hidden package and no private name', () => {
    const files = {
      '_x/__init__.mojo': 'from p.a.b.c import S',
      '__init__.mojo': 'from .a.b.c import S as _S',
    };
    expect(importLine(files)).toBe('from p.a.b.c import S');
  });

  test("is its type's, for a member", () => {
    expect(mojoPackage(DEEP).at('p.a.b.c.S.x').importLine).toBe('from p.a.b.c import S');
  });
});

test('a module has an import line, unless it is the prelude', () => {
  const { at } = symbolsOf(HYLO_STANDARD, library('Geo', { 'a.hylo': 'public fun print() {}' }));
  expect(at('Hylo').importLine).toBeUndefined();
  expect(at('Geo').importLine).toBe('import Geo');
  expect(at('Geo.print')).toMatchObject({ importLine: 'import Geo', prelude: undefined });
});

test('a name in a Dale namespace is imported with its whole module', () => {
  expect(symbolsOf(DALE_MODULES).at('base.util.clamp').importLine).toBe('(import base)');
});

test('a module has an alias in a package that imports it, but not in a plain module', () => {
  const { at } = mojoPackage({
    '__init__.mojo': 'from .inner import deep\nimport p.inner',
    'inner/__init__.mojo': 'from . import deep',
    'inner/deep.mojo': '',
    'user.mojo': 'from .inner import deep',
  });
  expect(at('p.inner.deep').aliases).toEqual([['p', 'deep']]);
  expect(at('p').aliases).toEqual([]);
});

test("another library's import gives a symbol no alias", () => {
  const { at } = symbolsOf(
    library('p', { '__init__.mojo': '', 'a.mojo': 'def f(): ...' }),
    library('q', { '__init__.mojo': 'from p.a import f' }),
  );
  expect(at('p.a.f')).toMatchObject({ aliases: [], importLine: 'from p.a import f' });
});
