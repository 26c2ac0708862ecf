/** Reads an earlier version of a library, from a git ref or from a folder. */
import { basename, dirname, isAbsolute, posix, resolve } from 'node:path';
import type { LanguageAdapter } from '../model/adapter.ts';
import type { LibraryConfig, VersionConfig } from '../model/config.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import { type LibrarySource, projectPath } from '../model/library.ts';
import { relativePath, statOf } from '../system/files.ts';
import { UsageError } from '../system/usage-error.ts';
import type { Skips } from './file-set.ts';
import { readAtRef } from './git.ts';
import {
  adapterNamed,
  isJsonPath,
  isSourceFile,
  type LibraryOptions,
  type LoadedLibrary,
  parseDescription,
  readLibrary,
} from './library.ts';
import { isIgnoredName } from './walk.ts';

export interface EarlierVersion {
  name: string;
  ref?: string;
  /** It is absent if the library did not exist yet in this version. */
  library?: LibrarySource;
  diagnostics: Diagnostic[];
}

/** A library as it is in the work tree, with the options that it was read with. */
export interface CurrentLibrary extends LibraryOptions {
  root: string;
  config: LibraryConfig;
  library: LibrarySource;
  /** Whether the library lists its own versions, rather than inheriting the project's. */
  hasOwnVersions: boolean;
}

/** Git lists whole paths, so this applies to each folder on the way what `walk` would apply. */
function belongsToLibrary(
  path: string,
  adapter: LanguageAdapter,
  { library, skips }: CurrentLibrary,
): boolean {
  const names = path.split('/');
  if (!isSourceFile(path, adapter) || names.some(isIgnoredName)) return false;
  return names.every((_, index) => {
    const pathSoFar = names.slice(0, index + 1).join('/');
    const isFolder = index < names.length - 1;
    return !skips?.(projectPath(library, pathSoFar), isFolder);
  });
}

function readFromGit(current: CurrentLibrary, ref: string): LoadedLibrary | undefined {
  const { root, config, library, languages } = current;
  const absolute = resolve(root, config.path);
  const isSingleFile = statOf(absolute)?.isFile() ?? false;
  const isDescription = isSingleFile && isJsonPath(absolute);
  const adapter = adapterNamed(languages, library.language);

  const folder = isSingleFile ? dirname(absolute) : absolute;
  const includes = (path: string): boolean =>
    isSingleFile ? path === basename(absolute) : belongsToLibrary(path, adapter, current);
  const shownAs = (path: string): string =>
    `${ref}:${isDescription ? library.folder : projectPath(library, path)}`;
  const { files, diagnostics, movedFrom } = readAtRef(folder, ref, includes, shownAs);

  const firstResult = files[0]?.text ?? diagnostics[0];
  if (firstResult === undefined) return undefined;
  if (isDescription) return parseDescription(firstResult, library.folder, config, languages);
  const formerFolder = movedFrom === '' ? library.folder : posix.join(library.folder, movedFrom);
  return { library: { ...library, folder: formerFolder, files }, diagnostics };
}

/** A version's folder is an old copy of the project's, so the library has the same path in both. */
function readFromFolder(current: CurrentLibrary, path: string): LoadedLibrary | undefined {
  const { root, config, library, languages, skips } = current;
  const versionRoot = resolve(root, path);
  if (!statOf(versionRoot)) {
    throw new UsageError(
      `The folder \`${path}\` does not exist. Give one that holds this version's files.`,
    );
  }
  const request = { ...config, name: library.name, language: library.language };

  const libraryPath = isAbsolute(config.path) ? relativePath(root, config.path) : config.path;
  const copy = resolve(versionRoot, libraryPath);
  // A path such as `../lib` can lead out of the version's folder and back to the current library.
  const leadsBack = copy === resolve(root, config.path) && versionRoot !== root;
  if (!leadsBack && statOf(copy)) {
    const prefix = `${relativePath(root, versionRoot)}/`;
    const skipsInCopy: Skips = (entry, isFolder) =>
      entry.startsWith(prefix) && (skips?.(entry.slice(prefix.length), isFolder) ?? false);
    return readLibrary(root, { ...request, path: copy }, { languages, skips: skipsInCopy });
  }

  // A library's own version may name its sources directly.
  if (current.hasOwnVersions) return readLibrary(root, { ...request, path }, { languages });
  return undefined;
}

/** Reads one earlier version of a library, under the library's present key and name. */
export function readVersion(current: CurrentLibrary, version: VersionConfig): EarlierVersion {
  const loaded =
    'ref' in version ? readFromGit(current, version.ref) : readFromFolder(current, version.path);
  const { key, name } = current.library;
  return {
    name: version.name,
    ref: 'ref' in version ? version.ref : undefined,
    library: loaded && { ...loaded.library, key, name },
    diagnostics: loaded?.diagnostics ?? [],
  };
}
