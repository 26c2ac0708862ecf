import { afterEach, expect, it, vi } from 'vitest';
import { createProgress } from '../../src/report/progress.ts';

afterEach(() => vi.unstubAllEnvs());

/** Returns what is printed when a page is reported at each of `times`, in milliseconds. */
function shown(isTTY, times) {
  let text = '';
  let now = 0;
  const write = (chunk) => {
    text += chunk;
  };
  const progress = createProgress({ isTTY, write }, () => now);
  times.forEach((time, index) => {
    now = time;
    progress.report('Pages', index + 1, 9);
  });
  progress.clear();
  return text;
}

it('redraws one line on a terminal, and leaves nothing behind', () => {
  vi.stubEnv('CI', '');
  expect(shown(true, [50, 150])).toBe('\r\x1b[KPages: 2 of 9\r\x1b[K');
});

it('prints a plain line every few seconds in CI', () => {
  vi.stubEnv('CI', 'true');
  expect(shown(true, [1000, 3500, 4000, 7000])).toBe('Pages: 2 of 9\nPages: 4 of 9\n');
});
