import { describe, expect, it } from 'vitest';
import { hylo } from '../../../src/languages/hylo/adapter.ts';
import { spanInOrigin } from '../../../src/model/mapped-text.ts';
import { declaration, parse, show } from './syntax-tree.ts';

const passing = ({ parameters }) =>
  parameters.map(({ name, convention, effect }) => `${name} ${convention} ${effect}`);
const labels = ({ parameters }) => parameters.map(({ label }) => label?.name);

/** Checks one property of several declarations, so that a failure shows which name is wrong. */
function expectByName(text, select, expected) {
  const actual = Object.keys(expected).map((name) => [name, select(declaration(text, name))]);
  expect(Object.fromEntries(actual)).toEqual(expected);
}

describe('Hylo declarations', () => {
  it('gives each parameter its convention, the receiver first', () => {
    const method = declaration(
      'type A { fun f(a: T, b: inout T, c: sink T, d: set T) inout {} }',
      'f',
    );
    expect(method.kind).toBe('method');
    expect(passing(method)).toEqual([
      'self inout mutate',
      'a let read',
      'b inout mutate',
      'c sink consume',
      'd set initialize',
    ]);
  });

  it('gives a receiver to initializers, and none to static methods or local functions', () => {
    const text = 'type A { init() { fun inner() {} }\n static fun make() -> A { A() } }';
    expectByName(text, passing, { init: ['self set initialize'], make: [], inner: [] });
  });

  it('reverses labels in the new dialect', () => {
    const text = 'fun f(a: T, _ b: T, at c: T) {}';
    expect(labels(declaration(text, 'f', { dialect: 'original' }))).toEqual(['a', undefined, 'at']);
    expect(labels(declaration(text, 'f', { dialect: 'new' }))).toEqual([undefined, 'b', 'at']);
  });

  it('makes the effect of a bundle depend on the call', () => {
    const text = `
      type A {
        fun f() { let { g() } inout { h() } }
        fun only() { sink {} }
        subscript(_ i: Int): T { let { x } }
      }`;
    expect(declaration(text, 'f').signature.text).toBe('fun f() { let inout }');
    expect(declaration(text, 'f').body.map(show)).toEqual(['{g()}', '{h()}']);
    expectByName(text, ({ parameters }) => parameters[0].effect, {
      f: 'depends',
      only: 'consume',
      subscript: 'read',
    });
  });

  it('does not take a body that starts with a binding for a bundle', () => {
    expect(declaration('fun f() { let x = 1; inout y = &x }', 'f').signature.text).toBe('fun f()');
  });

  it('gives a memberwise initializer the stored properties, before and after it', () => {
    const text = `
      type A {
        var x: Int
        public memberwise init
        static let s = 1
        property p: Int { 1 }
        let y: Bool
      }`;
    const initializer = declaration(text, 'init');
    expect(passing(initializer)).toEqual([
      'self set initialize',
      'x sink consume',
      'y sink consume',
    ]);
    expect(labels(initializer)).toEqual([undefined, 'x', 'y']);
  });

  it('derives visibility from the modifier and the container', () => {
    const text = `
      fun top() {}
      public type A {
        var hidden: T
        internal var shared: T
        public var shown: T
      }
      trait P { fun required() }`;
    expectByName(text, ({ visibility }) => visibility, {
      top: 'module',
      A: 'public',
      hidden: 'private',
      shared: 'module',
      shown: 'public',
      required: 'public',
    });
  });

  it('distinguishes requirements from defaults', () => {
    const text = `
      trait P {
        type E: Q
        type D = Int
        fun a()
        fun b() {}
        subscript c(): E { let inout }
        value n
      }`;
    expectByName(text, ({ requirement }) => requirement, {
      E: true,
      D: undefined,
      a: true,
      b: undefined,
      c: true,
      n: true,
    });
  });

  it('does not take a binding on the next line for the convention of a requirement', () => {
    expect(passing(declaration('trait P {\n fun f()\n let x: Int\n}', 'f'))).toEqual([
      'self let read',
    ]);
  });

  it.each([
    ['public conformance A: P, Q where T: R {}', 'A', ['P', 'Q']],
    ['public given <T is P> => A<T> is P {}', 'A<T>', ['P']],
    ['extension T : P { module fun f() {} }', 'P', []],
    ['extension <T is P> T { fun f() {} }', 'P', []],
  ])('reads %j as an extension', (text, subject, traits) => {
    const { items, problems } = parse(text);
    const [extension] = items;
    expect(problems).toEqual([]);
    expect(show(extension.subject)).toBe(subject);
    expect(extension.conformances.map(show)).toEqual(traits);
  });

  it('reads the types of the new dialect', () => {
    const text = `
      public enum E<T> is P & Q { case a(x: T); case b }
      type Alias = E<Int>
      struct S<F :: * -> *> {}
      trait R refines P {}`;
    expectByName(text, ({ kind }) => kind, {
      E: 'enum',
      a: 'case',
      Alias: 'alias',
      S: 'struct',
      R: 'trait',
    });
    expect(declaration(text, 'E').conformances.map(show)).toEqual(['P', 'Q']);
    expect(passing(declaration(text, 'a'))).toEqual(['x sink consume']);
  });

  it('takes a bound in a where clause for the bound of its parameter', () => {
    expect(show(declaration('fun f<T where T: P>(_ x: T) {}', 'f').typeParameters[0].type)).toBe(
      'P',
    );
  });

  it('gives a returned `.member` the result type, but not inside a lambda', () => {
    const [inner, outer] = declaration(
      'fun f() -> R { g(fun () { return .a() }); return .b() }',
      'f',
    ).body;
    expect(show(inner)).toBe('g(literal{{.a()}})');
    expect(show(outer)).toBe('?{.b()}');
    expect(show(outer.type)).toBe('R');
  });

  it('treats an alias of a union or a tuple as a type of its own', () => {
    const text = 'typealias A = Union<B, C>\ntypealias T = {B, C}\ntypealias N = B';
    expectByName(text, ({ value }) => value?.name, { A: undefined, T: undefined, N: 'B' });
  });

  it('gives a named tuple its labels as synthetic fields', () => {
    const { members } = declaration('typealias Time = {hours: Int, Bool}', 'Time');
    expect(members.map((field) => [show(field), field.synthetic])).toEqual([
      ['def hours: Int', true],
    ]);
  });

  it('finds the entry point only where the compiler would', () => {
    const entry = (text, dialect) => parse(text, { dialect }).entry?.name;
    expect(entry('public fun main() {}', 'original')).toBe('main');
    expect(entry('fun main() {}', 'original')).toBeUndefined();
    expect(entry('fun main() {}', 'new')).toBe('main');
  });

  it('reads a signature alone', () => {
    expect(passing(declaration('fun f(_ x: sink T) inout', 'f', { head: 'member' }))).toEqual([
      'self inout mutate',
      'x sink consume',
    ]);
    expect(declaration('type A<T>: P', 'A', { head: 'top' }).kind).toBe('struct');
  });
});

