import { describe, expect, test } from 'vitest';
import {
  DALE_MODULES,
  example,
  GEOMETRY,
  GREETINGS,
  HYLO_STANDARD,
  library,
  MOJO_STANDARD,
  page,
  resolverOf,
} from '../samples.ts';

const resolver = resolverOf([GEOMETRY, MOJO_STANDARD, GREETINGS, HYLO_STANDARD, DALE_MODULES]);

test.each([
  [
    'mojo',
    'from geometry import Vectr2',
    'not-exported Vectr2',
    '`geometry` has no `Vectr2`. Did you mean `Vector2`?',
  ],
  [
    'mojo',
    'from std.builtin import Queue',
    'not-exported Queue',
    'Write `from std.collections import Queue`.',
  ],
  [
    'mojo',
    'from geometry.solids import Cube',
    'unknown-module solids',
    '`geometry` has no module `solids`.',
  ],
  ['mojo', 'from geometri import Circle', 'unknown-module geometri', 'Did you mean `geometry`?'],
  [
    'mojo',
    'def f(size: Int):\n    """F.\n\n    Args:\n        sise: How many.\n    """',
    'doc-mismatch sise',
    'Did you mean `size`?',
  ],
  ['mojo', 'import geometry\ngeometry.Vectr2()', 'not-exported Vectr2', 'Did you mean `Vector2`?'],
  [
    'mojo',
    'import geometry.vector as v\nv.absent()',
    'not-exported absent',
    '`geometry.vector` has no `absent`.',
  ],
  ['hylo', 'import Greetings\nGreetings.gret()', 'not-exported gret', 'Did you mean `greet`?'],
  ['hylo', 'import Greeting', 'unknown-module Greeting', 'Did you mean `Greetings`?'],
  [
    'hylo',
    'import Greetings\nwhisper()',
    'not-visible whisper',
    '`whisper` is private to `Greetings`.',
  ],
  ['hylo', 'import Greetings\nGreetings.whisper()', 'not-visible whisper', 'private'],
  ['hylo', 'import Greetings\nCard().secret', 'not-visible secret', 'private'],
  ['dale', '(import base (helper))', 'not-visible helper', 'private to `base`'],
  ['dale', '(import base) (helper)', 'not-visible helper', 'private to `base`'],
  ['dale', '(import base (util.clmp))', 'not-exported clmp', 'Did you mean `clamp`?'],
  [
    'dale',
    '(import base) (def f (fn intern int (void) (build)))',
    'cto-at-runtime build',
    '`f` runs at run time',
  ],
  ['dale', '(module a) (module b)', 'multiple-entry b', '`b`'],
])('%s: %j is reported', (language, text, warning, message) => {
  const { warnings, problems } = example(resolver, language, text);
  expect(warnings).toEqual([warning]);
  expect(problems[0]!.message).toContain(message);
});

test.each([
  ['mojo', 'import numpy'],
  ['mojo', 'from geometric import Manifold'],
  ['mojo', 'import geometry2'],
  ['mojo', 'import geometry\ngeometry.vector.merge(a, b)'],
  ['mojo', 'import geometry\ndef f(geometry: Unknown):\n    geometry.area()'],
  ['mojo', 'import geometric\ngeometric.mean()'],
  ['mojo', 'from geometry import Int'],
  ['hylo', 'whisper()'],
  ['hylo', 'import Greetings\nimport Unknown\nwhisper()'],
  ['hylo', 'import Greetings\nfun whisper() {}\nwhisper()'],
  ['dale', '(import base) (def m (macro intern (void) (build)))'],
  ['dale', '(import base) (def f (fn (attr cto) intern int (void) (build)))'],
  ['dale', '(module m (attr cto)) (import base) (def f (fn intern int (void) (build)))'],
])('%s: %j may be right, and is not reported', (language, text) => {
  expect(example(resolver, language, text).warnings).toEqual([]);
});

describe('on a page', () => {
  const main = 'public fun main() {}';

  test('a second entry module of one program is reported, but two programs in one folder are not', () => {
    const files = [
      { path: 'A/a.hylo', text: main },
      { path: 'B/b.hylo', text: main },
    ];
    expect(
      page(
        resolver,
        'hylo',
        files.map((file) => ({ ...file, program: 'p' })),
      ).map(({ warnings }) => warnings),
    ).toEqual([[], ['multiple-entry main']]);
    expect(page(resolver, 'hylo', files).flatMap(({ warnings }) => warnings)).toEqual([]);
  });

  test("a module's private name is not visible to a block that imports it", () => {
    const [, block] = page(resolver, 'hylo', [
      { path: 'Lib/a.hylo', text: 'fun f() {}' },
      'import Lib\nf()',
    ]);
    expect(block!.warnings).toEqual(['not-visible f']);
    expect(block!.to('f')).toEqual([]);
  });

  test('a package may have modules that the page does not show, and a file may be shown in parts', () => {
    const blocks = page(resolver, 'mojo', [
      { path: 'pkg/__init__.mojo', text: 'from .unseen import *' },
      { path: 'lib.mojo', text: 'def f(): ...' },
      { path: 'lib.mojo', text: 'def g(): ...' },
      'from pkg import anything\nfrom lib import f, g',
    ]);
    expect(blocks.flatMap(({ warnings }) => warnings)).toEqual([]);
  });
});

test("a library's own problems are placed in its files", () => {
  const { diagnostics } = resolverOf([
    library('lib', {
      '__init__.mojo': 'from .a import f, g\nfrom .gone import h\nimport python\n',
      'a.mojo':
        'struct S:\n    def m(self):\n        """M.\n\n        Args:\n            é: Gone.\n        """\n        pass\ndef f(): ...\n',
    }),
  ]);
  expect(
    diagnostics.map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`),
  ).toEqual([
    'lib/__init__.mojo:1:19 not-exported',
    'lib/__init__.mojo:2:7 unknown-module',
    'lib/a.mojo:6:13 doc-mismatch',
  ]);
});
