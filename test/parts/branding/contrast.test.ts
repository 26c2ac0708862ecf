import { readFileSync } from 'node:fs';
import { wcagContrast } from 'culori';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { accentShades } from '../../../src/parts/branding/accent.ts';
import { configSchema } from '../../../src/project/config-schema.ts';

const TOKENS = readFileSync(new URL('../../../site/styles/tokens.css', import.meta.url), 'utf8');
const COLOR_TOKEN = /--([\w-]+): light-dark\((#\w{6}), (#\w{6})\)/g;

/** The ratio that WCAG 2 requires of normal text at level AA. */
const MINIMUM_CONTRAST = 4.5;

const TINTS = ['accent', 'red', 'amber', 'green', 'blue', 'violet'];
const BACKGROUNDS = ['bg', 'surface', 'surface-2', ...TINTS.map((tint) => `${tint}-soft`)];
const FOREGROUNDS = ['text', 'text-soft', 'teal', 'pink', ...TINTS];
const PAIRS = [
  ...FOREGROUNDS.flatMap((text) => BACKGROUNDS.map((background) => ({ text, background }))),
  { text: 'on-accent', background: 'accent' },
];

function unreadablePairs(palette: Map<string, string>) {
  return PAIRS.filter(({ text, background }) => {
    const contrast = wcagContrast(palette.get(text)!, palette.get(background)!);
    return Number.isNaN(contrast) || contrast < MINIMUM_CONTRAST;
  });
}

describe.each(['light', 'dark'] as const)('in the %s theme', (theme) => {
  const colors = new Map<string, string>();
  for (const [, name, light, dark] of TOKENS.matchAll(COLOR_TOKEN)) {
    colors.set(name!, theme === 'light' ? light! : dark!);
  }

  it('every text and syntax colour is readable on every background', () => {
    expect(unreadablePairs(colors)).toEqual([]);
  });

  it('every colour is still readable with any accent', async () => {
    const accents = fc
      .integer({ min: 0, max: 0xffffff })
      .map((rgb) => `#${rgb.toString(16).padStart(6, '0')}`);
    await fc.assert(
      fc.property(accents, (accent) => {
        const { text, soft } = accentShades(accent, theme);
        const palette = new Map([...colors, ['accent', text], ['accent-soft', soft]]);
        expect(unreadablePairs(palette)).toEqual([]);
      }),
      { seed: 1, numRuns: 200, examples: [['#ffffff'], ['#000000'], ['#ffff00'], ['#0000ff']] },
    );
  });
});

it('an accent that is readable stays as it was given', () => {
  expect(accentShades('#5b21b6', 'light').text).toBe('#5b21b6');
});

it.each(['teal', '#F80', 'hsl(20 90% 40%)'])('%s is accepted as an accent', (accent) => {
  expect(configSchema.safeParse({ accent }).error).toBeUndefined();
});

it.each(['red;}body{color:red', 'blurple'])('%s is refused, as it is no CSS colour', (accent) => {
  expect(configSchema.safeParse({ accent }).error?.issues).toMatchObject([{ path: ['accent'] }]);
});
