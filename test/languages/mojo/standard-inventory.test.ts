import { expect, test } from 'vitest';
import { mojo } from '../../../src/languages/mojo/adapter.ts';
import type { Table } from '../../../src/languages/mojo/releases/table.ts';
import { entriesOf } from '../../../src/languages/mojo/standard-inventory.ts';
import { createLanguages } from '../../../src/model/languages.ts';
import { createResolver } from '../../../src/resolve/create-resolver.ts';
import { parse } from './outline.ts';

const symbols = await mojo.standardInventory!();
const history = await mojo.standardHistory!();
const resolver = createResolver({
  libraries: [],
  inventories: [{ name: 'Mojo', symbols, standard: true, history }],
  languages: createLanguages([mojo]),
});

const OFFICIAL_DOCS = 'https://mojolang.org/docs/std/';

/** Resolves an example. `links` maps each linked name to its URL below the official reference. */
function resolveExample(text: string) {
  const example = resolver.resolveExamples([{ language: 'mojo', text, block: 0 }], {})[0]!;
  const links: Record<string, string> = {};
  for (const { span, target } of example.links) {
    if (target.kind !== 'symbol') continue;
    const { external } = resolver.symbol(target.symbols[0]!)!;
    links[text.slice(span.start, span.end)] = external!.replace(OFFICIAL_DOCS, '');
  }
  const marks = example.marks.map(
    ({ span, effect }) => `${effect} ${text.slice(span.start, span.end)}`,
  );
  return { links, marks, problems: example.problems };
}

test('the prelude links to the official reference, with members and their effects', () => {
  expect(resolveExample('var names = List[Int]()\nnames.append(1)\nprint(names)')).toEqual({
    links: {
      List: 'collections/list/List/',
      Int: 'simd/#int',
      append: 'collections/list/List/#append',
      print: 'io/io/print/',
    },
    marks: ['mutate names'],
    problems: [],
  });
});

test('an import links with or without std, and any other name needs one', () => {
  expect(resolveExample('from std.math import sqrt').links.sqrt).toBe('math/math/sqrt/');
  expect(resolveExample('from collections import Deque').links.Deque).toBe(
    'collections/deque/Deque/',
  );
  expect(resolveExample('sqrt(2)').links).toEqual({});
});

test('a name from another release is not reported', () => {
  expect(
    resolveExample(
      'from memory import Arc\nfrom std.hashlib import Hasher\nfrom collections import InlineArray',
    ).problems,
  ).toEqual([]);
});

test("a function's URL gets a suffix if it clashes with a struct or with the index page", () => {
  const rows: Table[string] = {
    '': { kind: 'module' },
    Slice: { kind: 'struct' },
    slice: { kind: 'function' },
    index: { kind: 'function' },
  };
  const history = { varies: () => false, isAlwaysDeprecated: () => true };
  const entries = entriesOf({ 'std.m': rows }, { history, isExact: true });
  expect(entries.map(({ url }) => url.split('/std/')[1])).toEqual([
    'm/',
    'm/Slice/',
    'm/slice-function/',
    'm/index-function/',
  ]);
});

test('every signature in the table is well formed', () => {
  expect(symbols.length).toBeGreaterThan(1000);
  expect(
    symbols.filter(({ signature }) => parse(signature, { head: 'top' }).problems.length > 0),
  ).toEqual([]);
});
