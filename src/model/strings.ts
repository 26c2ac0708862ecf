import { EXAMPLE_STRINGS } from './strings/examples.ts';
import { PROSE_STRINGS } from './strings/prose.ts';
import { REFERENCE_STRINGS } from './strings/reference.ts';
import { RELEASE_STRINGS } from './strings/releases.ts';
import { SHELL_STRINGS } from './strings/shell.ts';

/** The interface's words. `{name}` marks a value to fill in. `strings` in the config replaces any of them. */
export const DEFAULT_STRINGS = {
  ...SHELL_STRINGS,
  ...PROSE_STRINGS,
  ...EXAMPLE_STRINGS,
  ...REFERENCE_STRINGS,
  ...RELEASE_STRINGS,
};

export type Strings = Record<keyof typeof DEFAULT_STRINGS, string>;

export function fill(template: string, values: Record<string, string | number>): string {
  return template.replace(/\{(\w+)\}/g, (whole, key: string) =>
    Object.hasOwn(values, key) ? String(values[key]) : whole,
  );
}
