/** How the types of a call's arguments choose among overloads. */
import { describe, expect, test } from 'vitest';
import {
  example,
  examplesWith,
  HYLO_STANDARD,
  library,
  MOJO_STANDARD,
  page,
  resolverOf,
} from './samples.ts';

const { mojo, hylo, dale } = examplesWith(MOJO_STANDARD, HYLO_STANDARD);

describe('an argument of another type than its parameter', () => {
  test.each([
    ['takes its type', 'def __init__(out self, text: String)'],
    ['takes any type', 'def __init__[T: Copyable](out self, value: T)'],
    ['takes an unknown type', 'def __init__(out self, value: Unknown)'],
    ['takes further arguments, but needs none', 'def __init__(out self, a: String, *more: Int)'],
  ])('is converted by an initializer that %s', (_, initializer) => {
    const { to } = mojo(
      'def open(file: Int): ...',
      'def open(file: Path): ...',
      'struct Path:',
      '    def __init__(out self): ...',
      '    @implicit',
      `    ${initializer}: ...`,
      'open("a")',
    );
    expect(to('open')).toEqual(['0:2']);
  });

  test.each([
    ['takes another type', 'def __init__(out self, number: Int)'],
    ['takes nothing', 'def __init__(out self)'],
    ['needs a keyword', 'def __init__(out self, *, text: String)'],
    ['needs a second argument', 'def __init__(out self, a: String, b: Int, c: Int = 0)'],
  ])('is not converted by an initializer that %s', (_, initializer) => {
    const { to } = mojo(
      'def open(file: Path): ...',
      'def open[T: Copyable](file: T): ...',
      'struct Path:',
      '    def join(self, text: String): ...',
      `    ${initializer}: ...`,
      'open("a")',
    );
    expect(to('open')).toEqual(['0:2']);
  });
});

test('an exact type is preferred to a conversion', () => {
  const { to } = mojo(
    'struct Path:',
    '    @implicit',
    '    def __init__(out self, text: String): ...',
    'def open(file: Path): ...',
    'def open(file: String): ...',
    'open("a")',
  );
  expect(to('open')).toEqual(['0:5']);
});

test('an argument whose type is a compile-time parameter rules out no overload', () => {
  const { to } = mojo(
    'def show(value: Int) -> Int: ...',
    'def show(value: Unknown) -> String: ...',
    'def f[T: Copyable](x: T):',
    '    show(x).upper()',
  );
  expect(to('upper')).toEqual([]);
});

test('aliases of one generic type are told apart', () => {
  const { to } = mojo(
    'struct Bits[width: Int]: ...',
    'comptime Byte = Bits[8]',
    'comptime Word = Bits[16]',
    'def put(value: Byte): ...',
    'def put(value: Word): ...',
    'put(Word())',
    'put(Byte())',
  );
  expect(to('put')).toEqual(['0:5', '0:4']);
});

test('overloads that agree on their result give it a type, whichever is called', () => {
  const { to } = mojo(
    'def all(key: Int) -> List[String]: ...',
    'def all(key: String) -> List[String]: ...',
    'all(unknown)[0].upper()',
  );
  expect(to('upper')).toEqual(['std.builtin.String.upper']);
});

test('overloads that agree only on the container leave its elements unknown', () => {
  const { to } = mojo(
    'def all(key: Int) -> List[String]: ...',
    'def all(key: String) -> List[Int]: ...',
    'all(unknown).append(x)',
    'all(unknown)[0].upper()',
  );
  expect(to('append')).toEqual(['std.collections.list.List.append']);
  expect(to('upper')).toEqual([]);
});

test('a call that fits no overload still links to the function', () => {
  expect(mojo('def f(a: Int): ...', 'f(1, 2, 3)').to('f')).toEqual(['0:1']);
});

test("a link to a library's function covers the overloads that fit, the likeliest first", () => {
  const resolver = resolverOf([
    MOJO_STANDARD,
    library('p', {
      '__init__.mojo': 'def f(a: Int): ...\ndef f(a: String): ...\ndef f(a: Int, b: Int): ...',
    }),
  ]);
  const { target } = example(resolver, 'mojo', 'from p import *\nf("a")').links.at(-1)!;
  const ids = target.kind === 'symbol' ? target.symbols : [];
  expect(ids.map((id) => resolver.symbol(id)!.signature)).toEqual([
    'def f(a: String)',
    'def f(a: Int)',
  ]);
});

test('functions inside a function overload each other', () => {
  const { to } = mojo(
    'def main():',
    '    def f(a: Int): ...',
    '    def f(a: Int, b: Int): ...',
    '    f(1)',
    '    f(1, 2)',
  );
  expect(to('f')).toEqual(['0:2', '0:3']);
});