describe('Hylo signatures', () => {
  it.each([
    [
      '@ffi("f") public fun f (\n  _ a : Int, // first\n  b:Bool=true,\n)->Int {}',
      'f',
      'fun f(_ a: Int, b: Bool = true) -> Int',
    ],
    [
      'type A { public static fun infix<= (_ b: Self) -> Bool {} }',
      'infix<=',
      'static fun infix<=(_ b: Self) -> Bool',
    ],
    [
      'type A { subscript (_ f: inout (A) -> B): T { x } }',
      'subscript',
      'subscript(_ f: inout (A) -> B): T',
    ],
    ['public type A<\n  T: P & Q\n> : R {}', 'A', 'type A<T: P & Q>: R'],
    ['public let x: Int = 1', 'x', 'let x: Int'],
    ['public let x = 1', 'x', 'let x = 1'],
    ['public let (x, y) = (1, 2)', 'y', 'let y'],
  ])('lays out %j on one line', (text, name, signature) =>
    expect(declaration(text, name).signature.text).toBe(signature),
  );

  it('maps back to the source', () => {
    const text = 'fun f(\n  a:   Vector\n) {}';
    const { signature } = declaration(text, 'f');
    const start = signature.text.indexOf('Vector');
    const span = spanInOrigin(signature, { start, end: start + 6 });
    expect(text.slice(span.start, span.end)).toBe('Vector');
  });

  it.each([
    ['fun f(_ a: let T) let -> Void', 'fun f( _ a:T, )'],
    ['subscript(i: Int): T { inout let }', 'subscript(i: Int): T { let inout }'],
    ['property p: T { let }', 'property p: T'],
  ])('takes %j for a respelling of %j', (one, other) =>
    expect(hylo.canonicalSignature(one)).toBe(hylo.canonicalSignature(other)),
  );

  it.each([
    ['fun f(_ a: inout T)', 'fun f(_ a: T)'],
    ['fun f(_ a: T)', 'fun f(a: T)'],
    ['fun f() -> () -> Void', 'fun f() -> ()'],
    ['let x: Int', 'var x: Int'],
  ])('tells %j from %j', (one, other) =>
    expect(hylo.canonicalSignature(one)).not.toBe(hylo.canonicalSignature(other)),
  );

  it('finds the operator in the name of an operator function', () => {
    expect(hylo.operatorOf('infix+=')).toBe('+=');
    expect(hylo.operatorOf('prefix!')).toBe('!');
    expect(hylo.operatorOf('subscript')).toBe('[]');
    expect(hylo.operatorOf('prefix_sum')).toBeUndefined();
  });
});
