/** Reads all the libraries of a project, each with its earlier versions. */
import type { Config, LibraryConfig } from '../model/config.ts';
import { type Diagnostic, fileNotCarriedOver } from '../model/diagnostic.ts';
import type { Languages } from '../model/languages.ts';
import type { LibrarySource } from '../model/library.ts';
import { type Settings, withKeyPosition } from './config-file.ts';
import { isExerciseFolder, isNonLibraryFolder, isTestOrExample } from './detection.ts';
import type { Excludes } from './exclusion.ts';
import type { Skips } from './file-set.ts';
import { readLibrary, withDistinctKeys } from './library.ts';
import { type CurrentLibrary, type EarlierVersion, readVersion } from './versions.ts';

export interface ProjectLibrary extends LibrarySource {
  /** `version` and `versions` are the project's unless the library has its own. */
  config: LibraryConfig;
  /** The earlier versions, oldest first. */
  earlier: EarlierVersion[];
}

/** A library that was detected, not configured, also leaves out tests, examples and the like. */
function librarySkips({ options }: Settings, excludes: Excludes): Skips {
  if (options.libraries) return excludes;
  return (path, isFolder) =>
    excludes(path) ||
    isTestOrExample(path, isFolder) ||
    (isFolder && (isNonLibraryFolder(path) || isExerciseFolder(path)));
}

function readEarlierVersions(
  current: CurrentLibrary,
  libraryIndex: number,
  settings: Settings,
): EarlierVersion[] {
  const listKey = current.hasOwnVersions ? ['libraries', libraryIndex, 'versions'] : ['versions'];
  return current.config.versions.map((version, index) => {
    const key = [...listKey, index];
    if (version.name === current.config.version) {
      const cause = `\`${version.name}\` is already the name of the work tree's version.`;
      throw settings.errorAt(key, `${cause} List only earlier ones here.`);
    }
    return withKeyPosition(settings, key, () => readVersion(current, version));
  });
}

/**
 * Throws if the folder of one of the project's versions holds none of the libraries. Every symbol
 * would otherwise be shown as added after that version.
 */
function checkVersionFolders(libraries: readonly ProjectLibrary[], settings: Settings): void {
  const allEarlier = libraries.flatMap(({ earlier }) => earlier);
  for (const [index, version] of (settings.options.versions ?? []).entries()) {
    if (!('path' in version)) continue;
    const uses = allEarlier.filter(({ name }) => name === version.name);
    if (uses.length === 0 || uses.some(({ library }) => library)) continue;

    const expected = `${version.path}/${libraries[0]?.config.path}`;
    throw settings.errorAt(
      ['versions', index],
      `\`${version.path}\` holds no library. ` +
        `It stands in for this folder, so put the sources in \`${expected}\`.`,
    );
  }
}

/** This is no error, since a tag may be older than the libraries. */
function emptyRefNotes(libraries: readonly ProjectLibrary[], settings: Settings): Diagnostic[] {
  const allEarlier = libraries.flatMap(({ earlier }) => earlier);
  const byRef = Map.groupBy(allEarlier, ({ ref }) => ref);
  return [...byRef].flatMap(([ref, uses]) => {
    const isEmpty = uses.every(({ library, diagnostics }) => !library && diagnostics.length === 0);
    if (ref === undefined || !isEmpty) return [];
    const message =
      `The ref \`${ref}\` holds no library, so every symbol is shown as added after it. ` +
      'If the sources were elsewhere then, give this version a `path` to a copy of them.';
    const note = fileNotCarriedOver(settings.file ?? 'langtour.yaml', `empty ref ${ref}`, message);
    const key = settings.options.versions ? 'versions' : 'libraries';
    return [{ ...note, ...settings.positionOf([key]) }];
  });
}

/** Throws a `UsageError` that points at the config if a library or a version is missing. */
export function readProjectLibraries(
  root: string,
  config: Config,
  settings: Settings,
  languages: Languages,
  excludes: Excludes,
): { libraries: ProjectLibrary[]; diagnostics: Diagnostic[] } {
  const skips = librarySkips(settings, excludes);
  const loaded = config.libraries.map((request, index) =>
    withKeyPosition(settings, ['libraries', index], () =>
      readLibrary(root, request, { languages, skips }),
    ),
  );

  const sources = withDistinctKeys(loaded.map(({ library }) => library));
  const libraries = sources.flatMap((library, index) => {
    const libraryConfig = config.libraries[index];
    if (!libraryConfig) return [];
    const hasOwnVersions = settings.options.libraries?.[index]?.versions !== undefined;
    const current = { root, config: libraryConfig, library, languages, skips, hasOwnVersions };
    const earlier = readEarlierVersions(current, index, settings);
    return [{ ...library, config: libraryConfig, earlier }];
  });
  checkVersionFolders(libraries, settings);

  const allEarlier = libraries.flatMap(({ earlier }) => earlier);
  const diagnostics = [...loaded, ...allEarlier].flatMap((result) => result.diagnostics);
  return { libraries, diagnostics: [...diagnostics, ...emptyRefNotes(libraries, settings)] };
}
