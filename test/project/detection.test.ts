import { describe, expect, test } from 'vitest';
import { foundConfig } from '../../src/cli/found-config.ts';
import { readProject } from '../../src/project/project.ts';
import { writeFiles, writeProject } from '../support/project.ts';
import { places, siteOf } from '../support/site.ts';

const read = (files: Record<string, string>) => readProject(writeProject(files));
const BOOK = {
  'book/book.toml': '[book]\ntitle = "Kettle"\n',
  'book/src/SUMMARY.md': '- [Brewing](brewing.md)',
  'book/src/brewing.md': '# Brewing',
};

describe('another generator’s site', () => {
  test('is preferred to a docs folder by a project with no config', async () => {
    const { config, generator } = await read({ ...BOOK, 'docs/ideas.md': '' });
    expect(config.pages).toBe('book/src');
    expect(generator?.id).toBe('mdbook');
  });

  test('does not move the pages of a project that has a config', async () => {
    const project = await read({ ...BOOK, 'docs/ideas.md': '', 'langtour.yaml': 'title: Mine' });
    expect(project.config.pages).toBe('docs');
    expect(project.generator).toBeUndefined();
    expect(places(project.diagnostics)).toEqual(['book/book.toml:1 not-carried-over']);
  });

  test('gives way to a key of the config, and to `generator: false`', async () => {
    const titled = await read({ ...BOOK, 'langtour.yaml': 'title: Mine' });
    expect(titled.config).toMatchObject({ title: 'Mine', pages: 'book/src' });
    const refused = await read({ ...BOOK, 'README.md': '', 'langtour.yaml': 'generator: false' });
    expect(refused.config.pages).toBe('README.md');
  });
});

describe('the README', () => {
  const files = {
    'README.md': '# Kettle\n[Plans](docs/plans.md)',
    'docs/plans.md': '[Up](../README.md)',
  };

  test('is the home page of pages that have none, and links lead both ways', async () => {
    const site = await siteOf(files);
    expect(site.route('/').content.join('')).toContain('href="/plans/"');
    expect(site.route('/plans/').content.join('')).toContain('href="/"');
    expect(site.route('/plans/').nav.map(({ url }) => url)).toEqual(['/', '/plans/']);
    expect(site.diagnostics).toEqual([]);
  });

  test('gives way to a page whose slug is the root', async () => {
    const site = await siteOf({ ...files, 'docs/start.md': '---\nslug: /\n---\n# Start' });
    expect(site.route('/').title).toBe('Start');
  });

  test('stays unpublished, with a note, if the config names the pages', async () => {
    const site = await siteOf({ ...files, 'docs/plans.md': '', 'langtour.yaml': 'pages: docs' });
    expect(site.route('/').kind).toBe('index');
    expect(places(site.notes)).toEqual(['README.md:1 not-carried-over']);
  });

  test('does not hide that other Markdown is left out', async () => {
    const project = await read({
      'README.md': '',
      'USAGE.md': '',
      'guide/a.md': '',
      'TODO.md': '',
    });
    expect(project.diagnostics.map(({ file }) => file).sort()).toEqual(['USAGE.md', 'guide']);
  });
});

test.each([
  ['pixi.toml', '[workspace]\nname = "kettle"\ndescription = "Heats water."'],
  ['pyproject.toml', '[tool.poetry]\nname = "kettle"\ndescription = "Heats water."'],
  ['package.json', '{ "name": "@ada/kettle", "description": "Heats water." }'],
  [
    'recipe.yaml',
    'context: { name: kettle }\npackage:\n  name: ${{ name }}\nabout: { summary: Heats water. }',
  ],
])('%s gives the title and the description', async (file, text) => {
  const { config } = await read({ 'README.md': '', 'Cargo.toml': 'not [ toml', [file]: text });
  expect(config).toMatchObject({ title: 'kettle', description: 'Heats water.' });
});

describe('libraries', () => {
  const sources = (...paths: string[]) =>
    read({ 'README.md': '', ...Object.fromEntries(paths.map((path) => [path, ''])) });
  const paths = ({ config }) => config.libraries.map(({ path }) => path);

  test('leave out copies, test packages and exercises, and a note names each', async () => {
    const folders = ['conda/kettle', 'src/kettle', 'testing_kettle', 'problems/one/op'];
    const project = await sources(...folders.map((folder) => `${folder}/__init__.mojo`));
    expect(paths(project)).toEqual(['src/kettle']);
    const noted = project.diagnostics.map(({ file }) => file).sort();
    expect(noted).toEqual(['conda/kettle', 'problems', 'testing_kettle']);
  });

  test('leave out the sources among a site’s components', async () => {
    const project = await read({
      'langtour.yaml': 'generator: { id: starlight, name: Starlight, folder: . }',
      'README.md': '',
      'src/components/Sample.hylo': '',
    });
    expect(paths(project)).toEqual([]);
  });

  test('keep different packages of one name, and packages within a library', async () => {
    const project = await sources(
      ...['a/util/__init__.mojo', 'a/util/x.mojo', 'b/util/__init__.mojo', 'b/util/y.mojo'],
      'a/util/problems/__init__.mojo',
    );
    expect(paths(project)).toEqual(['a/util', 'b/util']);
    expect(project.libraries[0].files).toHaveLength(3);
    expect(project.diagnostics).toEqual([]);
  });
});

test('the config that `init` writes gives the same site without the old one', async () => {
  const root = writeProject({
    ...BOOK,
    'README.md': '# Kettle',
    'book/src/fragment.md': 'Not a chapter.',
    'kettle/__init__.mojo': 'def boil(): pass',
    'kettle/tests/boiling.mojo': 'def check(): pass',
  });
  const routesOf = ({ pages }) => pages.map((page) => page.route());
  const before = await siteOf(root);
  const config = await foundConfig(before.context.project);
  writeFiles(root, { 'langtour.yaml': config, 'book/book.toml': '' });
  const after = await siteOf(root);
  expect(config).toContain('kettle/tests');
  expect(after.context.project.found).toEqual([]);
  expect(after.meta).toEqual(before.meta);
  expect(routesOf(after)).toEqual(routesOf(before));
});
