import { describe, expect, it } from 'vitest';
import type { LanguageAdapter } from '../../src/model/adapter.ts';
import { createLanguages } from '../../src/model/languages.ts';
import { DEFAULT_STRINGS } from '../../src/model/strings.ts';
import type { ApiEntry, SymbolKind } from '../../src/model/symbol.ts';
import { MANIFEST_PATH } from '../../src/search/entries.ts';
import { findNames } from '../../src/search/ranking.ts';
import { type Searchable, symbolIndex } from '../../src/search/symbol-index.ts';

function symbol(kind: SymbolKind, dotted: string | string[], aliases: string[] = []): ApiEntry {
  const path = typeof dotted === 'string' ? dotted.split('.') : dotted;
  return {
    id: path.join('.'),
    language: 'toy',
    kind,
    name: path.at(-1)!,
    path,
    aliases: aliases.map((alias) => alias.split('.')),
    signature: `${kind} ${path.at(-1)}(\n    x: Int\n)`,
    summary: 'Does `it`.',
    parameters: [],
    source: { file: 'a', line: 1 },
    url: `/${path.join('.')}`,
  };
}

const toy = {
  id: 'toy',
  name: 'Toy',
  extensions: [],
  operatorOf: (name) => (name === '__iadd__' ? '+=' : undefined),
} as Partial<LanguageAdapter>;

const SITE: Searchable = {
  languages: createLanguages([toy as LanguageAdapter]),
  strings: DEFAULT_STRINGS,
  symbols: [
    symbol('module', 'std.array'),
    symbol('struct', 'std.array.Array', ['std.Array']),
    symbol('method', 'std.array.Array.append', ['std.Array.append']),
    symbol('method', 'std.array.Array.append'),
    symbol('method', 'std.array.Array.append_all'),
    symbol('method', 'std.array.Array.__iadd__'),
    symbol('method', 'std.array.Array.abs'),
    symbol('struct', 'std.deque.Deque'),
    symbol('method', 'std.deque.Deque.append'),
    symbol('function', 'std.math.abs'),
    symbol('function', 'std.math.arrythmia'),
    symbol('function', 'std.math.inner.square_root', ['std.numbers.sqrt']),
    symbol('function', 'std.other.square_root'),
    symbol('function', 'std.other.constructor'),
    symbol('macro', ['std', '@:@']),
    symbol('function', ['std', '..<']),
    symbol('function', ['std', '/']),
  ],
  keywords: [
    { word: 'inout', url: '/conventions/', title: 'Conventions' },
    { word: '@parameter', url: '/closures/', title: 'Closures' },
  ],
  removed: [
    {
      name: 'Arc',
      path: ['std', 'Arc'],
      kind: 'struct',
      language: 'toy',
      signature: 'struct Arc',
      url: '/changes/#Arc',
      removedIn: '2',
      replacement: 'Rc',
    },
    {
      name: 'Deque',
      path: ['old', 'Deque'],
      kind: 'struct',
      language: 'toy',
      signature: '',
      url: '/changes/#Deque',
      removedIn: '2',
    },
  ],
  pages: [
    { url: '/arrays/', title: 'Working with arrays' },
    { url: '/array/', title: 'Array' },
    { url: '/secret/', title: 'Secret', unlisted: true },
  ],
};

async function search(query: string, site = SITE, fetched = new Set<string>()) {
  const files = new Map(
    symbolIndex(site).map((asset) => [asset.path, JSON.parse('text' in asset ? asset.text : '')]),
  );
  const matches = await findNames(query, files.get(MANIFEST_PATH), async (file) => {
    fetched.add(file);
    return files.get(`_search/${file}`);
  });
  return matches.map(({ entry }) => entry);
}

describe('the first result', () => {
  it.each([
    ['Array', '/std.array.Array'],
    ['array', '/std.array'],
    ['Array.append', '/std.array.Array.append'],
    ['Deque.append', '/std.deque.Deque.append'],
    ['deque append', '/std.deque.Deque.append'],
    ['Deque::append', '/std.deque.Deque.append'],
    ['Deque[Int].append(_:)', '/std.deque.Deque.append'],
    ['Deqe.apend', '/std.deque.Deque.append'],
    ['append', '/std.array.Array.append'],
    ['.append()', '/std.array.Array.append'],
    ['apend', '/std.array.Array.append'],
    ['appedn', '/std.array.Array.append'],
    ['Aray', '/std.array.Array'],
    ['Dequ', '/std.deque.Deque'],
    ['Arry', '/std.array.Array'],
    ['append_', '/std.array.Array.append_all'],
    ['abs', '/std.math.abs'],
    ['other.square_root', '/std.other.square_root'],
    ['std.numbers.sqrt', '/std.math.inner.square_root'],
    ['+=', '/std.array.Array.__iadd__'],
    ['Array.+=', '/std.array.Array.__iadd__'],
    ['iadd', '/std.array.Array.__iadd__'],
    ['@:@', '/std.@:@'],
    ['std.@:@', '/std.@:@'],
    ['..<', '/std...<'],
    ['/', '/std./'],
    ['inout', '/conventions/'],
    ['@parameter', '/closures/'],
    ['parameter', '/closures/'],
    ['Deque', '/std.deque.Deque'],
    ['constructor', '/std.other.constructor'],
    ['working with arrays', '/arrays/'],
  ])('for %s is %s', async (query, url) => {
    expect((await search(query))[0]?.url).toBe(url);
  });
});

it('lists overloads once, with their type, module and a signature on one line', async () => {
  expect(
    (await search('Array.append')).filter(({ url }) => url === '/std.array.Array.append'),
  ).toEqual([
    expect.objectContaining({
      owner: 'Array',
      scopes: [
        ['std', 'array', 'Array'],
        ['std', 'Array'],
      ],
      signature: 'method append(x: Int)',
      summary: 'Does it.',
    }),
  ]);
});

it('says when a removed name went and what replaced it', async () => {
  expect((await search('Arc'))[0]).toMatchObject({
    removed: true,
    summary: 'Removed in 2; now Rc.',
  });
});

it.each(['', 'Secret', '__proto__', 'how to append', 'x'.repeat(100_000)])(
  'finds no name for case %#',
  async (query) => {
    expect(await search(query)).toEqual([]);
  },
);

it('fetches a bounded part of a large index', async () => {
  const site = {
    ...SITE,
    symbols: Array.from({ length: 5000 }, (_, n) => symbol('function', `big.item${n}`)),
  };
  const fetched = new Set<string>();
  expect((await search('item77', site, fetched))[0]?.name).toBe('item77');
  expect(symbolIndex(site).length).toBeGreaterThan(30);
  expect(fetched.size).toBeLessThanOrEqual(8);
});
