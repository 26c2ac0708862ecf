import { describe, expect, it } from 'vitest';
import { findSite } from '../../src/generators/find-site.ts';
import { writeProject } from '../support/project.ts';
import { found, pagesIn } from './finding.ts';

const book = (folder: string) => ({
  [`${folder}/book.toml`]: '[book]\ntitle = "Kettle"\n',
  [`${folder}/src/SUMMARY.md`]: '- [One](one.md)\n',
  [`${folder}/src/one.md`]: '# One\n',
});

describe('finding a site', () => {
  it.each([
    ['mdbook', 'src', book('.')],
    ['mdbook', 'crates/core/book/src', book('crates/core/book')],
    [
      'starlight',
      'src/content/docs',
      { 'astro.config.mjs': 'export default {};', ...pagesIn('src/content/docs', 'a.md') },
    ],
    [
      'vitepress',
      'src',
      { 'src/.vitepress/config.mts': 'export default {};', ...pagesIn('src', 'a.md') },
    ],
    ['docusaurus', 'docs', { 'sidebars.json': '{ "main": ["a"] }', ...pagesIn('docs', 'a.md') }],
    ['mkdocs', 'docs', { 'mkdocs.yml': '', ...pagesIn('docs', 'a.md') }],
    [
      'hugo',
      'site/content',
      { 'site/config.toml': 'baseURL = "/"', ...pagesIn('site/content', 'a.md') },
    ],
    ['gitbook', 'docs', { 'docs/SUMMARY.md': '* [A](a.md)', ...pagesIn('docs', 'a.md') }],
    ['jekyll', 'docs', { 'docs/_config.yml': 'title: Kettle', ...pagesIn('docs', 'index.md') }],
  ])('recognises %s, with pages in %s', (id, pages, files) => {
    expect(found(files)).toMatchObject({ generator: { id }, pages });
  });

  it.each([
    ['a test', book('tests/basic')],
    ['an example', book('examples/small')],
    ['a template', book('packages/site-template')],
    ['a dependency', book('node_modules/kettle')],
    ['an Astro site without Starlight', { 'astro.config.mjs': 'export default {};' }],
    ["Zola's config", { 'config.toml': 'base_url = "/"', ...pagesIn('content', 'a.md') }],
    ["Hexo's config", { '_config.yml': 'source_dir: source', 'index.md': '' }],
    ['a theme for the README', { '_config.yml': 'theme: minima', 'README.md': '' }],
    ['a summary in prose', { 'SUMMARY.md': '# Summary\n\nWe boiled water.\n' }],
  ])('does not take %s for the site', (_, files) => {
    expect(findSite(writeProject(files))).toBeUndefined();
  });

  it('prefers a folder of documentation, and names the other sites', () => {
    const site = found({ ...book('app'), ...book('guide'), ...book('guide/i18n/ko') });
    expect(site.pages).toBe('guide/src');
    expect(site.notes).toEqual([
      'guide/i18n/ko/book.toml:1 other sites',
      'app/book.toml:1 other sites',
    ]);
  });

  it('names a docs folder that is no part of the site', () => {
    expect(found({ ...book('book'), ...pagesIn('docs', 'ideas.md') }).notes).toEqual([
      'docs:1 other pages',
    ]);
  });

  it('passes over a small site deep in a project that has more pages in docs', () => {
    const root = writeProject({
      ...book('tools/lint/book'),
      ...pagesIn('docs', 'a.md', 'b.md', 'c.md'),
    });
    const reported: string[] = [];
    expect(findSite(root, { report: ({ file }) => reported.push(file) })).toBeUndefined();
    expect(reported).toEqual(['tools/lint/book/book.toml']);
  });

  it('keeps the pages of a config that does not parse, and notes the line', () => {
    const site = found({ ...book('.'), 'book.toml': '[book]\ntitle = \n' });
    expect(site).toMatchObject({ pages: 'src', notes: ['book.toml:2 unreadable configs'] });
  });
});

describe('with a langtour.yaml', () => {
  const files = {
    'mkdocs.yml': 'nav:\n  - index.md\n  - Tour: [tour/b.md, tour/a.md]\nextra_css: [a.css]\n',
    ...pagesIn('docs', 'index.md', 'tour/a.md', 'tour/b.md'),
  };

  it('keeps the order of the pages that it names', () => {
    expect(found(files, { pages: 'docs/tour' }).nav).toEqual(['b.md', 'a.md']);
  });

  it('finds the site that those pages belong to', () => {
    expect(found({ ...files, ...book('book') }, { pages: 'book/src' }).generator.id).toBe('mdbook');
    expect(findSite(writeProject(files), { pages: 'lessons' })).toBeUndefined();
  });

  it('gives no note that one of its keys answers', () => {
    expect(found(files).notes).toEqual(['mkdocs.yml:4 custom CSS']);
    expect(found(files, { configured: ['css'] }).notes).toEqual([]);
  });
});
