import { describe, expect, it } from 'vitest';
import { mojo } from '../../../src/languages/mojo/adapter.ts';
import { findPin } from '../../../src/languages/mojo/releases/pins.ts';
import { parseRange, releasesIn } from '../../../src/languages/mojo/releases/range.ts';
import { applyDifferences, type Table } from '../../../src/languages/mojo/releases/table.ts';
import type { Problem } from '../../../src/model/diagnostic.ts';
import { createLanguages } from '../../../src/model/languages.ts';
import { standardInventories } from '../../../src/project/inventories.ts';
import { createResolver } from '../../../src/resolve/create-resolver.ts';
import { differencesOf } from '../../../tools/mojo-table/store.ts';

async function checkerFor(version?: string) {
  const adapter = version === undefined ? mojo : mojo.forVersion!(version, 'from pixi.toml')!;
  const languages = createLanguages([adapter]);
  const inventories = await standardInventories(languages, []);
  const resolver = createResolver({ libraries: [], inventories, languages });
  const resolve = (text: string, blockVersion?: string) =>
    resolver.resolveExamples([{ language: 'mojo', text, block: 0, version: blockVersion }], {})[0]!;
  const problems = (text: string, blockVersion?: string): Problem[] =>
    resolve(text, blockVersion).problems;
  return { resolver, resolve, problems };
}

const [newest, older, unpinned] = await Promise.all([
  checkerFor('1.2.0'),
  checkerFor('0.26.2'),
  checkerFor(),
]);

/** Applies one fix at a time until none is left. */
function fixed(text: string): string {
  const edits = newest.problems(text).find(({ fix }) => fix)?.fix;
  if (!edits) return text;
  let result = text;
  for (const { span, text: replacement } of edits.toSorted((a, b) => b.span.start - a.span.start)) {
    result = result.slice(0, span.start) + replacement + result.slice(span.end);
  }
  return fixed(result);
}

describe('a version', () => {
  it.each([
    ['1.0', '1.0.0'],
    ['==0.25.6.1', '0.25.6'],
    ['25.7', '0.25.7'],
    ['26.5', '1.0.0'],
    ['24.5', '24.5'],
    ['0.26.*', '0.26.1 0.26.2'],
    ['>=0.26.2.0,<0.26.3', '0.26.2'],
    ['>=0.26.1,<1', '0.26.1 0.26.2'],
    ['~=1.1.0', '1.1.0'],
  ])('%s allows %s', (text, versions) => {
    const range = parseRange(text)!;
    expect(releasesIn(range).map(({ version }) => version)).toEqual(versions.split(' '));
    expect(range.isBetween).toBe(false);
  });

  it('lies between two releases if it is a nightly', () => {
    const range = parseRange('==1.0.0b3.dev2026062206')!;
    expect(releasesIn(range).map(({ version }) => version)).toEqual(['1.0.0b2', '1.0.0']);
    expect(range.isBetween).toBe(true);
  });

  it.each(['', 'latest', '>=', '>=1.2,<0.26'])('is not "%s"', (text) => {
    expect(parseRange(text)).toBeUndefined();
  });
});

describe('a pin', () => {
  const pinOf = (files: Record<string, string>) => findPin((file) => files[file]);
  const lock = '- conda: https://example.org/linux-64/mojo-1.1.0-release.conda';

  it('is read from a list of requirements', () => {
    const manifest =
      '[project]\ndependencies = ["numpy>=2", "modular[all] ==25.7 ; python_version>\'3\'"]';
    expect(pinOf({ 'pyproject.toml': manifest })).toEqual({
      version: '==25.7',
      file: 'pyproject.toml',
    });
  });

  it("is the lock file's, if that is in the manifest's range", () => {
    const files = { 'pixi.toml': '[dependencies]\nmojo = ">=1.0,<2"', 'pixi.lock': lock };
    expect(pinOf(files)).toEqual({ version: '1.1.0', file: 'pixi.lock' });
  });

  it("is the manifest's, if the lock file is stale", () => {
    const files = {
      'pixi.toml': '[dependencies]\nmojo = { version = "0.26.*" }',
      'pixi.lock': lock,
    };
    expect(pinOf(files)?.file).toBe('pixi.toml');
  });

  it.each(['[dependencies]\nmojo = "*"', '[tasks]\nmojo = "1.0"', 'mojo = = 1'])(
    'is not in %j',
    (text) => {
      expect(pinOf({ 'pixi.toml': text })).toBeUndefined();
    },
  );
});

