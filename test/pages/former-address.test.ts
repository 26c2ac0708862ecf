import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';

const SCRIPT = readFileSync('site/scripts/former-address.js', 'utf8');
const ORIGIN = 'https://example.org';
const PAGES = ['/guide/', '/guide/heat/'].map((path) => ORIGIN + path);

/** Returns where the 404 page sends a reader who asked for `path`. */
async function forwarded(path: string): Promise<string | undefined> {
  let target: string | undefined;
  const location = Object.assign(new URL(ORIGIN + path), {
    replace: (url: string) => (target = url.slice(ORIGIN.length)),
  });
  const fetch = (url: string) => Promise.resolve({ ok: PAGES.includes(url) });
  await runInNewContext(SCRIPT, { location, fetch });
  return target;
}

test.each([
  ['/guide/heat.html?q=1#coil', '/guide/heat/?q=1#coil'],
  ['/guide/README.html', '/guide/'],
  ['/guide/gone.html', undefined],
  ['/guide/gone/', undefined],
])('the 404 page at %s goes to %s', async (path, target) => {
  expect(await forwarded(path)).toBe(target);
});
