import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openCache } from '../../src/cache/cache.ts';
import { expandIncludes } from '../../src/includes/expand.ts';
import { locateInFiles } from '../../src/includes/expansion.ts';
import { createFileAccess } from '../../src/project/access.ts';
import { readProject } from '../../src/project/project.ts';
import { writeFiles, writeProject } from '../support/project.ts';
import { fenced, homeOf } from './site.ts';

const MDBOOK = { id: 'mdbook' } as const;
const LIBRARY = {
  'langtour.yaml': 'libraries: [{ path: kettle }]',
  'kettle/__init__.mojo': 'def boil():\n    pass\n',
};

describe('included text', () => {
  it("gives the page its title, and is in the page's Markdown copy", async () => {
    const page = await homeOf({ 'docs/index.md': '{{#include ../a.md}}', 'a.md': '# Tea\n\nHot' });
    expect(page.route.title).toBe('Tea');
    expect(page.page.markdown?.()).toMatchObject({ text: '# Tea\n\nHot\n' });
  });

  it('is linked with the rest of its file as context', async () => {
    const page = await homeOf({
      ...LIBRARY,
      'docs/index.md': fenced('mojo', '{{#include ../a.mojo:3}}'),
      'a.mojo': 'from kettle import boil\ndef main():\n    boil()\n',
    });
    expect(page.texts('pre')).toEqual(['    boil()']);
    expect(page.texts('[data-card]')).toEqual(['boil']);
  });

  it("has its faults reported in its file, and leaves the page's own in place", async () => {
    const alone = fenced('mojo', '{{#include ../a.mojo:2}}');
    const mixed = fenced('mojo', '{{#include ../b.mojo}}\nfrom kettle import own');
    const page = await homeOf({
      ...LIBRARY,
      'docs/index.md': `${alone}${mixed}[Gone](gone.md)`,
      'a.mojo': '\nfrom kettle import first\n',
      'b.mojo': '\n\nfrom kettle import second\n',
    });
    expect(page.reported).toEqual([
      'a.mojo:2:20 not-exported',
      'b.mojo:3:20 not-exported',
      'docs/index.md:7:20 not-exported',
      'docs/index.md:10:8 broken-link',
    ]);
  });

  it('takes a fix to its file, and drops one that spans two files', async () => {
    const project = await readProject(writeProject({ 'docs/index.md': '', 'a.txt': '\nold' }));
    const context = { project, files: createFileAccess(project), dependencies: new Map() };
    const expansion = expandIncludes({ path: 'p.md', text: 'x {{#include a.txt:2}}' }, context)!;
    const span = { start: 2, end: 5 };
    const problem = { code: 'old-syntax', span, message: '' } as const;
    const [within, across] = locateInFiles(expansion, [
      { ...problem, fix: [{ span, text: 'new' }] },
      { ...problem, fix: [{ span: { start: 0, end: 1 }, text: 'new' }] },
    ]);
    expect(within).toMatchObject({ file: 'a.txt', fix: [{ line: 2, column: 1, endColumn: 4 }] });
    expect(across?.fix).toBeUndefined();
  });

  it('is read again when it changes or appears', async () => {
    const root = writeProject({ 'docs/index.md': '# K\n\n{{#include ../a.txt}}' });
    const cache = openCache();
    await homeOf(root, MDBOOK, cache);
    for (const text of ['First', 'The second']) {
      writeFiles(root, { 'a.txt': text });
      expect((await homeOf(root, MDBOOK, cache)).texts('p')).toEqual([text]);
    }
  });
});

describe('limits', () => {
  it('stop a cycle, but let a file include another part of itself', async () => {
    const files = {
      'docs/index.md': '{{#include ../a.txt:1}} {{#include ../b.txt}}',
      'a.txt': '{{#include a.txt:2}}\nTea',
      'b.txt': '{{#include b.txt}}',
    };
    const page = await homeOf(files, MDBOOK);
    expect(page.texts('p')).toEqual(['Tea {{#include b.txt}}']);
    expect(page.reported).toEqual(['b.txt:1:1 missing-include']);
  });

  it('stop includes that double at each level, with one warning', async () => {
    const levels = Array.from({ length: 30 }, (_, n) => [
      `${n}.txt`,
      `{{#include ${n + 1}.txt}}`.repeat(2),
    ]);
    const files = { 'docs/index.md': '{{#include ../0.txt}}', '30.txt': 'x' };
    const page = await homeOf({ ...files, ...Object.fromEntries(levels) }, MDBOOK);
    expect(page.messages).toEqual([expect.stringContaining('includes too much')]);
  });

  it('keep out what is private or outside the project, also behind a link', async () => {
    const paths = ['.env', '.git/config', 'to-env.txt', 'to-outside.txt'];
    const root = writeProject({
      'docs/index.md': paths.map((path) => `{{#include ../${path}}}`).join('\n'),
      '.env': 'SECRET',
      '.git/config': 'SECRET',
    });
    symlinkSync('.env', join(root, 'to-env.txt'));
    symlinkSync(join(writeProject({ a: 'SECRET' }), 'a'), join(root, 'to-outside.txt'));
    const page = await homeOf(root, MDBOOK);
    expect(page.text).not.toContain('SECRET');
    expect(page.reported).toHaveLength(paths.length);
  });
});

it('a file that a book does not list gets a note only if no page includes it', async () => {
  const files = {
    'book.toml': '',
    'src/SUMMARY.md': '- [Tea](README.md)',
    'src/README.md': '{{#include part.md}}',
    'src/part.md': 'Used',
    'src/spare.md': 'Unused',
  };
  expect((await homeOf(files, MDBOOK)).reported).toEqual(['src/spare.md:1:1 not-carried-over']);
});
