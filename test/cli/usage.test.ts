import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { isNewEnough, unsupportedMachine } from '../../bin/runtime.js';
import { parseCommand } from '../../src/cli/arguments.ts';
import { addressOf } from '../../src/hosting/address.ts';
import { langtour, readTree, writeProject } from '../support/project.ts';

describe('the command line', () => {
  it('prints help and its version on stdout', async () => {
    expect(await langtour(['build', '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('--strict'),
    });
    expect(await langtour(['--version'])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
    });
  });

  it.each([
    [[], /Give a command/],
    [['biuld'], /Did you mean `build`/],
    [['build', 'no/such/folder'], /not a folder/],
    [['preview'], /Run `langtour build` first/],
    [['check', '--update'], /belongs to `--run`/],
    [['api', 'nowhere'], /does not exist/],
  ])('ends %j with status 2 and a remedy', async (args, message) => {
    expect(await langtour(args, { cwd: writeProject() })).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  it.each([
    [['--stirct'], /Did you mean `--strict`/],
    [['--out'], /--out/],
    [['a', 'b'], /given 2 operands/],
  ])('refuses build %j', (args, message) => {
    expect(() => parseCommand('build', args)).toThrow(message);
  });

  it('takes a base with or without its slashes, or from the site', () => {
    for (const base of ['a/b', '/a/b', '/a/b/']) {
      expect(addressOf({ base }).base, base).toBe('/a/b/');
    }
    expect(addressOf({ site: 'https://example.org/docs' })).toEqual({
      base: '/docs/',
      site: 'https://example.org',
    });
    expect(() => addressOf({ base: '/../x' })).toThrow(/--base/);
    expect(() => addressOf({ site: 'example.org' })).toThrow(/--site/);
  });

  it('knows which releases of Node.js need a newer one', () => {
    const versions = ['20.20.2', '22.23.3', '23.11.0', '22.23.4', '24.0.0', '26.1.0'];
    const newEnough = versions.filter((version) => isNewEnough(version));
    expect(newEnough).toEqual(['22.23.4', '24.0.0', '26.1.0']);
  });

  it('fetches no Node.js for a machine that could not run it', () => {
    const on = (platform: string, arch: string, glibcVersionRuntime?: string) => {
      const report = { getReport: () => ({ header: { glibcVersionRuntime } }) };
      return unsupportedMachine({ platform, arch, report } as unknown as NodeJS.Process);
    };
    expect(on('linux', 'x64')).toContain('without glibc');
    expect(on('win32', 'arm64')).toBe('Windows on ARM');
    const others = [on('linux', 'arm64', '2.36'), on('win32', 'x64'), on('darwin', 'arm64')];
    expect(others).toEqual([undefined, undefined, undefined]);
  });
});

describe('init', () => {
  it('overwrites nothing', async () => {
    const root = writeProject({ 'docs/index.md': 'Mine' });
    expect((await langtour(['init'], { cwd: root })).stdout).toContain('Kept  docs/index.md');
    const first = readTree(root);
    expect(first).toMatchObject({
      'docs/index.md': 'Mine',
      'langtour.yaml': expect.stringContaining('libraries'),
    });
    await langtour(['init', root]);
    expect(readTree(root)).toEqual(first);
  });

  it("names a repository's own library rather than adding a sample", async () => {
    const root = writeProject({ 'src/geo/__init__.mojo': '' });
    await langtour(['init', root]);
    expect(readTree(root)).toEqual({
      'src/geo/__init__.mojo': '',
      'langtour.yaml': expect.stringContaining('path: src/geo'),
    });
  });

  it('puts the GitHub Pages workflow at the top of the repository', async () => {
    const root = writeProject({ '.git/HEAD': '' });
    await langtour([
      'init',
      join(root, 'site'),
      '--github-pages',
      '--from',
      'git+https://example.org/langtour.git',
    ]);
    const [, workflow] = Object.entries(readTree(root)).find(([path]) =>
      path.startsWith('.github/workflows/'),
    )!;
    expect(workflow).toContain('git+https://example.org/langtour.git');
  });
});
