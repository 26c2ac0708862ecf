import { basename, resolve } from 'node:path';
import { redirectFault } from '../hosting/redirects.ts';
import type { Config, LibraryConfig } from '../model/config.ts';
import { aboutFile, type Diagnostic } from '../model/diagnostic.ts';
import type { Languages } from '../model/languages.ts';
import type { Inventory, LibrarySource } from '../model/library.ts';
import { parseRecords, RESULTS_FILE } from '../model/run-record.ts';
import { nearest } from '../model/suggestion.ts';
import { projectFolder, readText, relativePath, statOf } from '../system/files.ts';
import { UsageError } from '../system/usage-error.ts';
import { loadLanguages } from './adapters.ts';
import { readSettings, type Settings } from './config-file.ts';
import {
  detectLibraries,
  detectPages,
  detectReleases,
  isOutsideFolder,
  isTestOrExample,
} from './detection.ts';
import { excluder, type Excludes, isToolFolder } from './exclusion.ts';
import { readInventories } from './inventories.ts';
import { readLibrary, withDistinctKeys } from './library.ts';
import {
  CATEGORY_FILE,
  notesOf,
  type ProseFiles,
  readProseFiles,
  readReleaseFiles,
  type ReleaseFiles,
} from './prose-files.ts';
import { type EarlierVersion, readVersion } from './versions.ts';

export interface ProjectLibrary extends LibrarySource {
  /** `version` and `versions` are the project's unless the library has its own. */
  config: LibraryConfig;
  /** Oldest first. */
  earlier: EarlierVersion[];
}

/** All of the author's files that a site is made from, read and decoded. */
export interface Project {
  /** Absolute. */
  root: string;
  config: Config;
  /** Where the config has a key. */
  placeOf(key: readonly PropertyKey[]): Pick<Diagnostic, 'file' | 'line' | 'column'>;
  languages: Languages;
  pages: ProseFiles;
  libraries: ProjectLibrary[];
  inventories: Inventory[];
  releases: ReleaseFiles[];
  /** The text of the file of recorded example results. */
  recorded?: string;
  /** What was found rather than configured, in words for the author. */
  found: string[];
  diagnostics: Diagnostic[];
}

const DEFAULTS = {
  exclude: [],
  links: {},
  version: 'latest',
  versions: [],
  inventories: [],
  adapters: [],
  runners: {},
  redirects: {},
  headerLinks: [],
  css: [],
  lang: 'en',
  run: { seconds: 60, outputBytes: 65_536 },
} satisfies Partial<Config>;

/** What is never read as a page or a source: what `exclude` names, what tools write, and the folders of earlier versions. */
function exclusionsOf(
  root: string,
  { exclude = [], versions = [], libraries = [] }: Settings['options'],
): Excludes {
  const excludes = excluder(exclude, root);
  const standIns = new Set(
    [...versions, ...libraries.flatMap((library) => library.versions ?? [])].flatMap((each) =>
      'path' in each ? [relativePath(root, resolve(root, each.path))] : [],
    ),
  );
  return (path) => isToolFolder(path) || standIns.has(path) || excludes(path);
}

/** Points a reader's complaint at the key that led to it. */
function blaming<Result>({ errorAt }: Settings, path: PropertyKey[], read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof UsageError ? errorAt(path, error.message) : error;
  }
}

function completeConfig(
  root: string,
  { options }: Settings,
  languages: Languages,
  found: string[],
): Config {
  const shared = { version: options.version ?? DEFAULTS.version, versions: options.versions ?? [] };
  const libraries = (
    options.libraries ?? detectLibraries(root, languages, exclusionsOf(root, options))
  ).map((library) => ({ standard: false, ...shared, ...library }));
  const pages = options.pages ?? detectPages(root);
  const ownNotes = options.libraries?.some(({ releases }) => releases);
  const releases = options.releases ?? (ownNotes ? undefined : detectReleases(root, pages));
  if (pages && !options.pages) found.push(`pages in ${pages}`);
  if (!options.libraries) {
    found.push(
      ...libraries.map(
        ({ path, language = '' }) => `a ${languages.named(language)?.name} library in ${path}`,
      ),
    );
  }
  if (releases && !options.releases) found.push(`release notes in ${releases}`);
  const strings = Object.fromEntries(
    Object.entries(options.strings ?? {}).flatMap(([key, value]) =>
      value === undefined ? [] : [[key, value]],
    ),
  );
  return {
    ...DEFAULTS,
    title: basename(root),
    ...options,
    ...shared,
    run: { ...DEFAULTS.run, ...options.run },
    strings,
    pages,
    releases,
    libraries,
  };
}

