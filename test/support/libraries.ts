/** Makes libraries from inline sources, for tests that need no project on disk. */
import { apiFile } from '../../src/api/symbols/api-file.ts';
import { createSymbolUrls } from '../../src/api/symbols/urls.ts';
import { BUILT_IN } from '../../src/languages/built-in.ts';
import { createLanguages } from '../../src/model/languages.ts';
import type { LibrarySource } from '../../src/model/library.ts';
import { compareText } from '../../src/model/text-order.ts';
import { createResolver } from '../../src/resolve/create-resolver.ts';

export const languages = createLanguages(BUILT_IN);

/** Makes a library of these files. Its language follows from the first one's extension. */
export function library(files: Record<string, string>, name = 'geo'): LibrarySource {
  const sources = Object.entries(files)
    .map(([path, text]) => ({ path, text }))
    .sort((a, b) => compareText(a.path, b.path));
  const language = languages.forFile(sources[0]!.path)!.id;
  return {
    key: `${name}-${language}`,
    name,
    language,
    standard: false,
    folder: name,
    files: sources,
  };
}

export function catalogOf(...libraries: LibrarySource[]) {
  return createResolver({ libraries, inventories: [], languages }).catalog;
}

export function apiOf(...libraries: LibrarySource[]) {
  const catalog = catalogOf(...libraries);
  return apiFile(catalog, createSymbolUrls(catalog, '/'), languages).symbols;
}
