import { expect, test } from 'vitest';
import { canonicalSignature } from '../../../src/languages/mojo/canonical-signature.ts';

test.each([
  ['fn f(inout a: A, borrowed b: B, owned c: C)', 'def f(mut a: A, b: B, var c: C)'],
  ['fn f(read a: A) -> None', 'def f(imm a: A,)'],
  ['fn __init__(inout self: Self)', 'def __init__(out self)'],
  ['fn __init__(x: Int) -> Self', 'fn __init__(out self, x: Int)'],
  [
    'fn __moveinit__(inout self, owned other: Self)',
    'fn __moveinit__(out self, deinit other: Self)',
  ],
  ['fn f(a: A) -> B as result', 'fn f(a: A, out result: B)'],
  ['fn f(ref [_]self) -> ref [__lifetime_of(self)] T', 'def f(ref self) -> ref[self] Self.T'],
  ['fn f[g: fn (inout A) capturing -> None]()', 'def f[g: def(mut A) capturing[_]]()'],
  ['def f(**named: Int)', 'def f(var **named: Int)'],
  ["alias S = 'ab'", 'comptime S = ( "a" "b" )'],
  ['alias N: Int = 1_000', 'comptime N: Int = 1000'],
  ['struct S(B, A, C where False)', 'struct S(A & B, not C)'],
  ['def f() where (n > 0, "why")', 'def f() where n > 0 else "why"'],
])('%s is the same signature as %s', (before, after) => {
  expect(canonicalSignature(after)).toBe(canonicalSignature(before));
});

test.each([
  ['fn f(inout a: A)', 'def f(a: A)'],
  ['fn f(owned a: A)', 'def f(mut a: A)'],
  ['fn reset(inout self)', 'fn reset(out self)'],
  ['def f(read: Int)', 'def f(imm: Int)'],
  ['def f[mut: Bool]()', 'def f[inout: Bool]()'],
  ['def f()', 'def f() raises'],
  ['def f(a: A)', 'def f(a: A, /)'],
  ['def f(a: A = (1,))', 'def f(a: A = (1))'],
  ['def f(s: String = "a b")', 'def f(s: String = "a  b")'],
  ['def f(s: String = "inout")', 'def f(s: String = "mut")'],
  ['comptime N = (a + b) * c', 'comptime N = a + b * c'],
  ['struct S(A)', 'struct S(A, B)'],
])('%s differs from %s', (before, after) => {
  expect(canonicalSignature(after)).not.toBe(canonicalSignature(before));
});

test("a struct's own type is Self, but not with other parameters", () => {
  const inPair = (signature: string) =>
    canonicalSignature(signature, 'struct Pair[T: A, n: Int = 2](B)');
  expect(inPair('fn f(self: Pair[T, n]) -> List[Pair[Self.T, n]]')).toBe(
    inPair('def f(self) -> List[Self]'),
  );
  expect(inPair('def f(self) -> Pair[T, 3]')).not.toBe(inPair('def f(self) -> Self'));
  expect(canonicalSignature('def f(self: Point) -> Point', 'struct Point')).toBe(
    canonicalSignature('def f(self) -> Self'),
  );
});
