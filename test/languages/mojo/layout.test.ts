import { describe, expect, test } from 'vitest';
import { mojo } from '../../../src/languages/mojo/adapter.ts';
import { modules } from '../../../src/languages/mojo/layout.ts';

const filesAt = (...paths: string[]) => paths.map((path) => ({ path, text: '' }));
const layoutOf = (paths: string[], standard = false) =>
  modules(filesAt(...paths), { name: 'lib', standard, example: false }).map(
    ({ path, kind, hidden, prelude }) =>
      [kind, path.join('.'), hidden && 'hidden', prelude && 'prelude'].filter(Boolean).join(' '),
  );

describe('modules', () => {
  test('a folder with __init__ is a package under the name of the library', () => {
    expect(layoutOf(['__init__.mojo', '_impl/a.mojo', 'b.🔥', 'plain/c.MOJO'])).toEqual([
      'package lib',
      'package lib._impl hidden',
      'module lib._impl.a hidden',
      'module lib.b',
      'package lib.plain',
      'module lib.plain.c',
    ]);
  });

  test('any other folder is a search path', () => {
    expect(layoutOf(['a.mojo', 'b/__init__.mojo', 'b/c.mojo'])).toEqual([
      'module a',
      'package b',
      'module b.c',
    ]);
  });

  test('a package shadows a module of the same name', () => {
    expect(
      layoutOf(['a.mojo', 'a/__init__.mojo']).filter((line) => !line.includes('hidden')),
    ).toEqual(['package a']);
  });

  test('only a standard library has a prelude, which in old releases is all of builtin', () => {
    const preludes = (paths: string[], standard = true) =>
      layoutOf(['__init__.mojo', ...paths], standard).filter((line) => line.endsWith(' prelude'));
    expect(preludes(['builtin/int.mojo', 'prelude/__init__.mojo'])).toEqual([
      'package lib.prelude prelude',
    ]);
    expect(preludes(['builtin/int.mojo'])).toEqual(['module lib.builtin.int prelude']);
    expect(preludes(['prelude/__init__.mojo'], false)).toEqual([]);
  });
});

test.each([
  [['src/ecs/__init__.mojo', 'src/ecs/sub/__init__.mojo', 'bench.mojo'], [{ path: 'src/ecs' }]],
  [
    [
      'stdlib/src/__init__.mojo',
      'stdlib/src/builtin/__init__.mojo',
      'stdlib/src/prelude/__init__.mojo',
    ],
    [{ path: 'stdlib/src', name: 'stdlib', standard: true }],
  ],
  [['src/a.mojo', 'setup.mojo'], [{ path: 'src' }]],
  [['a.hylo'], []],
])('the libraries among %j are %j', (paths, libraries) => {
  expect(mojo.findLibraries!(paths)).toEqual(libraries);
});

test('an import line is what a user would write', () => {
  expect(mojo.importLine(['geometry'], ['Vector2', 'scale'])).toBe('from geometry import Vector2');
  expect(mojo.importLine(['stdlib', 'collections'], ['Dict'])).toBe('from collections import Dict');
  expect(mojo.importLine(['my-lib', 'import'])).toBe('import `my-lib`.`import`');
});

test('the runner searches the parent of a package, and keeps paths from being options', () => {
  const libraries = [
    { name: 'a', folder: '../libraries/a', files: filesAt('__init__.mojo') },
    { name: 'b', folder: '../libraries/b', files: filesAt('c.mojo') },
  ];
  expect(mojo.runner!.commands({ entry: '-x.mojo', files: [], libraries })).toEqual([
    ['mojo', 'run', '-I', './', '-I', './../libraries', '-I', './../libraries/b', './-x.mojo'],
  ]);
});

test.each([
  ['__iadd__', '+='],
  ['__rmul__', '*'],
  ['__getitem__', '[]'],
  ['__le__', '<='],
  ['constructor', undefined],
])('the operator of the method %s is %s', (method, operator) => {
  expect(mojo.operatorOf!(method)).toBe(operator);
});
