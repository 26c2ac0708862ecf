import { describe, expect, test } from 'vitest';
import {
  DALE_MODULES,
  example,
  GEOMETRY,
  GREETINGS,
  HYLO_STANDARD,
  library,
  MOJO_STANDARD,
  resolverOf,
} from './samples.ts';

describe('in Mojo', () => {
  const resolver = resolverOf([GEOMETRY, MOJO_STANDARD]);
  const scaleIn = (code: string) =>
    example(resolver, 'mojo', `from geometry import *\n${code}`).to('scale');

  test.each([
    ['a declared type', 'def f(mut v: Vector2):\n    v.scale(2)'],
    ['an initializer', 'var v = Vector2(1)\nv.scale(2)'],
    ['an assignment', 'def f():\n    if True:\n        v = Vector2(1)\n    v.scale(2)'],
    ['a field', 'Circle.unit().centre.scale(2)'],
    ['chained calls that return Self', 'Vector2(1).doubled().doubled().scale(2)'],
    ["a trait's method that returns Self", 'Vector2(1).copy().scale(2)'],
    ['a type argument', 'var all = List[Vector2]()\nall[0].scale(2)'],
    ['an inferred type argument', 'List(Vector2(1))[0].scale(2)'],
    ['a generic function', 'def same[T: Copyable](x: T) -> T: ...\nsame(Vector2(1)).scale(2)'],
    ['an alias', 'comptime V = Vector2\nV(1).scale(2)'],
    [
      'an alias with parameters',
      'comptime Grid[T: Copyable] = List[List[T]]\nGrid[Vector2]()[0][0].scale(2)',
    ],
    ['a loop', 'for v in List[Vector2]():\n    v.scale(2)'],
    ['a named result', 'def make(out made: Vector2): ...\nmake().scale(2)'],
  ])('a member resolves through %s', (_, code) => {
    expect(scaleIn(code)).toEqual(['geometry.vector.Vector2.scale']);
  });

  test.each([
    ['whose type is unknown', 'var v = mystery()\nv.scale(2)'],
    ['that hides one of a known type', 'var v = Vector2(1)\ndef f(v: Other):\n    v.scale(2)'],
    ['that was declared again', 'var v = Vector2(1)\nvar v = mystery()\nv.scale(2)'],
    ['that is a variadic parameter', 'def f(*v: Vector2):\n    v.scale(2)'],
    [
      'on which overloads disagree',
      'def g(a: Int) -> Vector2: ...\ndef g(a: String) -> Circle: ...\ng(mystery).scale(2)',
    ],
  ])('a value %s gets no member link', (_, code) => {
    expect(scaleIn(code)).toEqual([]);
  });

  test("a value of a parameter's type has the members of its bounds", () => {
    const { to } = example(
      resolver,
      'mojo',
      'trait Named:\n    def name(self): ...\ndef f[T: Copyable & Named](x: T):\n    x.copy().name()',
    );
    expect(to('copy')).toEqual(['std.builtin.Copyable.copy']);
    expect(to('name')).toEqual(['0:2']);
  });

  test("an element whose type is not known does not get the members of its parameter's bound", () => {
    expect(example(resolver, 'mojo', 'List[Mystery]()[0].copy()').to('copy')).toEqual([]);
  });

  test('a local hides a library name only from its declaration to the end of its block', () => {
    const { to } = example(
      resolver,
      'mojo',
      'def f():\n    print(1)\n    if True:\n        var print = 2\n        _ = print\n    print(3)',
    );
    expect(to('print')).toEqual(['std.builtin.print', '0:4', 'std.builtin.print']);
  });

  test('a parameter does not hide the name in its own default', () => {
    expect(
      example(resolver, 'mojo', 'comptime size = 1\ndef f(size: Int = size):\n    print(size)').to(
        'size',
      ),
    ).toEqual(['0:1', '0:2']);
  });

  test("the names of JavaScript's built-in properties mean nothing", () => {
    expect(example(resolver, 'mojo', 'constructor(__proto__).toString()').links).toEqual([]);
  });
});

describe('in Hylo', () => {
  const resolver = resolverOf([GREETINGS, HYLO_STANDARD]);

  test('members come from the type, its extensions and its traits', () => {
    const { to } = example(
      resolver,
      'hylo',
      'var a = Array<Int>()\n&a.append(1)\na[0].copy().abs()',
    );
    expect(to('append')).toEqual(['Hylo.Array.append']);
    expect(to('copy')).toEqual(['Hylo.Copyable.copy']);
    expect(to('abs')).toEqual(['Hylo.Int.abs']);
  });

  test("an example's extension adds to a library's type, whose members need no receiver there", () => {
    const { to } = example(
      resolver,
      'hylo',
      'extension Int {\n  fun size() -> Int { abs() }\n}\nlet n = 1\nn.size()',
    );
    expect(to('abs')).toEqual(['Hylo.Int.abs']);
    expect(to('size')).toEqual(['0:2']);
  });

  test('labels choose the overload', () => {
    const { links } = example(resolver, 'hylo', 'import Greetings\ngreet(everyone: 2)');
    expect(links.at(-2)!.target).toEqual({
      kind: 'symbol',
      symbols: [resolver.catalog.symbols.find((s) => s.signature.includes('everyone'))!.id],
    });
  });

  test('a member without a base belongs to the type that its context expects', () => {
    const { to } = example(
      resolver,
      'hylo',
      'type V {\n  static fun zero() -> V {}\n}\nfun f(_ v: V) {}\nf(.zero())\nlet v: V = .zero()',
    );
    expect(to('zero')).toEqual(['0:2', '0:2']);
  });

  test("a library's overload of a standard function is chosen by type, and by nothing else", () => {
    const both = resolverOf([
      HYLO_STANDARD,
      library('Geo', {
        'a.hylo': 'public type V { public init() {} }\npublic fun print(_ v: V) {}',
      }),
    ]);
    expect(
      example(both, 'hylo', 'import Geo\nprint(V())\nprint(1)\nprint(mystery)').to('print'),
    ).toEqual(['Geo.print', 'Hylo.print']);
  });

  test('a name that two imports bring stays plain', () => {
    const twins = resolverOf(
      ['A', 'B'].map((name) => library(name, { 'a.hylo': 'public type T {}' })),
    );
    expect(example(twins, 'hylo', 'import A\nimport B\nlet x: T\nlet y: B.T').to('T')).toEqual([
      'B.T',
    ]);
  });
});

test('in Dale, a field resolves through a declared type, and a variable does not hide a function', () => {
  const code = '(import shapes) (def f (fn intern int ((twice (p Point))) (twice (@:@ twice x))))';
  const { to } = example(resolverOf([DALE_MODULES]), 'dale', code);
  expect(to('x')).toEqual(['shapes.Point.x']);
  expect(to('twice')).toEqual(['base.twice', '0:1']);
});
