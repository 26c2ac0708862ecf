/** Stands in for Starlight's loaders and schemas, which a site's content config imports. */
import { z } from 'astro/zod';
import { type FileLoader, glob } from './loaders.ts';

type LoaderOptions = Pick<Parameters<typeof glob>[0], 'generateId'>;

export function docsLoader(options: LoaderOptions = {}): FileLoader {
  return glob({ ...options, base: 'src/content/docs', pattern: '**/[^_]*.{md,mdx,mdoc,markdown}' });
}

export function i18nLoader(): FileLoader {
  return glob({ base: 'src/content/i18n', pattern: '**/[^_]*.{json,yml,yaml}' });
}

/** Takes any front matter, and fills in the defaults that components commonly read. */
export function docsSchema(): z.ZodType {
  const sidebar = z.looseObject({ hidden: z.boolean().default(false) });
  return z.looseObject({ draft: z.boolean().default(false), sidebar: sidebar.prefault({}) });
}

export function i18nSchema(): z.ZodType {
  return z.looseObject({});
}
