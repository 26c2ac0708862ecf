import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { crawl } from '../support/crawl.ts';
import { CHECKOUT, langtour, readTree, runProgram, writeProject } from '../support/project.ts';
import { serveSite } from '../support/server.ts';

/** A page of the reference or of a tour, or an entry in Mojo's official reference. */
const SAMPLE_PAGE = /^\/(?:reference|hylo|mojo|dale)\/|mojolang\.org|modular\.com/;

describe('the shipped site', () => {
  const out = join(CHECKOUT, '.cache/shipped-site');
  let files: Record<string, string>;
  const pagesOf = (tour) =>
    Object.entries(files)
      .filter(([path]) => path.startsWith(`${tour}/`) && path.endsWith('.html'))
      .map(([, html]) => html);

  beforeAll(async () => {
    const astro = ['node_modules/astro/bin/astro.mjs', 'build', '--outDir', out];
    const { status, stdout, stderr } = await runProgram(process.execPath, astro, {
      cwd: CHECKOUT,
      env: { ASTRO_TELEMETRY_DISABLED: '1' },
    });
    expect(status, stdout + stderr).toBe(0);
    files = readTree(out);
  });

  it('builds with --strict through the command too', async () => {
    const { status, stderr } = await langtour([
      'build',
      join(CHECKOUT, 'content'),
      '--strict',
      '--out',
      join(writeProject(), 'site'),
    ]);
    expect(status, stderr).toBe(0);
  });

  it('has no dead link or anchor', async () => {
    const server = await serveSite(out);
    const { dead, visited } = await crawl(server.url).finally(() => server.close());
    expect(dead).toEqual([]);
    expect(visited).toEqual(
      expect.arrayContaining([
        '/manual/quick-start/',
        '/reference/mojo/geometry/',
        '/compare/mutation/',
        '/releases/0.1.0/',
        '/releases/geometry/2.0/',
      ]),
    );
  });

  it("publishes langtour's changelog, and keeps the sample library's notes beside it", () => {
    const index = files['releases/index.html'];
    expect(index).toContain('href="/releases/unreleased/"');
    expect(index).toContain('href="/releases/0.1.0/"');
    expect(index).toContain('id="library-geometry"');
    expect(index).toContain('href="/releases/geometry/2.0/"');
    expect(files['releases/0.1.0/index.html']).toContain('<code>langtour check</code>');
    expect(files['releases/feed.xml']).toContain('<title>0.1.0</title>');
    expect(files['releases/geometry/feed.xml']).toContain('<title>2.0</title>');
  });

  // The project's notes are resolved against all its libraries, which here are only samples.
  it("links no code in langtour's changelog to a sample library or a tour", () => {
    const [notes] = /<main[^]*<\/main>/.exec(files['releases/all/index.html']!)!;
    const links = [...notes.matchAll(/href="([^"]*)"/g)].map(([, href]) => href!);
    expect(links).toContain('/releases/0.1.0/');
    expect(links.filter((href) => SAMPLE_PAGE.test(href))).toEqual([]);
  });

  it.each([
    [
      'hylo',
      ['fun', 'let', 'var', 'inout', 'sink', 'type', 'trait', 'subscript', 'import', 'public'],
    ],
    ['mojo', ['def', 'var', 'struct', 'mut', 'trait', 'comptime', 'import', 'raises']],
    ['dale', ['def', 'fn', 'macro', 'struct', 'namespace', 'module', 'import', 'extern']],
  ])('links the main keywords of %s to its lessons', (tour, keywords) => {
    const links = pagesOf(tour)
      .join()
      .matchAll(new RegExp(`<a [^>]*href="/${tour}/[^"#]*"[^>]*>(\\w+)</a>`, 'g'));
    expect([...new Set([...links].map(([, word]) => word))]).toEqual(
      expect.arrayContaining(keywords),
    );
  });

  it('has a recorded run, which agrees with its page, of every whole Mojo and Dale program', async () => {
    const copy = writeProject();
    cpSync(join(CHECKOUT, 'content'), copy, {
      recursive: true,
      dereference: true,
      filter: (path) => !path.endsWith('.langtour'),
    });
    const { status, stdout, stderr } = await langtour(
      ['check', copy, '--run', '--only', 'mojo', '--only', 'dale'],
      { env: { PATH: '' } },
    );
    expect(status, stdout + stderr).toBe(0);
    for (const tour of ['mojo', 'dale']) expect(pagesOf(tour).join()).toContain('Ran with');
  });

  it('claims no run of a Hylo example', () => {
    const { results } = JSON.parse(
      readFileSync(join(CHECKOUT, 'content/langtour-results.json'), 'utf8'),
    );
    expect(Object.values(results).map(({ language }) => language)).not.toContain('hylo');
    expect(pagesOf('hylo').length).toBeGreaterThan(12);
    expect(pagesOf('hylo').join()).not.toContain('Ran with');
  });
});
