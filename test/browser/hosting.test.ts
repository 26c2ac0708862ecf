import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { onPath } from '../support/browser.ts';
import { crawl } from '../support/crawl.ts';
import { CHECKOUT, writeFiles, writeProject } from '../support/project.ts';
import { serveSite } from '../support/server.ts';
import { SAMPLE_CONFIG, SAMPLE_PROJECT } from './sample-project.ts';
import { eventually, useSite } from './visit.ts';

const BASE = '/a/b/';
const { site, visit, urlOf } = useSite(
  {
    ...SAMPLE_PROJECT,
    'langtour.yaml': `${SAMPLE_CONFIG}logo: logo.svg
accent: "#7a1fa2"
css: [extra.css]
lang: de
strings: { search: Suchen, searchAllLanguages: Alle }
`,
    'logo.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><rect width="2" height="1"/></svg>',
    'extra.css': 'h1 { letter-spacing: 3px; }',
  },
  ['--base', BASE, '--site', 'https://example.org'],
);

const NGINX = onPath(['nginx']) ?? ['/usr/sbin/nginx'].find(existsSync);

/** Runs nginx on the loopback address with the `server` block that the manual gives. */
async function serveWithNginx(out: string) {
  const folder = writeProject();
  chmodSync(folder, 0o755);
  cpSync(out, join(folder, 'www', BASE), { recursive: true });
  // A server that starts and stops again finds a free port.
  const placeholder = await serveSite(out);
  await placeholder.close();
  const { host } = new URL(placeholder.url);

  const server = /```nginx\n([^]*?)```/
    .exec(readFileSync(join(CHECKOUT, 'docs/deploying.md'), 'utf8'))![1]!
    .replace('listen 80', `listen ${host}`)
    .replace('/var/www', join(folder, 'www'))
    .replaceAll('/docs/', BASE);
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
    .map((name) => `${name}_temp_path ${folder};`)
    .join(' ');
  writeFiles(folder, {
    'nginx.conf': `
      daemon off; master_process off; pid nginx.pid; events {}
      http {
        access_log off;
        ${paths}
        types {
          text/html html; text/css css; text/javascript js;
          application/json json; image/svg+xml svg;
        }
        ${server}
      }`,
  });
  const child = spawn(NGINX!, ['-p', folder, '-c', 'nginx.conf', '-e', join(folder, 'error.log')], {
    stdio: 'inherit',
  });
  const url = `http://${host}${BASE}`;
  const close = async () => {
    const wasRunning = child.kill();
    if (wasRunning) await once(child, 'exit');
  };
  try {
    await vi.waitFor(() => fetch(url), 20_000);
  } catch (error) {
    await close();
    throw error;
  }
  return { url, close };
}

describe.each([
  ['a plain server', (out: string) => serveSite(out, { base: BASE })],
  ['nginx', NGINX && serveWithNginx],
])('under a base, on %s', (_, serve) => {
  let host: { url: string; close(): Promise<void> };
  beforeAll(async () => {
    if (serve) host = await serve(site.out);
  });
  beforeEach(({ skip }) => skip(!serve, 'nginx is not installed'));
  afterAll(() => host?.close());

  it('a crawl finds nothing dead, and nothing outside the base', async () => {
    const { dead, visited } = await crawl(host.url, [
      '404.html',
      'start/',
      'llms.txt',
      'sitemap.xml',
    ]);
    expect(dead).toEqual([]);
    expect(visited.filter((url) => !url.startsWith(BASE))).toEqual([]);
    expect(visited).toContain(`/a/b${urlOf('Tally')}`);
  });

  it('cards and both kinds of search work, also at a URL without its last slash', async () => {
    const { page } = await visit(`${host.url}mojo/merging`);
    await page.locator('pre a', { hasText: 'merge' }).last().hover();
    await page.getByRole('tooltip').getByText('Adds one tally').waitFor();
    await page.keyboard.type('/aardvark');
    await eventually(() => page.locator('dialog a').first().getAttribute('href')).toBe(
      '/a/b/mojo/merging/#zoology',
    );
    await page.getByRole('searchbox').fill('Tally.append');
    await page.keyboard.press('Enter');
    await page.waitForURL(`**/a/b${urlOf('Tally.append')}`);
  });

  it('an old address forwards, without JavaScript', async () => {
    const { page } = await visit(`${host.url}start`, { javaScriptEnabled: false });
    await page.waitForURL('**/a/b/mojo/merging/');
  });

  it('a missing page gets the 404 page', async () => {
    const response = await fetch(`${host.url}no/such/page/`);
    expect(response.status).toBe(404);
    expect(await response.text()).toBe(site.read('404.html'));
  });

  it("the author's logo, accent, CSS, links, language and words apply", async () => {
    const { page } = await visit(`${host.url}mojo/merging/`, { colorScheme: 'light' });
    const style = (selector: string, name: string) =>
      page
        .locator(selector)
        .first()
        .evaluate((found, key) => getComputedStyle(found).getPropertyValue(key), name);
    expect(await page.locator('header img').evaluate((logo) => logo.clientWidth)).toBe(56);
    expect(await style('.prose > p > a', 'color')).toBe('rgb(122, 31, 162)');
    expect(await style('h1', 'letter-spacing')).toBe('3px');
    expect(await page.locator('html').getAttribute('lang')).toBe('de');
    expect(await page.getByRole('link', { name: 'Forum' }).getAttribute('href')).toBe(
      'https://example.org/forum',
    );
    expect(await page.getByRole('link', { name: 'Edit this page' }).getAttribute('href')).toBe(
      'https://example.org/edit/docs/mojo/merging.md',
    );
    await page.getByRole('button', { name: 'Suchen' }).click();
    await page.getByRole('button', { name: 'Alle' }).waitFor();
  });
});

it('a page names its canonical address, and the sitemap and llms.txt list it', () => {
  const address = 'https://example.org/a/b/mojo/merging/';
  expect(site.read('/mojo/merging/')).toContain(
    `<meta property="og:url" content="${address}"><link rel="canonical" href="${address}">`,
  );
  expect(site.read('sitemap.xml')).toContain(`<loc>${address}</loc>`);
  expect(site.read('llms.txt')).toContain(`[Merging](${address}index.md)`);
  expect(site.read('mojo/merging/index.md')).toMatch(
    /^# Merging\n[^]*\[After the example\]\(\/a\/b\/mojo\/blocks\/\)/,
  );
});
