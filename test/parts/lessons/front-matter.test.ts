import { describe, expect, test } from 'vitest';
import { sitemapFiles } from '../../../src/hosting/sitemap.ts';
import type { ProseRoute } from '../../../src/model/site.ts';
import { places, siteOf } from '../../support/site.ts';

const BODY = '## Two\n\n### Three\n\n#### Four\n';

async function pageWith(frontMatter: string, others: Record<string, string> = {}) {
  const site = await siteOf({
    'langtour.yaml': 'pages: docs\nedit: https://example.org/{file}',
    'docs/a.md': '# A',
    'docs/b.md': `---\ntitle: B\n${frontMatter}\n---\n${BODY}`,
    'docs/c.md': '# C',
    ...others,
  });
  return { ...site, page: site.route('/b/') as ProseRoute };
}

describe('front matter', () => {
  test.each([
    ['outline: deep', [2, 3, 4]],
    ['outline: [3, 4]', [3, 4]],
    ['tableOfContents: { minHeadingLevel: 3 }', [3]],
    ['hide_table_of_contents: true', []],
    ['hide: [toc]', []],
  ])('%s sets the table of contents', async (setting, depths) => {
    const { page } = await pageWith(setting);
    expect(page.toc.map(({ depth }) => depth)).toEqual(depths);
  });

  test.each(['pagefind: false', 'search: { exclude: true }'])(
    '%s hides from search',
    async (setting) => {
      const { page, records } = await pageWith(setting);
      expect(records.map(({ url }) => url)).not.toContain('/b/');
      expect(page).toMatchObject({ noSearch: true, noIndex: undefined });
    },
  );

  test.each([
    'head: [{ tag: meta, attrs: { name: robots, content: noindex } }]',
    'head: [[meta, { name: robots, content: "noindex, nofollow" }]]',
  ])('%s keeps the page out of the sitemap', async (setting) => {
    const { page, notes } = await pageWith(setting);
    const [sitemap] = sitemapFiles([page], { base: '/', site: 'https://example.org' });
    expect(sitemap).toMatchObject({ text: expect.not.stringContaining('/b/') });
    expect(notes).toEqual([]);
  });

  test.each([
    ['prev: Back', { previous: { label: 'Back', url: '/a/' } }],
    ['next: { text: Again, link: ./a.md }', { next: { label: 'Again', url: '/a/' } }],
    ['pagination_next: a', { next: { label: 'A', url: '/a/' } }],
    ['hide: [footer, navigation]', { previous: undefined, next: undefined, noSidebar: true }],
    ['editUrl: false', { editUrl: undefined }],
    ['custom_edit_url: https://example.org/x', { editUrl: 'https://example.org/x' }],
    ['editUrl: "javascript:x"', { editUrl: 'https://example.org/docs/b.md' }],
  ])('%s sets the links at the end', async (setting, expected) => {
    expect((await pageWith(setting)).page).toMatchObject(expected);
  });

  test("resolves a banner's links, and reports a broken one at the key", async () => {
    const { page, diagnostics } = await pageWith(
      'banner:\n  content: |\n    <a href="./a.md">*A*</a>\n\n    <a href="./no.md">no</a>',
    );
    expect(page.banner).toContain('<a href="/a/">*A*</a>');
    expect(places(diagnostics)).toEqual(['docs/b.md:3 broken-link']);
  });

  test("publishes a hero's image for each theme", async () => {
    const { page, assets } = await pageWith(
      'hero: { tagline: a<br>b, image: { light: ~/l.svg, dark: ../src/d.svg, alt: Pot } }',
      { 'src/l.svg': '<svg/>', 'src/d.svg': '<svg />' },
    );
    expect(page.hero).toMatchObject({ tagline: 'a\nb' });
    expect(page.hero?.image).toMatch(/l\.\w+\.svg" alt="Pot".*only-light.*d\.\w+\.svg".*only-dark/);
    expect(assets.filter(({ path }) => path.endsWith('.svg'))).toHaveLength(2);
  });

  test("shows VitePress's home page", async () => {
    const { page } = await pageWith(
      'layout: home\nhero: { name: Kettle, text: Boils }\nfeatures: [{ title: Fast, details: Very <b>hot</b>, link: ./a.md }]',
    );
    expect(page).toMatchObject({ kind: 'home', hero: { title: 'Kettle', subtitle: 'Boils' } });
    expect(page.content[0]).toMatch(/<a href="\/a\/">Fast<\/a>.*Very <b>hot<\/b>/s);
  });

  test('gives a note for a key that a reader would miss', async () => {
    const { notes } = await pageWith('lastUpdated: false\ntags: [tea]');
    expect(notes).toMatchObject([{ line: 4, topic: '`tags` in front matter' }]);
  });
});

test.each([
  [{}, 'there is no such file'],
  [{ 'F.astro': '---\nconst = 1\n---' }, 'F.astro:2 has a syntax error'],
])('a replaced component with a fault is an error at its key', async (files, fault) => {
  const config = 'pages: docs\ncomponents:\n  Footer: F.astro';
  const { diagnostics } = await pageWith('', { 'langtour.yaml': config, ...files });
  expect(diagnostics).toMatchObject([
    { severity: 'error', file: 'langtour.yaml', line: 3, message: expect.stringContaining(fault) },
  ]);
});
