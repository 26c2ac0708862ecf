import { execFileSync } from 'node:child_process';
import { readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readProject } from '../../src/project/project.ts';
import { writeFiles, writeProject } from '../support/project.ts';

const paths = ({ files }) => files.map(({ path }) => path);

describe('a project without a config', () => {
  it('has its pages, sources and changelog found, and never its tests or examples', async () => {
    const project = await readProject(
      writeProject({
        'doc/a.md': '# A',
        'README.md': '# R',
        'changelog.md': '## 1.0',
        'src/geo/__init__.mojo': '',
        'src/geo/vector.mojo': '',
        'src/geo/test_vector.mojo': '',
        'test/t/__init__.mojo': '',
        'examples/e.mojo': '',
        'node_modules/n/__init__.mojo': '',
      }),
    );
    expect(project.found).toEqual([
      'pages in doc',
      'a Mojo library in src/geo',
      'release notes in changelog.md',
    ]);
    expect(project.libraries.map(paths)).toEqual([['__init__.mojo', 'vector.mojo']]);
  });

  it("looks inside another generator's project for its pages", async () => {
    const { pages } = await readProject(
      writeProject({ 'docs/README.md': '', 'docs/src/_index.md': '', 'docs/templates/t.md': '' }),
    );
    expect(pages.folder).toBe('docs/src');
  });

  it('leaves the code among its docs and build products out of a library at its top', async () => {
    const { libraries } = await readProject(
      writeProject({
        'a.hylo': '',
        'docs/b.hylo': '',
        'dist/c.hylo': '',
        'third_party/d.hylo': '',
      }),
    );
    expect(libraries.map(paths)).toEqual([['a.hylo']]);
  });

  it('falls back on the README', async () => {
    const { pages } = await readProject(writeProject({ 'Readme.MD': '# R', 'docs/logo.png': '' }));
    expect(pages).toMatchObject({ single: true });
    expect(paths(pages)).toEqual(['Readme.MD']);
  });

  it('is refused when there is nothing in it', async () => {
    await expect(readProject(writeProject())).rejects.toThrow(/nothing to build.*langtour init/);
  });
});

describe('a configured project', () => {
  it('never takes what tools wrote, or an earlier version, for its own pages and sources', async () => {
    const files = {
      'a.md': '',
      'a.hylo': '',
      'sub/build/b.hylo': '',
      'dist/c.md': '',
      'build/d.hylo': '',
      'old/e.hylo': '',
      'old/f.md': '',
    };
    const project = await readProject(
      writeProject({
        ...files,
        'langtour.yaml': 'pages: .\nlibraries: [.]\nversions: [{ name: 1, path: old }]',
      }),
    );
    expect([project.pages, ...project.libraries].map(paths)).toEqual([
      ['a.md'],
      ['a.hylo', 'sub/build/b.hylo'],
    ]);
  });

  it('is refused when `language` is misspelt, but may name one that is only highlighted', async () => {
    const read = (language) =>
      readProject(writeProject({ 'langtour.yaml': `language: ${language}`, 'README.md': '' }));
    await expect(read('mojoo')).rejects.toThrow(/:1:1 .*Did you mean `mojo`/);
    expect((await read('python')).config.language).toBe('python');
  });

  it('leaves out what `exclude` names, and its release notes from its pages', async () => {
    const project = await readProject(
      writeProject({
        'langtour.yaml':
          'exclude: [docs/drafts/**, "**/old.hylo"]\nlibraries: [{ path: L }]\nreleases: docs/notes',
        'docs/a.md': '',
        'docs/drafts/b.md': '',
        'docs/notes/1.0.md': '',
        'L/new.hylo': '',
        'L/old.hylo': '',
      }),
    );
    expect([project.pages, ...project.libraries, ...project.releases].map(paths)).toEqual([
      ['a.md'],
      ['new.hylo'],
      ['1.0.md'],
    ]);
  });

  it.each([
    ['libraries:\n  - path: nowhere', /langtour.yaml:2:5 The library `nowhere` does not exist/],
    ['libraries:\n  - path: docs', /:2:5 .*has no source file/],
    ['libraries:\n  - { path: docs, language: cobol }', /no language `cobol`.*`adapters`/],
    ['title: T\npages: pagez', /:2:1 `pagez` does not exist/],
    ['logo: logo.svg', /no file `logo.svg`/],
    ['adapters: [docs/a.mjs]', /no language adapter: give it .*`parse`/],
  ])('refuses %j', async (yaml, message) => {
    const root = writeProject({
      'langtour.yaml': yaml,
      'docs/a.md': '',
      'docs/a.mjs': 'export default { id: "a" }',
    });
    await expect(readProject(root)).rejects.toThrow(message);
  });

  it('reports a file past 16 MiB without reading it', async () => {
    const root = writeProject({ 'docs/big.md': '' });
    truncateSync(join(root, 'docs/big.md'), 2 ** 24 + 1);
    expect((await readProject(root)).diagnostics).toMatchObject([
      { code: 'limit-exceeded', file: 'docs/big.md' },
    ]);
  });
});

