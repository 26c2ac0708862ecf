import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { PHONE } from '../support/browser.ts';
import { MERGE_PROGRAM, SAMPLE_PROJECT } from './sample-project.ts';
import { eventually, useSite } from './visit.ts';

const { visit, urlOf } = useSite(SAMPLE_PROJECT);
const LESSON = '/mojo/merging/';
const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };

const name = (page: Page, text: string) =>
  page.locator('pre').getByRole('link', { name: text, exact: true }).last();
const card = (page: Page) => page.getByRole('tooltip');
const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

it.each([true, false])(
  'a click on a name leads to its reference entry (JavaScript: %s)',
  async (javaScriptEnabled) => {
    const { page } = await visit('/hylo/hello/', { javaScriptEnabled });
    await name(page, 'greet').click();
    await page.waitForURL(`**${urlOf('greet')}`);
    expect(await page.locator('main').innerText()).toContain('Says hello.');
  },
);

describe('a card', () => {
  it('opens by mouse with signature, summary and import, and stays under the pointer', async () => {
    const { page } = await visit(LESSON);
    await name(page, 'merge').hover();
    expect(await card(page).innerText()).toMatch(
      /def merge\(mut into: Tally, other: Tally\)[^]*Adds one tally[^]*from tallies import merge/,
    );
    await card(page).getByText('Adds one tally').hover();
    await page.waitForTimeout(500);
    expect(await card(page).isVisible()).toBe(true);
    await page.getByRole('heading', { level: 1 }).hover();
    await card(page).waitFor({ state: 'hidden' });
  });

  it('opens by keyboard, describes its name, and closes with Escape', async () => {
    const { page } = await visit(LESSON);
    await page.getByRole('link', { name: 'Skip this example' }).focus();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Tab');
    await card(page).getByText('A running total.').waitFor();
    expect(await page.locator(':focus').getAttribute('aria-describedby')).toBe(
      await card(page).getAttribute('id'),
    );
    await page.keyboard.press('Escape');
    await card(page).waitFor({ state: 'hidden' });
    expect(await page.locator(':focus').innerText()).toBe('Tally');
  });

  it('opens on screen at a tap, closes at one elsewhere, and lets a second one through', async () => {
    const { page } = await visit(LESSON, PHONE);
    for (const text of ['merge', 'finish']) {
      await page.locator('pre').getByRole('link', { name: text }).first().tap();
      await card(page).getByText(`import ${text}`).waitFor();
      const { x, y, width, height } = (await card(page).boundingBox())!;
      expect(x).toBeGreaterThanOrEqual(0);
      expect(y).toBeGreaterThanOrEqual(0);
      expect(x + width).toBeLessThanOrEqual(360);
      expect(y + height).toBeLessThanOrEqual(740);
      await page.getByRole('heading', { level: 1 }).tap();
      await card(page).waitFor({ state: 'hidden' });
    }
    await name(page, 'merge').tap();
    await card(page).getByRole('link', { name: 'Go to definition' }).waitFor();
    await name(page, 'merge').tap();
    await page.waitForURL(`**${urlOf('tally.merge')}`);
  });

  it('shows the declaration of a local, over several lines if need be', async () => {
    const { page } = await visit(LESSON);
    await name(page, 'left').hover();
    expect(await card(page).locator('code').textContent()).toBe('var left = Tally(1)');
    await name(page, 'double').hover();
    await eventually(() => card(page).locator('code').textContent()).toBe(
      'def double(\n    n: Int,\n) -> Int:',
    );
  });

  it('shows markup in a doc comment as text', async () => {
    const { page } = await visit('/mojo/split/');
    await name(page, 'append').hover();
    expect(await card(page).innerText()).toContain('Counts');
    expect(await card(page).locator('b').count()).toBe(0);
  });
});

describe('copied text equals the source', () => {
  it('by the button', async () => {
    const { page } = await visit(LESSON, CLIPBOARD);
    await page.getByRole('button', { name: 'Copy' }).click();
    await page.getByText('Copied').waitFor();
    expect(await clipboard(page)).toBe(MERGE_PROGRAM);
  });

  it('by the button, on a host without the Clipboard API', async () => {
    const { page } = await visit(LESSON, CLIPBOARD);
    await page.evaluate(() => Object.assign(navigator.clipboard, { writeText: undefined }));
    await page.getByRole('button', { name: 'Copy' }).click();
    await eventually(() => clipboard(page)).toBe(MERGE_PROGRAM);
  });

  it('by selection, while a card is open', async () => {
    const { page } = await visit(LESSON, CLIPBOARD);
    await name(page, 'merge').hover();
    await card(page).waitFor();
    await page.locator('pre').first().selectText();
    await page.keyboard.press('ControlOrMeta+C');
    expect(await clipboard(page)).toBe(MERGE_PROGRAM);
  });
});

it('a keyboard gets past an example in one step', async () => {
  const { page } = await visit(LESSON);
  await page.locator('.prose > p a').first().focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  const { position, afterAndOutside } = await page.evaluate(() => ({
    position: document.querySelector('pre')!.compareDocumentPosition(document.activeElement!),
    afterAndOutside: Node.DOCUMENT_POSITION_FOLLOWING,
  }));
  expect(position).toBe(afterAndOutside);
});

it('kinds of mark differ in their underline, and the switch hides them on every page', async () => {
  const { page } = await visit(LESSON);
  const lines = () =>
    page
      .locator('[data-mutates]')
      .evaluateAll((marks) => marks.map((mark) => getComputedStyle(mark).borderBottomStyle));
  expect(await lines()).toEqual(['solid', 'dashed']);
  await page.getByRole('switch', { name: 'Marks' }).click();
  expect(await lines()).toEqual(['none', 'none']);
  await page.goto(new URL('/mojo/split/', page.url()).href);
  expect(await lines()).toEqual(['none']);
});
