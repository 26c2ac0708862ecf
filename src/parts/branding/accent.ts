import type * as Culori from 'culori';
import { hashedPath } from '../../hosting/hashed-path.ts';
import type { Asset } from '../../model/site.ts';
import { lazy } from '../../system/lazy-require.ts';

const culori = lazy<typeof Culori>('culori');

/**
 * For each theme: a `background` that is harder to read on than any that the theme has, the `step`
 * that moves a colour's lightness away from it, and the lightness of a tinted background.
 */
const THEMES = {
  light: { background: '#e6e6e6', step: -0.005, tint: 0.95 },
  dark: { background: '#303030', step: 0.005, tint: 0.28 },
};
const AA_CONTRAST = 4.5;
const MAX_TINT_CHROMA = 0.022;

function toHex(color: Culori.Oklch): string {
  const { clampChroma, formatHex } = culori();
  return formatHex(clampChroma(color, 'oklch'));
}

/**
 * The accent as a text colour and as a tinted background. It keeps its hue, and its lightness too
 * if that is readable.
 */
export function accentShades(
  accent: string,
  theme: keyof typeof THEMES,
): { text: string; soft: string } {
  const { oklch, wcagContrast } = culori();
  const color = oklch(accent.trim().toLowerCase());
  if (!color) {
    throw new Error(`\`${accent}\` is not a colour. Write one as in CSS, such as "#0a6b63".`);
  }
  const { background, step, tint } = THEMES[theme];
  const lacksContrast = (l: number): boolean =>
    wcagContrast(toHex({ ...color, l }), background) < AA_CONTRAST;

  let lightness = Math.min(1, Math.max(0, color.l));
  while (lightness >= 0 && lightness <= 1 && lacksContrast(lightness)) lightness += step;
  return {
    text: toHex({ ...color, l: lightness }),
    soft: toHex({ ...color, l: tint, c: Math.min(color.c, MAX_TINT_CHROMA) }),
  };
}

export function accentStylesheet(accent: string): Asset {
  const light = accentShades(accent, 'light');
  const dark = accentShades(accent, 'dark');
  const text =
    `:root{--accent:light-dark(${light.text},${dark.text});` +
    `--accent-soft:light-dark(${light.soft},${dark.soft})}\n`;
  return { path: hashedPath('accent.css', text), text };
}
