/** The modules that langtour supplies to an author's components, so that none need be installed. */

export const CONTENT_MODULE = 'astro:content';

/** Each module's file, relative to langtour's own folder. */
export const STARLIGHT_STAND_INS: ReadonlyMap<string, string> = new Map([
  ['@astrojs/starlight/components', 'src/theme/stand-ins/starlight-components.ts'],
  ['@astrojs/starlight/loaders', 'src/theme/stand-ins/starlight-content.ts'],
  ['@astrojs/starlight/schema', 'src/theme/stand-ins/starlight-content.ts'],
]);

const THEME_COMPONENT = /^langtour\/(components\/\w+\.astro)$/;

/** Returns the file, relative to langtour's folder, for `langtour/components/Footer.astro`. */
export function themeComponentFile(specifier: string): string | undefined {
  const path = THEME_COMPONENT.exec(specifier)?.[1];
  return path && `site/${path}`;
}
