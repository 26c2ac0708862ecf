import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { crawl } from '../support/crawl.ts';
import { CHECKOUT, langtour, readTree, runProgram, writeProject } from '../support/project.ts';
import { serveSite } from '../support/server.ts';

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
      ]),
    );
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
