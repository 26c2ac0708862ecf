import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { foundConfig } from '../../src/cli/found-config.ts';
import { readProject } from '../../src/project/project.ts';
import imageService from '../../src/theme/image-service.ts';
import { writeProject } from '../support/project.ts';
import { siteOf } from '../support/site.ts';

const KETTLE = {
  'kettle/__init__.mojo': '',
  'kettle/heat.mojo': 'struct Coil:\n    pass\n',
};

const starlight = (options: string, astro = '') => ({
  'astro.config.mjs': `import starlight from '@astrojs/starlight';
import tailwind from '@tailwindcss/vite';
export default { ${astro} integrations: [starlight({ ${options} })] };`,
  'src/content/docs/index.md': '# Home\n',
});

const entries = (nodes) =>
  nodes.flatMap(({ label, url, children = [] }) => [`${label} ${url}`, ...entries(children)]);
const notesOf = ({ notes }) => notes.map(({ file, line, topic }) => `${file}:${line} ${topic}`);

describe('entries for generated API pages', () => {
  const mkdocs = {
    'mkdocs.yml': [
      'nav:',
      '  - index.md',
      '  - Overview: api/index.md',
      '  - Heating: api/heat.md',
      '  - api/Coil.md',
      '  - Gone: [api/Lid.md]',
      '  - guide/heat.md',
    ].join('\n'),
    'docs/index.md': '# Home\n',
  };
  const sidebar = [
    'Home /',
    'Overview /reference/mojo/kettle/',
    'Heating /reference/mojo/kettle/heat/',
    'Coil /reference/mojo/kettle/heat/Coil/',
  ];

  test('lead to our reference, and the rest keep their notes', async () => {
    const site = await siteOf({ ...mkdocs, ...KETTLE });
    expect(entries(site.route('/').nav)).toEqual(sidebar);
    expect(notesOf(site)).toEqual(['mkdocs.yml:6 sidebar entries', 'mkdocs.yml:7 sidebar entries']);
  });

  test('are left out of a site with no library', async () => {
    const site = await siteOf(mkdocs);
    expect(entries(site.route('/').nav)).toEqual(['Home /']);
    expect(site.notes).toHaveLength(5);
  });

  test('are written down by `init` as they were resolved', async () => {
    const root = writeProject({ ...mkdocs, ...KETTLE });
    writeFileSync(join(root, 'langtour.yaml'), await foundConfig(await readProject(root)));
    expect(entries((await siteOf(root)).route('/').nav)).toEqual(sidebar);
  });

  test("in the header may name one of Modo's packages", async () => {
    const site = await siteOf({
      ...KETTLE,
      'modo.yaml': 'input: [docs/src, docs/src/kettle.json]\noutput: out/content\nformat: hugo',
      'out/hugo.yaml': 'menu: { main: [{ name: API, url: /kettle/ }] }',
      'docs/src/_index.md': '# Home\n',
    });
    expect(site.meta.headerLinks).toEqual([{ label: 'API', url: '/reference/mojo/kettle/' }]);
  });

  test('may be a folder that Modo writes, which is then no other site', async () => {
    const site = await siteOf({
      ...KETTLE,
      ...starlight("sidebar: ['index', { label: 'API', autogenerate: { directory: 'api' } }]"),
      'modo.yaml': 'input: [kettle.json]\noutput: src/content/docs/api\n',
    });
    expect(entries(site.route('/').nav)).toContain('API /reference/mojo/kettle/');
    expect(site.notes).toEqual([]);
  });
});

test("a Docusaurus `ref` leaves its page in that page's own sidebar", async () => {
  const site = await siteOf({
    'docusaurus.config.js':
      "export default { presets: [['classic', { docs: { sidebarPath: './sidebars.json' } }]] };",
    'sidebars.json': JSON.stringify({ one: ['a', { type: 'ref', id: 'c' }], two: ['b', 'c'] }),
    'docs/a.md': '# A\n',
    'docs/b.md': '# B\n',
    'docs/c.md': '# C\n',
  });
  expect(entries(site.route('/a/').nav)).toEqual(['A /a/', 'C /c/']);
  expect(site.route('/c/').previous?.url).toBe('/b/');
});

test('a chapter keeps its title beside the whole book in one file', async () => {
  const site = await siteOf({
    'docs/1-1-water.md': '# Kettle\n\n## 1.1 Water\n',
    'docs/1-2-heat.md': '# Kettle\n\n## 1.2 Heat\n',
    'docs/all.md': '# Kettle\n\n## 1.1 Water\n\n## 1.2 Heat\n',
  });
  expect(site.route('/1-1-water/').title).toBe('1.1 Water');
  expect(site.route('/all/').title).toBe('All');
});

test('bindings and programs beside a library keep their reference', async () => {
  const site = await siteOf({
    ...KETTLE,
    'python/__init__.mojo': '',
    'src/cli/prompt/__init__.mojo': '',
  });
  expect(site.context.project.config.libraries.map(({ path }) => path)).toEqual([
    'kettle',
    'python',
    'src/cli/prompt',
  ]);
});

test('a README that a lone landing page displaces gets a note', async () => {
  const site = await siteOf({ 'README.md': '# Kettle\n', 'docs/index.md': '# Welcome home\n' });
  expect(notesOf(site)).toEqual(['README.md:1 Markdown that is not published']);
});

