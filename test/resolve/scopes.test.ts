/** What a bare name means where it stands. */
import { describe, expect, test } from 'vitest';
import {
  DALE_MODULES,
  examplesWith,
  GEOMETRY,
  HYLO_STANDARD,
  library,
  MOJO_STANDARD,
} from './samples.ts';

const { mojo, hylo, dale } = examplesWith(MOJO_STANDARD, GEOMETRY, HYLO_STANDARD, DALE_MODULES);

describe('in Mojo', () => {
  test('a bare name in a method means the outer declaration, and not a member', () => {
    const { to } = mojo(
      'def size(): ...',
      'struct S:',
      '    def size(self): ...',
      '    def f(self):',
      '        size()',
    );
    expect(to('size')).toEqual(['0:1']);
  });

  test('a function sees a later top-level variable, and a statement does not', () => {
    expect(mojo('def f():', '    print(x)', 'var x = 1').to('x')).toEqual(['0:3']);
    expect(mojo('print(x)', 'var x = 1').to('x')).toEqual([]);
  });

  test('a top-level alias is visible before its declaration', () => {
    expect(mojo('print(N)', 'comptime N = 1').to('N')).toEqual(['0:2']);
  });

  test('a top-level alias that is declared again means the last one before the use', () => {
    const { to } = mojo('comptime N = 1', 'print(N)', 'comptime N = 2', 'print(N)');
    expect(to('N')).toEqual(['0:1', '0:3']);
  });

  test.each(['var', 'comptime'])('a local %s does not see itself in its value', (keyword) => {
    const { to } = mojo('comptime n = 1', 'def f():', `    ${keyword} n = n + 1`, '    print(n)');
    expect(to('n')).toEqual(['0:1', '0:3']);
  });

  test('an assignment uses the variable that the function has already', () => {
    const { to } = mojo('def f():', '    var x = "a"', '    x = unknown()', '    x.upper()');
    expect(to('x')).toEqual(['0:2', '0:2']);
    expect(to('upper')).toEqual(['std.builtin.String.upper']);
  });

  test('an assignment uses a parameter', () => {
    expect(mojo('def f(mut x: Int):', '    x = 2', '    print(x)').to('x')).toEqual(['0:1', '0:1']);
  });

  test('an assignment to the name of a top-level function declares a local', () => {
    const { to } = mojo('def size(): ...', 'def f():', '    size = 1', '    print(size)');
    expect(to('size')).toEqual(['0:3']);
  });

  test('a second assignment at the top level uses the first', () => {
    expect(mojo('x = 1', 'x = 2', 'print(x)').to('x')).toEqual(['0:1', '0:1']);
  });

  test('a variable in an inner block hides the outer one, and ends with the block', () => {
    const { to } = mojo(
      'def f():',
      '    var x = 1',
      '    if True:',
      '        var x = 2',
      '        print(x)',
      '    print(x)',
    );
    expect(to('x')).toEqual(['0:4', '0:2']);
  });

  test('a variable in an inner block hides a local function', () => {
    const { to } = mojo(
      'def f():',
      '    def g(): ...',
      '    if True:',
      '        var g = 1',
      '        print(g)',
    );
    expect(to('g')).toEqual(['0:4']);
  });

  test("a comprehension's variable ends with it", () => {
    const { to } = mojo('def f(x: Int):', '    _ = [x for x in unknown]', '    print(x)');
    expect(to('x')).toEqual(['0:2', '0:1']);
  });

  test('an import in a block ends with the block', () => {
    const { to } = mojo('if True:', '    from geometry import *', '    Circle()', 'Circle()');
    expect(to('Circle')).toEqual(['geometry.shapes.Circle']);
  });

  test("each of a function's imports counts from its own line on", () => {
    const { to } = mojo(
      'def f():',
      '    from geometry.vector import *',
      '    Circle()',
      '    from geometry.shapes import *',
      '    Circle()',
    );
    expect(to('Circle')).toEqual(['geometry.shapes.Circle']);
  });

  test("a block's own declaration hides an imported one", () => {
    expect(mojo('from geometry import *', 'struct Circle: ...', 'Circle()').to('Circle')).toEqual([
      '0:2',
    ]);
  });

  test.each([
    ['a conformance', 'struct S(Copyable): ...'],
    ['a constraint', 'def f[T: AnyType]() where conforms_to(T, Copyable): ...'],
    ['an operand', '_ = 1 + Copyable'],
  ])('a name in %s is linked', (_, code) => {
    expect(mojo(code).to('Copyable')).toEqual(['std.builtin.Copyable']);
  });
});

