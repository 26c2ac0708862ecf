/** The types of expressions, as the links of their members show them. */
import { describe, expect, test } from 'vitest';
import { examplesWith, HYLO_STANDARD, library, MOJO_STANDARD } from './samples.ts';

const { mojo, hylo, dale } = examplesWith(MOJO_STANDARD, HYLO_STANDARD);

describe('in Mojo', () => {
  const BOX = 'struct Box[T: Copyable]:\n    var item: Self.T\n    comptime Item = Self.T\n';
  const PAIR = 'struct Pair[A: Copyable, B: Copyable]:\n    var second: Self.B\n';
  const SOURCE = `
trait Source:
    comptime Item: Copyable
    def next(self) -> Self.Item: ...
struct Words(Source):
    comptime Item = String
def pull[S: Source](source: S) -> S.Item: ...
`;

  test.each([
    ['a variable that holds a literal', 'var s = "a"\ns'],
    ['an element of a list of literals', '["a", "b"][0]'],
    ['an element of a list of calls', '[String()][0]'],
    ['an element of a list of variables', 'var s = "a"\n[s][0]'],
    ['a field of a generic type', `${BOX}Box[String]().item`],
    ["a generic type's alias", `${BOX}Box[String].Item()`],
    ["a generic type's parameter", `${BOX}Box[String].T()`],
    ['a type argument given by keyword', `${PAIR}Pair[B=String, A=Int]().second`],
    ["a function's type argument", 'def make[T: Copyable]() -> T: ...\nmake[String]()'],
    [
      'a type argument before one that is inferred',
      'def to[T: Copyable, U: Copyable](x: U) -> T: ...\nto[String](1)',
    ],
    [
      'a type argument that passes over an infer-only parameter',
      'def to[U: Copyable, //, T: Copyable](x: U) -> T: ...\nto[String](1)',
    ],
    [
      'a type inferred from inside an argument',
      'def first[T: Copyable](all: List[T]) -> T: ...\nfirst(List[String]())',
    ],
    [
      'the one initializer from which a type argument follows',
      `${BOX}    def __init__(out self, a: Unknown): ...\n` +
        '    def __init__(out self, item: Self.T): ...\nBox("a").item',
    ],
    ['an associated type', `${SOURCE}pull(Words())`],
    ["an associated type in a trait's method", `${SOURCE}Words().next()`],
    ['a named result after other parameters', 'def f(a: Int, out result: String): ...\nf(1)'],
    ['a call of a value', 'struct F:\n    def __call__(self) -> String: ...\nF()()'],
    ['an operator', 'struct N:\n    def __add__(self, other: Int) -> String: ...\n(N() + 1)'],
    ['a constant', 'comptime greeting = "a"\ngreeting'],
    ['an element of a constant', 'comptime all = List[String]()\nall[0]'],
    ['a constant with a declared type', 'comptime greeting: String = unknown\ngreeting'],
    ['a compile-time value', 'def f[text: String]():\n    text'],
    ['an alias of a function', 'def f() -> String: ...\ncomptime g = f\ng()'],
    ['a field of self', 'struct S:\n    var text: String\n    def f(self):\n        self.text'],
    ['a transferred value', 'var s = "a"\n(s^)'],
  ])('a type is known from %s', (_, code) => {
    expect(mojo(`${code}.upper()`).to('upper')).toEqual(['std.builtin.String.upper']);
  });

  test.each([
    ['a type argument that nothing gives', 'def make[T: Copyable]() -> T: ...\nmake()'],
    ['a function that is not called', 'def make[T: Copyable]() -> String: ...\nmake[Int]'],
    ['a subscript of a type that has none', 'String()[0]'],
    ['a pack of compile-time values', 'def f[*texts: String]():\n    texts'],
    ['aliases that define each other', 'comptime a = b\ncomptime b = a\na'],
    [
      'an argument of another generic type than its parameter',
      `${BOX}def first[T: Copyable](all: List[T]) -> T: ...\nfirst(Box[String]())`,
    ],
  ])('no type is known from %s', (_, code) => {
    expect(mojo(`${code}.upper()`).to('upper')).toEqual([]);
  });

  test('a literal is converted to the type that an earlier argument or a type argument gives', () => {
    const { to } = mojo(
      'struct Metres(Copyable):',
      '    @implicit',
      '    def __init__(out self, n: Int): ...',
      '    def in_feet(self): ...',
      'def either[T: Copyable](a: T, b: T) -> T: ...',
      'either(Metres(1), 2).in_feet()',
      'List[Metres](1)[0].in_feet()',
    );
    expect(to('in_feet')).toEqual(['0:4', '0:4']);
  });

  test("a literal's operator gives a type only if the other operand is of the literal's type", () => {
    expect(mojo('(1 + 2).bits()').to('bits')).toEqual(['std.builtin.Int.bits']);
    expect(mojo('(1 + unknown).bits()').to('bits')).toEqual([]);
  });

  test.each([
    ['`Some`', 'def f(x: Some[Copyable]):\n    x.copy()'],
    [
      'an alias that joins traits',
      'trait Named: ...\ncomptime Both = Named & Copyable\ndef f[T: Both](x: T):\n    x.copy()',
    ],
    ['a trait that refines it', 'trait Named(Copyable): ...\ndef f[T: Named](x: T):\n    x.copy()'],
    [
      "an associated type's bound",
      `${SOURCE}def f[S: Source](source: S):\n    source.next().copy()`,
    ],
  ])("a value has a trait's members through %s", (_, code) => {
    expect(mojo(code).to('copy')).toEqual(['std.builtin.Copyable.copy']);
  });

  test("a type's own method is preferred to its trait's", () => {
    const { to } = mojo('struct S(Copyable):', '    def copy(self) -> Self: ...', 'S().copy()');
    expect(to('copy')).toEqual(['0:2']);
  });

  test("a trait's overload is found beside the type's own", () => {
    const { to } = mojo('struct S(Copyable):', '    def copy(self, n: Int): ...', 'S().copy()');
    expect(to('copy')).toEqual(['std.builtin.Copyable.copy']);
  });

  test("a library's generated method links to its type", () => {
    const { mojo } = examplesWith(
      library('p', { '__init__.mojo': '@fieldwise_init\nstruct S:\n    var x: Int' }),
    );
    expect(mojo('from p import S', 'S.__init__(1)').to('__init__')).toEqual(['p.S']);
  });

  test('a type keeps its members while its parameters are bound in steps', () => {
    const { to } = mojo(PAIR, 'Pair[Int, _][String]().second');
    expect(to('second')).toEqual(['0:2']);
  });

  test("`Self` is known in a struct's own head", () => {
    const { to } = mojo('struct S[T: AnyType](Copyable where conforms_to(Self.T, Copyable)): ...');
    expect(to('T')).toEqual(['0:1']);
  });

  test('a method that the compiler generates links to its type', () => {
    const { to } = mojo('', '@fieldwise_init', 'struct S:', '    var x: Int', 'S.__init__(1)');
    expect(to('__init__')).toEqual(['0:3']);
  });
});

