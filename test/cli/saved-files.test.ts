import { renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { buildProject, checkProject, langtour, readTree } from '../support/project.ts';
import { SAMPLE } from '../support/sample.ts';

const SAVED: Record<string, (text: string, path: string) => string | Buffer> = {
  'a byte-order mark and CRLF': (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  CR: (text) => text.replaceAll('\n', '\r'),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'no last newline': (text) => text.trimEnd(),
  'tabs in sources and config': (text, path) => {
    if (path.startsWith('src/')) return text.replaceAll('    ', '\t');
    return path.endsWith('.yaml') ? text.replaceAll('  ', '\t') : text;
  },
  'blank lines before the front matter': (text) => (text.startsWith('---') ? `\n\n${text}` : text),
};

const savedAs = (files, save) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [
      path,
      path.endsWith('.svg') ? text : save(text, path),
    ]),
  );

describe('files as people save them', () => {
  let expected;
  beforeAll(async () => {
    expected = readTree((await buildProject(SAMPLE, ['--strict'])).out);
  });

  it.each(Object.keys(SAVED))('give the same site with %s', async (name) => {
    expect(readTree((await buildProject(savedAs(SAMPLE, SAVED[name]), ['--strict'])).out)).toEqual(
      expected,
    );
  });

  it.each(['a byte-order mark and CRLF', 'CR', 'UTF-16'])(
    'keep their positions with %s',
    async (name) => {
      const broken = { ...SAMPLE, 'docs/a.md': '# A\n\né🔥 [`Sqare`]\n' };
      expect(await checkProject(savedAs(broken, SAVED[name]))).toMatchObject([
        { file: 'docs/a.md', line: 3, column: 6 },
      ]);
    },
  );

  it('give the same site through symbolic links, with a loop among them', async () => {
    const { root, out } = await buildProject(SAMPLE);
    for (const [path, target] of [
      ['docs/guide', '../moved-guide'],
      ['src/shapes', '../moved-shapes'],
    ]) {
      renameSync(join(root, path), join(root, path, '..', target));
      symlinkSync(target, join(root, path));
    }
    symlinkSync('../docs', join(root, 'moved-guide/loop'));
    expect((await langtour(['build', root, '--strict'])).status).toBe(0);
    expect(readTree(out)).toEqual(expected);
  });

  it('may have upper-case extensions, and spaces, accents or emoji in their names', async () => {
    const { read } = await buildProject(
      {
        'LANGTOUR.YAML': 'pages: mes pages\nlibraries: [{ path: "é 🔥/geo" }]\n',
        'é 🔥/geo/__init__.MOJO': 'from .flat import area\n',
        'é 🔥/geo/flat.🔥': 'def area(): pass\n',
        'mes pages/INDEX.MD': '# Home\n\n[Next](<./cafe\u0301 🔥/le 100%.MDX>)',
        'mes pages/cafe\u0301 🔥/le 100%.MDX': '# Next\n\n```mojo\nfrom geo import area\n```\n',
      },
      ['--strict'],
    );
    const [, href] = /<a href="([^"]+)">Next<\/a>/.exec(read('/'))!;
    expect(read(decodeURIComponent(href))).toMatch(/<a [^>]*href="\/reference\/[^"]*area[^"]*"/);
  });
});
