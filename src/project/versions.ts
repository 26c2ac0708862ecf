import { basename, dirname, isAbsolute, resolve } from 'node:path';
import type { LibraryConfig, VersionConfig } from '../model/config.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import { type LibrarySource, projectPath } from '../model/library.ts';
import { relativePath, statOf } from '../system/files.ts';
import { UsageError } from '../system/usage-error.ts';
import { readAtRef } from './git.ts';
import {
  adapterNamed,
  describedLibrary,
  type LibraryOptions,
  type LibraryReading,
  readLibrary,
} from './library.ts';
import { isIgnoredName } from './walk.ts';

/** A library as it was. `library` is absent if it did not exist yet. */
export interface EarlierVersion {
  name: string;
  ref?: string;
  library?: LibrarySource;
  diagnostics: Diagnostic[];
}

interface Current extends LibraryOptions {
  root: string;
  config: LibraryConfig;
  library: LibrarySource;
  /** The versions are this library's own, not the project's. */
  own: boolean;
}

function fromGit(
  { root, config, library, languages, skips }: Current,
  ref: string,
): LibraryReading | undefined {
  const absolute = resolve(root, config.path);
  const only = statOf(absolute)?.isFile() ? basename(absolute) : undefined;
  const described = only !== undefined && /\.json$/i.test(only);
  const { extensions } = adapterNamed(languages, library.language);
  const wanted = (path: string): boolean => {
    if (only !== undefined) return path === only;
    const steps = path.split('/');
    const skipped = (_: string, at: number): boolean =>
      skips?.(projectPath(library, steps.slice(0, at + 1).join('/')), at < steps.length - 1) ??
      false;
    return (
      extensions.some((extension) => path.toLowerCase().endsWith(extension)) &&
      !steps.some(isIgnoredName) &&
      !steps.some(skipped)
    );
  };
  const shownAs = (path: string): string =>
    `${ref}:${described ? library.folder : projectPath(library, path)}`;
  const { files, diagnostics } = readAtRef(
    only === undefined ? absolute : dirname(absolute),
    ref,
    wanted,
    shownAs,
  );
  const first = files[0]?.text ?? diagnostics[0];
  if (first === undefined) return undefined;
  return described
    ? describedLibrary(first, library.folder, config, languages)
    : { library: { ...library, files }, diagnostics };
}

function fromFolder(
  { root, config, library, languages, skips, own }: Current,
  path: string,
): LibraryReading | undefined {
  const standIn = resolve(root, path);
  if (!statOf(standIn)) {
    throw new UsageError(
      `The folder \`${path}\` does not exist. Give one that holds this version's files.`,
    );
  }
  const request = { ...config, name: library.name, language: library.language };
  const mirrored = resolve(
    standIn,
    isAbsolute(config.path) ? relativePath(root, config.path) : config.path,
  );
  const prefix = `${relativePath(root, standIn)}/`;
  const skipsThere: LibraryOptions['skips'] = (each, isFolder) =>
    each.startsWith(prefix) && !!skips?.(each.slice(prefix.length), isFolder);
  const elsewhere = mirrored !== resolve(root, config.path) || standIn === root;
  if (elsewhere && statOf(mirrored)) {
    return readLibrary(root, { ...request, path: mirrored }, { languages, skips: skipsThere });
  }
  // A library's own version may name its sources directly.
  return own ? readLibrary(root, { ...request, path }, { languages }) : undefined;
}

/** Reads one earlier version of a library, under the library's present key and name. */
export function readVersion(current: Current, version: VersionConfig): EarlierVersion {
  const reading =
    'ref' in version ? fromGit(current, version.ref) : fromFolder(current, version.path);
  const { key, name } = current.library;
  return {
    name: version.name,
    ref: 'ref' in version ? version.ref : undefined,
    library: reading && { ...reading.library, key, name },
    diagnostics: reading?.diagnostics ?? [],
  };
}
