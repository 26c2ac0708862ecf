/** Decides whether a name in a page means a built-in component or one of the author's own. */
import { anyOf } from '../../model/pattern.ts';
import { BUILT_IN_COMPONENTS } from '../components/built-in.ts';
import type { Component } from '../components/component.ts';
import type { Bindings } from './bindings.ts';

/** Imports from these packages give built-in components, so the packages need not be installed. */
const THEME_PACKAGE = anyOf(
  '',
  /^@theme(?:-original)?\//,
  /^@docusaurus\//,
  /^@astrojs\/starlight\/components/,
  /^astro[:/]components/,
  /^astro:assets$/,
  /^(?:astro-embed|@astro-community\/astro-embed-(?:youtube|vimeo))$/,
);
const LAST_WORD_OF_PATH = /(\w*)(?:\.astro)?$/;

/**
 * Returns the name under which to look for a built-in component: `Admonition` for `Box` after
 * `import Box from '@theme/Admonition'`. Returns undefined if the name is the author's own.
 */
export function builtInName(name: string, { imports, declarations }: Bindings): string | undefined {
  // Dialects name their components with a leading dot, which no page can import or declare.
  if (name.startsWith('.')) return name.slice(1);

  const found = imports.get(name);
  if (!found) return declarations.has(name) ? undefined : name;
  if (!THEME_PACKAGE.test(found.specifier)) return undefined;
  if (found.imported !== 'default') return found.imported;
  return LAST_WORD_OF_PATH.exec(found.specifier)?.[1];
}

/** Returns the built-in component that a name means in a page, if any. */
export function builtInComponent(name: string, bindings: Bindings): Component | undefined {
  return BUILT_IN_COMPONENTS.get(builtInName(name, bindings) ?? '');
}
