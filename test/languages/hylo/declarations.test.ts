import { describe, expect, it } from 'vitest';
import { hylo } from '../../../src/languages/hylo/adapter.ts';
import { spanInOrigin } from '../../../src/model/mapped-text.ts';
import { declaration, parse, show } from './read.ts';

const passing = ({ parameters }) =>
  parameters.map(({ name, convention, effect }) => `${name} ${convention} ${effect}`);
const labels = ({ parameters }) => parameters.map(({ label }) => label?.name);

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
    expect(['init', 'make', 'inner'].map((name) => passing(declaration(text, name)))).toEqual([
      ['self set initialize'],
      [],
      [],
    ]);
  });

  it('reverses labels in the new dialect', () => {
    const text = 'fun f(a: T, _ b: T, at c: T) {}';
    expect(labels(declaration(text, 'f', { dialect: 'original' }))).toEqual(['a', undefined, 'at']);
    expect(labels(declaration(text, 'f', { dialect: 'new' }))).toEqual([undefined, 'b', 'at']);
  });

  it('makes the effect of a bundle depend on the call', () => {
    const text =
      'type A { fun f() { let { g() } inout { h() } }\n fun only() { sink {} }\n subscript(_ i: Int): T { let { x } } }';
    expect(declaration(text, 'f').signature.text).toBe('fun f() { let inout }');
    expect(declaration(text, 'f').body.map(show)).toEqual(['{g()}', '{h()}']);
    expect(
      ['f', 'only', 'subscript'].map((name) => declaration(text, name).parameters[0].effect),
    ).toEqual(['depends', 'consume', 'read']);
  });

  it('does not take a body that starts with a binding for a bundle', () => {
    expect(declaration('fun f() { let x = 1; inout y = &x }', 'f').signature.text).toBe('fun f()');
  });

  it('gives a memberwise initializer the stored properties, wherever they stand', () => {
    const text =
      'type A { var x: Int\n public memberwise init\n static let s = 1\n property p: Int { 1 }\n let y: Bool }';
    const initializer = declaration(text, 'init');
    expect(passing(initializer)).toEqual([
      'self set initialize',
      'x sink consume',
      'y sink consume',
    ]);
    expect(labels(initializer)).toEqual([undefined, 'x', 'y']);
  });

  it('knows who sees what', () => {
    const text =
      'fun top() {}\npublic type A { var hidden: T\n internal var shared: T\n public var shown: T }\ntrait P { fun required() }';
    expect(
      ['top', 'A', 'hidden', 'shared', 'shown', 'required'].map(
        (name) => declaration(text, name).visibility,
      ),
    ).toEqual(['module', 'public', 'private', 'module', 'public', 'public']);
  });

  it('tells requirements from defaults', () => {
    const text =
      'trait P { type E: Q\n type D = Int\n fun a()\n fun b() {}\n subscript c(): E { let inout }\n value n }';
    expect(
      ['E', 'D', 'a', 'b', 'c', 'n'].map((name) => declaration(text, name).requirement),
    ).toEqual([true, undefined, true, undefined, true, true]);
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
    const {
      items: [extension],
      problems,
    } = parse(text);
    expect([problems, show(extension.subject), extension.conformances.map(show)]).toEqual([
      [],
      subject,
      traits,
    ]);
  });

  it('reads the types of the new dialect', () => {
    const text =
      'public enum E<T> is P & Q { case a(x: T); case b }\ntype Alias = E<Int>\nstruct S<F :: * -> *> {}\ntrait R refines P {}';
    expect(['E', 'a', 'Alias', 'S', 'R'].map((name) => declaration(text, name).kind)).toEqual([
      'enum',
      'case',
      'alias',
      'struct',
      'trait',
    ]);
    expect(declaration(text, 'E').conformances.map(show)).toEqual(['P', 'Q']);
    expect(passing(declaration(text, 'a'))).toEqual(['x sink consume']);
  });

  it('takes a bound in a where clause for the bound of its parameter', () => {
    expect(show(declaration('fun f<T where T: P>(_ x: T) {}', 'f').typeParameters[0].type)).toBe(
      'P',
    );
  });

  it('expects the declared result of a returned member without a base, but not inside a lambda', () => {
    const [inner, outer] = declaration(
      'fun f() -> R { g(fun () { return .a() }); return .b() }',
      'f',
    ).body;
    expect([show(inner), show(outer), show(outer.type)]).toEqual([
      'g(literal{{.a()}})',
      '?{.b()}',
      'R',
    ]);
  });

  it('lets an alias of a union or a tuple stand for itself', () => {
    const text = 'typealias A = Union<B, C>\ntypealias T = {B, C}\ntypealias N = B';
    expect(['A', 'T', 'N'].map((name) => declaration(text, name).value?.name)).toEqual([
      undefined,
      undefined,
      'B',
    ]);
  });

  it('gives a named tuple its labels as fields without entries', () => {
    const { members } = declaration('typealias Time = {hours: Int, Bool}', 'Time');
    expect(members.map((field) => [show(field), field.synthetic])).toEqual([
      ['def hours: Int', true],
    ]);
  });

  it('finds the entry point only where the compiler would', () => {
    const entry = (text, dialect) => parse(text, { dialect }).entry?.name;
    expect([
      entry('public fun main() {}', 'original'),
      entry('fun main() {}', 'original'),
      entry('fun main() {}', 'new'),
    ]).toEqual(['main', undefined, 'main']);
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

  it('knows the sign of an operator', () => {
    expect(['infix+=', 'prefix!', 'subscript', 'prefix_sum'].map(hylo.operatorOf)).toEqual([
      '+=',
      '!',
      '[]',
      undefined,
    ]);
  });
});
