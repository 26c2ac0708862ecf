import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { versionFolder } from '../../../src/api/symbols/slugs.ts';
import { createSymbolUrls } from '../../../src/api/symbols/urls.ts';
import type { Catalog, CatalogSymbol, SymbolKind } from '../../../src/model/symbol.ts';
import { apiOf, library } from '../../support/libraries.ts';

function symbol(kind: SymbolKind, path: string[], parent?: CatalogSymbol): CatalogSymbol {
  return {
    id: JSON.stringify([kind, path]),
    language: 'toy',
    library: 'toy',
    kind,
    name: path.at(-1)!,
    path,
    parent: parent?.id,
    aliases: [],
    signature: '',
    summary: '',
    source: { file: 'a', line: 1 },
    parameters: [],
    typeParameters: [],
    signatureLinks: [],
    conformances: [],
    attributes: [],
    badges: [],
  };
}

const root = symbol('package', ['m']);

function urlsOf(...members: [SymbolKind, string][]) {
  const symbols = members.map(([kind, name]) => symbol(kind, ['m', name], root));
  const urls = createSymbolUrls({ libraries: [], symbols: [root, ...symbols] }, '/');
  return symbols.map(({ id }) => urls.url(id)!.replace('/reference/toy/m/', ''));
}

describe('the URL of a symbol', () => {
  it('is a page for a type and a fragment for its overloaded method', () => {
    const api = apiOf(
      library({
        '__init__.mojo': '',
        'v.mojo': 'struct V:\n  def f(self): pass\n  def f(self, x: Int): pass\n',
      }),
    );
    expect(api.map(({ url }) => url)).toEqual([
      '/reference/mojo/geo/',
      '/reference/mojo/geo/v/',
      '/reference/mojo/geo/v/V/',
      '/reference/mojo/geo/v/V/#f',
      '/reference/mojo/geo/v/V/#f',
    ]);
  });

  it('spells operators in words', () => {
    expect(
      urlsOf(
        ['function', '+='],
        ['method', 'infix<'],
        ['macro', '@:@'],
        ['macro', 'def-type-macro'],
        ['struct', '(Vector T)'],
      ),
    ).toEqual(['#op-plus-eq', '#infix-lt', '#op-at-colon-at', '#def-type-macro', 'Vector-T/']);
  });

  it('differs in more than case, whichever name is declared first', () => {
    expect(urlsOf(['struct', 'URL'], ['struct', 'Url'])).toEqual(['URL~struct/', 'Url/']);
    expect(urlsOf(['struct', 'Url'], ['struct', 'URL'])).toEqual(['Url/', 'URL~struct/']);
    expect(urlsOf(['struct', 'List'], ['module', 'list'])).toEqual(['List~struct/', 'list/']);
  });

  it('avoids the names that Windows and hosts reserve, and the ids of the theme', () => {
    expect(
      urlsOf(['module', 'aux'], ['struct', 'COM1'], ['module', 'index'], ['function', 'lt-main']),
    ).toEqual(['aux~module/', 'COM1~struct/', 'index~module/', '#lt-main~function']);
  });

  it('is Punycode for other alphabets', () => {
    expect(urlsOf(['struct', 'bücher'])).toEqual(['xn--bcher-kva/']);
  });

  it('tells one module name in two languages apart', () => {
    const api = apiOf(library({ '__init__.mojo': '' }), library({ 'a.hylo': 'public fun f() {}' }));
    expect(
      api
        .filter(({ path }) => path.length === 1)
        .map(({ url }) => url)
        .sort(),
    ).toEqual(['/reference/hylo/geo/', '/reference/mojo/geo/']);
  });

  it('stays short however deep and long the names are', () => {
    const symbols = [root];
    for (let depth = 0; depth < 200; depth++) {
      symbols.push(symbol('struct', [...symbols.at(-1)!.path, 'N'.repeat(500)], symbols.at(-1)));
    }
    const urls = createSymbolUrls({ libraries: [], symbols }, '/');
    const all = symbols.map(({ id }) => urls.url(id)!);
    expect(new Set(all).size).toBe(201);
    expect(Math.max(...all.map(({ length }) => length))).toBeLessThan(220);
  });

  it('takes the base in links, and drops an external URL that is no web address', () => {
    const outside = (url: string) => ({ ...symbol('struct', [url]), external: url });
    const catalog: Catalog = {
      libraries: [],
      symbols: [
        root,
        outside('https://example.org/T'),
        outside('/other/T/'),
        outside('javascript:alert(1)'),
      ],
    };
    const urls = createSymbolUrls(catalog, '/a/');
    expect(catalog.symbols.map(({ id }) => urls.link([id])?.href)).toEqual([
      '/a/reference/toy/m/',
      'https://example.org/T',
      '/other/T/',
      undefined,
    ]);
  });

  it('keeps the dots of a version, but no way out of its folder', () => {
    expect(['24.6', 'v1.0.0-rc1', 'latest', '..', '../x'].map(versionFolder)).toEqual([
      '24.6',
      'v1.0.0-rc1',
      'latest',
      'op-dot-dot',
      'op-dot-dot-slash-x',
    ]);
  });

  const names = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 70 }),
    fc.string({ unit: fc.constantFrom(...'aA+-_./~é'), maxLength: 3 }),
  );
  const members = fc.uniqueArray(
    fc.tuple(fc.constantFrom<SymbolKind>('module', 'struct', 'function', 'macro'), names),
    { selector: String, maxLength: 30 },
  );

  it('is safe and distinct for any names', async () => {
    await fc.assert(
      fc.property(members, (list) => {
        const urls = urlsOf(...list);
        for (const url of urls) expect(url).toMatch(/^(?:[\w~-]{1,80}\/|#[\w~-]{1,80})$/);
        expect(new Set(urls.map((url) => url.toLowerCase())).size).toBe(urls.length);
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it('stays the same when unrelated symbols come', async () => {
    await fc.assert(
      fc.property(members, fc.uniqueArray(fc.nat()), (list, numbers) => {
        const others = numbers.map((number): [SymbolKind, string] => [
          'struct',
          `Unrelated${number}`,
        ]);
        expect(urlsOf(...others, ...list).slice(others.length)).toEqual(urlsOf(...list));
      }),
      { seed: 2, numRuns: 50 },
    );
  });
});
