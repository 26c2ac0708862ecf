import { describe, expect, test } from 'vitest';
import type { LibrarySource } from '../../src/model/library.ts';
import type { Resolver, Viewpoint } from '../../src/resolve/resolver.ts';
import {
  DALE_MODULES,
  GEOMETRY,
  GREETINGS,
  HYLO_STANDARD,
  library,
  MOJO_STANDARD,
  resolverOf,
} from './samples.ts';

const resolver = resolverOf([GEOMETRY, MOJO_STANDARD, GREETINGS, HYLO_STANDARD, DALE_MODULES]);
const inDocOf = (path: string) => ({
  scope: resolver.catalog.symbols.find((symbol) => symbol.path.join('.') === path)!.id,
});

/** Returns the paths of the symbols that a reference means, or else why there are none. */
function describeResult(resolver: Resolver, text: string, viewpoint: Viewpoint) {
  const result = resolver.resolveReference(text, viewpoint);
  return result.kind === 'found'
    ? result.symbols.map((id) => resolver.symbol(id)!.path.join('.'))
    : result.kind;
}

const paths = (text: string, viewpoint: Viewpoint = {}) =>
  describeResult(resolver, text, viewpoint);
const pathsIn = (libraries: LibrarySource[], text: string, viewpoint: Viewpoint = {}) =>
  describeResult(resolverOf(libraries), text, viewpoint);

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

test("a name that several symbols have is ambiguous, unless the page's language decides", () => {
  expect(resolver.resolveReference('append', {})).toEqual({
    kind: 'ambiguous',
    candidates: ['std.collections.list.List.append', 'Hylo.Array.append'],
  });
  expect(paths('append', { languages: ['dale', 'hylo'] })).toEqual(['Hylo.Array.append']);
});

test('a typo gets a suggestion, and a private name is unknown', () => {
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
  expect(paths('.merge', viewpoint)).toEqual(['geometry.vector.merge']);
  expect(paths('..shapes.Circle', viewpoint)).toEqual(['geometry.shapes.Circle']);
  expect(paths('.Circle', viewpoint)).toBe('unknown');
});

describe('among several symbols of one name', () => {
  const p = (files: Record<string, string>) => library('p', { '__init__.mojo': '', ...files });

  test.each([
    [
      'a top-level one to a member',
      'f',
      { 'a.mojo': 'def f(): ...\nstruct S:\n    def f(self): ...' },
      'p.a.f',
    ],
    ['a declaration to a module', 'sort', { 'sort.mojo': 'def sort(): ...' }, 'p.sort.sort'],
    [
      'a whole path to the end of one',
      'p.f',
      { '__init__.mojo': 'def f(): ...', 'p.mojo': 'def f(): ...' },
      'p.f',
    ],
    ['a package to a module inside it', 'io', { 'io/__init__.mojo': '', 'io/io.mojo': '' }, 'p.io'],
  ])('prose prefers %s', (_, text, files, path) => {
    expect(pathsIn([p(files)], text)).toEqual([path]);
  });

  test('modules in different packages are ambiguous', () => {
    expect(pathsIn([p({ 'a/io.mojo': '', 'b/io.mojo': '' })], 'io')).toBe('ambiguous');
  });

  test("prose prefers the page's library, and its first language", () => {
    const libraries = [
      p({ 'a.mojo': 'def f(): ...' }),
      library('q', { '__init__.mojo': 'def f(): ...' }),
    ];
    expect(pathsIn(libraries, 'f')).toBe('ambiguous');
    expect(pathsIn(libraries, 'f', { libraries: ['q'] })).toEqual(['q.f']);
    expect(paths('append', { languages: ['hylo', 'mojo'] })).toEqual(['Hylo.Array.append']);
  });

  test("the prelude's is preferred within its library, but not to another library's", () => {
    const standard = library(
      'std',
      { '__init__.mojo': '', 'prelude.mojo': 'def f(): ...', 'other.mojo': 'def f(): ...' },
      true,
    );
    expect(pathsIn([standard], 'f')).toEqual(['std.prelude.f']);
    expect(pathsIn([standard, p({ 'a.mojo': 'def f(): ...' })], 'f')).toBe('ambiguous');
  });
});

