import type { Page } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import { PHONE } from '../support/browser.ts';
import { serveSite } from '../support/server.ts';
import { SAMPLE_PROJECT } from './sample-project.ts';
import { eventually, useSite } from './visit.ts';

// These are enough pages for a second full-text shard.
const many = Object.fromEntries(
  Array.from({ length: 650 }, (_, n) => [
    `docs/many/p${n}.md`,
    `# Note ${n}\n\n${n < 30 ? 'A wombat.' : 'Nothing.'}\n`,
  ]),
);
const { site, visit, urlOf } = useSite({ ...SAMPLE_PROJECT, ...many });

const results = (page: Page) => page.getByRole('dialog').getByRole('link');
const first = (page: Page) => results(page).first().getAttribute('href');

async function searchFor(query: string) {
  const { page } = await visit('/');
  await page.keyboard.press('/');
  await page.keyboard.type(query);
  await page
    .getByRole('status')
    .filter({ hasText: /Results|Nothing/ })
    .waitFor({ state: 'attached' });
  return page;
}

it.each([
  ['Tally.append', 'Tally.append'],
  ['append', 'Tally.append'],
  ['apend', 'Tally.append'],
  ['tallies.Tally', 'Tally'],
  ['+=', 'Tally.__iadd__'],
])('%s finds %s first', async (query, symbol) => {
  const page = await searchFor(query);
  await eventually(() => first(page)).toBe(urlOf(symbol));
});

it.each(['mut', '@parameter'])('%s finds the lesson that teaches it', async (query) => {
  const page = await searchFor(query);
  await eventually(() => first(page)).toBe('/mojo/merging/');
});

it('a result shows kind, module and signature', async () => {
  const page = await searchFor('Tally.append');
  expect(await results(page).first().innerText()).toMatch(
    /Tally\.append\s+method\s+tallies\.tally[^]*def append\(mut self, amount: Int\)/,
  );
});

it('a removed name says when it went', async () => {
  const page = await searchFor('abacus');
  expect(await results(page).first().innerText()).toContain('Removed in 2.0');
});

it('words in prose lead to their section, with an excerpt as written', async () => {
  const page = await searchFor('aardvark');
  await eventually(() => first(page)).toBe('/mojo/merging/#zoology');
  expect(await results(page).first().innerText()).toContain(
    'An aardvark cannot count past a < b & c.',
  );
});

it('text is found in every shard, a page of results at a time', async () => {
  expect(JSON.parse(site.read('pagefind/shards.json'))).toHaveLength(2);
  const page = await searchFor('wombat');
  await eventually(() => results(page).count()).toBe(12);
  await page.getByRole('button', { name: 'Show more' }).click();
  await eventually(() => results(page).count()).toBe(30);
});

it('says so when nothing is found', async () => {
  const page = await searchFor('<azyzx>');
  await page.getByText('Nothing found for “<azyzx>”.').waitFor();
});

it('is driven by keyboard: Ctrl-K, arrows, more typing, Escape and Enter', async () => {
  const { page } = await visit('/');
  await page.keyboard.press('Control+K');
  await page.keyboard.type('Tal');
  await results(page).first().waitFor();
  await page.keyboard.press('ArrowDown');
  expect(await page.locator(':focus').getAttribute('href')).toBe(await first(page));
  await page.keyboard.type('ly');
  expect(await page.getByRole('searchbox').inputValue()).toBe('Tally');
  await page.keyboard.press('Escape');
  await page.waitForURL(site.url);
  expect(await page.getByRole('dialog').count()).toBe(0);
  await page.keyboard.type('/greet\n');
  await page.waitForURL(`**${urlOf('greet')}`);
});

it('takes a query and Enter that are typed before its code has loaded', async () => {
  const { page } = await visit('/');
  const { promise: typed, resolve } = Promise.withResolvers<undefined>();
  await page.route('**/*.js', (route) => typed.then(() => route.continue()));
  await page.keyboard.type('/greet\n');
  resolve(undefined);
  await page.waitForURL(`**${urlOf('greet')}`);
});

it('narrows by language, and its URL brings back the same results', async () => {
  const page = await searchFor('merge');
  await page.getByRole('button', { name: 'Hylo' }).click();
  await page.waitForURL('**/?q=merge&language=hylo');
  const { page: shared } = await visit(page.url());
  await shared.locator('.result-excerpt').first().waitFor();
  const urls = await results(shared).evaluateAll((links) =>
    links.map((link) => link.getAttribute('href')),
  );
  expect(urls[0]).toBe(urlOf('Greetings.merge'));
  expect(urls).toContain('/hylo/hello/');
  expect(urls.filter((url) => /reference\/mojo|mojo\/merging/.test(url!))).toEqual([]);
});

it('closes for a result on the same page', async () => {
  const { page } = await visit(urlOf('Tally'), PHONE);
  await page.getByRole('button', { name: 'Search' }).tap();
  await page.keyboard.type('Tally.append');
  await results(page).filter({ hasText: 'Tally.append' }).first().tap();
  await page.waitForURL(`**${urlOf('Tally.append')}`);
  expect(await page.getByRole('dialog').count()).toBe(0);
});

it('the / shortcut can be switched off', async () => {
  const page = await searchFor('tally');
  await page.getByRole('switch', { name: 'Open with /' }).click();
  await page.keyboard.press('Escape');
  await page.keyboard.press('/');
  expect(await page.getByRole('dialog').count()).toBe(0);
});

it('the 404 page offers a search for the missing name', async () => {
  const { page, problems } = await visit('/some/where/Tally/');
  expect(problems).toEqual([expect.stringContaining('404')]);
  // That error is expected, and would otherwise fail the test when it ends.
  problems.length = 0;
  await page.getByRole('main').getByRole('button', { name: 'Search' }).click();
  await eventually(() => first(page)).toBe(urlOf('Tally'));
});

it('finds names under a policy that forbids WebAssembly, and says what is missing', async () => {
  const stricter = await serveSite(site.out, { policy: "default-src 'self'" });
  onTestFinished(stricter.close);
  const { page } = await visit(`${stricter.url}?q=append`);
  await page.getByText('Full-text search could not start').waitFor();
  expect(await first(page)).toBe(urlOf('Tally.append'));
});
