import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { readProject } from '../../src/project/project.ts';
import { readUntrustedProject } from '../../src/project/untrusted.ts';
import { writeFiles, writeProject } from '../support/project.ts';
import { places } from '../support/site.ts';

const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.org', ...args], { cwd });

const configFor = (path) => ({
  'langtour.yaml': `libraries: [${path}]\nversion: "2"\nversions: [{ name: "1", ref: v1 }]\n`,
});
const sources = (body) => ({
  'src/geo/a.mojo': `def a(): ${body}\n`,
  'src/geo/b.mojo': `def b(): ${body}\n`,
  'src/geo/c.mojo': `def c(): ${body}\n`,
});

function taggedRepository() {
  const root = writeProject({ ...sources('pass'), ...configFor('src/geo'), 'lib/keep': '' });
  git(root, 'init', '-q');
  git(root, 'add', '.');
  git(root, 'commit', '-qm', 'one');
  git(root, 'tag', 'v1');
  return root;
}

function bloblessClone() {
  const origin = taggedRepository();
  writeFiles(origin, sources('return'));
  git(origin, 'commit', '-qam', 'two');
  git(origin, 'config', 'uploadpack.allowFilter', 'true');
  const clone = writeProject();
  git(clone, 'clone', '-q', '--filter=blob:none', `file://${origin}`, '.');
  const countPacks = () =>
    readdirSync(join(clone, '.git/objects/pack')).filter((name) => name.endsWith('.pack')).length;
  return { clone, countPacks };
}

// Reading an untrusted project sets these.
beforeEach(() => {
  vi.stubEnv('GIT_NO_LAZY_FETCH', undefined);
  vi.stubEnv('GIT_ALLOW_PROTOCOL', undefined);
});
afterEach(() => vi.unstubAllEnvs());

describe('a version at a git ref', () => {
  it('follows a library that has moved', async () => {
    const root = taggedRepository();
    git(root, 'mv', 'src/geo', 'lib/geo');
    writeFiles(root, configFor('lib/geo'));
    const { libraries, diagnostics } = await readProject(root);
    const { library } = libraries[0].earlier[0];
    expect(library).toMatchObject({ folder: 'src/geo', files: libraries[0].files });
    expect(diagnostics).toEqual([]);
  });

  it('is reported as empty for a library that was split off from another', async () => {
    const root = taggedRepository();
    git(root, 'mv', 'src/geo/a.mojo', 'lib/a.mojo');
    writeFiles(root, configFor('lib'));
    const { diagnostics } = await readProject(root);
    expect(places(diagnostics)).toEqual(['langtour.yaml:3 not-carried-over']);
    expect(diagnostics[0].message).toContain('`v1` holds no library');
  });

  it("names git's refusal of another user's repository", async () => {
    const root = taggedRepository();
    vi.stubEnv('GIT_TEST_ASSUME_DIFFERENT_OWNER', '1');
    vi.stubEnv('GIT_CONFIG_GLOBAL', join(root, 'lib/keep'));
    vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1');
    await expect(readProject(root)).rejects.toThrow(/^.*another user owns it.*safe\.directory.*$/);
  });

  it('takes one fetch in a blobless clone', async () => {
    const { clone, countPacks } = bloblessClone();
    const before = countPacks();
    const { libraries } = await readProject(clone);
    expect(libraries[0].earlier[0].library.files[2].text).toBe('def c(): pass\n');
    expect(countPacks()).toBe(before + 1);
  });
});

describe('an untrusted project', () => {
  it('has no adapter loaded and no inventory fetched', async () => {
    const fetch = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('fetched'));
    const root = writeProject({
      ...sources('pass'),
      'toy/a.toy': '',
      'toy.js': 'throw new Error("loaded");',
      'langtour.yaml': [
        'adapters: [toy.js]',
        'inventories: [https://example.org/]',
        'libraries: [toy, src/geo, { path: toy, name: other, language: toy }]',
        'language: toy',
      ].join('\n'),
    });
    const { libraries, diagnostics } = await readUntrustedProject(root);
    expect(libraries.map(({ name }) => name)).toEqual(['geo']);
    expect(places(diagnostics).sort()).toEqual([
      'langtour.yaml:1 not-carried-over',
      'langtour.yaml:2 not-carried-over',
    ]);
    expect(fetch).not.toHaveBeenCalled();
    fetch.mockRestore();
  });

  it('makes git fetch nothing', async () => {
    const { clone, countPacks } = bloblessClone();
    const before = countPacks();
    await expect(readUntrustedProject(clone)).rejects.toThrow('The clone lacks `a.mojo` at `v1`');
    expect(countPacks()).toBe(before);
  });

  it("makes git run no program that the repository's config names", async () => {
    const root = taggedRepository();
    git(root, 'mv', 'src/geo', 'lib/geo');
    writeFiles(root, configFor('lib/geo'));
    git(root, 'config', 'core.fsmonitor', 'touch ran; false');
    await readUntrustedProject(root);
    expect(existsSync(join(root, 'ran'))).toBe(false);
  });
});