test('a name that a package gives to a symbol refers to it', () => {
  const renaming = library('p', {
    '__init__.mojo': 'from .a import f as g',
    'a.mojo': 'def f(): ...',
  });
  expect(pathsIn([renaming], 'p.g')).toEqual(['p.a.f']);
  expect(pathsIn([renaming], 'g')).toEqual(['p.a.f']);
});

test('labels leave out the receiver, and `_` stands for no label', () => {
  expect(paths('Card.sign(by:)')).toEqual(['Greetings.Card.sign']);
  expect(paths('greet(_:)')).toEqual(['Greetings.greet']);
  expect(paths('greet(nobody:)')).toBe('unknown');
});

test('a typo in a later word gets a suggestion too', () => {
  expect(resolver.resolveReference('Vector2.scal', {})).toMatchObject({
    suggestion: 'Vector2.scale',
  });
});

describe('in a doc comment', () => {
  const libraries = [
    library('p', {
      '__init__.mojo': 'from .sort import sort',
      'a.mojo': `
from .b import g
struct S:
    def size(self): ...
    def resize(self, count: Int): ...
def size(): ...
def count(): ...`,
      'b.mojo': 'def g(): ...\ndef size(): ...\ndef far(): ...',
      'c.mojo': 'def g(): ...',
      'sort.mojo': 'def sort(): ...\ndef partition(): ...',
    }),
    library('q', { '__init__.mojo': 'def far(): ...' }),
  ];
  const { symbols } = resolverOf(libraries).catalog;
  const inDoc = (path: string, text: string) =>
    pathsIn(libraries, text, {
      scope: symbols.find((symbol) => symbol.path.join('.') === path)!.id,
    });

  test.each([
    ["a type's own member", 'p.a.S', 'size', 'p.a.S.size'],
    ['a sibling member', 'p.a.S.resize', 'size', 'p.a.S.size'],
    ['a member after `Self`', 'p.a.S.resize', 'Self.size', 'p.a.S.size'],
    ['a declaration of its module', 'p.a.count', 'size', 'p.a.size'],
    ["its module's import", 'p.a.S', 'g', 'p.b.g'],
    ["a module's own import", 'p.a', 'g', 'p.b.g'],
    ['a name elsewhere in its own library', 'p.a.S', 'far', 'p.b.far'],
    ["its module's declaration, after a dot", 'p.a.S', '.size', 'p.a.size'],
    [
      'its own member after a dot, if its module has no such name',
      'p.a.S',
      '.resize',
      'p.a.S.resize',
    ],
    ['a function that a package passes on', 'p.a.S', '..sort', 'p.sort.sort'],
    [
      "a path through the module of that function's name",
      'p.a.S',
      '..sort.partition',
      'p.sort.partition',
    ],
  ])('a reference finds %s', (_, documented, text, path) => {
    expect(inDoc(documented, text)).toEqual([path]);
  });

  test('two dots do not fall back to its own module', () => {
    expect(inDoc('p.a.S', '..size')).toBe('unknown');
  });
});

test("an inherited member in the page's language is preferred to a direct one in another", () => {
  const libraries = [
    MOJO_STANDARD,
    library('Lib', { 'a.hylo': 'public type Int { public fun copy() {}\npublic fun only() {} }' }),
  ];
  expect(pathsIn(libraries, 'Int.copy', { languages: ['mojo'] })).toEqual([
    'std.builtin.Copyable.copy',
  ]);
  expect(pathsIn(libraries, 'Int.copy', { languages: ['hylo'] })).toEqual(['Lib.Int.copy']);
  expect(pathsIn(libraries, 'Int.only', { languages: ['mojo'] })).toEqual(['Lib.Int.only']);
});
