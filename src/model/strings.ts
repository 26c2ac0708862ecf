import { EXAMPLE_STRINGS } from './strings/examples.ts';
import { PROSE_STRINGS } from './strings/prose.ts';
import { REFERENCE_STRINGS } from './strings/reference.ts';
import { RELEASE_STRINGS } from './strings/releases.ts';
import { SHELL_STRINGS } from './strings/shell.ts';

/**
 * The English text of the site's interface. `{name}` is a placeholder for a value. The `strings`
 * key of the config replaces any of them, so these keys are public.
 */
export const DEFAULT_STRINGS = {
  ...SHELL_STRINGS,
  ...PROSE_STRINGS,
  ...EXAMPLE_STRINGS,
  ...REFERENCE_STRINGS,
  ...RELEASE_STRINGS,
};

/** The text of the site's interface, by key. */
export type Strings = Record<keyof typeof DEFAULT_STRINGS, string>;

const PLACEHOLDER = /\{(\w+)\}/g;

/** Replaces each `{name}` with its value. A placeholder without a value stays as it is. */
export function fill(template: string, values: Record<string, string | number>): string {
  return template.replace(PLACEHOLDER, (placeholder, key: string) =>
    Object.hasOwn(values, key) ? String(values[key]) : placeholder,
  );
}
