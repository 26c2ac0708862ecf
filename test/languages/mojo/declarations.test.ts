import { describe, expect, test } from 'vitest';
import { mojo } from '../../../src/languages/mojo/adapter.ts';
import { spanInOrigin } from '../../../src/model/mapped-text.ts';
import { declarations, named, parse, sketch } from './outline.ts';

const conventions = (text: string, name: string, dialect?: string) =>
  named(text, name, { dialect }).parameters!.map(
    ({ convention, name, effect }) => `${convention} ${name}: ${effect}`,
  );

describe('conventions', () => {
  test('each has its effect, and the default is that of the dialect', () => {
    expect(
      conventions('def f(a: A, mut b: B, var c: C, ref[_] d: D, out e: E, read g: G): pass', 'f'),
    ).toEqual([
      'imm a: read',
      'mut b: mutate',
      'var c: consume',
      'ref d: depends',
      'out e: initialize',
      'read g: read',
    ]);
    expect(
      conventions('fn f(a: A, inout b: B, owned c: C, **rest: D): pass', 'f', 'borrowed'),
    ).toEqual(['borrowed a: read', 'inout b: mutate', 'owned c: consume', 'owned rest: consume']);
  });

  test('the self of an initializer is initialized, however it is spelled', () => {
    expect(
      conventions('struct S:\n  fn __init__(inout self): pass', '__init__', 'borrowed'),
    ).toEqual(['inout self: initialize']);
    expect(
      conventions(
        'struct S:\n  fn __copyinit__(mut self, other: Self): pass',
        '__copyinit__',
        'read',
      )[0],
    ).toBe('out self: initialize');
    expect(conventions('struct S:\n  fn reset(inout self): pass', 'reset', 'borrowed')).toEqual([
      'inout self: mutate',
    ]);
  });

  test("a convention's keyword is also a valid name", () => {
    const { typeParameters, parameters } = named(
      'def f[mut: Bool](out: Int, read: Int, mut ref: Int): pass',
      'f',
    );
    expect([...typeParameters!, ...parameters!].map(({ name }) => name)).toEqual([
      'mut',
      'out',
      'read',
      'ref',
    ]);
  });

  test.each([
    ['fn f(inout a: Int): pass', 'borrowed'],
    ['fn f(mut a: Int): pass', 'read'],
    ['alias N = 1\ndef f(): pass', 'read'],
    ['def f(mut a: Int): pass', 'imm'],
  ])('%j is detected as the dialect %s', (text, dialect) => {
    expect(mojo.detectDialect!([{ path: 'a.mojo', text }])).toBe(dialect);
  });
});

describe('functions', () => {
  test('markers decide which arguments have labels', () => {
    const { parameters, typeParameters } = named(
      'def f[T: A, //, n: Int](a: T, /, b: T, *c: T, d: T = 1, out e: T): pass',
      'f',
    );
    expect(parameters!.map(({ label }) => label?.use)).toEqual([
      undefined,
      'optional',
      undefined,
      'required',
      undefined,
    ]);
    expect(parameters!.at(-1)!.result).toBe(true);
    expect(typeParameters!.map(({ inferred }) => inferred)).toEqual([true, undefined]);
  });

  test('the receiver comes first, and a static method has none', () => {
    const text = `struct S:
  def __init__(x: Int, out self): pass
  @staticmethod
  def make(x: Int): pass`;
    expect(named(text, '__init__')).toMatchObject({
      kind: 'initializer',
      parameters: [{ name: 'self', receiver: true }, { name: 'x' }],
    });
    expect(named(text, 'make').static).toBe(true);
    expect(named(text, 'make').parameters![0]!.receiver).toBeUndefined();
  });

  test('a signature is one tidy line that maps back to its source', () => {
    const text = `async def f[
    T :A,  # why
](
    a:T,b: Tuple[T,T] = (1,),
) raises E->T
    where T.ok:
    pass`;
    const { signature } = named(text, 'f');
    expect(signature!.text).toBe(
      'async def f[T: A](a: T, b: Tuple[T, T] = (1,)) raises E -> T where T.ok',
    );
    const at = signature!.text.indexOf('Tuple');
    expect(spanInOrigin(signature!, { start: at, end: at + 5 }).start).toBe(text.indexOf('Tuple'));
  });

  test('a head alone is a member with a receiver only if it has self', () => {
    const [method] = declarations('def pop(mut self) -> T', { head: 'member' });
    expect(method).toMatchObject({ parameters: [{ receiver: true }] });
    const [staticMethod] = declarations('def of(x: Int) -> Self', { head: 'member' });
    expect(staticMethod).toMatchObject({ static: true });
  });

  test('main is the entry point, unless it is a method', () => {
    expect(parse('def main():\n  pass').entry?.span).toEqual({ start: 4, end: 8 });
    expect(parse('struct S:\n  def main(self): pass').entry).toBeUndefined();
  });
});