function readLibraries(
  root: string,
  config: Config,
  settings: Settings,
  languages: Languages,
  diagnostics: Diagnostic[],
): ProjectLibrary[] {
  const excludes = exclusionsOf(root, settings.options);
  const detected = !settings.options.libraries;
  const skips = (path: string, isFolder: boolean): boolean =>
    excludes(path) ||
    (detected && (isTestOrExample(path, isFolder) || (isFolder && isOutsideFolder(path))));
  const sources = config.libraries.map((library, index) => {
    const reading = blaming(settings, ['libraries', index], () =>
      readLibrary(root, library, { languages, skips }),
    );
    diagnostics.push(...reading.diagnostics);
    return reading.library;
  });
  const libraries = withDistinctKeys(sources).flatMap((library, index) => {
    const libraryConfig = config.libraries[index];
    if (!libraryConfig) return [];
    const own = settings.options.libraries?.[index]?.versions !== undefined;
    const earlier = libraryConfig.versions.map((version, at) => {
      const key = [...(own ? ['libraries', index] : []), 'versions', at];
      if (version.name === libraryConfig.version) {
        throw settings.errorAt(
          key,
          `\`${version.name}\` is already the name of the work tree's version. List only earlier ones here.`,
        );
      }
      return blaming(settings, key, () =>
        readVersion({ root, config: libraryConfig, library, languages, skips, own }, version),
      );
    });
    diagnostics.push(...earlier.flatMap((version) => version.diagnostics));
    return [{ ...library, config: libraryConfig, earlier }];
  });
  // Otherwise every symbol would be said to have come after that version.
  for (const [at, version] of (settings.options.versions ?? []).entries()) {
    const readings = libraries
      .flatMap(({ earlier }) => earlier)
      .filter(({ name }) => name === version.name);
    if (!('path' in version) || readings.length === 0 || readings.some(({ library }) => library)) {
      continue;
    }
    const expected = `${version.path}/${libraries[0]?.config.path}`;
    throw settings.errorAt(
      ['versions', at],
      `\`${version.path}\` holds no library. It stands in for this folder, so put the sources in \`${expected}\`.`,
    );
  }
  return libraries;
}

/** A results file that cannot be understood stops the build, since the next run would overwrite it. */
function readRecorded(root: string, diagnostics: Diagnostic[]): string | undefined {
  if (!statOf(resolve(root, RESULTS_FILE))) return undefined;
  const text = readText(resolve(root, RESULTS_FILE), RESULTS_FILE, Infinity);
  if (typeof text === 'string' && parseRecords(text)) return text;
  const message =
    'This is damaged, or from a later langtour. Restore it from git, or delete it and run `langtour check --run`.';
  diagnostics.push(
    typeof text === 'string' ? aboutFile(RESULTS_FILE, 'unreadable-file', message) : text,
  );
  return undefined;
}

/** The shipped tables of the standard libraries whose sources the project lacks. */
export async function standardInventories(
  languages: Languages,
  libraries: readonly LibrarySource[],
): Promise<Inventory[]> {
  const lacking = languages.all.filter(
    ({ id }) => !libraries.some(({ language, standard }) => standard && language === id),
  );
  const tables = await Promise.all(
    lacking.map(async (adapter) => ({
      name: adapter.name,
      symbols: await adapter.standardInventory?.(),
    })),
  );
  return tables.flatMap(({ name, symbols }) =>
    symbols ? [{ name, symbols, standard: true }] : [],
  );
}