describe('in Hylo', () => {
  test('a member needs no receiver, and hides an outer declaration', () => {
    const { to } = hylo('let size = 1', 'type V {', '  var size: Int', '  fun f() { size }', '}');
    expect(to('size')).toEqual(['0:3']);
  });

  test("a trait's member needs no receiver in a type that conforms", () => {
    expect(hylo('type V: Copyable {', '  fun f() { copy() }', '}').to('copy')).toEqual([
      'Hylo.Copyable.copy',
    ]);
  });

  test("the standard library's name is a qualifier without an import", () => {
    expect(hylo('fun print() {}', 'Hylo.print(1)').to('print')).toEqual(['Hylo.print']);
  });

  test('a nested function sees itself', () => {
    expect(hylo('fun f() {', '  fun g() { g() }', '}').to('g')).toEqual(['0:2']);
  });

  test('an implicit receiver links nowhere', () => {
    expect(hylo('type V {', '  fun f() { self }', '}').to('self')).toEqual([]);
  });
});

describe('in Dale', () => {
  const fn = (name: string) => `(def ${name} (fn intern int (void) 0))`;

  test('a type, a function and a variable may share a name', () => {
    const { to } = dale(
      '(def item (struct intern ((x int))))',
      '(def item (fn intern int ((n int)) n))',
      '(def f (fn intern int ((item int))',
      '  (sizeof item) (item item)))',
    );
    expect(to('item')).toEqual(['0:1', '0:2', '0:3']);
  });

  test('a leading dot means the top level', () => {
    const { to } = dale(
      fn('f'),
      `(namespace n ${fn('f')}`,
      '(def g (fn intern int (void) (f) (.f))))',
    );
    expect(to('f')).toEqual(['0:2', '0:1']);
  });

  test('a namespace that lacks a name leaves it to the outer scopes', () => {
    const { to } = dale(
      '(import base)',
      '(using-namespace util (twice 1))',
      '(namespace util (twice 2))',
    );
    expect(to('twice')).toEqual(['base.twice', 'base.twice']);
  });

  test('the name after using-namespace is linked', () => {
    expect(dale('(import base) (using-namespace util 0)').to('util')).toEqual(['base.util']);
  });

  test('a definition inside using-namespace is visible after it', () => {
    const top = dale('(import base)', `(using-namespace util ${fn('f')})`, '(f)');
    expect(top.to('f')).toEqual(['0:2']);

    const local = dale(
      '(import base)',
      '(def f (fn intern int (void)',
      '  (using-namespace util (def n (var auto int 0)))',
      '  n))',
    );
    expect(local.to('n')).toEqual(['0:3']);
  });

  test('the parts of a nested namespace see each other', () => {
    const { to } = dale(
      `(namespace a (namespace b ${fn('f')}))`,
      '(namespace a (namespace b (def g (fn intern int (void) (f)))))',
    );
    expect(to('f')).toEqual(['0:1']);
  });

  test('each qualifier links to the part of the namespace that holds the member', () => {
    const { dale } = examplesWith(
      library('modules', {
        'one.dt': '(module one) (namespace a (namespace b (def f (fn extern int (void) 0))))',
        'two.dt': '(module two) (namespace a (namespace b (def g (fn extern int (void) 0))))',
      }),
    );
    const { to } = dale('(import one) (import two) (a.b.f) (a.b.g)');
    expect(to('a')).toEqual(['one.a', 'two.a']);
    expect(to('b')).toEqual(['one.a.b', 'two.a.b']);
  });

  test('an import inside a namespace counts for the whole file', () => {
    expect(dale('(namespace n (import base))', '(twice 1)').to('twice')).toEqual(['base.twice']);
  });

  test('a concept is a type name, and a macro a callee', () => {
    const { to } = dale(
      '(def-concept Sized (refines) (T) true)',
      '(def-concept Small (refines Sized) (T) true)',
      '(def m (macro intern (a) a))',
      '(def m (macro intern (a b) a))',
      '(m 1 2)',
    );
    expect(to('Sized')).toEqual(['0:1']);
    expect(to('m')).toEqual(['0:4']);
  });
});
