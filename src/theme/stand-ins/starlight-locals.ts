/** Stands in for what Starlight puts in `Astro.locals`, as far as langtour knows it. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { PageProps } from '../../model/site.ts';
import { type Data, readEntryFile } from './loaders.ts';

const PLACEHOLDER = /\{\{\s*(\w+)\s*\}\}/g;

/** Reads the site's own words. Starlight's built-in ones are not known. */
function translations(root: string, lang: string): Data {
  const files = ['json', 'yml', 'yaml'].map((type) =>
    join(root, `src/content/i18n/${lang}.${type}`),
  );
  const file = files.find(existsSync);
  return file ? readEntryFile(file).data : {};
}

/** `root` is the folder of the Astro project. */
export function starlightLocals(root: string, { site, route }: PageProps): Data {
  const { lang } = site;
  function t(key: string, values: Data = {}): string {
    // A key with spaces is a sentence, which stands for itself.
    const text = translations(root, lang)[key] ?? (key.includes(' ') ? key : undefined);
    if (typeof text !== 'string') {
      throw new Error(`\`src/content/i18n\` has no text for \`${key}\``);
    }
    return text.replace(PLACEHOLDER, (_, name: string) => String(values[name] ?? ''));
  }

  const id = decodeURIComponent(route.url).replace(/^\/|\/$/g, '');
  const starlightRoute = {
    id,
    lang,
    siteTitle: site.title,
    siteTitleHref: site.base,
    entryMeta: { lang },
    entry: { id, data: { title: route.title, description: route.description } },
    headings: route.toc.map(({ depth, id: slug, text }) => ({ depth, slug, text })),
  };
  return { t, starlightRoute };
}
