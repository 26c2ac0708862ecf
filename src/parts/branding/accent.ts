import { clampChroma, formatHex, type Oklch, oklch, wcagContrast } from 'culori';
import { hashedPath } from '../../hosting/hashed-path.ts';
import type { Asset } from '../../model/site.ts';

/** Each `ground` is harder to read on than any background of that theme. `step` moves lightness away from it. */
const THEMES = {
  light: { ground: '#e6e6e6', step: -0.005, tint: 0.95 },
  dark: { ground: '#303030', step: 0.005, tint: 0.28 },
};
const AA_CONTRAST = 4.5;

const hex = (color: Oklch): string => formatHex(clampChroma(color, 'oklch'));

/** The accent as text and as a tinted background. It keeps its hue, and its lightness too if that is readable. */
export function accentShades(
  accent: string,
  theme: keyof typeof THEMES,
): { text: string; soft: string } {
  const color = oklch(accent.trim().toLowerCase());
  if (!color) {
    throw new Error(`\`${accent}\` is not a colour. Write one as in CSS, such as "#0a6b63".`);
  }
  const { ground, step, tint } = THEMES[theme];
  let l = Math.min(1, Math.max(0, color.l));
  while (l >= 0 && l <= 1 && wcagContrast(hex({ ...color, l }), ground) < AA_CONTRAST) l += step;
  return {
    text: hex({ ...color, l }),
    soft: hex({ ...color, l: tint, c: Math.min(color.c, 0.022) }),
  };
}

export function accentStylesheet(accent: string): Asset {
  const [light, dark] = [accentShades(accent, 'light'), accentShades(accent, 'dark')];
  const text = `:root{--accent:light-dark(${light.text},${dark.text});--accent-soft:light-dark(${light.soft},${dark.soft})}\n`;
  return { path: hashedPath('accent.css', text), text };
}