/** Throws a `UsageError` for a bad config. Keys in `overrides` replace those of `langtour.yaml`. */
export async function readProject(folder: string, overrides: object = {}): Promise<Project> {
  const root = projectFolder(folder);
  const settings = readSettings(root, overrides);
  const languages = await loadLanguages(root, settings);
  const found: string[] = [];
  const diagnostics: Diagnostic[] = [];
  const config = completeConfig(root, settings, languages, found);
  const excludes = exclusionsOf(root, settings.options);
  for (const [key, paths] of [
    ['logo', config.logo ? [config.logo] : []],
    ['css', config.css],
  ] as const) {
    const missing = paths.find((path) => !statOf(resolve(root, path))?.isFile());
    if (missing) {
      throw settings.errorAt(
        [key],
        `There is no file \`${missing}\`. Give a path relative to the config.`,
      );
    }
  }
  const meant = languages.named(config.language ?? '')
    ? undefined
    : nearest(
        config.language ?? '',
        languages.all.map(({ id }) => id),
        1,
      );
  if (meant) {
    throw settings.errorAt(
      ['language'],
      `There is no language \`${config.language}\`. Did you mean \`${meant}\`?`,
    );
  }
  for (const [from, to] of Object.entries(config.redirects)) {
    const fault = redirectFault(from, to);
    if (fault) throw settings.errorAt(['redirects', from], fault);
  }

  const libraries = readLibraries(root, config, settings, languages, diagnostics);
  const notes = [
    { path: config.releases, key: ['releases'], library: undefined },
    ...libraries.map(({ config: { releases }, key }, index) => ({
      path: releases,
      key: ['libraries', index, 'releases'],
      library: key,
    })),
  ];
  const releases = notes.flatMap(({ path, key, library }) =>
    path === undefined
      ? []
      : [{ ...blaming(settings, key, () => readReleaseFiles(root, path, excludes)), library }],
  );
  const notePaths = new Set(releases.flatMap(notesOf).map(({ path }) => path));
  const { pages: pagesPath } = config;
  const pages =
    pagesPath === undefined
      ? { folder: '.', single: false, files: [], diagnostics: [] }
      : blaming(settings, ['pages'], () =>
          readProseFiles(
            root,
            pagesPath,
            (path) => excludes(path) || notePaths.has(path),
            CATEGORY_FILE,
          ),
        );
  diagnostics.push(...pages.diagnostics, ...releases.flatMap((each) => each.diagnostics));
  if (pages.files.length + libraries.length + releases.length + diagnostics.length === 0) {
    throw new UsageError(
      `There is nothing to build in ${root}: no pages, sources or changelog. Run \`langtour init\`, or name them in \`langtour.yaml\`.`,
    );
  }

  const placeOf: Project['placeOf'] = (key) => ({
    file: settings.file ?? 'langtour.yaml',
    ...settings.positionOf(key),
  });
  const others = await readInventories(root, config.inventories, (index) =>
    placeOf(['inventories', index]),
  );
  const inventories = [...others.inventories, ...(await standardInventories(languages, libraries))];
  diagnostics.push(...others.diagnostics);
  return {
    root,
    config,
    placeOf,
    languages,
    pages,
    libraries,
    inventories,
    releases,
    recorded: readRecorded(root, diagnostics),
    found,
    diagnostics,
  };
}

/** The folders and files that a project is read from, as absolute paths. */
export function inputsOf({ root, config }: Project): string[] {
  const versions = config.libraries
    .flatMap((library) => library.versions)
    .flatMap((version) => ('path' in version ? [version.path] : []));
  const inventories = config.inventories.map((each) =>
    typeof each === 'string' ? each : each.from,
  );
  const paths = [
    '.',
    config.pages,
    config.releases,
    config.logo,
    ...config.css,
    ...config.adapters,
    ...versions,
    ...inventories,
    ...config.libraries.flatMap(({ path, releases }) => [path, releases]),
  ];
  return [...new Set(paths.flatMap((path) => (path === undefined ? [] : [resolve(root, path)])))];
}
