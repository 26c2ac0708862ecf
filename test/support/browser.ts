/** Starts Chromium for the tests that need a browser. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, type BrowserContextOptions, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export const DESKTOP = { viewport: { width: 1440, height: 900 } };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** Returns the path of the first of these programs that is on the PATH. */
export function onPath(names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Returns the Chromium on the PATH, or else the one in `@sparticuz/chromium`. */
export async function chromiumPath() {
  return onPath(NAMES) ?? (await import('@sparticuz/chromium')).default.executablePath();
}

export async function launchBrowser() {
  return chromium.launch({ executablePath: await chromiumPath(), args: FLAGS });
}

/**
 * Opens a page in a context of its own. `problems` gathers console errors, exceptions and requests
 * to other origins, which are refused.
 */
export async function openPage(browser: Browser, url: string, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({ ...DESKTOP, ...options });
  const problems: string[] = [];
  await context.route(
    (other) => other.origin !== new URL(url).origin,
    (route) => {
      problems.push(`Request to another origin: ${route.request().url()}`);
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on('console', (message) => {
    if (message.type() === 'error') problems.push(`${message.text()} (${message.location().url})`);
  });
  page.on('pageerror', (error) => problems.push(error.message));
  await page.goto(url);
  return { page, context, problems };
}
