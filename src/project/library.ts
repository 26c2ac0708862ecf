/** Reads one library from disk: its source files, or a compiler's JSON description of it. */
import { basename, resolve } from 'node:path';
import type { LanguageAdapter } from '../model/adapter.ts';
import type { LibraryConfig } from '../model/config.ts';
import { aboutFile, type Diagnostic } from '../model/diagnostic.ts';
import type { Languages } from '../model/languages.ts';
import type { LibrarySource } from '../model/library.ts';
import { LIMITS } from '../model/limits.ts';
import { readText, relativePath, statOf } from '../system/files.ts';
import { messageOf, UsageError } from '../system/usage-error.ts';
import { listFileSet, readFileSet, type Skips } from './file-set.ts';

export type LibraryRequest = Pick<LibraryConfig, 'path' | 'language' | 'name' | 'standard'>;

export interface LibraryOptions {
  languages: Languages;
  skips?: Skips;
}

export interface LoadedLibrary {
  library: LibrarySource;
  /** One diagnostic for each file or folder that could not be read. */
  diagnostics: Diagnostic[];
}

/** A compiler's description holds a whole library in one file, so its limit is higher. */
const MAX_DESCRIPTION_BYTES = 16 * LIMITS.fileBytes;

/** Throws a `UsageError` if no adapter has this id or alias. */
export function adapterNamed(languages: Languages, label: string): LanguageAdapter {
  const adapter = languages.named(label);
  if (adapter) return adapter;
  const known = languages.all.map(({ id }) => `\`${id}\``).join(', ');
  throw new UsageError(
    `There is no language \`${label}\`. ` +
      `Use one of ${known}, or list an adapter for it under \`adapters\`.`,
  );
}

export function isJsonPath(path: string): boolean {
  return /\.json$/i.test(path);
}

/** Whether the file has one of the adapter's extensions, in any case. */
export function isSourceFile(
  path: string,
  { extensions }: { extensions: readonly string[] },
): boolean {
  return extensions.some((extension) => path.toLowerCase().endsWith(extension));
}

/** The name in the request wins over the one that was found. */
function requestedLibrary(
  request: LibraryRequest,
  found: Omit<LibrarySource, 'key' | 'standard'>,
): LibrarySource {
  const { language, folder, files } = found;
  const name = request.name ?? found.name;
  return { key: name, name, language, standard: request.standard, folder, files };
}

/**
 * Parses a compiler's JSON description of a library. `text` is a diagnostic if the file could not
 * be read, and `path` is relative to the project. On failure, the library has no files.
 */
export function parseDescription(
  text: string | Diagnostic,
  path: string,
  request: LibraryRequest,
  languages: Languages,
): LoadedLibrary {
  const adapters = request.language ? [adapterNamed(languages, request.language)] : languages.all;
  function failure(diagnostic: Diagnostic): LoadedLibrary {
    const language = adapters[0]?.id ?? '';
    const empty = { name: basename(path), language, folder: path, files: [] };
    return { library: requestedLibrary(request, empty), diagnostics: [diagnostic] };
  }
  if (typeof text !== 'string') return failure(text);

  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    const message = `The file is not JSON (${messageOf(error)}). Write it again with the compiler.`;
    return failure(aboutFile(path, 'unreadable-file', message));
  }

  for (const adapter of adapters) {
    const description = adapter.readDescription?.(json);
    if (!description) continue;
    const { name, files } = description;
    const library = requestedLibrary(request, { name, language: adapter.id, folder: path, files });
    return { library, diagnostics: [] };
  }
  const message =
    "The file is no compiler's description of a library. " +
    "Another site's `api.json` belongs under `inventories`.";
  return failure(aboutFile(path, 'unreadable-file', message));
}

/** Returns the language that has the most files. On a tie, the first one met wins. */
function commonestLanguage(
  paths: readonly string[],
  languages: Languages,
): LanguageAdapter | undefined {
  let commonest: LanguageAdapter | undefined;
  let mostFiles = 0;
  for (const [adapter, files] of Map.groupBy(paths, (path) => languages.forFile(path))) {
    if (!adapter || files.length <= mostFiles) continue;
    commonest = adapter;
    mostFiles = files.length;
  }
  return commonest;
}

function noSourcesError(path: string, adapters: readonly LanguageAdapter[]): UsageError {
  const extensions = adapters.flatMap((adapter) => adapter.extensions).join(', ');
  return new UsageError(
    `The library \`${path}\` has no source file (${extensions}). Give a folder of sources or, ` +
      'for a compiled package, the JSON that its compiler writes (`mojo doc`).',
  );
}

function readSources(
  root: string,
  request: LibraryRequest,
  { languages, skips }: LibraryOptions,
): LoadedLibrary {
  const absolute = resolve(root, request.path);
  const set = listFileSet(root, absolute, skips);
  const adapter = request.language
    ? adapterNamed(languages, request.language)
    : commonestLanguage(set.paths, languages);
  if (!adapter) throw noSourcesError(request.path, languages.all);
  const paths = set.paths.filter((path) => isSourceFile(path, adapter));
  if (paths.length === 0) throw noSourcesError(request.path, [adapter]);

  const { files, diagnostics } = readFileSet({ ...set, paths });
  const name = set.single ? basename(absolute).replace(/\.[^.]+$/, '') : basename(absolute);
  const found = { name: name.normalize(), language: adapter.id, folder: set.folder, files };
  return { library: requestedLibrary(request, found), diagnostics };
}

/**
 * Reads a folder of sources, one source file, or a compiler's JSON description. `request.path` is
 * relative to `root`. Throws a `UsageError` if there is no library there.
 */
export function readLibrary(
  root: string,
  request: LibraryRequest,
  options: LibraryOptions,
): LoadedLibrary {
  const absolute = resolve(root, request.path);
  const stats = statOf(absolute);
  if (!stats) {
    throw new UsageError(
      `The library \`${request.path}\` does not exist. Give the folder that holds its sources.`,
    );
  }
  if (stats.isFile() && isJsonPath(absolute)) {
    const path = relativePath(root, absolute);
    const text = readText(absolute, path, MAX_DESCRIPTION_BYTES);
    return parseDescription(text, path, request, options.languages);
  }
  return readSources(root, request, options);
}

/** Gives libraries that share a name distinct keys, by adding the language and then a number. */
export function withDistinctKeys(libraries: readonly LibrarySource[]): LibrarySource[] {
  const taken = new Set<string>();
  return libraries.map((library) => {
    const clashes = libraries.some(
      (other) => other.name === library.name && other.language !== library.language,
    );
    const stem = clashes ? `${library.name}-${library.language}` : library.name;
    let key = stem;
    for (let count = 2; taken.has(key); count++) key = `${stem}-${count}`;
    taken.add(key);
    return { ...library, key };
  });
}
