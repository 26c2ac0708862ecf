/** The types of loop variables, tuple parts, slices, operators and errors in Mojo. */
import { describe, expect, test } from 'vitest';
import { example, library, resolverOf } from './samples.ts';

const STANDARD = `
trait AnyType: ...
trait Indexer: ...
struct DType:
    comptime int = DType()
    comptime float64 = DType()
struct SIMD[dtype: DType, size: Int](Indexer):
    def __init__[T: AnyType](out self, value: T): ...
    def __add__(self, other: Self) -> Self: ...
    def __mul__(self, other: Self) -> Self: ...
    def __truediv__(self, other: Self) -> Self: ...
    def cast[target: DType](self) -> SIMD[target, Self.size]: ...
comptime Scalar = SIMD[_, 1]
comptime Int = Scalar[DType.int]
comptime Float64 = Scalar[DType.float64]
struct Error:
    def trace(self) -> String: ...
struct String:
    def __add__(self, other: Self) -> Self: ...
    def upper(self) -> String: ...
struct Slice: ...
struct ContiguousSlice: ...
struct StridedSlice: ...
struct Tuple[*Ts: AnyType]: ...
struct _Cursor[T: AnyType]:
    def __iter__(self) -> Self: ...
    def __next__(mut self) -> Self.T: ...
struct Span[T: AnyType]:
    def first(self) -> Self.T: ...
struct List[T: AnyType]:
    def __init__(out self): ...
    def __getitem__(self, index: Some[Indexer]) -> Self.T: ...
    def __getitem__(self, index: Int) -> Self.T: ...
    def __getitem__(self, part: ContiguousSlice) -> Span[Self.T]: ...
    def __getitem__(self, part: StridedSlice) -> Self: ...
    def __iter__(self) -> _Cursor[Self.T]: ...
    def last(self) -> Self.T: ...
    def replace(self, item: Self.T) -> Self.T: ...
struct VariadicList[T: AnyType]:
    def __iter__(self) -> _Cursor[Self.T]: ...
struct Entry[K: AnyType, V: AnyType]:
    var value: Self.V
struct Dict[K: AnyType, V: AnyType]:
    def items(self) -> _Cursor[Entry[Self.K, Self.V]]: ...
def range[dtype: DType, //](end: Scalar[dtype]) -> _Cursor[Scalar[dtype]]: ...
def enumerate[T: AnyType](all: T): ...
def zip[*Ts: AnyType](*all: *Ts): ...
`;

const DECLARATIONS = `
struct Vector:
    def __rmul__(self, factor: Int) -> String: ...
struct Fault:
    var reason: String
def pair() -> Tuple[Int, String]: ...
def show(x: Int) -> Vector: ...
def show(x: Float64) -> String: ...
def fail() raises Fault: ...
def fail_plainly() raises: ...
var words = List[String]()
var n = 1
`;

const resolver = resolverOf([
  library('std', { '__init__.mojo': '', 'prelude.mojo': STANDARD }, true),
]);
const mojo = (code: string) => example(resolver, 'mojo', DECLARATIONS + code);

describe('a string is known', () => {
  test.each([
    ['at an index from a range', 'for i in range(3): words[i]'],
    ['from `enumerate`', 'for i, word in enumerate(words): word'],
    ['at an index from `enumerate`', 'for i, _ in enumerate(words): words[i]'],
    ['from `zip`', 'for i, word in zip(range(2), words): word'],
    ['in a nested pattern', 'for i, (j, word) in enumerate(zip(range(2), words)): word'],
    ["among a dictionary's items", 'for entry in {1: "a"}.items(): entry.value'],
    ['in a declared pattern', 'var i, word = pair()\nword'],
    ['in an assigned pattern', 'i, word = 1, "a"\nword'],
    ['at an index of a tuple', 'pair()[1]'],
    ['in a generic tuple', 'def both[T: AnyType](x: T) -> Tuple[Int, T]: ...\nboth("a")[1]'],
    ['in a comprehension', '[word + word for word in words][0]'],
    [
      'where a comprehension shadows a name',
      'def f(x: List[String]) -> String: ...\nf([n for n in words])',
    ],
    ['in a slice', 'words[1:].first()'],
    ['in a slice with a step', 'words[::2].last()'],
    ['among variadic arguments', 'def f(*all: String):\n    for word in all: word'],
    ['where both branches have one', '("a" if n else words[0])'],
    ['after a literal and `+`', '("a" + words[0])'],
    ['from a reflected operator after a literal', '(2 * Vector())'],
    ['from the overload for a quotient of literals', 'show(1 / 2)'],
    ['from the overload for a quotient of constants', 'comptime k = 1\nshow((k + 1) / 2)'],
    ['from the overload for a converted literal', 'show(2 * Float64(1))'],
    ['from the overload for a constant argument', 'show(n.cast[DType.float64]())'],
    ['from the overload for a constant without a base', 'show(n.cast[.float64]())'],
    [
      'from the overload with a parameter',
      'def f() -> Int: ...\ndef f[k: Int]() -> String: ...\nf[4]()',
    ],
    ['from the overload without one', 'def f[k: Int]() -> Int: ...\ndef f() -> String: ...\nf()'],
    [
      'from the overload that takes a type',
      'def f[k: Int]() -> Int: ...\ndef f[T: AnyType]() -> String: ...\nf[Fault]()',
    ],
    [
      'from a generic overload in place of one that converts',
      'struct At(Indexer): ...\ndef f(x: Int) -> Int: ...\ndef f[T: Indexer](x: T) -> String: ...\nf(At())',
    ],
    ['through `type_of`', 'var word: type_of(words[0])\nword'],
    ['in a typed error', 'try:\n    fail()\nexcept error:\n    error.reason'],
    ['in a plain error', 'try:\n    fail_plainly()\nexcept error:\n    error.trace()'],
  ])('%s', (_, code) => {
    expect(mojo(`${code}.upper()`).to('upper')).toEqual(['std.prelude.String.upper']);
  });
});

describe('no type is guessed', () => {
  test.each([
    ['at an index of unknown type', 'words[unknown]'],
    ['at an index of a tuple that is computed', 'pair()[n]'],
    [
      'where an overload with a shortened head may be meant',
      'def f(...): ...\ndef f[T: AnyType](x: List[T]) -> String: ...\nf[Int](unknown)',
    ],
    ['after a starred name', 'var *rest, word = pair()\nword'],
    ['where the branches differ', '("a" if n else 1)'],
    ['where an unknown operand may supply the operator', '(words[0] + unknown)'],
    [
      'from a function of the program that is named `zip`',
      'def zip(x: Int): ...\nfor a, b in zip(words, words): a',
    ],
    ['from an overload for a number of unknown kind', 'show(n.cast[unknown]())'],
    ['for the elements of a list from an argument of its method', 'List[Unknown]().replace("a")'],
    [
      'from a literal beside an argument of unknown type',
      'def either[T: AnyType](a: T, b: T) -> T: ...\neither(unknown, "a")',
    ],
    [
      'for an error that an unknown call may raise',
      'try:\n    unknown()\n    fail()\nexcept error:\n    error.reason',
    ],
  ])('%s', (_, code) => {
    const { to, warnings } = mojo(`${code}.upper()`);
    expect(to('upper')).toEqual([]);
    expect(warnings).not.toContain('unknown-member upper');
  });
});

test('a quotient of integer variables is an integer', () => {
  expect(mojo('show(n / 2).__rmul__(1)').to('__rmul__')).toEqual(['0:3']);
});
