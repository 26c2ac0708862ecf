import { describe, expect, test } from 'vitest';
import { front, plan, titles, urls } from './planning.ts';

describe('URLs', () => {
  test.each([
    ['a/b.md', '/a/b/'],
    ['a/index.mdx', '/a/'],
    ['a/README.md', '/a/'],
    ['_index.md', '/'],
    ['01-A.MD', '/01-A/'],
    ['cafe\u0301 au lait.md', '/caf%C3%A9%20au%20lait/'],
    ['c#? 100%.md', '/c%23%3F%20100%25/'],
    ['__proto__/constructor.md', '/__proto__/constructor/'],
  ])('%s is served at %s', (path, url) => {
    expect(urls(plan([path]))).toEqual([url]);
  });

  test('a README beside an index page is a page of its own', () => {
    expect(urls(plan(['index.md', 'README.md']))).toEqual(['/', '/README/']);
  });

  test.each([
    ['c', '/a/c/'],
    ['/c', '/c/'],
    ['x/y/', '/x/y/'],
    ['/', '/'],
    ['../../etc', '/etc/'],
  ])('the slug %s gives %s', (slug, url) => {
    expect(urls(plan({ 'a/b.md': front(`slug: ${slug}`) }))).toEqual([url]);
  });

  test.each([[['a.md', 'a/index.md']], [['a.md', 'a.mdx']], [['URL.md', 'Url.md']]])(
    '%j clash, and the error names both',
    (paths) => {
      const { diagnostics } = plan(paths);
      expect(diagnostics).toMatchObject([
        { code: 'duplicate-url', severity: 'error', file: paths[1] },
      ]);
      expect(diagnostics[0]!.message).toContain(`\`${paths[0]}\``);
    },
  );

  test('a draft has none, and clashes with nothing', () => {
    expect(plan({ 'a.md': '', 'a.mdx': front('draft: true') })).toMatchObject({
      pages: [{ path: 'a.md' }],
      diagnostics: [],
    });
  });
});

describe('titles', () => {
  test('come from front matter, else the first heading, else the name', () => {
    expect(
      titles(
        plan({
          'index.md': '',
          'a.md': `${front('title: 1.10')}# Other`,
          'b.md': 'Text\n\n# The `b`',
          'c_and-d.md': 'Text',
        }),
      ),
    ).toEqual(['Site', '1.10', 'The b', 'C and d']);
  });

  test('skip a heading that the other pages share', () => {
    const { pages } = plan({
      'a.md': '# Dale\n## 1 Setup\n### More',
      'b.md': '# Dale\n[Previous](a.md)\n## 2 Types',
      'c.md': '# Dale\nText',
    });
    expect(pages.map(({ title, titleHeading }) => [title, titleHeading?.index])).toEqual([
      ['1 Setup', 1],
      ['2 Types', 1],
      ['C', 0],
    ]);
  });

  test('differ within a folder, however few pages share a heading', () => {
    const { pages } = plan({
      'a.md': '# Guide\n## Setup',
      'b.md': '# Guide\n## Types',
      'c.md': '# C',
      'd.md': '# D',
      'e.md': '# E',
    });
    expect(pages.map(({ title }) => title)).toEqual(['Setup', 'Types', 'C', 'D', 'E']);
  });

  test('may be the same on a few pages', () => {
    const files = {
      'a/x.md': '# Overview\n## A',
      'b/x.md': '# Overview\n## B',
      'c.md': '# C',
      'd.md': '# D',
      'e.md': '# E',
    };
    expect(titles(plan(files)).slice(0, 2)).toEqual(['Overview', 'Overview']);
  });

  test('replace a first heading that repeats them, but not the first of several sections', () => {
    const { pages } = plan({
      'a.md': `${front('title: One')}\n# One`,
      'b.md': '## Install\n## Use',
    });
    expect(pages.map(({ title, titleHeading }) => [title, titleHeading])).toEqual([
      ['One', { index: 0, id: 'one' }],
      ['Install', undefined],
    ]);
  });
});

describe('order', () => {
  test('follows numbers in names numerically', () => {
    expect(urls(plan(['b.md', '10-x.md', 'A.md', '1-10-z.md', '1-2-y.md', '2-w.md']))).toEqual([
      '/1-2-y/',
      '/1-10-z/',
      '/2-w/',
      '/10-x/',
      '/A/',
      '/b/',
    ]);
  });

  test('follows the front matter of each generator, and categories', () => {
    const files = {
      'a.md': '',
      'b.md': front('sidebar:', '  order: 3'),
      'c.md': front('sidebar_position: 0.5'),
      'd/index.md': front('weight: -1'),
      'e/f.md': '',
    };
    const planned = plan(files, {
      categories: [
        { path: 'e/_category_.json', text: '{\n  "label": "Extras",\n  "position": 2\n}' },
      ],
    });
    expect(urls(planned)).toEqual(['/d/', '/c/', '/e/f/', '/b/', '/a/']);
    expect(planned.placement('/e/f/').position).toEqual({ index: 3, count: 5, chapter: 'Extras' });
  });

  test('gives previous, next and breadcrumbs across chapters', () => {
    const { placement } = plan({
      'index.md': '',
      'a.md': front('sidebar_label: Short'),
      'b/c/d.md': '',
      'e.md': front('sidebar: { hidden: true }'),
      'f.md': '',
    });
    expect(placement('/b/c/d/')).toMatchObject({
      previous: { label: 'Short', url: '/a/' },
      next: { url: '/f/' },
      breadcrumbs: [{ url: '/' }, { label: 'B', url: '/b/' }, { label: 'C', url: '/b/c/' }],
    });
    expect(placement('/e/').position).toBeUndefined();
  });

  test('leaves out a home page with a hero', () => {
    const { placement } = plan({
      'index.md': front('hero: { tagline: Hi }'),
      'a.md': '',
      'b.md': '',
    });
    expect(placement('/a/')).toMatchObject({
      previous: undefined,
      position: { index: 1, count: 2 },
    });
  });
});

