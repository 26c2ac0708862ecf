import type { Bindings } from './bindings.ts';

/** The packages whose components langtour has of its own. */
const THEMES =
  /^(?:@theme(?:-original)?\/|@docusaurus\/|(?:@astrojs\/starlight\/|astro[:/])components|astro:assets$)/;

/**
 * The name under which to look for a built-in component, or undefined if the page binds the name to one of its own.
 * The reader names the components that it makes itself with a leading dot, which no page can bind.
 */
export function builtInName(name: string, { imports, declarations }: Bindings): string | undefined {
  if (name.startsWith('.')) return name.slice(1);
  const found = imports.get(name);
  if (!found) return declarations.has(name) ? undefined : name;
  if (!THEMES.test(found.specifier)) return undefined;
  return found.imported === 'default'
    ? /(\w*)(?:\.astro)?$/.exec(found.specifier)?.[1]
    : found.imported;
}