describe('types', () => {
  test('conformances leave out what a struct opts out of', () => {
    const type = named(
      'struct S[T: A](B & C, D where T.ok else "why", not E, F where False): pass',
      'S',
    );
    expect(type.conformances!.map(sketch)).toEqual(['B', 'C', 'D']);
    expect(type.constraints!.map(sketch)).toEqual(['T.ok', 'E', 'F', 'Bool']);
  });

  test('a trait member without a body or a value is a requirement', () => {
    const text = `trait T:
  comptime A: B
  comptime C = 1
  def f(self): ...
  def g(self):
    """G."""
    ...
  def h(self):
    print()`;
    const requirements = declarations(text, { bodies: false }).filter(
      ({ requirement }) => requirement,
    );
    expect(requirements.map(({ name }) => name)).toEqual(['A', 'f', 'g']);
  });

  test('decorators and conformances generate initializers', () => {
    const generated = (text: string) =>
      declarations(text)
        .filter((declaration) => declaration.synthetic)
        .map(({ name, parameters }) => `${name}/${parameters!.length}`);
    expect(generated('@fieldwise_init\nstruct P:\n  var x: Int\n  var y: Int')).toEqual([
      '__init__/3',
    ]);
    expect(generated('@value\nstruct P:\n  fn __copyinit__(inout self, o: Self): pass')).toEqual([
      '__init__/1',
      '__moveinit__/2',
    ]);
    expect(generated('struct P:\n  var x: Int')).toEqual([]);
  });

  test('an extension names its subject', () => {
    expect(parse('__extension List(Sized):\n  def f(self): pass').items).toMatchObject([
      {
        node: 'extension',
        subject: { name: 'List' },
        conformances: [{ name: 'Sized' }],
        members: [{ kind: 'method' }],
      },
    ]);
  });

  test("a constant's signature has its value, unless that is a long table", () => {
    expect(named('comptime N[T: A]: Int = size_of[T]()', 'N').signature!.text).toBe(
      'comptime N[T: A]: Int = size_of[T]()',
    );
    expect(named(`alias TABLE = [${'1, '.repeat(500)}]`, 'TABLE').signature!.text).toBe(
      'alias TABLE = ...',
    );
  });
});

describe('decorators', () => {
  test('an underscore or a decorator hides a name, but a dunder method is not hidden', () => {
    const text = `def _a(): pass
def __b(): pass
def __c__(): pass
@doc_private
def d(): pass
@doc_hidden
comptime e = 1
def \`f g\`(): pass`;
    const visible = declarations(text).filter(({ hidden }) => !hidden);
    expect(visible.map(({ name }) => name)).toEqual(['__c__', 'f g']);
  });

  test.each([
    ['@deprecated', ''],
    ['@deprecated(\n  "Call \\"g\\""\n  " instead."\n)', 'Call "g" instead.'],
    ['@deprecated(use=g)', 'Use `g` instead.'],
  ])('%j gives the advice %j', (decorator, advice) => {
    expect(named(`${decorator}\ndef f(): pass`, 'f').deprecated).toBe(advice);
  });

  test('keywords, conventions and decorators are listed, but not names that look like them', () => {
    const { keywords } = parse(
      '@always_inline("x")\ndef f(mut read: Int):\n  @parameter\n  if read.match(mut=1): pass',
    );
    expect(keywords.map(({ name }) => name)).toEqual([
      '@always_inline',
      'def',
      'mut',
      '@parameter',
      'if',
      'pass',
    ]);
  });
});

test('every form of import is read', () => {
  const text = `import a.b as c, d
from . import e
from ...f.g import *
from h import (
  i as j,
  k,
)`;
  expect(parse(text).items).toMatchObject([
    { binds: 'module', module: [{ name: 'a' }, { name: 'b' }], as: { name: 'c' } },
    { binds: 'module', module: [{ name: 'd' }] },
    { binds: 'names', up: 1, module: [], names: [{ path: [{ name: 'e' }] }] },
    { binds: 'all', up: 3, module: [{ name: 'f' }, { name: 'g' }] },
    {
      binds: 'names',
      names: [{ path: [{ name: 'i' }], as: { name: 'j' } }, { path: [{ name: 'k' }] }],
    },
  ]);
});
