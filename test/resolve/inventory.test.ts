import { expect, test } from 'vitest';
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

/** What another site's api.json says of these libraries. */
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
  expect([
    actual.to(name),
    actual.links.map(({ span }) => span),
    actual.marked,
    actual.warnings,
  ]).toEqual([
    expected.to(name),
    expected.links.map(({ span }) => span),
    expected.marked,
    expected.warnings,
  ]);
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
  expect([
    resolveReference('List', {}).kind,
    resolveReference('List', { languages: ['mojo'] }).kind,
  ]).toEqual(['unknown', 'found']);
  expect(resolveReference('Lisst', {})).toEqual({ kind: 'unknown', suggestion: undefined });
});
