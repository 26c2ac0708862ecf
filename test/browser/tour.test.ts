import { expect, it } from 'vitest';
import { PHONE } from '../support/browser.ts';
import { SAMPLE_PROJECT } from './sample-project.ts';
import { eventually, useSite } from './visit.ts';

const { visit } = useSite(SAMPLE_PROJECT);

it('the arrow keys turn pages, and the position follows', async () => {
  const { page } = await visit('/mojo/merging/');
  expect(await page.locator('.position').innerText()).toContain('1 of 3');
  await page.keyboard.press('ArrowRight');
  await page.waitForURL('**/mojo/blocks/');
  expect(await page.locator('.position').innerText()).toContain('2 of 3');
  await page.keyboard.press('ArrowLeft');
  await page.waitForURL('**/mojo/merging/');
});

it('the arrow keys are left alone in code and in search', async () => {
  const { page } = await visit('/mojo/merging/');
  await page.locator('pre a').first().press('ArrowRight');
  await page.keyboard.press('Control+K');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.type('tally');
  await page.waitForURL('**/mojo/merging/?q=tally');
});

it('a lesson is finished by reading to its end or going on, and that can be undone', async () => {
  const { page } = await visit('/mojo/merging/');
  const finished = () => page.locator('.tree .done').allInnerTexts();
  expect(await finished()).toEqual([]);
  await page.keyboard.press('End');
  await eventually(finished).toEqual(['Merging']);
  await page.getByRole('switch', { name: 'Finished' }).click();
  expect(await finished()).toEqual([]);
  await page.getByRole('link', { name: /Next/ }).click();
  await page.waitForURL('**/mojo/blocks/');
  await page.reload();
  expect(await finished()).toEqual(['Merging']);
});

it('tabs with the same labels switch together, by keyboard too, and are remembered', async () => {
  const { page } = await visit('/mojo/blocks/');
  const shown = async () =>
    (await page.getByRole('tabpanel').allInnerTexts()).map((text) => text.trim());
  await page.getByRole('tab', { name: 'macOS' }).first().click();
  await page.reload();
  expect(await shown()).toEqual(['Install on macOS.', 'Remove on macOS.']);
  await page.getByRole('tab', { name: 'macOS' }).last().press('ArrowRight');
  expect(await shown()).toEqual(['Install on Linux.', 'Remove on Linux.']);
});

it('every tab can be read without JavaScript', async () => {
  const { page } = await visit('/mojo/blocks/', { javaScriptEnabled: false });
  expect(await page.locator('.tabs').first().innerText()).toMatch(
    /Linux\s+Install on Linux.\s+macOS\s+Install on macOS/,
  );
});

it('a split lesson has its example beside the prose, but below it on a phone', async () => {
  const { page } = await visit('/mojo/split/');
  const boxes = async () => ({
    prose: (await page.getByText('This paragraph').boundingBox())!,
    code: (await page.locator('pre').boundingBox())!,
  });
  const wide = await boxes();
  expect(wide.code.x).toBeGreaterThan(wide.prose.x + wide.prose.width);
  expect(wide.code.y).toBeLessThan(wide.prose.y);

  await page.setViewportSize(PHONE.viewport);
  const narrow = await boxes();
  expect(narrow.code.y).toBeGreaterThan(narrow.prose.y + narrow.prose.height);
});

it('the table of contents marks the section being read', async () => {
  const { page } = await visit('/mojo/merging/');
  await page
    .getByRole('navigation', { name: 'On this page' })
    .getByRole('link', { name: 'Growth', exact: true })
    .click();
  await eventually(() => page.locator('.contents [aria-current]').innerText()).toBe('Growth');
});

it('on a phone the table of contents stays on screen, and closes to show the section', async () => {
  const { page } = await visit('/mojo/merging/#more-growth', PHONE);
  const contents = page.getByRole('navigation', { name: 'On this page' });
  await contents.getByText('On this page').tap();
  await contents.getByRole('link', { name: 'Zoology' }).tap();
  await contents.getByRole('link', { name: 'Zoology' }).waitFor({ state: 'hidden' });
  const bar = (await contents.boundingBox())!;
  const heading = (await page.locator('#zoology').boundingBox())!;
  expect(bar.y).toBeGreaterThan(0);
  expect(heading.y).toBeGreaterThanOrEqual(bar.y + bar.height);
});

it('focusing the header keeps the place on the page', async () => {
  const { page } = await visit('/mojo/merging/#zoology');
  const place = await page.evaluate(() => scrollY);
  await page.getByRole('button', { name: 'Search' }).focus();
  await page.keyboard.press('Tab');
  expect(await page.evaluate(() => scrollY)).toBeGreaterThanOrEqual(Math.max(place, 1));
});

it('the scripts work where storage is blocked', async () => {
  const { page } = await visit('/');
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get: () => {
        throw new Error('Blocked');
      },
    }),
  );
  await page.goto(new URL('/mojo/blocks/', page.url()).href);
  await page.getByLabel('Theme').selectOption('Dark');
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
});
