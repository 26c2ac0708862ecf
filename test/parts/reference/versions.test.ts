import { AxeBuilder } from '@axe-core/playwright';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { launchBrowser, openPage, PHONE } from '../../support/browser.ts';
import { crawl } from '../../support/crawl.ts';
import { buildProject } from '../../support/project.ts';
import { serveSite } from '../../support/server.ts';
import { memberHtml } from './members.ts';

const countedType = (name: string) => `struct ${name}:
  """A counted reference."""
  def count(self) -> Int: pass`;

// 2.0 respells `add`, deprecates `size`, changes `sort` and adds `length`.
// 3.0 renames `Arc`, removes `size` and adds `Deque`.
const FILES = {
  'langtour.yaml': `libraries: [{ path: geo }]
version: "3.0"
versions: [{ name: "1.0", path: old/1 }, { name: "2.0", path: old/2 }]`,
  'docs/index.md': '# Home',
  'CHANGELOG.md':
    '## 3.0\n\n- Other things.\n- New: `Deque`.\n\n## 2.0\n\n- More.\n\n## 1.0\n\n- First.',

  'old/1/geo/__init__.mojo': '',
  'old/1/geo/core.mojo': `${countedType('Arc')}
struct List:
  fn add(inout self, x: Int): pass
  fn size(self): pass
  fn sort(self): pass`,

  'old/2/geo/__init__.mojo': '',
  'old/2/geo/core.mojo': `${countedType('Arc')}
struct List:
  fn add(mut self, x: Int): pass
  @deprecated("Use \`length\`.")
  fn size(self): pass
  fn sort(self, stable: Bool): pass
  fn length(self) -> Int: pass`,

  'geo/__init__.mojo': '',
  'geo/core.mojo': `${countedType('ArcPointer')}
struct List:
  def add(mut self, x: Int): pass
  def sort(self, stable: Bool): pass
  def length(self) -> Int: pass`,
  'geo/deque.mojo': 'struct Deque:\n  def pop(mut self): pass',
};

let site: Awaited<ReturnType<typeof buildProject>>;
let server: Awaited<ReturnType<typeof serveSite>>;
let browser: Browser;
beforeAll(async () => {
  site = await buildProject(FILES, ['--base', '/a/', '--site', 'https://example.org']);
  [server, browser] = await Promise.all([serveSite(site.out, { base: '/a/' }), launchBrowser()]);
}, 240_000);
afterAll(() => Promise.all([server?.close(), browser?.close()]));

const LIST = '/reference/mojo/geo/core/List/';
const DEQUE = '/reference/mojo/geo/deque/Deque/';

/** Lists the history notes in some HTML, each as its label and its target. */
function events(html: string): string[] {
  const notes = html.matchAll(/class="ref-event"[^>]*><a href="([^"]*)">([^<]*)/g);
  return Array.from(notes, ([, href, label]) => `${label} ${href}`);
}

const memberOf = (page: string, id: string) => memberHtml(site.read(page), id);

describe('history', () => {
  it('links an addition to the note that mentions it, and the note links back', () => {
    const [addition] = events(site.read(DEQUE));
    expect(addition).toMatch(/^Added in 3.0 \/a\/releases\/3.0\/#.+$/);
    const [, anchor] = addition!.split('#');
    expect(site.read('/releases/3.0/')).toMatch(
      new RegExp(`id="${anchor}"[^>]*>New: <a [^>]*href="/a${DEQUE}"`),
    );
  });

  it('has no note for a member of the oldest version whose keywords were only respelled', () => {
    expect(events(memberOf(LIST, 'add'))).toEqual([]);
  });

  it('has notes for a change, a deprecation, a removal and a renaming', () => {
    expect(events(memberOf(LIST, 'sort'))).toEqual(['Changed in 2.0 /a/releases/2.0/']);
    expect(events(memberOf('/versions/2.0/mojo/geo/core/List/', 'size'))).toEqual([
      'Deprecated in 2.0 /a/releases/2.0/',
      'Removed in 3.0 /a/releases/3.0/',
    ]);
    expect(events(site.read('/reference/mojo/geo/core/ArcPointer/'))).toEqual([
      'Renamed from Arc in 3.0 /a/releases/3.0/',
    ]);
  });

  it('has a page of marked changes for each version, which the release links to', () => {
    expect(site.read('/changes/geo/2.0/')).toMatch(/<ins>, .{0,80}stable.{0,80}Bool.{0,10}<\/ins>/);
    expect(site.read('/changes/geo/3.0/')).toContain('id="added-deque-Deque"');
    expect(site.read('/releases/3.0/')).toContain('href="/a/changes/geo/3.0/"');
  });
});

describe('earlier versions', () => {
  it('carry a notice, and stay out of the sitemap and api.json', () => {
    expect(site.read('/versions/1.0/mojo/geo/core/List/')).toContain(
      'This page describes version 1.0',
    );
    expect(site.read(LIST)).not.toContain('ref-notice');
    for (const file of ['sitemap.xml', 'api.json']) {
      expect(site.read(file)).not.toContain('/versions/');
    }
  });

  it('have no dead link or anchor', async () => {
    const { dead, visited } = await crawl(server.url);
    expect(dead).toEqual([]);
    expect(visited).toContain('/a/versions/1.0/mojo/geo/core/Arc/');
  });
});

describe('in a browser', () => {
  const open = (path: string, options = {}) =>
    openPage(browser, server.url + path.slice(1), options);

  async function pick(page: Page, version: string) {
    const before = page.url();
    await page.locator('.ref-versions summary').click();
    await page.locator('.ref-versions a', { hasText: version }).click();
    await page.waitForURL((url) => url.href !== before);
  }

  it('the picker follows a renamed symbol there and back, without script', async () => {
    const { page } = await open('/reference/mojo/geo/core/ArcPointer/', {
      javaScriptEnabled: false,
    });
    await pick(page, '1.0');
    expect(await page.locator('h1').textContent()).toBe('Arc');
    await pick(page, '3.0');
    expect(await page.locator('h1').textContent()).toBe('ArcPointer');
  });

  it('the picker explains an absence, without script', async () => {
    const { page } = await open(DEQUE, { javaScriptEnabled: false });
    await pick(page, '2.0');
    expect(page.url()).toContain('/versions/2.0/');
    expect(await page.locator(':target').innerText()).toMatch(/deque\.Deque\s+Added in 3\.0/);
  });

  it('the picker keeps the member, or says why it is missing', async () => {
    const { page, problems } = await open(`${LIST}#length`);
    await pick(page, '2.0');
    expect(await page.locator(':target h3').innerText()).toBe('length');
    await pick(page, '1.0');
    expect(await page.locator(':target').innerText()).toMatch(/length\s+Added in 2\.0/);
    expect(problems).toEqual([]);
  });

  it('search finds a removed name with its version and replacement, but no old page', async () => {
    const { page } = await open(LIST);
    await page.keyboard.press('/');
    for (const [name, explanation] of [
      ['size', 'Removed in 3.0; now length'],
      ['Arc', 'Removed in 3.0; now ArcPointer'],
    ]) {
      await page.locator('dialog input').first().fill(name!);
      await page
        .locator('dialog a[href*="/changes/geo/3.0/#"]', { hasText: explanation })
        .waitFor();
    }
    expect(await page.locator('dialog a[href*="/versions/"]').count()).toBe(0);
  });

  it.each(['/changes/geo/3.0/', '/versions/2.0/mojo/geo/core/List/', '/versions/2.0/'])(
    '%s is accessible and fits a phone',
    async (path) => {
      const { page } = await open(path, PHONE);
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    },
  );
});
