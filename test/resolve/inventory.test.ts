import { describe, expect, test } from 'vitest';
import type { LibrarySource } from '../../src/model/library.ts';
import {
  DALE_MODULES,
  example,
  GEOMETRY,
  GREETINGS,
  HYLO_STANDARD,
  library,
  MOJO_STANDARD,
  resolverOf,
} from './samples.ts';

/** Returns the inventory that another site's api.json would give for these libraries. */
function inventoryOf(...libraries: LibrarySource[]) {
  const symbols = resolverOf(libraries).catalog.symbols.map((symbol) => {
    const {
      id,
      language,
      kind,
      name,
      path,
      aliases,
      signature,
      summary,
      parameters,
      source,
      prelude,
    } = symbol;
    return {
      id,
      language,
      kind,
      name,
      path,
      aliases,
      signature,
      summary,
      parameters,
      source,
      prelude,
      url: `https://example.org/${name}`,
    };
  });
  return { name: 'other', symbols };
}

const inventory = inventoryOf(GEOMETRY, MOJO_STANDARD, GREETINGS, HYLO_STANDARD, DALE_MODULES);
const [fromSources, fromInventory] = [
  resolverOf([GEOMETRY, MOJO_STANDARD, GREETINGS, HYLO_STANDARD, DALE_MODULES]),
  resolverOf([], [inventory]),
];

test.each([
  [
    'mojo',
    'from geometry import Circle, merge\nvar all = List[Circle]()\nall[0].centre.scale(2)\nmerge(other=a, into=b)',
    'scale',
  ],
  ['hylo', 'import Greetings\nvar all = Array<Card>()\n&all[0].sign(by: "a")\nswap(&a, b)', 'sign'],
  ['dale', '(import shapes) (nudge a b) (util.clamp (twice 1))', 'clamp'],
])('an inventory links, marks and checks %s as the sources do', (language, text, name) => {
  const [expected, actual] = [
    example(fromSources, language, text),
    example(fromInventory, language, text),
  ];
  expect(expected.to(name)).toHaveLength(1);
  expect(actual.to(name)).toEqual(expected.to(name));
  expect(actual.links.map(({ span }) => span)).toEqual(expected.links.map(({ span }) => span));
  expect(actual.marked).toEqual(expected.marked);
  expect(actual.warnings).toEqual(expected.warnings);
});

test('its symbols are external, and signatures of the project link to them', () => {
  const { catalog, symbol } = resolverOf([GEOMETRY], [inventoryOf(MOJO_STANDARD)]);
  const [link] = catalog.symbols.find(({ name }) => name === 'scale')!.signatureLinks;
  expect(symbol(link!.symbol)!.external).toBe('https://example.org/Int');
});

test("the project's own sources win", () => {
  const own = resolverOf(
    [library('geometry', { '__init__.mojo': 'struct Circle: ...' })],
    [inventory],
  );
  expect(
    own.catalog.symbols
      .filter(({ path }) => path[0] === 'geometry')
      .map(({ external }) => external),
  ).toEqual([undefined, undefined]);
});

test('it may be of another version, so only a near miss is reported', () => {
  const { warnings } = example(
    fromInventory,
    'mojo',
    'from std.collections import Deck, Queeu\nfrom std.algorithm import sort\nfrom collections import Queeu',
  );
  expect(warnings).toEqual(['not-exported Queeu']);
});

test('a name in prose is never taken from the standard library of a language that the project does not use', () => {
  const { resolveReference } = resolverOf(
    [GREETINGS],
    [{ ...inventoryOf(MOJO_STANDARD), standard: true }],
  );
  expect(resolveReference('List', {}).kind).toBe('unknown');
  expect(resolveReference('List', { languages: ['mojo'] }).kind).toBe('found');
  expect(resolveReference('Lisst', {})).toEqual({ kind: 'unknown', suggestion: undefined });
});

test('its symbols have the kinds and import lines that their sources give', () => {
  const summarize = ({ catalog }: typeof fromSources) =>
    catalog.symbols
      .filter(
        ({ language, path }) =>
          language === 'mojo' && path[1] !== 'prelude' && path[1] !== '_units',
      )
      .map(({ kind, path, importLine }) => `${kind} ${path.join('.')}: ${importLine}`)
      .filter((line) => line.includes(' geometry') || line.includes('List'))
      .sort();
  expect(summarize(fromInventory)).toEqual(summarize(fromSources));
});

