import { gzipSync } from 'node:zlib';
import { AxeBuilder } from '@axe-core/playwright';
import { HtmlValidate } from 'html-validate';
import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { DESKTOP, PHONE } from '../support/browser.ts';
import { crawl } from '../support/crawl.ts';
import { readTree } from '../support/project.ts';
import { SAMPLE_PROJECT } from './sample-project.ts';
import { eventually, useSite } from './visit.ts';

const { site, visit, urlOf } = useSite(SAMPLE_PROJECT);

function anyPageUnder(folder: RegExp) {
  const pages = Object.keys(readTree(site.out)).filter((path) => path.endsWith('.html'));
  return `/${pages.findLast((path) => folder.test(path))}`;
}

const PAGES: Record<string, () => string> = {
  'the home page': () => '/',
  'a lesson': () => '/mojo/merging/',
  'a lesson with every block': () => '/mojo/blocks/',
  'a split lesson': () => '/mojo/split/',
  'the reference index': () => '/reference/',
  'a module': () => urlOf('tallies.tally'),
  'a type': () => urlOf('Tally'),
  'the list of releases': () => '/releases/',
  'a release': () => anyPageUnder(/^releases\/.*2.0/),
  'the changes between versions': () => anyPageUnder(/^changes\//),
  'an earlier version': () => anyPageUnder(/^versions\//),
  'the 404 page': () => '/404.html',
};

async function violations(page: Page) {
  const { violations: found } = await new AxeBuilder({ page })
    .options({ rules: { 'target-size': { enabled: true } } })
    .analyze();
  return found.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

const background = (page: Page) =>
  page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);

describe.each(Object.entries(PAGES))('%s', (_, url) => {
  it.each(['light', 'dark'] as const)(
    'is accessible in the %s theme, and fits a phone',
    async (colorScheme) => {
      const { page } = await visit(url(), { colorScheme });
      expect(await violations(page)).toEqual([]);
      await page.setViewportSize(PHONE.viewport);
      expect(await violations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        360,
      );
    },
  );

  it('is valid HTML', async () => {
    const { results } = await new HtmlValidate({
      extends: ['html-validate:standard'],
    }).validateString(site.read(url()));
    expect(
      results.flatMap(({ messages }) =>
        messages.map(({ message, selector }) => `${message} (${selector})`),
      ),
    ).toEqual([]);
  });

  it('can be read, and left through the phone menu, without JavaScript', async () => {
    const { page } = await visit(url(), { ...PHONE, javaScriptEnabled: false });
    expect(await page.getByRole('heading', { level: 1 }).innerText()).not.toBe('');
    expect(await page.getByRole('button', { name: 'Search' }).count()).toBe(0);
    await page.getByRole('button', { name: 'Menu' }).tap();
    await page.locator('#lt-menu').getByRole('link', { name: 'Reference' }).first().tap();
    await page.waitForURL('**/reference/');
  });
});

it.each([
  ['light', DESKTOP],
  ['dark', PHONE],
] as const)(
  'search results and cards are accessible in the %s theme',
  async (colorScheme, device) => {
    const { page } = await visit('/mojo/merging/?q=merge', { ...device, colorScheme });
    await page.locator('.result-excerpt').first().waitFor();
    expect(await violations(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await page.locator('pre a', { hasText: 'merge' }).last().focus();
    await page.getByRole('tooltip').waitFor();
    expect(await violations(page)).toEqual([]);
  },
);

it('no link, anchor, script, style or font is dead', async () => {
  const { dead, visited } = await crawl(site.url, ['404.html', 'start/']);
  expect(dead).toEqual([]);
  expect(visited).toEqual(
    expect.arrayContaining([
      urlOf('Tally'),
      '/mojo/merging/index.md',
      expect.stringMatching(/\.woff2$/),
    ]),
  );
});

it('a lesson opens with at most 5 KB of script and 10 KB of CSS, and no data', async () => {
  site.served.length = 0;
  const { page } = await visit('/mojo/blocks/');
  await page.waitForLoadState('networkidle');
  const gzipped = (extension: string) =>
    site.served
      .filter(({ path }) => path.endsWith(extension))
      .reduce((sum, { body }) => sum + gzipSync(body).length, 0);
  expect(gzipped('.js')).toBeGreaterThan(0);
  expect(gzipped('.js')).toBeLessThanOrEqual(5000);
  expect(gzipped('.css')).toBeGreaterThan(0);
  expect(gzipped('.css')).toBeLessThanOrEqual(10_000);
  expect(gzipped('.json')).toBe(0);
});

it("the theme follows the system, or the reader's choice from the first paint", async () => {
  const { page: lightPage } = await visit('/', { colorScheme: 'light' });
  const light = await background(lightPage);
  const { page } = await visit('/', { colorScheme: 'dark' });
  const dark = await background(page);
  expect(dark).not.toBe(light);
  await page.getByLabel('Theme').selectOption('Light');
  // Without the deferred script, only what runs before the first paint can apply the choice.
  const deferred = await page.locator('script[type="module"]').getAttribute('src');
  await page.route(`**${deferred}`, (route) =>
    route.fulfill({ contentType: 'text/javascript', body: '' }),
  );
  await page.reload();
  expect(await background(page)).toBe(light);
  await page.unrouteAll();
  await page.reload();
  await page.getByLabel('Theme').selectOption('System');
  await eventually(() => background(page)).toBe(dark);
});

it('print is dark on white, without navigation, and with every tab', async () => {
  const { page } = await visit('/mojo/blocks/', { colorScheme: 'dark' });
  await page.emulateMedia({ media: 'print' });
  expect(await background(page)).toBe('rgb(255, 255, 255)');
  expect(await page.getByRole('navigation', { name: 'In this section' }).isVisible()).toBe(false);
  expect(await page.getByText('Install on macOS.').isVisible()).toBe(true);
});
