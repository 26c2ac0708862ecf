import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findSite } from '../../src/generators/find-site.ts';
import { writeProject } from '../support/project.ts';
import { found, pagesIn } from './finding.ts';

const CONFIG = '.vitepress/config.ts';
const read = (script: string, files = {}) =>
  found({ [CONFIG]: script, ...pagesIn('.', 'a.md', 'b.md'), ...files });

describe('a script', () => {
  it.each([
    "export default defineConfig({ title: 'Kettle' } satisfies Config) as Config;",
    "const end = 'tle'; export default { title: `Ket${end}` };",
    "const base = { title: 'Kettle' }; module.exports = { ...base };",
    "export default async function () { const { a: [title] } = { a: ['Kettle'] }; return { title }; }",
    "export default { title: name('Ket') }; function name(a, b = 'tle') { return a + b; }",
    "export default { title: process.env.TITLE ?? 'Kettle' };",
    "export default { title: process.env.NODE_ENV === 'production' ? 'Kettle' : 'Draft' };",
    "export default { title: ['K', false].filter(Boolean).concat(['ETTLE'].map((x) => x.toLowerCase())).join('') };",
    "import { title } from './names.js'; export default { title };",
    "import * as all from './all'; export default { title: all.title };",
    "import data from '../package.json'; export default { title: data.name };",
    "module.exports = { title: require('../package.json').name };",
    "import fs from 'fs'; export default { title: JSON.parse(fs.readFileSync(new URL('../package.json', import.meta.url))).name };",
    "export default { extends: { title: 'Kettle' } };",
  ])('gives its title without being run: %s', (script) => {
    const site = read(script, {
      '.vitepress/names.ts': "export const title: string = 'Kettle';",
      '.vitepress/all/index.ts': "export * from '../names';",
      'package.json': '{\n\t"name": "Kettle"\n}',
    });
    expect(site).toMatchObject({ title: 'Kettle', notes: [] });
  });

  it('keeps the known part of a list, and notes the rest at its line', () => {
    const site = read(
      "export default { themeConfig: { sidebar: [\n{ link: '/b' },\n...scan(),\n] } };",
    );
    expect(site).toMatchObject({ nav: ['b.md'], notes: [`${CONFIG}:3 computed settings`] });
  });

  it('notes a statement that changes a constant', () => {
    const site = read(
      "const sidebar = [{ link: '/b' }];\nsidebar.push(more);\nexport default { themeConfig: { sidebar } };",
    );
    expect(site).toMatchObject({ nav: ['b.md'], notes: [`${CONFIG}:2 computed settings`] });
  });

  it("reads a config within a package's function, and notes that function", () => {
    const site = read("import dress from 'a-theme';\nexport default dress({ title: 'Kettle' });");
    expect(site).toMatchObject({ title: 'Kettle', notes: [`${CONFIG}:2 computed settings`] });
  });

  it('notes a syntax error at its line', () => {
    expect(read('// é\nexport default { title: };').notes).toEqual([
      `${CONFIG}:2 unreadable configs`,
    ]);
  });

  const doubling = (first: string, next: (name: string) => string) =>
    `const a0 = ${first};\n` +
    Array.from({ length: 60 }, (_, n) => `const a${n + 1} = ${next(`a${n}`)};\n`).join('');

  it.each([
    ['a constant that needs itself', 'const a = b, b = a; export default { title: a };'],
    ['endless recursion', 'const f = (x) => f(x) + f(x); export default { title: f(1) };'],
    ['an import of itself', "import a from './config'; export default { title: a.title };"],
    [
      'a group within itself',
      'const b = { items: [b, b] }; export default { themeConfig: { sidebar: [b] } };',
    ],
    [
      'a text that doubles',
      `${doubling("'ab'", (a) => `${a} + ${a}`)} export default { title: a60 };`,
    ],
    [
      'a list that doubles',
      `${doubling('[1]', (a) => `[...${a}, ...${a}]`)} export default { title: a60.join() };`,
    ],
    ['deep brackets', `export default ${'['.repeat(100_000)}`],
    ['a long chain of operators', `export default ${'!'.repeat(100_000)}a`],
    ['a long chain of statements', `${'if (a) b; else '.repeat(50_000)}c;`],
  ])('ends with a note on %s', (_, script) => {
    const site = read(script);
    expect(site.title).toBeUndefined();
    expect(site.notes.join()).toMatch(/computed settings|unreadable configs/);
  });

  it('reads nothing outside the project, by a path or by a link', () => {
    const outer = writeProject({
      'outside.json': '{ "name": "Secret" }',
      [`project/${CONFIG}`]:
        "export default { title: require('../../outside.json').name, description: require('./link.json').name };",
      'project/a.md': '',
    });
    symlinkSync(join(outer, 'outside.json'), join(outer, 'project/.vitepress/link.json'));
    expect(findSite(join(outer, 'project'))?.settings).toEqual({ pages: '.' });
  });
});
