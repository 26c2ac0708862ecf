import { describe, expect, test } from 'vitest';
import { createSymbolsAt } from '../../src/links/former-reference.ts';
import { createLinkResolver, type LinkOptions } from '../../src/links/targets.ts';
import type { Catalog } from '../../src/model/symbol.ts';
import { front, plan } from '../pages/planning.ts';

const FILES = {
  'index.md': '',
  'guide/a.md': '',
  'guide/b.mdx': '',
  'guide/02-Café Time.md': '',
  'moved.md': front('slug: /elsewhere'),
  'python/index.md': '',
};

interface Setup extends Partial<LinkOptions> {
  /** Pages that the site has besides `FILES`. */
  files?: Record<string, string>;
  /** The page that holds the link. */
  from?: { path: string; url: string };
}

function resolve(target: string, setup: Setup = {}) {
  const { files, from = { path: 'guide/a.md', url: '/guide/a/' }, ...options } = setup;
  const pages = plan({ ...FILES, ...files });
  const resolver = createLinkResolver(pages, { links: {}, base: '/', ...options });
  return resolver.resolve(target, from);
}

test.each([
  ['./b.md', '/guide/b/'],
  ['b.mdx', '/guide/b/'],
  ['b', '/guide/b/'],
  ['./b/', '/guide/b/'],
  ['../b', '/guide/b/'],
  ['b.html', '/guide/b/'],
  ['/guide/b', '/guide/b/'],
  ['/guide/b/index.html', '/guide/b/'],
  ['/guide/b.md', '/guide/b/'],
  ['guide/b.md', '/guide/b/'],
  ['../index.md', '/'],
  ['/', '/'],
  ['../python', '/python/'],
  ['../../python/', '/python/'],
  ['/guide/', '/guide/'],
  ['./', '/guide/'],
  ['../moved.md', '/elsewhere/'],
  ['/elsewhere', '/elsewhere/'],
  ['02-Caf%C3%A9%20Time.md', '/guide/02-Caf%C3%A9%20Time/'],
  ['/guide/café-time/', '/guide/02-Caf%C3%A9%20Time/'],
])('%s leads to %s', (target, url) => {
  expect(resolve(target)).toEqual({ kind: 'page', url });
});

test('a query and a fragment are kept', () => {
  expect(resolve('b.md?q=1#x')).toEqual({
    kind: 'page',
    url: '/guide/b/',
    query: 'q=1',
    fragment: 'x',
  });
  expect(resolve('#x')).toEqual({ kind: 'page', url: '/guide/a/', fragment: 'x' });
});

test('a target that is not a page may be a file, or another URL of the site', () => {
  expect(resolve('../img/a%20b.png')).toMatchObject({
    kind: 'other',
    files: ['img/a b.png', 'guide/img/a b.png'],
  });
  expect(resolve('/reference/a#b')).toMatchObject({
    kind: 'other',
    url: '/reference/a/',
    fragment: 'b',
  });
  expect(resolve('../../../b.md').kind).toBe('other');
});

test('a draft is not a page', () => {
  const files = { 'guide/c.md': front('draft: true') };
  expect(resolve('c.md', { files }).kind).toBe('other');
});

test('a file outside the pages folder can link into it', () => {
  const from = { path: '../CHANGELOG.md', url: '/releases/1/' };
  const target = resolve('docs/guide/b.md', { folder: 'docs', from });
  expect(target).toEqual({ kind: 'page', url: '/guide/b/' });
});

test('the longest prefix of `links` is rewritten, to another site or to this one', () => {
  const links = { '/old/': 'https://example.org/', '/old/manual/': '/guide/' };
  expect(resolve('/old/std#x', { links })).toEqual({
    kind: 'external',
    href: 'https://example.org/std#x',
  });
  expect(resolve('/old/manual/b', { links })).toEqual({ kind: 'page', url: '/guide/b/' });
  expect(resolve('/older', { links }).kind).toBe('other');
});

describe("a former site's prefix", () => {
  const files = {
    'index.md':
      '[a](/docs/manual/guide/a) [b](/docs/manual/guide/b/#x) ' +
      '[c](/docs/std/python) [d](/docs/std/os)',
  };

  test('is inferred from the links, or is the base or the folder', () => {
    expect(resolve('/docs/manual/python', { files })).toEqual({ kind: 'page', url: '/python/' });
    expect(resolve('/repo/python/', { base: '/repo/' })).toEqual({ kind: 'page', url: '/python/' });
    expect(resolve('/docs/python/', { folder: 'website/docs' })).toEqual({
      kind: 'page',
      url: '/python/',
    });
  });

  test('is not inferred from one link that happens to match a page', () => {
    expect(resolve('/docs/std/python', { files }).kind).toBe('other');
  });
});

describe('a link into a former reference finds the symbol whose whole path it ends in', () => {
  const symbol = (path: string) => ({
    id: path,
    path: path.split('.'),
    aliases: [],
    name: path.split('.').at(-1),
    parent: path.replace(/\.\w+$/, ''),
    library: 'std',
  });
  const catalog = {
    libraries: [{ key: 'std', standard: true }],
    symbols: ['std.list', 'std.list.List', 'std.list.List.append'].map(symbol),
  };

  test.each([
    ['/docs/std/list/List#append', 'std.list.List.append'],
    ['/mojo/stdlib/list/List.html#gone', 'std.list.List'],
    ['/docs/std/list/', 'std.list'],
    ['/docs/manual/list/List', undefined],
    ['/other/List', undefined],
  ])('%s finds %s', (url, id) => {
    const symbolsAt = createSymbolsAt(catalog as unknown as Catalog);
    expect(symbolsAt(url)?.[0]?.id).toBe(id);
  });
});
