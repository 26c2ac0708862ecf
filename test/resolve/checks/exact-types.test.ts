import { describe, expect, test } from 'vitest';
import { examplesWith, library } from '../samples.ts';

const RUNTIME = '(module drt)\n(def DNode (struct extern ((line int))))';
const { dale } = examplesWith(library('dale', { 'drt.dt': RUNTIME }, true));

const main = (body: string) => `(def main (fn extern-c int (void) ${body} 0))`;
const taking = (type: string, linkage = 'intern') => `(def f (fn ${linkage} int ((a ${type})) 0))`;
const N = '(def n (var auto int 1))';

describe("an argument's type in Dale", () => {
  test.each([
    ['a number of another type', 'int', '(f 1.5)', '1.5'],
    ['a value for a pointer', '(p int)', `${N} (f n)`, 'n'],
    ['a literal for a writable reference', '(ref int)', '(f 1)', '1'],
    ['a variable for an rvalue reference', '(rv-ref int)', `${N} (f n)`, 'n'],
    ['a constant string for a writable one', '(p char)', '(f "a")', '"a"'],
    ['a cast to another type', 'int', '(f (cast 1 size))', '(cast 1 size)'],
  ])('%s is reported', (_, type, body, argument) => {
    expect(dale(taking(type), main(body)).warnings).toEqual([`no-matching-call ${argument}`]);
  });

  test.each([
    ['a constant for a copy', 'int', '(def c (var auto (const int) 1)) (f c)'],
    ['an address for a pointer', '(p int)', `${N} (f (# n))`],
    ['a variable for a reference', '(ref int)', `${N} (f n)`],
    ['a literal for a constant reference', '(ref (const int))', '(f 1)'],
    ['a moved variable for an rvalue reference', '(rv-ref int)', `${N} (f (move n))`],
    [
      'a writable string for a constant one',
      '(p (const char))',
      '(def s (var auto (p char))) (f s)',
    ],
    ['an array for a pointer', '(p int)', '(def v (var auto (array-of 2 int))) (f v)'],
  ])('%s is accepted', (_, type, body) => {
    expect(dale(taking(type), main(body)).warnings).toEqual([]);
  });

  test.each([
    ['a C function converts it', [taking('size', 'extern-c')]],
    ['an overload takes it', [taking('size'), taking('int')]],
    ['a macro takes it', [taking('size'), '(def f (macro intern (a) a))']],
    ['a macro may add an overload', [taking('size'), '(def m (macro intern (a) a))', '(m f)']],
  ])('nothing is reported if %s', (_, definitions) => {
    expect(dale(...definitions, main('(f 1)')).warnings).toEqual([]);
  });

  test("an operator's operands have one type, unless it is a shift or is overloaded", () => {
    expect(dale(main('(+ 1 2.0) (+ 1 2) (<< (cast 1 size) 2)')).warnings).toEqual([
      'no-matching-call +',
    ]);
    const mixed = '(def + (fn intern int ((a int) (b float)) a))';
    expect(dale(mixed, main('(+ 1 2.0)')).warnings).toEqual([]);
  });

  test('a number can be called only through `invoke`', () => {
    const invoke = '(def invoke (fn intern int ((a int) (b int)) a))';
    expect(dale(main(`${N} (n 2)`)).warnings).toEqual(['no-matching-call n']);
    expect(dale(invoke, main(`${N} (n 2)`)).warnings).toEqual([]);
  });

  test("an overloaded function's address needs its parameter types", () => {
    const overloads = [taking('int'), taking('char')];
    expect(dale(...overloads, main('(# f) (# f int)')).warnings).toEqual(['no-matching-call f']);
    expect(dale(taking('int'), main('(# f)')).warnings).toEqual([]);
  });
});

describe("a function's local in Dale", () => {
  describe.each([
    ['an anonymous function', '(fn int (void) n)'],
    ["an array's size", '(def v (var auto (array-of n int)))'],
    ['the value of an `intern` variable', '(def v (var intern int n))'],
  ])('in %s', (_, form) => {
    test('is reported', () => {
      expect(dale(main(`${N} ${form}`)).warnings).toEqual(['unknown-name n']);
    });

    test('may hide a global', () => {
      expect(dale('(def n (var intern int 1))', main(`${N} ${form}`)).warnings).toEqual([]);
    });
  });

  test("is no anonymous function's own parameter", () => {
    expect(dale(main(`${N} (fn int ((n int)) n)`)).warnings).toEqual([]);
  });
});

describe('without `main`', () => {
  const CALLER = '(def g (fn extern int (void) (helper)))';

  test('a file that declares its module is whole', () => {
    expect(dale('(module own)', CALLER).warnings).toEqual(['unknown-name helper']);
    expect(dale(CALLER).warnings).toEqual([]);
  });

  test('a type of the prelude in the wrong case is reported, and no other unknown type', () => {
    expect(dale(taking('(p Dnode)')).warnings).toEqual(['unknown-name Dnode']);
    expect(dale(taking('(p Node)')).warnings).toEqual([]);
  });
});