describe('earlier versions', () => {
  it('are refused if their folder holds no library, with the path where it belongs', async () => {
    const yaml = 'libraries: [{ path: src/L }]\nversions: [{ name: "1", path: old }]';
    const root = writeProject({ 'langtour.yaml': yaml, 'src/L/a.hylo': '', 'old/L/a.hylo': '' });
    await expect(readProject(root)).rejects.toThrow('put the sources in `old/src/L`');
  });

  const git = (cwd, ...args) =>
    execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.org', ...args], {
      cwd,
      stdio: 'pipe',
    });
  const config = (ref) => ({
    'langtour.yaml': `libraries: [{ path: src/L }]\nversions: [{ name: "1", ref: ${JSON.stringify(ref)} }]`,
  });
  function repository(ref) {
    const root = writeProject({ 'src/L/é 1.hylo': 'old\r\n', ...config(ref) });
    git(root, 'init', '-q');
    for (const [tag, files] of [
      ['v1', {}],
      ['v2', { 'src/L/é 1.hylo': 'new' }],
    ] as const) {
      writeFiles(root, files);
      git(root, 'add', '.');
      git(root, 'commit', '-qm', tag);
      git(root, 'tag', tag);
    }
    return root;
  }

  it('come from a git ref, with the work tree untouched', async () => {
    const root = repository('v1');
    const [library] = (await readProject(root)).libraries;
    expect(library.earlier[0].library.files).toEqual([{ path: 'é 1.hylo', text: 'old\n' }]);
    expect(git(root, 'status', '--porcelain').toString()).toBe('');
  });

  it("come from a folder that is an old copy of the project's", async () => {
    const root = writeProject({
      'langtour.yaml': 'libraries: [{ path: src/L }]\nversions: [{ name: "1", path: old/1 }]',
      'src/L/a.hylo': 'new',
      'old/1/src/L/a.hylo': 'old',
    });
    expect((await readProject(root)).libraries[0].earlier[0].library.files).toEqual([
      { path: 'a.hylo', text: 'old' },
    ]);
  });

  it.each(['v9', '--output=made', '$(touch made)', 'v1; touch made'])(
    'refuse the missing ref %j, and take it as text',
    async (ref) => {
      const root = repository(ref);
      await expect(readProject(root)).rejects.toThrow(
        /langtour.yaml:2:\d+ The repository has no ref .*git fetch --tags/,
      );
      expect(readdirSync(root)).not.toContain('made');
      expect(readdirSync(join(root, 'src/L'))).not.toContain('made');
    },
  );

  it('say how to deepen a shallow clone', async () => {
    const clone = join(writeProject(), 'clone');
    git('.', 'clone', '-q', '--depth=1', `file://${repository('v1')}`, clone);
    await expect(readProject(clone)).rejects.toThrow(/shallow clone.*--unshallow.*fetch-depth: 0/);
  });
});
