import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkProject, langtour, readTree, writeProject } from '../support/project.ts';
import { SAMPLE } from '../support/sample.ts';

const MISSPELT = {
  ...SAMPLE,
  'docs/a, b.md': '# A\n\n```mojo\nprint("é🔥"); from shapes import Sqare\n```\n',
};
const places = (diagnostics) =>
  diagnostics.map(({ code, file, line, column }) => `${file}:${line}:${column} ${code}`);

describe('check', () => {
  it('passes a project with no problems, and writes nothing', async () => {
    const root = writeProject(SAMPLE);
    expect(await langtour(['check', root])).toMatchObject({ status: 0, stdout: '' });
    expect(Object.keys(readTree(root))).toEqual(Object.keys(SAMPLE).sort());
  });

  it('fails on a warning, with a code frame', async () => {
    const { status, stdout } = await langtour(['check', writeProject(MISSPELT)]);
    expect(status).toBe(1);
    expect(stdout.split('\n').slice(0, 4)).toEqual([
      'docs/a, b.md:4:33 warning not-exported',
      '  | print("é🔥"); from shapes import Sqare',
      `  | ${' '.repeat(33)}^^^^^`,
      expect.stringContaining('Did you mean `Square`?'),
    ]);
  });

  it('writes annotations whose paths start at the working folder', async () => {
    const cwd = writeProject(
      Object.fromEntries(Object.entries(MISSPELT).map(([path, text]) => [`site/${path}`, text])),
    );
    const { stdout } = await langtour(['check', 'site', '--format', 'github'], {
      cwd,
      env: { GITHUB_WORKSPACE: undefined },
    });
    expect(stdout).toMatch(
      /^::warning file=site\/docs\/a%2C b\.md,line=4,col=33,title=not-exported::.*Square.*\n$/,
    );
  });

  it('lists what lacks a doc comment or an example', async () => {
    const { stdout } = await langtour(['check', writeProject(SAMPLE), '--coverage']);
    expect(stdout).toContain(
      'src/shapes/square.mojo:4 field shapes.square.Square.side: no doc comment, no example',
    );
    expect(stdout).not.toContain('Square.grow');
  });

  it('finds missing pages, headings, images and symbols, and leaves generated URLs alone', async () => {
    const page = [
      '# A',
      '[a](./gone.md)',
      '[b](./guide/squares.md#growin)',
      '![c](gone.png)',
      '[d](/gone/)',
      '[`Sqare`]',
      '[e](/reference/) [f](/api.json) [g](../CHANGELOG.md) ' +
        '[h](/releases/) [i](https://example.org/gone) [j](#a)',
    ].join('\n\n');
    const diagnostics = await checkProject({ ...SAMPLE, 'docs/a.md': page });
    expect(diagnostics.map(({ code, line }) => `${line} ${code}`)).toEqual([
      '3 broken-link',
      '5 broken-link',
      '7 broken-link',
      '9 broken-link',
      '11 unknown-symbol',
    ]);
    expect(diagnostics[1].message).toContain('Did you mean `#growing`?');
  });

  it('refuses an include from outside the project, through a link too', async () => {
    const outer = writeProject({
      'secret.mojo': 'var key = 1\n',
      'p/docs/a.md':
        '# A\n\n```mojo include="../../secret.mojo"\n```\n\n```mojo include="link.mojo"\n```\n',
    });
    symlinkSync('../secret.mojo', join(outer, 'p/link.mojo'));
    const { diagnostics } = JSON.parse(
      (await langtour(['check', join(outer, 'p'), '--format', 'json'])).stdout,
    );
    const refused = {
      code: 'missing-include',
      severity: 'error',
      message: expect.stringContaining('outside'),
    };
    expect(diagnostics).toMatchObject([refused, refused]);
  });

  it("reports a page or a redirect that would overwrite another's file", async () => {
    const diagnostics = await checkProject({
      'langtour.yaml': 'redirects:\n  /b/: /\n',
      'docs/index.md': '# I',
      'docs/b.md': '# B',
      'docs/api.json.md': '# J',
    });
    expect(places(diagnostics)).toEqual([
      'docs/api.json.md:1:1 duplicate-url',
      'langtour.yaml:2:3 duplicate-url',
    ]);
  });

  it('names the cause for a file in a legacy code page', async () => {
    const diagnostics = await checkProject({ 'docs/a.md': Buffer.from('# A\n\nCafé', 'latin1') });
    expect(places(diagnostics)).toEqual(['docs/a.md:3:4 unreadable-file']);
  });
});

describe('api', () => {
  it('prints the symbols of a library that half parses, with the syntax error on stderr', async () => {
    const cwd = writeProject({
      'L/a.hylo': 'public fun one() {}\npublic fun (((\npublic fun two() {}\n',
    });
    const { status, stdout, stderr } = await langtour(['api', 'L', '--name', 'Named'], { cwd });
    expect(JSON.parse(stdout).symbols.map(({ path }) => path.join('.'))).toEqual(
      expect.arrayContaining(['Named.one', 'Named.two']),
    );
    expect(status).toBe(0);
    expect(stderr).toMatch(/^L\/a\.hylo:2:\d+ warning syntax/);
  });
});