test("a config that keeps all of `docs` is told how to get the generator's pages", async () => {
  const site = await siteOf({
    'langtour.yaml': 'title: Kettle\n',
    'docs/.vitepress/config.js': "export default { rewrites: { 'en/:rest*': ':rest*' } };",
    'docs/en/index.md': '# Home\n',
    'docs/ja/index.md': '# Uchi\n',
  });
  expect(site.urls).toContain('/en/');
  expect(site.notes.map(({ message }) => message).join()).toContain('set `pages: docs/en`');
});

describe('images', () => {
  const files = {
    ...starlight("logo: { light: './day.svg', dark: './night.svg', replacesTitle: true }"),
    'day.svg': '<svg/>',
    'night.svg': '<svg />',
    'public/favicon.svg': '<svg  />',
  };

  test('both logos and the favicon carry over', async () => {
    expect((await siteOf(files)).meta).toMatchObject({
      logo: expect.stringContaining('day'),
      darkLogo: expect.stringContaining('night'),
      favicon: expect.stringContaining('favicon'),
      logoReplacesTitle: true,
    });
  });

  test("the author's own logo is shown in both themes, beside the title", async () => {
    const { meta } = await siteOf({ ...files, 'langtour.yaml': 'logo: public/favicon.svg' });
    expect(meta).toMatchObject({ darkLogo: undefined, logoReplacesTitle: undefined });
  });
});

test("a link to one of Astro's own pages is a note, and no fault", async () => {
  const site = await siteOf({
    ...starlight(''),
    'src/content/docs/index.md': '[Vision](/vision/), [news](/news/first) and [typo](/vison/)\n',
    'src/pages/vision.mdx': '# Vision\n',
    'src/pages/news/[id].astro': '',
  });
  expect(site.diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining('/vison/'),
  ]);
});

test('an `Icon` gets a note', async () => {
  const site = await siteOf({ 'docs/index.mdx': '# Home\n\n<Icon name="star" />\n' });
  expect(notesOf(site)).toEqual(['docs/index.mdx:3 icon']);
});

test("Tailwind and awesome-nav's rules get notes", async () => {
  const styled = await siteOf(starlight('', 'vite: { plugins: [tailwind()] },'));
  expect(styled.notes[0]?.message).toContain("Tailwind's classes have no effect");

  const sorted = await siteOf({
    'mkdocs.yml': 'plugins: [awesome-nav]',
    'docs/.nav.yml': 'sort: { direction: desc }',
    'docs/index.md': '# Home\n',
  });
  expect(notesOf(sorted)).toEqual(['docs/.nav.yml:1 sidebar options']);
});

test('an index page with nothing on it lists the pages below it', async () => {
  const site = await siteOf({
    'docs/index.md': '# Home\n\nWelcome.\n',
    'docs/news/index.md': '# News\n',
    'docs/news/first.md': '# First brew\n',
  });
  expect(site.route('/news/').content.join('')).toContain('href="/news/first/">First brew');
  expect(site.route('/').content.join('')).not.toContain('link-card');
});

test('a type and its module keep the name that they share as their titles', async () => {
  const site = await siteOf({
    'docs/Coil/_index.md': '# Coil\n\n## Structs\n',
    'docs/Coil/Coil.md': '# Coil\n\n## Fields\n\n## Methods\n',
    'docs/a.md': '# A\n',
    'docs/b.md': '# B\n',
  });
  expect(site.route('/Coil/').title).toBe('Coil');
  expect(site.route('/Coil/Coil/').title).toBe('Coil');
});

test("breadcrumbs do not repeat a tour's name", async () => {
  const site = await siteOf({
    'langtour.yaml': 'nav: [{ label: Docs, items: [a.md, b.md] }]',
    'docs/a.md': '# A\n',
    'docs/b.md': '# B\n',
  });
  expect(site.route('/b/').breadcrumbs.map(({ label }) => label)).toEqual(['Docs']);
});

test("an `<Image>` in an author's component keeps its attributes and proportions", () => {
  const src = { src: '/cup.png', width: 400, height: 200, format: 'png' } as const;
  const props = { src, width: 100, quality: 80, alt: 'A cup', class: 'round' };
  expect(imageService.getHTMLAttributes(props)).toEqual({
    alt: 'A cup',
    class: 'round',
    width: 100,
    height: 50,
    loading: 'lazy',
  });
});

test('the header tells the reference from a tour of the same name', async () => {
  const site = await siteOf({
    ...KETTLE,
    'docs/guide/a.md': '# A\n',
    'docs/reference/b.md': '# B\n',
  });
  expect(site.meta.sections.map(({ label }) => label)).toEqual(['Guide', 'Reference', 'API']);
});

test('a Mojo package gets a name that can be imported', async () => {
  const { config } = await readProject(writeProject({ 'packages/tea-pot/src/__init__.mojo': '' }));
  expect(config.libraries.map(({ name }) => name)).toEqual(['tea_pot']);
});

test('a config in another encoding is told to be saved as UTF-8', async () => {
  const root = writeProject({ 'docs/index.md': '# Home\n' });
  writeFileSync(join(root, 'mkdocs.yml'), 'site_name: Thé\n', 'latin1');
  expect((await siteOf(root)).notes[0]?.message).toContain('UTF-8');
});
