import { readFileSync } from 'node:fs';
import { wcagContrast } from 'culori';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { accentShades, isColor } from '../../../src/parts/branding/accent.ts';

const tokens = readFileSync(new URL('../../../site/styles/tokens.css', import.meta.url), 'utf8');
const pairs = [...tokens.matchAll(/--([\w-]+): light-dark\((#\w{6}), (#\w{6})\)/g)];

describe.each(['light', 'dark'] as const)('in the %s theme', (theme) => {
  const colors = new Map(
    pairs.map(([, name, light, dark]) => [name!, theme === 'light' ? light! : dark!]),
  );
  const grounds = [
    'bg',
    'surface',
    'surface-2',
    ...['accent', 'red', 'amber', 'green', 'blue', 'violet'].map((hue) => `${hue}-soft`),
  ];
  const inks = [
    'text',
    'text-soft',
    'accent',
    'red',
    'amber',
    'green',
    'teal',
    'blue',
    'violet',
    'pink',
  ];
  const faint = (palette: Map<string, string>) =>
    [
      ...inks.flatMap((ink) => grounds.map((ground) => [ink, ground])),
      ['on-accent', 'accent'],
    ].filter(([ink, ground]) => !(wcagContrast(palette.get(ink!)!, palette.get(ground!)!) >= 4.5));

  it('every text and syntax colour is readable on every background', () => {
    expect(faint(colors)).toEqual([]);
  });

  it('that stays so with any accent', async () => {
    const accents = fc
      .integer({ min: 0, max: 0xffffff })
      .map((rgb) => `#${rgb.toString(16).padStart(6, '0')}`);
    await fc.assert(
      fc.property(accents, (accent) => {
        const { text, soft } = accentShades(accent, theme);
        expect(faint(new Map([...colors, ['accent', text], ['accent-soft', soft]]))).toEqual([]);
      }),
      { seed: 1, numRuns: 200, examples: [['#ffffff'], ['#000000'], ['#ffff00'], ['#0000ff']] },
    );
  });
});

it('an accent that is readable stays as it was given', () => {
  expect(accentShades('#5b21b6', 'light').text).toBe('#5b21b6');
});

it('an accent is a CSS colour and nothing more', () => {
  expect(
    ['teal', '#F80', 'hsl(20 90% 40%)', 'red;}body{color:red', 'blurple'].map(isColor),
  ).toEqual([true, true, true, false, false]);
});
