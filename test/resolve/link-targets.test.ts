/** Where labels, members of hidden types, conflicting imports and generated overloads lead. */
import { describe, expect, test } from 'vitest';
import { example, examplesWith, GEOMETRY, library, resolverOf, symbolsOf } from './samples.ts';

describe("an argument's label", () => {
  const { mojo } = examplesWith(GEOMETRY);

  test('links to the entry that describes its parameter', () => {
    const { to, links } = mojo('from geometry import Vector2', 'Vector2(1).scale(by=2)');
    expect(to('by')).toEqual(['geometry.vector.Vector2.scale']);
    expect(links.at(-1)?.target).toMatchObject({ parameter: 'by' });
  });

  test('links to a parameter on the page', () => {
    expect(mojo('def f(', '    size: Int', '): ...', 'f(size=1)').to('size')).toEqual(['0:2']);
  });

  test('links to the field that a generated initializer sets', () => {
    const { to } = mojo('@fieldwise_init', 'struct S:', '    var size: Int', 'S(size=1)');
    expect(to('size')).toEqual(['0:3']);
  });

  test('stays plain if only `**options` takes it', () => {
    expect(mojo('def f(**options: Int): ...', 'f(size=1)').to('size')).toEqual([]);
  });
});

describe('a public alias of a hidden type', () => {
  const shop = (decorator: string) =>
    library('shop', {
      '__init__.mojo': `${decorator}
struct _Engine[n: Int]:
    def start(self): ...
    def _prime(self): ...
comptime Small = _Engine[1]
struct _Unused:
    def stop(self): ...
`,
    });
  const pathsIn = (decorator: string) =>
    symbolsOf(shop(decorator)).symbols.map(({ path }) => path.join('.'));

  test("lists the type's public members, which link there", () => {
    expect(pathsIn('')).toEqual(['shop', 'shop.Small', 'shop.Small.start']);
    const { to } = examplesWith(shop('')).mojo('from shop import Small', 'Small().start()');
    expect(to('start')).toEqual(['shop.Small.start']);
  });

  test('lists nothing of a type that its author hid', () => {
    expect(pathsIn('@doc_hidden')).toEqual(['shop', 'shop.Small']);
  });
});

describe('two imports that list one name', () => {
  const { mojo } = examplesWith(
    library('p', {
      '__init__.mojo': 'from .a import S, f\nfrom .b import f',
      'a.mojo': 'struct S: ...\ndef f(): ...',
      'b.mojo': 'struct S: ...\ndef f(x: S): ...',
    }),
  );

  test('leave its uses plain', () => {
    const { to } = mojo('from p.a import S', 'from p.b import S', 'S()');
    expect(to('S')).toEqual(['p.a.S', 'p.b.S']);
  });

  test('do no harm if they lead to one declaration', () => {
    expect(mojo('from p.a import S', 'from p import S', 'S()').to('S')).toHaveLength(3);
  });
});

test("a doc comment's reference to its own parameter needs no earlier query", () => {
  const resolver = resolverOf([library('p', { '__init__.mojo': 'def f(size: Int): ...' })]);
  const scope = resolver.catalog.symbols.find(({ name }) => name === 'f')?.id;
  expect(resolver.resolveReference('size', { scope })).toEqual({ kind: 'found', symbols: [scope] });
});

describe('a Dale function that `mfor` defines for primitive types', () => {
  const resolver = resolverOf([
    library('modules', {
      'numbers.dt': `(module numbers)
(mfor T (int float) (def swap (fn extern void ((a (ref T)) (b (ref T))) (return))))
(def swap (macro extern (T) T))
(def Row (macro extern (T) T))`,
    }),
  ]);
  const swapOf = (type: string) =>
    example(
      resolver,
      'dale',
      `(import numbers) (def f (fn intern void ((a ${type})) (swap a a)))`,
    ).to('swap');

  test('is called for one of those', () => {
    expect(swapOf('int')).toEqual(['numbers.swap']);
  });

  test.each(['(Row int)', 'Unknown'])('is not taken for the one over %s', (type) => {
    expect(swapOf(type)).toEqual([]);
  });
});
