import { describe, expect, test } from 'vitest';
import type { Generator, GeneratorId } from '../../src/model/generator.ts';
import { movedPages } from '../../src/pages/former-urls.ts';
import { siteOf } from '../support/site.ts';
import { front, plan, urls } from './planning.ts';

const generator = (id: GeneratorId, more = {}): Generator => ({
  id,
  name: id,
  folder: '.',
  ...more,
});
const outline = (nodes) =>
  nodes.map(({ label, children }) => (children ? { [label]: outline(children) } : label));

describe('a group of nav', () => {
  const files = ['a.md', 'b.md', 'guide/index.md', 'guide/c.md'];

  test('may have its own page, be a folder, or stand for a folder’s contents', () => {
    const nav = [{ label: 'First', page: 'a', items: ['b'] }, { folder: 'guide' }];
    const sidebar = plan(files, { nav }).placement('/a/').nav;
    expect(outline(sidebar)).toEqual([{ First: ['B'] }, 'Guide', 'C']);
    expect(sidebar[0].url).toBe('/a/');
  });

  test('that is collapsed opens on its own pages, and leads to the first of them', () => {
    const { placement } = plan(files, {
      nav: ['a', { label: 'Deep', items: ['b'], collapsed: true }],
    });
    expect(placement('/a/').nav[1]).toEqual({ label: 'Deep', url: '/b/' });
    expect(outline(placement('/b/').nav)).toEqual(['A', { Deep: ['B'] }]);
  });

  test('may be a tour of its own', () => {
    const nav = ['a', { label: 'Learn', folder: 'guide', tour: true }];
    expect(plan(files, { nav }).sections.map(({ label }) => label)).toEqual(['Docs', 'Learn']);
  });

  test('that links to another tour’s page does not take that page', () => {
    const nav = [
      { label: 'One', items: ['a', { label: 'See', link: '/b.md' }], tour: true },
      { label: 'Two', items: ['b'], tour: true },
    ];
    expect(plan(files, { nav }).placement('/b/').section).toBe('/b/');
  });

  test('`...` makes the other pages reachable, outside the reading order', () => {
    const { placement } = plan(files, { nav: ['a', 'guide', '...'] });
    expect(placement('/a/').nav.at(-1)).toEqual({ label: 'More pages', url: '/b/' });
    expect(placement('/guide/c/').next).toBeUndefined();
  });
});

test('partials are unpublished only for the generators that have them', () => {
  const files = ['a.md', '_part.md', '_parts/b.md'];
  expect(urls(plan(files, { generator: generator('docusaurus') }))).toEqual(['/a/']);
  expect(urls(plan(files))).toHaveLength(3);
});

test('mdBook’s summary has spaces, parts, drafts and suffix chapters', () => {
  const text = '# Summary\n\n# Part\n\n- [Second](second part.md)\n- [Soon]()\n\n[End](end.md)\n';
  const result = plan(['second part.md', 'end.md'], {
    generator: generator('mdbook'),
    gitbookSummary: { path: 'SUMMARY.md', text },
  });
  expect(outline(result.placement('/end/').nav)).toEqual([{ Part: ['Second', 'Soon'] }, 'End']);
  expect(urls(result)).toEqual(['/second%20part/', '/end/']);
  expect(result.diagnostics).toEqual([]);
});

test('Starlight places a folder by the first of its pages', () => {
  const files = {
    'a.md': front('sidebar: { order: 2 }'),
    'z/b.md': front('sidebar: { order: 1 }'),
  };
  expect(urls(plan(files, { generator: generator('starlight') }))).toEqual(['/z/b/', '/a/']);
});

test('Hugo’s language suffix is no part of a URL', () => {
  const hugo = generator('hugo', { pageSuffix: '.en' });
  expect(urls(plan(['_index.en.md', 'a.en.md'], { generator: hugo }))).toEqual(['/', '/a/']);
});

describe('former addresses', () => {
  const moved = (files, former: Generator) =>
    Object.fromEntries(movedPages(plan(files, { generator: former }).pages, former));

  test('of Docusaurus have its prefix and no numbers', () => {
    const files = { '01-start/02-tea.md': '', 'b.md': front('id: brew') };
    expect(moved(files, generator('docusaurus', { routeBase: 'docs/' }))).toEqual({
      '/docs/start/tea/': '/01-start/02-tea/',
      '/docs/brew/': '/b/',
    });
  });

  test('include permalinks and aliases', () => {
    const files = { 'a.md': front('permalink: /tea/', 'redirect_from: /old.html') };
    expect(moved(files, generator('jekyll'))).toEqual({ '/tea/': '/a/', '/old.html': '/a/' });
  });

  test('redirect, unless a page is there or a host could loop', async () => {
    const site = await siteOf({
      'docs/a.md': front('aliases: [/old/, /a.html, /b/]'),
      'docs/b.md': '[Old](/old/)',
    });
    const redirects = site.assets.map(({ path }) => path).filter((path) => path.endsWith('.html'));
    expect(redirects).toEqual(['old/index.html']);
    expect(site.diagnostics).toEqual([]);
  });
});
