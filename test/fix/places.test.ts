import { lstatSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readTree, writeProject } from '../support/project.ts';
import {
  CONFIG,
  fenced,
  fix,
  LIBRARY,
  mended,
  plan,
  projectWith,
  read,
  STALE,
  withMargin,
} from './fixing.ts';

const BLOCK = fenced(STALE);
const SOURCE = `${STALE}\n`;
const docstring = (body: string) =>
  `def area():\n    """Measures.\n\n${withMargin('    ', body)}    """\n    pass\n`;

/** The first file of each has the stale code. */
const PLACES = {
  'a page': { 'docs/a.md': `# A\n\nThe length stays.\n\n${BLOCK}` },
  'a page with front matter': { 'docs/a.md': `---\ntitle: 📐\n---\n\n${BLOCK}` },
  'an MDX page': { 'docs/a.mdx': `# A\n\n<div>\n${withMargin('  ', BLOCK)}</div>\n` },
  'a list item': { 'docs/a.md': `1. Step\n\n${withMargin('   ', BLOCK)}` },
  'a list item indented by a tab': { 'docs/a.md': `-\tStep\n\n${withMargin('\t', BLOCK)}` },
  'a block quote': { 'docs/a.md': withMargin('> ', BLOCK) },
  'a quote in a list item': { 'docs/a.md': `- Step\n\n${withMargin('  > ', BLOCK)}` },
  'an admonition': {
    'docs/a.md': `!!! note\n\n${withMargin('    ', BLOCK)}`,
    'mkdocs.yml': 'site_name: Geo\n',
  },
  'a content tab': {
    'docs/a.md': `=== "Mojo"\n\n${withMargin('    ', BLOCK)}`,
    'mkdocs.yml': 'site_name: Geo\n',
  },
  'a docstring': { 'geo/area.mojo': docstring(BLOCK), 'docs/a.md': '# A\n' },
  "a docstring's section": {
    'geo/area.mojo': docstring(`Examples:\n${withMargin('    ', BLOCK)}`),
    'docs/a.md': '# A\n',
  },
  'a file that two pages take by include=': {
    'docs/code/a.mojo': SOURCE,
    'docs/a.md': '```mojo include=code/a.mojo\n```\n',
    'docs/b.md': '```mojo include=code/a.mojo\n```\n',
  },
  'code that mdBook includes': {
    'docs/a.mojo': SOURCE,
    'docs/a.md': fenced('{{#include a.mojo}}'),
    'docs/SUMMARY.md': '- [A](a.md)\n',
    'book.toml': '[book]\nsrc = "docs"\n',
  },
  'Markdown that mdBook includes': {
    'parts/part.md': BLOCK,
    'docs/a.md': '# A\n\n{{#include ../parts/part.md}}\n',
    'docs/SUMMARY.md': '- [A](a.md)\n',
    'book.toml': '[book]\nsrc = "docs"\n',
  },
  'a README that is the home page': {
    'README.md': `# Geo\n\n${BLOCK}`,
    'docs/a.md': '# A\n',
    'langtour.yaml': `${CONFIG}home: README.md\n`,
  },
  'a partial': {
    'docs/_part.mdx': BLOCK,
    'docs/a.mdx': "import Part from './_part.mdx';\n\n# A\n\n<Part />\n\n<Part />\n",
  },
};

describe('a fix changes only the stale names, and a second run nothing', () => {
  test.each(Object.entries(PLACES))('in %s', async (_, files) => {
    const root = projectWith(files);
    const [[path, text]] = Object.entries(files);
    const before = readTree(root);

    const { site } = await fix(root);

    const after = Buffer.from(mended(text)).toString('latin1');
    expect(readTree(root)).toEqual({ ...before, [path]: after });
    expect(site.diagnostics).toEqual([]);
    expect((await plan(root)).files).toEqual([]);
  });
});

/** An import whose names now have two modules becomes two lines. */
describe('a fix that spans and inserts lines keeps the margin', () => {
  const VERSIONS = {
    'langtour.yaml': `${CONFIG}version: "2"\nversions: [{ name: "1", path: old }]\n`,
    'old/geo/__init__.mojo': 'def norm(x: Int) -> Int:\n    pass\n\ndef turn(a: Int):\n    pass\n',
    'geo/angles.mojo': 'def turn(a: Int):\n    pass\n',
  };
  const stale = fenced('def main():\n    from geo import (\n        norm,\n        turn,\n    )');
  const fresh = fenced('def main():\n    from geo import norm\n    from geo.angles import turn');

  test.each(Object.entries(PLACES))('in %s', async (_, files) => {
    const [[path, text]] = Object.entries(files);
    const margin = /^(.*)from geo/m.exec(text)[1];
    const isCode = text === SOURCE;
    const holding = (block: string) =>
      isCode
        ? block.replace(/^```.*\n/gm, '')
        : text.replace(withMargin(margin, BLOCK), withMargin(margin, block));
    const home = 'README.md' in files ? 'home: README.md\n' : '';
    const config = { 'langtour.yaml': VERSIONS['langtour.yaml'] + home };
    const root = projectWith({ ...files, ...VERSIONS, ...config, [path]: holding(stale) });

    await fix(root);

    expect(read(root, path)).toBe(holding(fresh));
  });
});

test('a page that is a symbolic link stays one, and its target is fixed once', async () => {
  const root = projectWith({ 'docs/a.md': BLOCK });
  symlinkSync('a.md', join(root, 'docs/b.md'));

  const { files } = await fix(root);

  expect(files.map(({ path }) => path)).toEqual(['docs/a.md']);
  expect(read(root, 'docs/b.md')).toBe(mended(BLOCK));
  expect(lstatSync(join(root, 'docs/b.md')).isSymbolicLink()).toBe(true);
});

test('release notes keep the code of their time', async () => {
  const root = projectWith({ 'docs/a.md': '# A\n', 'CHANGELOG.md': `## 1.0\n\n${BLOCK}` });
  expect((await plan(root)).files).toEqual([]);
});

test("a library outside the project is edited only if it is in the project's repository", async () => {
  const top = writeProject({
    'site/langtour.yaml': 'libraries: [{ path: ../geo }]\n',
    'geo/__init__.mojo': LIBRARY,
    'geo/area.mojo': docstring(BLOCK),
  });
  const paths = async () => (await plan(join(top, 'site'))).files.map(({ path }) => path);

  expect(await paths()).toEqual([]);
  mkdirSync(join(top, '.git'));
  expect(await paths()).toEqual(['../geo/area.mojo']);
});

test.each([
  ['off', BLOCK],
  ['note', mended(BLOCK)],
])('a diagnostic is fixed unless it is off: %s', async (level, expected) => {
  const config = `${CONFIG}diagnostics: { deprecated: ${level} }\n`;
  const root = projectWith({ 'docs/a.md': BLOCK, 'langtour.yaml': config });
  await fix(root);
  expect(read(root, 'docs/a.md')).toBe(expected);
});

test('a guess from spelling is not applied', async () => {
  const root = projectWith({ 'docs/a.md': fenced('from geo import nrom') });
  const { files, site } = await plan(root);
  expect(site.diagnostics[0].message).toContain('Did you mean `norm`?');
  expect(files).toEqual([]);
});
