import { basename, dirname, join, resolve } from 'node:path';
import type { LanguageAdapter } from '../model/adapter.ts';
import type { LibraryConfig } from '../model/config.ts';
import { aboutFile, type Diagnostic } from '../model/diagnostic.ts';
import type { Languages } from '../model/languages.ts';
import { type LibrarySource, projectPath } from '../model/library.ts';
import { LIMITS } from '../model/limits.ts';
import { readFiles, readText, relativePath, statOf } from '../system/files.ts';
import { messageOf, UsageError } from '../system/usage-error.ts';
import { walk } from './walk.ts';

export type LibraryRequest = Pick<LibraryConfig, 'path' | 'language' | 'name' | 'standard'>;

export interface LibraryOptions {
  languages: Languages;
  /** Takes paths relative to the project. */
  skips?: (path: string, isFolder: boolean) => boolean;
}

export interface LibraryReading {
  library: LibrarySource;
  diagnostics: Diagnostic[];
}

/** A compiler's description holds a whole library in one file. */
const DESCRIPTION_BYTES = 16 * LIMITS.fileBytes;

export function adapterNamed(languages: Languages, label: string): LanguageAdapter {
  const adapter = languages.named(label);
  if (adapter) return adapter;
  const known = languages.all.map(({ id }) => `\`${id}\``).join(', ');
  throw new UsageError(
    `There is no language \`${label}\`. Use one of ${known}, or list an adapter for it under \`adapters\`.`,
  );
}

/** Reads a compiler's JSON description of a library. `shownAs` is its path in the project. */
export function describedLibrary(
  text: string | Diagnostic,
  shownAs: string,
  request: LibraryRequest,
  languages: Languages,
): LibraryReading {
  const candidates = request.language ? [adapterNamed(languages, request.language)] : languages.all;
  const reading = (
    language: string,
    found: string,
    files: LibrarySource['files'],
    diagnostics: Diagnostic[],
  ): LibraryReading => {
    const name = request.name ?? found;
    return {
      library: { key: name, name, language, standard: request.standard, folder: shownAs, files },
      diagnostics,
    };
  };
  const failure = (diagnostic: Diagnostic): LibraryReading =>
    reading(candidates[0]?.id ?? '', basename(shownAs), [], [diagnostic]);
  if (typeof text !== 'string') return failure(text);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    return failure(
      aboutFile(
        shownAs,
        'unreadable-file',
        `The file is not JSON (${messageOf(error)}). Write it again with the compiler.`,
      ),
    );
  }
  for (const adapter of candidates) {
    const description = adapter.readDescription?.(json);
    if (description) return reading(adapter.id, description.name, description.files, []);
  }
  const message =
    "The file is no compiler's description of a library. Another site's `api.json` belongs under `inventories`.";
  return failure(aboutFile(shownAs, 'unreadable-file', message));
}

function commonestLanguage(
  paths: readonly string[],
  languages: Languages,
): LanguageAdapter | undefined {
  const groups = [...Map.groupBy(paths, (path) => languages.forFile(path))].filter(
    ([adapter]) => adapter,
  );
  return groups.sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}

/** Reads a folder of sources, one source file, or a compiler's JSON description. `request.path` is relative to `root`. */
export function readLibrary(
  root: string,
  request: LibraryRequest,
  { languages, skips }: LibraryOptions,
): LibraryReading {
  const absolute = resolve(root, request.path);
  const stats = statOf(absolute);
  if (!stats) {
    throw new UsageError(
      `The library \`${request.path}\` does not exist. Give the folder that holds its sources.`,
    );
  }
  if (stats.isFile() && /\.json$/i.test(absolute)) {
    const shownAs = relativePath(root, absolute);
    return describedLibrary(
      readText(absolute, shownAs, DESCRIPTION_BYTES),
      shownAs,
      request,
      languages,
    );
  }

  const home = stats.isDirectory() ? absolute : dirname(absolute);
  const folder = relativePath(root, home) || '.';
  const inProject = (path: string): string => projectPath({ folder }, path);
  const listing = stats.isDirectory()
    ? walk(home, (path, isFolder) => skips?.(inProject(path), isFolder) ?? false)
    : { paths: [basename(absolute)], diagnostics: [] };
  const adapter = request.language
    ? adapterNamed(languages, request.language)
    : commonestLanguage(listing.paths, languages);
  const paths = listing.paths.filter((path) =>
    adapter?.extensions.some((extension) => path.toLowerCase().endsWith(extension)),
  );
  if (!adapter || paths.length === 0) {
    const extensions = (adapter ? [adapter] : languages.all)
      .flatMap((each) => each.extensions)
      .join(', ');
    const remedy =
      'Give a folder of sources or, for a compiled package, the JSON that its compiler writes (`mojo doc`).';
    throw new UsageError(
      `The library \`${request.path}\` has no source file (${extensions}). ${remedy}`,
    );
  }
  const { files, diagnostics } = readFiles(paths, (path) =>
    readText(join(home, path), inProject(path)),
  );
  const name =
    request.name ??
    (stats.isDirectory() ? basename(home) : basename(absolute).replace(/\.[^.]+$/, '')).normalize();
  return {
    library: { key: name, name, language: adapter.id, standard: request.standard, folder, files },
    diagnostics: [
      ...listing.diagnostics.map((each) => ({ ...each, file: inProject(each.file) })),
      ...diagnostics,
    ],
  };
}

/** Gives libraries that share a name distinct keys. */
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