test('its libraries are external, and standard if they have a prelude', () => {
  const { catalog } = resolverOf([], [inventoryOf(MOJO_STANDARD), inventoryOf(GEOMETRY)]);
  expect(catalog.libraries).toMatchObject([
    { language: 'mojo', external: true, standard: true },
    { language: 'mojo', external: true, standard: false },
  ]);
});

test('only the names of its prelude need no import', () => {
  const { to } = example(fromInventory, 'mojo', 'List()\nQueue()\nCircle()');
  expect(to('List')).toEqual(['std.collections.list.List']);
  expect(to('Queue')).toEqual([]);
  expect(to('Circle')).toEqual([]);
});

test("a standard one gives way to the project's own standard library, whatever that is called", () => {
  const own = library('stdlib', { 'builtin/int.mojo': 'struct Int: ...' }, true);
  const { catalog } = resolverOf([own], [inventoryOf(MOJO_STANDARD, GEOMETRY)]);
  expect(catalog.symbols.filter(({ path }) => path[0] === 'std')).toEqual([]);
  expect(catalog.symbols.map(({ name }) => name)).toContain('Circle');
});

test('a name after one of its modules is never reported', () => {
  expect(example(fromInventory, 'mojo', 'import geometry\ngeometry.Vectr2()').warnings).toEqual([]);
});

describe('one that records no re-exports', () => {
  const { name, symbols } = inventoryOf(
    library('p', {
      '__init__.mojo': '',
      'a/__init__.mojo': '',
      'a/one.mojo': 'def only(): ...\ndef twin(): ...\nstruct S:\n    def method(self): ...',
      'a/two.mojo': 'def twin(): ...',
      'b.mojo': 'def outside(): ...',
    }),
  );
  const resolver = resolverOf([], [{ name, symbols }]);
  const imported = (name: string) => example(resolver, 'mojo', `from p.a import ${name}`).to(name);

  test('lets a package offer the only declaration of a name inside it', () => {
    expect(imported('only')).toEqual(['p.a.one.only']);
  });

  test.each(['twin', 'outside', 'method'])('does not let it offer `%s`', (name) => {
    expect(imported(name)).toEqual([]);
  });
});

test('an import without the standard root may be of an older version, and is not checked', () => {
  const resolver = resolverOf([], [inventoryOf(MOJO_STANDARD)]);
  const { to, warnings } = example(resolver, 'mojo', 'from collections import List, Queeu');
  expect(to('List')).toEqual(['std.collections.list.List']);
  expect(warnings).toEqual([]);
});

test("a standard one that marks no prelude offers its root module's names without an import", () => {
  const { name, symbols } = inventoryOf(library('Hylo', { 'a.hylo': 'public fun print() {}' }));
  const linked = (standard: boolean) =>
    example(resolverOf([], [{ name, symbols, standard }]), 'hylo', 'print()').to('print');
  expect(linked(true)).toEqual(['Hylo.print']);
  expect(linked(false)).toEqual([]);
});

test("a function's parameters give marks even where its signature cannot be parsed", () => {
  const { name, symbols } = inventoryOf(GEOMETRY);
  const unparsed = symbols.map((symbol) => ({ ...symbol, signature: '?' }));
  const resolver = resolverOf([], [{ name, symbols: unparsed }]);
  const { marked } = example(resolver, 'mojo', 'from geometry import merge\nmerge(a, b)');
  expect(marked).toEqual(['mutate a']);
});

test("a name in prose means the project's own symbol first, and else an inventory's", () => {
  const own = library('own', { '__init__.mojo': 'struct Queue: ...' });
  const { resolveReference } = resolverOf(
    [own],
    [inventoryOf(MOJO_STANDARD), inventoryOf(GREETINGS)],
  );
  expect(resolveReference('Queue', {})).toEqual({ kind: 'found', symbols: ['mojo:own.Queue'] });
  expect(resolveReference('List', {}).kind).toBe('found');
  expect(resolveReference('Card', {}).kind).toBe('found');
});