describe('in Hylo', () => {
  test.each([
    ['a loop over an array', 'for x in Array<Int>() { x.abs() }'],
    [
      'a loop over a type with a subscript',
      'type Row { subscript(_ i: Int): Int { let {} } }\nlet r: Row\nfor x in r { x.abs() }',
    ],
    [
      'a loop over a type with an `Element`',
      'type Range {\n  typealias Element = Int\n  subscript(_ i: Int): String { let {} }\n}\n' +
        'let r: Range\nfor x in r { x.abs() }',
    ],
    ['a named subscript', 'subscript least(_ a: Int): Int { let {} }\nleast[1].abs()'],
    ['a property', 'type V {\n  property size: Int { let {} }\n}\nlet v: V\nv.size.abs()'],
    ['an explicit initializer', 'Array<Int>.init()[0].abs()'],
    ['`self`', 'type V {\n  var n: Int\n  fun f() { self.n.abs() }\n}'],
    ['`self` in an extension', 'extension Int {\n  fun f() { self.abs() }\n}'],
    ['a type alias', 'typealias Count = Int\nfun f(_ n: Count) { n.abs() }'],
    ['a cast', '(unknown as! Int).abs()'],
    ['a field in a namespace', 'namespace N {\n  let n: Int = 0\n}\nN.n.abs()'],
  ])('a type is known from %s', (_, code) => {
    expect(hylo(code).to('abs')).toEqual(['Hylo.Int.abs']);
  });

  test('a buffer does not have the members of its elements', () => {
    expect(hylo('fun f(_ all: Int[3]) { all.abs() }').to('abs')).toEqual([]);
  });

  test("a literal's operator gives a type only if the other operand is of the literal's type", () => {
    const source = `public type Int {
  public fun infix+ (_ other: Self) -> Self {}
  public fun abs() -> Self {}
}`;
    const { hylo } = examplesWith(library('Hylo', { 'a.hylo': source }, true));
    expect(hylo('(1 + 2).abs()').to('abs')).toEqual(['Hylo.Int.abs']);
    expect(hylo('(1 + unknown).abs()').to('abs')).toEqual([]);
  });

  test('a case of an enum has the type of the enum', () => {
    const { to } = hylo(
      'enum Shape {',
      '  case dot',
      '  case circle(radius: Int)',
      '  fun area() -> Int {}',
      '}',
      'Shape.circle(1).area()',
    );
    expect(to('area')).toEqual(['0:4']);
  });

  test.each([
    ['a default', 'fun f(_ v: V = .zero()) {}'],
    ['a cast', 'let v = .zero() as V'],
  ])('a member without a base takes its type from %s', (_, code) => {
    expect(hylo('type V {', '  static fun zero() -> V {}', '}', code).to('zero')).toEqual(['0:2']);
  });

  test('a member without a base stays plain where overloads ask for different types', () => {
    const { to } = hylo(
      'type V { static fun zero() -> V {} }',
      'type W { static fun zero() -> W {} }',
      'fun f(_ v: V) {}',
      'fun f(_ w: W) {}',
      'f(.zero())',
    );
    expect(to('zero')).toEqual([]);
  });
});

describe('in Dale', () => {
  const POINT = '(def Point (struct intern ((x int))))';

  test("a function's result has its declared type", () => {
    const { to } = dale(POINT, '(def origin (fn intern Point (void) 0))', '(@: (origin) x)');
    expect(to('x')).toEqual(['0:1']);
  });

  test("an enum's case chooses the overload for its enum", () => {
    const { to } = dale(
      '(def-enum Side intern int (left right))',
      '(def show (fn intern void ((a int)) 0))',
      '(def show (fn intern void ((a Side)) 0))',
      '(show right)',
    );
    expect(to('right')).toEqual(['0:1']);
    expect(to('show')).toEqual(['0:3']);
  });
});
