import { resolve } from 'node:path';
import { nearest } from '../model/suggestion.ts';
import { statOf } from '../system/files.ts';
import { UsageError } from '../system/usage-error.ts';
import { OVERRIDABLE, type Overrides } from '../theme/virtual-modules.ts';

/** So generous that some component is always suggested. */
const MAX_EDIT_DISTANCE = 24;

/** Checks the `components` option, and makes its paths absolute. */
export function resolveOverrides(astroRoot: string, components: Overrides): Overrides {
  const entries = Object.entries(components).map(([name, path]) => {
    if (!OVERRIDABLE.some((known) => known === name)) {
      const suggestion = nearest(name, OVERRIDABLE, MAX_EDIT_DISTANCE);
      throw new UsageError(
        `There is no component \`${name}\` to replace. The nearest is \`${suggestion}\`.`,
      );
    }

    const file = resolve(astroRoot, path);
    if (!statOf(file)?.isFile()) {
      throw new UsageError(`There is no file \`${path}\`. Give a path relative to Astro's root.`);
    }
    return [name, file];
  });
  return Object.fromEntries(entries);
}
