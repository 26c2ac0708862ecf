import { expect, test } from 'vitest';
import type { Viewpoint } from '../../src/resolve/resolver.ts';
import {
  DALE_MODULES,
  GEOMETRY,
  GREETINGS,
  HYLO_STANDARD,
  MOJO_STANDARD,
  resolverOf,
} from './samples.ts';

const resolver = resolverOf([GEOMETRY, MOJO_STANDARD, GREETINGS, HYLO_STANDARD, DALE_MODULES]);
const inDocOf = (path: string) => ({
  scope: resolver.catalog.symbols.find((symbol) => symbol.path.join('.') === path)!.id,
});

function paths(text: string, viewpoint: Viewpoint = {}) {
  const result = resolver.resolveReference(text, viewpoint);
  return result.kind === 'found'
    ? result.symbols.map((id) => resolver.symbol(id)!.path.join('.'))
    : result.kind;
}

test.each([
  ['Array.append', 'Hylo.Array.append'],
  ['geometry.Vector2.scale', 'geometry.vector.Vector2.scale'],
  ['scale()', 'geometry.vector.Vector2.scale'],
  ['List[Int].append', 'std.collections.list.List.append'],
  ['greet(everyone:)', 'Greetings.greet'],
  ['Vector2.copy', 'std.builtin.Copyable.copy'],
  ['Int.infix+=', 'Hylo.Int.infix+='],
  ['util.clamp', 'base.util.clamp'],
  ['geometry', 'geometry'],
])('`%s` means %s', (text, path) => {
  expect(paths(text)).toEqual([path]);
});

test('a name without labels means all its overloads', () => {
  expect(paths('greet')).toHaveLength(2);
});

test("a name that several symbols have is ambiguous, unless the page's language settles it", () => {
  expect(resolver.resolveReference('append', {})).toEqual({
    kind: 'ambiguous',
    candidates: ['std.collections.list.List.append', 'Hylo.Array.append'],
  });
  expect(paths('append', { languages: ['dale', 'hylo'] })).toEqual(['Hylo.Array.append']);
});

test('a slip gets a suggestion, and a private name is unknown', () => {
  expect(resolver.resolveReference('Vectr2.scale', {})).toMatchObject({
    kind: 'unknown',
    suggestion: 'Vector2.scale',
  });
  expect(paths('whisper')).toBe('unknown');
});

test('a doc comment sees the members of its type first', () => {
  expect(paths('x', inDocOf('geometry.vector.Vector2.scale'))).toEqual([
    'geometry.vector.Vector2.x',
  ]);
  expect(paths('Int', inDocOf('Greetings.Card'))).toEqual(['Hylo.Int']);
});

test('leading dots count from the module of the doc comment', () => {
  const viewpoint = inDocOf('geometry.vector.Vector2');
  expect([
    paths('.merge', viewpoint),
    paths('..shapes.Circle', viewpoint),
    paths('.Circle', viewpoint),
  ]).toEqual([['geometry.vector.merge'], ['geometry.shapes.Circle'], 'unknown']);
});