describe('old syntax', () => {
  const OLD = 'alias N = 1\nfn f():\n    pass';

  it('is judged by the release, which the message names', () => {
    expect(newest.problems(OLD)[0]?.message).toBe(
      '`alias` is no longer accepted by Mojo 1.2.0 (from pixi.toml). Write `comptime`.',
    );
    expect(older.problems(OLD).map(({ code }) => code)).toEqual(['deprecated']);
    expect(unpinned.problems(OLD)).toEqual([]);
  });

  it("gives a note if a block's version is none", () => {
    expect(newest.problems('pass', 'latest').map(({ code }) => code)).toEqual(['not-carried-over']);
  });

  it("is judged by a block's own version", () => {
    expect(newest.problems(`from memory import Arc\n${OLD}\nprint(str(N))`, '24.5')).toEqual([]);
  });

  it.each([
    [
      'fn f(inout a: Int, borrowed b: Int, owned c: Int):\n    let d = b',
      'def f(mut a: Int, imm b: Int, var c: Int):\n    var d = b',
    ],
    [
      'def f():\n    @parameter\n    for i in range(2):\n        n = i',
      'def f():\n    comptime for i in range(2):\n        var n = i',
    ],
    [
      '@value\nstruct Box[T: Copyable]:\n    var item: T',
      '@fieldwise_init\nstruct Box[T: Copyable](ImplicitlyCopyable, Movable):\n    var item: Self.T',
    ],
    [
      'struct A:\n    var n: Int\n    fn __copyinit__(inout self, other: Self):\n        self.n = other.n',
      'struct A(ImplicitlyCopyable):\n    var n: Int\n    def __init__(out self, *, copy: Self):\n        self.n = copy.n',
    ],
    ['def f():\n    raise Error("no")', 'def f() raises:\n    raise Error("no")'],
    ['import math\nprint(math.sqrt(4))', 'import std.math as math\nprint(math.sqrt(4))'],
    [
      'from memory import Arc\nprint(str(Arc(1)[]))',
      'from std.memory import ArcPointer\nprint(String(ArcPointer(1)[]))',
    ],
    ['from sys.ffi import external_call', 'from std.ffi import external_call'],
    ['from std.memory import Span', 'from std.collections.span import Span'],
  ])('is fixed in %j', (before, after) => {
    expect(fixed(before)).toBe(after);
  });

  it('gets no `var` that would end the life of a variable with its block', () => {
    const text =
      'def f(b: Bool):\n    if b:\n        n = 1\n    else:\n        n = 2\n    print(n)';
    expect(newest.problems(text).map(({ code, fix }) => [code, fix])).toEqual([
      ['old-syntax', undefined],
    ]);
  });

  it("is not found in an import of the author's own `utils`", () => {
    expect(newest.problems('from utils import shuffle_cards')).toEqual([]);
  });
});

describe('a standard name', () => {
  it('is reported with the release that renamed it', () => {
    expect(newest.problems('from std.memory import Arc')[0]?.message).toContain(
      '`Arc` was renamed `ArcPointer` in 24.6.',
    );
  });

  it('is accepted if an allowed release has it', () => {
    const text = 'from std.memory import memcpy';
    expect(newest.problems(text).map(({ code }) => code)).toEqual(['not-exported']);
    expect(older.problems(text)).toEqual([]);
    expect(unpinned.problems(text)).toEqual([]);
  });

  it('has the type of a hidden iterator behind a loop variable', () => {
    const text = 'for i in range(3):\n    _ = i.cast';
    expect(
      newest.resolve(text).links.map(({ span }) => text.slice(span.start, span.end)),
    ).toContain('cast');
  });

  it("says which release it describes, if that is not the official site's", () => {
    const badgesIn = ({ resolver }: typeof older) =>
      resolver.catalog.symbols.find(({ name }) => name === 'print')?.badges;
    expect(badgesIn(older)?.[0]).toContain('Mojo 0.26.2');
    expect(badgesIn(newest)).toEqual([]);
  });
});

it('a table is restored from its differences', () => {
  const base: Table = {
    a: { x: { kind: 'alias' }, y: { kind: 'field' } },
    b: { z: { kind: 'trait' } },
  };
  const table: Table = { a: { x: { kind: 'struct' } }, c: { z: { kind: 'trait' } } };
  expect(applyDifferences(base, differencesOf(table, base))).toEqual(table);
});

describe('an argument without a type', () => {
  const codes = (text: string) => newest.problems(text).map(({ code }) => code);
  const MAIN = '\ndef main():\n    pass';

  it('is reported in a whole program, or beside other old syntax', () => {
    expect(codes(`def f(a):\n    print(a)${MAIN}`)).toEqual(['old-syntax']);
    expect(codes('def f(a):\n    alias b = 1')).toEqual(['old-syntax', 'old-syntax']);
  });

  it('is accepted in a sketch', () => {
    expect(codes('def f(a):\n    print(a)')).toEqual([]);
    expect(codes(`def f[...](a):\n    print(a)${MAIN}`)).toEqual([]);
  });
});

it('a name of the prelude can be imported only from a package that has it', async () => {
  const text = 'from std.memory import Span';
  expect(newest.problems(text).map(({ code }) => code)).toEqual(['not-exported']);
  expect((await checkerFor('1.0.0b2')).problems(text)).toEqual([]);
  expect(unpinned.problems(text)).toEqual([]);
});
