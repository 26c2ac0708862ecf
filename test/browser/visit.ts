import type { Browser, BrowserContext, BrowserContextOptions } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import type { ApiEntry } from '../../src/model/symbol.ts';
import { launchBrowser, openPage } from '../support/browser.ts';
import { buildProject } from '../support/project.ts';
import { serveSite } from '../support/server.ts';

/** Polls until an assertion holds. The timeout is long, so that a busy machine fails no test. */
export const eventually = <Value>(look: () => Value | Promise<Value>) =>
  expect.poll(look, { timeout: 20_000 });

/**
 * Builds and serves a project for the tests of one file. A test fails if a page that it visited
 * logged an error, broke the content security policy or asked another origin for anything.
 */
export function useSite(files: Record<string, string>, flags: string[] = []) {
  const site = {} as Awaited<ReturnType<typeof buildProject>> &
    Awaited<ReturnType<typeof serveSite>> & { browser: Browser };
  const opened: { context: BrowserContext; problems: string[] }[] = [];
  beforeAll(async () => {
    const built = await buildProject(files, flags);
    Object.assign(site, built, await serveSite(built.out), { browser: await launchBrowser() });
  });
  afterEach(async () => {
    const visits = opened.splice(0);
    await Promise.all(visits.map(({ context }) => context.close()));
    expect(visits.flatMap(({ problems }) => problems)).toEqual([]);
  });
  afterAll(() => Promise.all([site.browser?.close(), site.close?.()]));

  /** `url` is absolute, or starts at the site's root. */
  async function visit(url: string, options?: BrowserContextOptions) {
    const result = await openPage(site.browser, new URL(url, site.url).href, options);
    opened.push(result);
    return result;
  }

  /** Finds the URL of a symbol by the end of its dotted path. */
  function urlOf(dotted: string): string {
    const symbols: ApiEntry[] = JSON.parse(site.read('api.json')).symbols;
    return symbols.find(({ path }) => `.${path.join('.')}`.endsWith(`.${dotted}`))!.url;
  }

  return { site, visit, urlOf };
}