describe('tours', () => {
  const two = {
    'index.md': '',
    'hylo/index.md': '# Hylo',
    'hylo/a.md': '',
    'mojo/a.md': '',
    'mojo/b.md': '',
  };

  test('are the top folders, each with its own sidebar and order', () => {
    const { sections, placement } = plan(two);
    expect(sections).toEqual([
      { label: 'Hylo', url: '/hylo/' },
      { label: 'Mojo', url: '/mojo/a/' },
    ]);
    expect(placement('/hylo/a/')).toMatchObject({
      section: '/hylo/',
      next: undefined,
      position: { index: 2, count: 2 },
    });
    expect(JSON.stringify(placement('/hylo/a/').nav)).not.toContain('mojo');
  });

  test('are one if the folders are numbered, stand beside pages or are categories', () => {
    expect(plan(['1-basics/a.md', '2-more/b.md']).placement('/1-basics/a/').next?.url).toBe(
      '/2-more/b/',
    );
    expect(plan({ ...two, 'about.md': '' }).sections).toHaveLength(1);
    expect(
      plan(two, { categories: [{ path: 'mojo/_category_.yml', text: 'position: 1' }] }).sections,
    ).toHaveLength(1);
  });

  test('can be asked for', () => {
    expect(
      plan({ ...two, 'about.md': '', 'hylo/index.md': front('tour: true') }).sections.map(
        ({ url }) => url,
      ),
    ).toEqual(['/', '/hylo/']);
  });
});

test('a folder with no index page gets a listing, and a page beside it acts as its index', () => {
  const { listings } = plan({ 'a/b.md': front('description: About b'), 'c.md': '', 'c/d.md': '' });
  expect(listings).toEqual([
    {
      url: '/',
      title: 'Site',
      entries: [
        { label: 'A', url: '/a/' },
        { label: 'C', url: '/c/' },
      ],
    },
    { url: '/a/', title: 'A', entries: [{ label: 'B', url: '/a/b/', description: 'About b' }] },
  ]);
});

describe('nav', () => {
  test('names pages, folders, groups and links, and hides the rest', () => {
    const nav = [
      'hello',
      { label: 'Modules', items: ['files.md', 'packages'] },
      'more',
      { label: 'Chat', link: 'https://example.org' },
    ];
    const { placement, navErrors } = plan(
      ['files.md', 'hello.md', 'm/packages.md', 'more/a.md', 'other.md'],
      { nav },
    );
    expect(placement('/files/').nav).toEqual([
      { label: 'Hello', url: '/hello/' },
      {
        label: 'Modules',
        children: [
          { label: 'Files', url: '/files/', current: true },
          { label: 'Packages', url: '/m/packages/' },
        ],
      },
      { label: 'More', url: '/more/', children: [{ label: 'A', url: '/more/a/' }] },
      { label: 'Chat', url: 'https://example.org' },
    ]);
    expect(placement('/other/').position).toBeUndefined();
    expect(navErrors).toEqual([]);
  });

  test('reports an entry that names no page, unless it names a draft', () => {
    const { navErrors } = plan(
      { 'hello.md': '', 'soon.md': front('draft: true') },
      { nav: ['soon', { label: 'A', items: ['helo'] }] },
    );
    expect(navErrors).toEqual([
      { key: ['nav', 1, 'items', 0], message: expect.stringContaining('Did you mean `hello`?') },
    ]);
  });
});

test("GitBook's summary gives labels, nesting and parts, and is no page", () => {
  const text =
    '# Summary\n\n* [Start](README.md)\n\n## Part\n\n' +
    '* [Z](<z z.md>)\n  * [Under](a.md)\n* [Gone](gone.md)\n* [Soon]()';
  const planned = plan(['README.md', 'SUMMARY.md', 'a.md', 'z z.md'], {
    gitbookSummary: { path: 'SUMMARY.md', text },
  });
  expect(urls(planned)).toEqual(['/', '/z%20z/', '/a/']);
  expect(planned.placement('/a/').breadcrumbs.map(({ label }) => label)).toEqual([
    'Docs',
    'Part',
    'Z',
  ]);
  expect(planned.diagnostics).toMatchObject([
    { code: 'broken-link', file: 'SUMMARY.md', line: 9, column: 10 },
  ]);
});
