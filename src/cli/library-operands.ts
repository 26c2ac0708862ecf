/** What `api` and `diff` share. Both take libraries as operands, and read no project. */
import { apiFile } from '../api/symbols/api-file.ts';
import { createSymbolUrls } from '../api/symbols/urls.ts';
import { BUILT_IN } from '../languages/built-in.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import { createLanguages, type Languages } from '../model/languages.ts';
import type { LibrarySource } from '../model/library.ts';
import type { ApiFile } from '../model/symbol.ts';
import { createResolver } from '../resolve/create-resolver.ts';

/** Reads the working folder's config only if `--language` names none of the built-in ones. */
export async function languagesFor(label: string | undefined): Promise<Languages> {
  const builtIn = createLanguages(BUILT_IN);
  if (!label || builtIn.named(label)) return builtIn;
  const { languagesOf } = await import('../project/adapters.ts');
  return languagesOf('.');
}

/** Returns the libraries' `api.json`, and the syntax errors, which may have hidden some symbols. */
export function extractApi(
  libraries: LibrarySource[],
  languages: Languages,
): { api: ApiFile; syntaxErrors: Diagnostic[] } {
  const { catalog, diagnostics } = createResolver({ libraries, inventories: [], languages });
  return {
    api: apiFile(catalog, createSymbolUrls(catalog, '/'), languages),
    syntaxErrors: diagnostics.filter(({ code }) => code === 'syntax'),
  };
}
