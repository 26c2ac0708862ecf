import { describe, expect, test } from 'vitest';
import {
  DALE_MODULES,
  GEOMETRY,
  GREETINGS,
  HYLO_STANDARD,
  library,
  MOJO_STANDARD,
  symbolsOf,
} from '../samples.ts';

describe('a Mojo package', () => {
  const { symbols, at } = symbolsOf(GEOMETRY, MOJO_STANDARD);

  test('a symbol has the path of its declaration, and its re-exports as aliases', () => {
    expect(at('geometry.vector.Vector2.scale')).toMatchObject({
      aliases: [
        ['geometry', 'Vector2', 'scale'],
        ['geometry', 'shapes', 'Vector2', 'scale'],
      ],
      source: { file: 'vector.mojo', line: 6 },
      parameters: [
        { name: 'self', effect: 'mutate' },
        { name: 'by', effect: 'read' },
      ],
    });
  });

  test('the import line is the shortest through a package, and the prelude needs none', () => {
    expect(at('geometry.shapes.Circle').importLine).toBe('from geometry import Circle');
    expect(at('std.collections.list.List')).toMatchObject({ importLine: undefined, prelude: true });
  });

  test('of a hidden module, only what a package re-exports is documented, under that package', () => {
    expect(at('geometry._units.Metre').parent).toBe(at('geometry').id);
    expect(
      symbols
        .map(({ name }) => name)
        .filter((name) => ['Foot', '_units', '_check', '_Cursor'].includes(name)),
    ).toEqual([]);
  });

  test('names in a signature link across libraries', () => {
    const { signature, signatureLinks } = at('geometry.vector.Vector2.scale');
    expect(
      signatureLinks.map(({ span, symbol }) => [signature.slice(span.start, span.end), symbol]),
    ).toEqual([['Int', at('std.builtin.Int').id]]);
  });

  test('a package lists what it passes on', () => {
    expect(
      at('geometry')
        .module!.reexports.map(({ name }) => name)
        .sort(),
    ).toEqual(['Circle', 'Vector2', 'merge']);
    expect(at('geometry.shapes').module!.imports).toEqual([
      { module: at('geometry.vector').id, passedOn: false },
    ]);
  });

  test('parents come before their children', () => {
    const seen = new Set<string | undefined>([undefined]);
    expect(symbols.filter(({ id, parent }) => !seen.add(id).has(parent))).toEqual([]);
  });
});

test('an id survives moved lines and a new overload', () => {
  const idsOf = (text: string) =>
    symbolsOf(library('a', { '__init__.mojo': text }))
      .all('a.f')
      .map(({ id }) => id);
  const [before] = idsOf('def f(x: Int): ...\n');
  const [added, after] = idsOf('\n\ndef f(): ...\ndef f(x: Int): ...\n');
  expect(after).toBe(before);
  expect(added).not.toBe(before);
});

test('members and conformances of extensions join their type', () => {
  const { at } = symbolsOf(HYLO_STANDARD);
  expect(at('Hylo.Int.abs')).toMatchObject({
    parent: at('Hylo.Int').id,
    source: { file: 'More.hylo' },
  });
  expect(at('Hylo.Int').conformances).toEqual([
    { name: 'Copyable', trait: at('Hylo.Copyable').id },
  ]);
});

test("an extension of another library's type stays with its own module", () => {
  const { at } = symbolsOf(
    HYLO_STANDARD,
    library('Extra', { 'a.hylo': 'public extension Int { public fun twice() {} }' }),
  );
  expect(at('Extra.Int.twice').parent).toBe(at('Extra').id);
});

test('private declarations and their extensions are left out', () => {
  const secret = library('S', {
    'a.hylo': 'type Secret {}\npublic extension Secret { public fun leak() {} }',
  });
  const names = symbolsOf(GREETINGS, secret).symbols.map(({ name }) => name);
  expect(names.filter((name) => ['whisper', 'secret', 'Secret', 'leak'].includes(name))).toEqual(
    [],
  );
});

test("a Dale module's namespace is one symbol, and its names get aliases in importing modules", () => {
  const twice = library('m', {
    'm.dt':
      '(module m) (namespace n (def a (var extern int))) (namespace n (def b (var extern int)))',
  });
  const { all, at } = symbolsOf(DALE_MODULES, twice);
  expect(all('m.n')).toHaveLength(1);
  expect(at('m.n.b').parent).toBe(at('m.n').id);
  expect(at('base.util.clamp').aliases).toEqual([['shapes', 'util', 'clamp']]);
});
