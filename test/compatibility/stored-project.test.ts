// `stored/0.1.0` is a project as that release left it, and `published/` what it built from it.
// Never edit either to make a test pass: add a folder for a later release instead.
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { CHECKOUT, langtour, readTree, runProgram, writeProject } from '../support/project.ts';

const STORED = join(import.meta.dirname, 'stored/0.1.0');
const stored = (path) => readFileSync(join(STORED, path), 'utf8');
const published = (name) => JSON.parse(stored(`published/${name}.json`));

/** A copy with langtour installed, and with the tag that its `versions` names. */
async function checkOut() {
  const root = writeProject();
  cpSync(STORED, root, { recursive: true });
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org'];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'First'], ['tag', 'v1.0']]) {
    expect(await runProgram('git', [...identity, ...args], { cwd: root })).toMatchObject({
      status: 0,
    });
  }
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(CHECKOUT, join(root, 'node_modules/langtour'));
  symlinkSync(join(CHECKOUT, 'node_modules/astro'), join(root, 'node_modules/astro'));
  return root;
}

describe('a project stored with 0.1.0', () => {
  let root;
  let site;
  const lesson = () => site['guide/02-squares/index.html'];

  beforeAll(async () => {
    root = await checkOut();
    const astro = [join(CHECKOUT, 'node_modules/astro/bin/astro.mjs'), 'build'];
    const { status, stdout, stderr } = await runProgram(process.execPath, astro, { cwd: root });
    expect(status, stdout + stderr).toBe(0);
    site = readTree(join(root, 'dist'));
  });

  it('sets every key that the release had', () => {
    const config = parse(stored('langtour.yaml'));
    expect(Object.keys(config).sort()).toEqual(published('interface').keys.sort());
    expect(Object.keys(config.libraries[0]).sort()).toEqual(
      published('interface').libraryKeys.sort(),
    );
  });

  it('keeps every URL and every anchor', () => {
    const lost = Object.entries(published('files')).flatMap(([path, ids]) => {
      if (site[path] === undefined) return [path];
      return ids.filter((id) => !site[path].includes(` id="${id}"`)).map((id) => `${path}#${id}`);
    });
    expect(lost).toEqual([]);
  });

  it('keeps every field of api.json, symbol ids and URLs among them', () => {
    expect(JSON.parse(site['api.json'])).toMatchObject(published('api'));
  });

  it('finds no change between its stored api.json and a new one', async () => {
    const { stdout } = await langtour(
      ['diff', 'published/api.json', 'dist/api.json', '--format', 'json'],
      { cwd: root },
    );
    expect(JSON.parse(stdout)).toEqual({ changes: [] });
  });

  it('publishes neither an excluded page nor a private declaration', () => {
    expect(stored('docs/drafts/plans.md') + stored('lib/shapes/square.mojo')).toMatch(
      /Secret.*_secret/s,
    );
    expect(Object.keys(site).filter((path) => /secret/i.test(site[path]))).toEqual([]);
  });

  it.each([
    ['description', 'llms.txt', 'Squares, bells and counters.'],
    ['nav', 'guide/ringing/index.html', 'href="https://example.org/forum"'],
    ['links', 'index.html', 'href="https://example.org/handbook/first/"'],
    [
      'source',
      'reference/hylo/Bells/index.html',
      'href="https://example.org/tree/lib/Bells/Bell.hylo#L14"',
    ],
    [
      "a library's source",
      'reference/mojo/shapes/square/index.html',
      'href="https://example.org/shapes/square.mojo#L1"',
    ],
    ['redirects', 'old-squares/index.html', 'url=/docs/guide/02-squares/'],
    ['logo', 'index.html', '/docs/_astro/logo.'],
    ['accent', 'index.html', '/docs/_astro/accent.'],
    ['css', 'index.html', '/docs/_astro/extra.'],
    ['headerLinks', 'index.html', 'href="https://example.org/tree"'],
    ['edit', 'guide/counting/index.html', 'href="https://example.org/edit/docs/guide/counting.md"'],
    ['lang', 'index.html', '<html lang="de"'],
    ['strings', 'guide/counting/index.html', '3 von 3'],
  ])('honours %s', (_key, path, expected) => {
    expect(site[path]).toContain(expected);
  });

  it("links to the symbols of other sites' stored api.json files", () => {
    expect(lesson()).toContain('href="https://colours.example.org/reference/mojo/colours/#mix"');
    expect(lesson()).toContain('href="https://sounds.example.org/reference/mojo/sounds/#hum"');
  });

  it('shows its recorded results', () => {
    expect(lesson().match(/(Ran|Fails as intended) with [^<]+/g)).toEqual([
      'Ran with Mojo 1.2.0',
      'Ran with Shell 1.0',
      'Fails as intended with Shell 1.0',
    ]);
  });

  it('needs no compiler for its recorded results, and leaves their file as it is', async () => {
    const withoutTags = stored('langtour.yaml').replace(/^versions:\n.*\n/m, '');
    const copy = writeProject({ ...readTree(STORED), 'langtour.yaml': withoutTags });
    const { status, stdout, stderr } = await langtour(['check', copy, '--run'], {
      env: { PATH: '' },
    });
    expect(status, stdout + stderr).toBe(0);
    expect(readFileSync(join(copy, 'langtour-results.json'), 'utf8')).toBe(
      stored('langtour-results.json'),
    );
  });

  it('links and marks the examples of its own adapter', () => {
    expect(site['guide/counting/index.html']).toContain(
      'href="/docs/reference/tally/counters/#add"',
    );
    expect(site['guide/counting/index.html']).toMatch(/data-mutates="mutate"><a [^>]*>score</);
  });

  it('gives its replaced component the same data, with HTML as strings', () => {
    expect(lesson()).toContain(
      '<p id="own">Squares is part of Shapes, at /docs/guide/02-squares/.</p>',
    );
    expect(lesson()).toContain('<p id="content">Has sections</p>');
    expect(site['reference/hylo/Bells/Bell/index.html']).toContain('<p id="signature">string</p>');
  });
});
