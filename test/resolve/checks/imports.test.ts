/** When an import or a qualified name is reported, and what the remedy is. */
import { describe, expect, test } from 'vitest';
import { examplesWith, GEOMETRY, library, MOJO_STANDARD, page, resolverOf } from '../samples.ts';

const { mojo } = examplesWith(GEOMETRY, MOJO_STANDARD);
const inPackage = (files: Record<string, string>) =>
  examplesWith(library('p', { '__init__.mojo': '', ...files })).mojo;

describe('an unknown root module, which may be installed elsewhere,', () => {
  test.each([
    'from geometri import Circle, Unknown',
    'import geometri.vector',
    'import geometri\ngeometri.Circle()\ngeometri.unknown()',
    'import geometri as g\ng.Circle()',
    'from geometri import *',
  ])('is reported if a module of nearly its name fits its use: %j', (code) => {
    expect(mojo(code).warnings).toEqual(['unknown-module geometri']);
  });

  test.each(['import geometri.solids', 'import geometri as g\ng.unknown()'])(
    'is not reported if its use does not fit that module: %j',
    (code) => {
      expect(mojo(code).warnings).toEqual([]);
    },
  );

  test('is reported under a short name only if it has the same letters, or its use fits', () => {
    const { mojo } = examplesWith(library('gfx', { '__init__.mojo': '', 'draw.mojo': '' }));
    expect(mojo('import gxf').warnings).toEqual(['unknown-module gxf']);
    expect(mojo('import gfy.draw').warnings).toEqual(['unknown-module gfy']);
    expect(mojo('import gfy').warnings).toEqual([]);
  });

  test('is not reported if it comes with the language', () => {
    const { mojo, hylo } = examplesWith(
      library('sdt', { '__init__.mojo': '' }),
      library('Builtins', { 'a.hylo': '' }),
    );
    expect(mojo('import std').warnings).toEqual([]);
    expect(hylo('import Builtin').warnings).toEqual([]);
  });
});

describe('a module that a known package lacks', () => {
  test.each([
    ['import geometry.vectr', '`geometry` has no module `vectr`. Did you mean `vector`?'],
    ['import geometry.vector2', '`geometry` has no module `vector2`. Did you mean `vector`?'],
    [
      'import geometry.std',
      '`geometry` has no module `std`. Correct the path, or remove the import.',
    ],
  ])('is reported with a remedy: %s', (code, message) => {
    expect(mojo(code).problems).toMatchObject([{ code: 'unknown-module', message }]);
  });

  test('is not reported if the package passes on a module of that name', () => {
    const mojo = inPackage({
      '__init__.mojo': 'from .inner import deep',
      'inner/__init__.mojo': '',
      'inner/deep.mojo': 'def f(): ...',
    });
    expect(mojo('from p.deep import f').warnings).toEqual([]);
  });
});

describe('a name that a module lacks', () => {
  test.each([
    ['has a syntax error', { 'a.mojo': 'def f(): ...\ndef (' }],
    ['imports all of an unknown module', { 'a.mojo': 'from unknown import *' }],
    [
      'imports all of a module that is not known in full',
      { 'a.mojo': 'from .b import *', 'b.mojo': 'from unknown import *' },
    ],
    ['imports it from an unknown module', { 'a.mojo': 'from unknown import absent' }],
  ])('is not reported if the module %s', (_, files) => {
    expect(inPackage(files)('from p.a import absent').warnings).toEqual([]);
  });

  test('is not reported if a macro in one of its files may generate it', () => {
    const { dale } = examplesWith(
      library('modules', {
        'm.dt': '(module m) (include "part.dt")',
        'part.dt': '(generate things)',
      }),
    );
    expect(dale('(import m (absent))').warnings).toEqual([]);
  });

  test('is reported in a module that is not known in full only if it is clearly a typo', () => {
    const mojo = inPackage({
      'a.mojo': 'from unknown import *\ndef parse(): ...\ndef int32(): ...\ndef min(): ...',
    });
    expect(mojo('from p.a import prase, int16, int31, mix').warnings).toEqual([
      'not-exported prase',
    ]);
  });

  test.each([
    ['a near name', 'int31', 'Did you mean `int32`?'],
    ['a near name that the module imports', 'onse', 'Did you mean `once`?'],
    ['the one other module that has it', 'other', 'Write `from p.b import other`.'],
    ['nothing, if several modules have it', 'twin', 'Correct the name, or remove it.'],
  ])('gets as its remedy %s', (_, name, remedy) => {
    const mojo = inPackage({
      'a.mojo': 'from .c import once\ndef int32(): ...',
      'b.mojo': 'def other(): ...\ndef twin(): ...',
      'c.mojo': 'def once(): ...\ndef twin(): ...',
    });
    expect(mojo(`from p.a import ${name}`).problems[0]!.message).toBe(
      `\`p.a\` has no \`${name}\`. ${remedy}`,
    );
  });

  test('does not get a private name as its remedy', () => {
    const { hylo } = examplesWith(library('Lib', { 'a.hylo': 'fun whisper() {}' }));
    expect(hylo('import Lib', 'Lib.whispr()').problems[0]!.message).toContain('Correct the name');
  });

  test('is reported in a namespace, even if the prelude has it', () => {
    const { dale } = examplesWith(
      library('dale', { 'drt.dt': '(module drt) (def f (fn extern int (void) 0))' }, true),
      library('modules', { 'm.dt': '(module m) (namespace n (def other (var extern int)))' }),
    );
    expect(dale('(import m (n.f))').warnings).toEqual(['not-exported f']);
  });
});

describe('a file that a page shows in parts', () => {
  const parts = [
    { path: 'lib.mojo', text: 'def first(): ...\ndef second(): ...' },
    { path: 'lib.mojo', text: 'def third(): ...' },
  ];
  const warnings = (code: string) => page(resolverOf(), 'mojo', [...parts, code])[2]!.warnings;

  test('has the names of every part', () => {
    expect(warnings('from lib import first')).toEqual([]);
    expect(warnings('import lib\nlib.first()')).toEqual([]);
  });

  test('lacks a name that no part has', () => {
    expect(warnings('from lib import absent')).toEqual(['not-exported absent']);
  });

  test('says nothing of a library file of the same name', () => {
    const blocks = page(resolverOf([GEOMETRY]), 'mojo', [
      { path: 'vector.mojo', text: 'def absent(): ...' },
      'from geometry.vector import absent',
    ]);
    expect(blocks[1]!.warnings).toEqual(['not-exported absent']);
  });
});

test('a relative import of a file that the page does not show is not reported', () => {
  expect(mojo('from . import unseen', 'from .unseen import f').warnings).toEqual([]);
});

test("an included file's wrong import is reported in that file alone", () => {
  const { diagnostics } = resolverOf([
    library('modules', {
      'base.dt': '(module base)',
      'm.dt': '(module m) (include "part.dt")',
      'part.dt': '(import base (absent))',
    }),
  ]);
  expect(diagnostics).toMatchObject([{ code: 'not-exported', file: 'modules/part.dt' }]);
});
