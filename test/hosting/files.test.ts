import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { editUrl } from '../../src/hosting/edit-url.ts';
import { hashedPath } from '../../src/hosting/hashed-path.ts';
import { llmsFile } from '../../src/hosting/llms.ts';
import { pageMarkdown } from '../../src/hosting/page-markdown.ts';
import { redirectError, redirectPages } from '../../src/hosting/redirects.ts';
import { sitemapFiles } from '../../src/hosting/sitemap.ts';
import { pagesWorkflow } from '../../src/hosting/workflow.ts';
import type { Asset, SiteMeta } from '../../src/model/site.ts';
import { DEFAULT_STRINGS } from '../../src/model/strings.ts';

const site: SiteMeta = {
  title: 'Toy',
  description: 'A small language.',
  base: '/a/b/',
  site: 'https://example.org',
  lang: 'en',
  strings: DEFAULT_STRINGS,
  sections: [{ label: 'Tour', url: '/tour/' }],
  headerLinks: [],
  stylesheets: [],
  feeds: [],
  languages: [],
};
const text = (asset: Asset | undefined) => (asset && 'text' in asset ? asset.text : '');

describe('redirects', () => {
  it('forward under the base, from folders and from .html files', () => {
    const pages = redirectPages(
      { '/old': '/new/#part', '/caf%C3%A9.html': 'https://example.com/?a=1&b="' },
      site,
    );
    expect(pages.map(({ path }) => path)).toEqual(['old/index.html', 'café.html']);
    expect(text(pages[0])).toContain('content="0;url=/a/b/new/#part"');
    expect(text(pages[1])).toContain('href="https://example.com/?a=1&amp;b=&quot;"');
  });

  it.each([
    ['old', '/new/'],
    ['/../up', '/new/'],
    ['/%2e%2e/up', '/new/'],
    ['/a%2Fb', '/new/'],
    ['/blog/*', '/new/'],
    ['/old', 'javascript:alert(1)'],
    ['/old', '//example.com'],
    ['/old', 'new'],
    ['/old', '/old/#top'],
  ])('refuse %s to %s', (from, to) => {
    expect(redirectError(from, to)).toContain(from);
    expect(() => redirectPages({ [from]: to }, site)).toThrow(from);
  });
});

describe('the sitemap', () => {
  it('holds the listed pages as absolute URLs', () => {
    const files = sitemapFiles([{ url: '/x&y/' }, { url: '/404.html', unlisted: true }], site);
    expect(files.map(({ path }) => path)).toEqual(['sitemap.xml']);
    expect(text(files[0]).match(/<loc>.*<\/loc>/g)).toEqual([
      '<loc>https://example.org/a/b/x&amp;y/</loc>',
    ]);
  });

  it('is not written if the origin is unknown', () => {
    expect(sitemapFiles([{ url: '/' }], { base: '/' })).toEqual([]);
  });

  it('is split past 50,000 pages, and named in robots.txt at the root of a host', () => {
    const routes = Array.from({ length: 50_001 }, (_, index) => ({ url: `/${index}/` }));
    const files = sitemapFiles(routes, { ...site, base: '/' });
    expect(files.map(({ path }) => path)).toEqual([
      'sitemap.xml',
      'sitemap-1.xml',
      'sitemap-2.xml',
      'robots.txt',
    ]);
    expect(text(files[0])).toContain(
      '<sitemap><loc>https://example.org/sitemap-2.xml</loc></sitemap>',
    );
  });
});

it('llms.txt lists pages by section, as Markdown where they have it', () => {
  const routes = [
    {
      url: '/tour/one/',
      title: 'One [draft]',
      description: 'The\nfirst.',
      section: '/tour/',
      markdownUrl: '/tour/one/index.md',
    },
    { url: '/', title: 'Home' },
    { url: '/old/', title: 'Old', unlisted: true },
  ];
  const lines = text(llmsFile(routes, site)).split('\n').filter(Boolean);
  expect(lines.slice(0, 7)).toEqual([
    '# Toy',
    '> A small language.',
    '## Toy',
    '- [Home](https://example.org/a/b/)',
    '## Tour',
    '- [One \\[draft\\]](https://example.org/a/b/tour/one/index.md): The first.',
    '## Optional',
  ]);
});

describe('a page as Markdown', () => {
  const page = { url: '/tour/one/', title: 'One' };

  it('has a title in place of its front matter', () => {
    expect(pageMarkdown(page, '---\ntitle: One\n---\n\nText.')).toEqual({
      path: 'tour/one/index.md',
      text: '# One\n\nText.\n',
    });
    expect(text(pageMarkdown(page, '# Mine\n\nText.\n'))).toBe('# Mine\n\nText.\n');
  });

  it('has links that work on the site, and the code that it includes', () => {
    const source = '[b.md](b.md)\n\n> ```toy include="a"\n> ```';
    const edits = {
      links: [{ span: { start: 0, end: 12 }, target: 'b.md', href: '/tour/b/' }],
      includes: [{ span: { start: 16, end: source.length }, code: 'one\n```' }],
    };
    expect(text(pageMarkdown(page, source, edits))).toBe(
      '# One\n\n[b.md](/tour/b/)\n\n> ````toy include="a"\n> one\n> ```\n> ````\n',
    );
  });
});

it('a hashed path is safe in a URL, and changes with the content', () => {
  expect(hashedPath('../My Logo é.SVG', 'a')).toMatch(/^_astro\/my-logo\.[0-9a-f]{10}\.svg$/);
  expect(hashedPath('a.css', 'a')).not.toBe(hashedPath('a.css', 'b'));
});

it('an edit link encodes the file name', () => {
  expect(editUrl('https://example.org/edit/{file}', 'docs/a #$&.md')).toBe(
    'https://example.org/edit/docs/a%20%23%24%26.md',
  );
});

it('the Pages workflow is YAML that passes names to the shell as variables only', () => {
  const workflow = pagesWorkflow({ project: 'my "docs": $x', install: './langtour.tgz' });
  const { env, permissions, jobs } = parse(workflow.text);
  expect(env).toEqual({ LANGTOUR_PACKAGE: './langtour.tgz', PROJECT: 'my "docs": $x' });
  expect(permissions).toEqual({ contents: 'read', pages: 'write', 'id-token': 'write' });
  expect(JSON.stringify(jobs)).not.toContain('docs');
});