describe('overloads in several scopes', () => {
  test('hide each other in Mojo', () => {
    expect(mojo('def print(): ...', 'print(1)').to('print')).toEqual(['0:1']);
  });

  test('join each other in Hylo, so an outer one is called if the inner one does not fit', () => {
    const { to } = hylo('type V {}', 'fun print(_ v: V) {}', 'print(1)', 'print(1, 2, 3)');
    expect(to('print')).toEqual(['Hylo.print', '0:2']);
  });

  test("give way to the example's own, where no type decides", () => {
    expect(hylo('type V {}', 'fun print(_ v: V) {}', 'print(unknown)').to('print')).toEqual([
      '0:2',
    ]);
  });

  test('are sought in several earlier blocks', () => {
    const blocks = page(resolverOf(), 'hylo', ['fun f(a: Int) {}', 'fun f(b: Int) {}', 'f(a: 1)']);
    expect(blocks[2]!.to('f')).toEqual(['0:1']);
  });

  test('are hidden by a variable', () => {
    expect(hylo('fun f(_ print: Unknown) {', '  print(1)', '}').to('print')).toEqual(['0:1']);
  });

  test('give no link where two modules of a library fit equally well', () => {
    const { dale } = examplesWith(
      library('modules', {
        'a.dt': '(module a) (def f (fn extern int ((n int)) n))',
        'b.dt': '(module b) (def f (fn extern int ((n float)) 0))',
      }),
    );
    expect(dale('(import a) (import b) (f unknown)').to('f')).toEqual([]);
  });

  test('give no link where two modules on the page fit equally well', () => {
    const blocks = page(resolverOf(), 'hylo', [
      { path: 'A/a.hylo', text: 'public fun f() {}' },
      { path: 'B/b.hylo', text: 'public fun f() {}' },
      'import A\nimport B\nf()',
    ]);
    expect(blocks[2]!.to('f')).toEqual([]);
  });
});

test('a module on the page and a library whose functions fit equally well give no link', () => {
  const source = 'public fun f() {}';
  const [, block] = page(resolverOf([library('B', { 'b.hylo': source })]), 'hylo', [
    { path: 'A/a.hylo', text: source },
    'import A\nimport B\nf()',
  ]);
  expect(block!.to('f')).toEqual([]);
});

describe('in Dale', () => {
  const POINT = '(def Point (struct intern ((x int))))';
  const inMain = (body: string) => `(def main (fn extern-c int ((v Point) (n int)) ${body}))`;

  test('primitive types and structs choose among overloads', () => {
    const { to } = dale(
      POINT,
      '(def show (fn intern void ((a Point)) 0))',
      '(def show (fn intern void ((a int)) 0))',
      '(def show (fn intern void ((a float)) 0))',
      inMain('(show 1.5) (show n) (show v)'),
    );
    expect(to('show')).toEqual(['0:4', '0:3', '0:2']);
  });

  test('a number may be passed as another primitive type, but not as a struct', () => {
    const { to } = dale(
      POINT,
      '(def show (fn intern void ((a Point)) 0))',
      '(def show (fn intern void ((a size)) 0))',
      inMain('(show 1)'),
    );
    expect(to('show')).toEqual(['0:3']);
  });

  test('types that macros name choose among overloads', () => {
    const { to } = dale(
      '(def-type-macro Vector)',
      '(def-type-macro Set)',
      '(def clear (fn intern void ((a (Vector int))) 0))',
      '(def clear (fn intern void ((a (Set int))) 0))',
      '(def f (fn intern void ((s (Set int))) (clear s)))',
    );
    expect(to('clear')).toEqual(['0:4']);
  });

  test("an operator links to a declared overload only if an argument's struct asks for it", () => {
    const plus = '(def + (fn intern Point ((a Point) (b int)) a))';
    const linked = (sum: string) => dale(POINT, plus, inMain(sum)).to('+');
    expect(linked('(+ v 1)')).toEqual(['0:2']);
    expect(linked('(+ n 1)')).toEqual([]);
    expect(linked('(+ unknown 1)')).toEqual([]);
  });

  test('a function that a macro may have generated does not hide one from further away', () => {
    const { dale } = examplesWith(
      library('modules', {
        'base.dt': '(module base) (def size (fn extern int ((text (p char))) 0))',
        'vector.dt': `(module vector) (import base)
(def Vector (macro extern (T)
  (qq do
    #|
    @fn size

    Counts.
    |#
    (def size (fn extern int ((all (Vector (uq T)))) 0)))))`,
      }),
    );
    expect(dale('(import vector) (size unknown)').to('size')).toEqual([]);
    expect(dale('(import vector) (size "a")').to('size')).toEqual(['base.size']);
    expect(
      dale('(import vector) (def f (fn intern int ((v (Vector int))) (size v)))').to('size'),
    ).toEqual(['vector.size']);
  });
});
