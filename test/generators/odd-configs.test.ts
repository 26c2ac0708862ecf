import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findSite } from '../../src/generators/find-site.ts';
import { writeProject } from '../support/project.ts';
import { found, pagesIn } from './finding.ts';

const mkdocs = (config: string) => ({ 'mkdocs.yml': config, ...pagesIn('docs', 'index.md') });
const vitepress = (script: string) => ({
  'docs/.vitepress/config.js': script,
  ...pagesIn('docs', 'index.md'),
});

describe('a path in a config', () => {
  const secrets = { '.git/config': 'token', '.aws/credentials': 'token', '.env': 'token' };

  it.each(['../.git', '../.aws', '..', '../..', '/'])('does not publish %s as it is', (folder) => {
    const script = `export default { vite: { publicDir: '${folder}' } };`;
    expect(found({ ...secrets, ...vitepress(script) }).static).toBeUndefined();
  });

  it.each(['../.git', '..'])('does not publish %s through a link', (target) => {
    const root = writeProject({ ...secrets, ...vitepress('export default {};') });
    symlinkSync(join(root, 'docs', target), join(root, 'docs/public'), 'junction');
    expect(findSite(root)?.settings.static).toBeUndefined();
  });

  it.each([
    ['mkdocs.yml', 'docs_dir: /'],
    ['mkdocs.yml', 'docs_dir: ../pages'],
    ['site/.vitepress/config.js', "export default { srcDir: '../..' };"],
    ['site/_config.yml', 'source: ../..'],
    ['site/.gitbook.yaml', 'root: ../..'],
  ])('in %s, with `%s`, does not make pages of the files beside it', (path, config) => {
    const site = found({ [path]: config, ...pagesIn('site', 'index.md', 'plans.md') });
    expect(site.pages).toBeUndefined();
    expect(site.notes).toContain(`${path}:1 missing files`);
  });

  it('may name a hidden folder that is not private', () => {
    const script = "export default { vite: { publicDir: '.vitepress/public' } };";
    const site = found({ 'docs/.vitepress/public/a.txt': 'a', ...vitepress(script) });
    expect(site.static).toBe('docs/.vitepress/public');
  });

  it('takes no private file for a logo', () => {
    const root = writeProject({ ...secrets, ...mkdocs('theme: { logo: logo.png }') });
    symlinkSync(join(root, '.env'), join(root, 'docs/logo.png'));
    expect(findSite(root)?.settings.logo).toBeUndefined();
  });

  it('reads no settings from a private file, and says so', () => {
    const site = found({ '.aws/a.yml': 'site_name: token', ...mkdocs('INHERIT: .aws/a.yml') });
    expect(site.title).toBeUndefined();
    expect(site.notes).toEqual(['mkdocs.yml:1 missing files']);
  });
});

describe('a URL in a config', () => {
  it.each(['javascript:alert(1)', 'data:text/html,a'])('is no redirect to %s', (target) => {
    const site = found(mkdocs(`plugins: [redirects: { redirect_maps: { a.md: "${target}" } }]`));
    expect(site.redirects).toBeUndefined();
    expect(site.notes).toEqual(['mkdocs.yml:1 redirects']);
  });

  it('keeps its host if its query has an `@`', () => {
    const site = found(mkdocs('site_url: https://example.com?from=a@'));
    expect(site.generator.url).toBe('https://example.com/');
  });

  it('is no repository if it has only a host', () => {
    expect(found(mkdocs('repo_url: https://.git')).repository).toBeUndefined();
  });
});

describe('an odd config', () => {
  it.each(['sidebar', 'nav'])('may have a %s that holds itself', (key) => {
    const script = `const a = { items: a }; export default { themeConfig: { ${key}: [a] } };`;
    expect(found(vitepress(script)).notes).toEqual([
      'docs/.vitepress/config.js:1 unreadable configs',
    ]);
  });

  it.each([
    ['is a list', '- a'],
    ['is a number', '1'],
    ['has the wrong types', 'nav: 1\ntheme: [a]\nplugins: 2\ndocs_dir: {}\nexclude_docs: [[]]'],
    ['inherits from itself', 'INHERIT: mkdocs.yml'],
    ['has a NUL in a path', 'theme: { logo: "a\\0.png" }\nINHERIT: "\\0"'],
    ['nests deeply', `nav: ${'['.repeat(5000)}${']'.repeat(5000)}`],
    ['has a long path', `nav: [a${'/'.repeat(200_000)}b.md]`],
  ])('keeps its pages if it %s', (_, config) => {
    expect(found(mkdocs(config)).pages).toBe('docs');
  });
});
