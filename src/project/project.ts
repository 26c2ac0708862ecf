/** Reads a whole project into memory. `readProject` is the entry point of this folder. */
import { resolve } from 'node:path';
import type { ApiLink } from '../generators/found-site.ts';
import type { Config } from '../model/config.ts';
import { aboutFile, type Diagnostic } from '../model/diagnostic.ts';
import type { Generator } from '../model/generator.ts';
import type { Languages } from '../model/languages.ts';
import type { Inventory } from '../model/library.ts';
import { parseRecords, RESULTS_FILE } from '../model/run-record.ts';
import { projectFolder, readText, statOf } from '../system/files.ts';
import { UsageError } from '../system/usage-error.ts';
import { filesImportedBy } from './adapter-modules.ts';
import { loadLanguages } from './adapters.ts';
import { type Adoption, adoptSite, withAdopted } from './adoption.ts';
import {
  checkConfig,
  completeConfig,
  type ConfigInputs,
  describeDetected,
} from './complete-config.ts';
import { readSettings, type Settings, withKeyPosition } from './config-file.ts';
import type { KeyPath, Options } from './config-schema.ts';
import { type Excludes, exclusionsOf } from './exclusion.ts';
import { findForge, type Forge } from './forge.ts';
import { readInventories, standardInventories } from './inventories.ts';
import { pinLanguages } from './pins.ts';
import { type ProjectLibrary, readProjectLibraries } from './project-libraries.ts';
import {
  CATEGORY_FILE,
  notesOf,
  type PageFiles,
  type ProseFiles,
  readProseFiles,
  readReleaseFiles,
  type ReleaseFiles,
  withHome,
} from './prose-files.ts';
import { displacedReadme, unpublishedDocs, unpublishedReadme } from './unpublished.ts';

/** All of the author's files that a site is made from, read and decoded. */
export interface Project {
  /** The absolute path of the project's folder. */
  root: string;
  config: Config;
  /** Returns the location of a key in the config file, for a diagnostic. */
  placeOf(key: KeyPath): Pick<Diagnostic, 'file' | 'line' | 'column'>;
  /** The adapters, each for the version of its language that the project uses. */
  languages: Languages;
  /** The absolute paths of the files that may pin those versions. */
  pinFiles: string[];
  /** The generator that the pages were written for, if its config was found. */
  generator?: Generator;
  /** That generator's config files. The first is the one by which it was recognised. */
  generatorFiles: string[];
  /** That generator's redirects. Unlike the config's, they give way to pages. */
  formerRedirects: Record<string, string>;
  /** That generator's links to API pages. They stand in `config` until the reference is known. */
  apiLinks: ApiLink[];
  /** Where the project's files are on the web, if their repository is on a known forge. */
  forge?: Forge;
  pages: PageFiles;
  libraries: ProjectLibrary[];
  inventories: Inventory[];
  releases: ReleaseFiles[];
  /** The text of `langtour-results.json`, which holds the recorded results of examples. */
  recorded?: string;
  /** What was detected rather than configured, in phrases such as "pages in docs". */
  found: string[];
  diagnostics: Diagnostic[];
}

/** Reads the project's release notes, and then those of each library that has its own. */
function readReleases(
  root: string,
  projectNotes: string | undefined,
  libraries: readonly ProjectLibrary[],
  settings: Settings,
  excludes: Excludes,
): ReleaseFiles[] {
  function read(path: string | undefined, key: KeyPath, library?: string): ReleaseFiles[] {
    if (path === undefined) return [];
    const files = withKeyPosition(settings, key, () => readReleaseFiles(root, path, excludes));
    return [{ ...files, library }];
  }
  return [
    ...read(projectNotes, ['releases']),
    ...libraries.flatMap(({ config, key }, index) =>
      read(config.releases, ['libraries', index, 'releases'], key),
    ),
  ];
}

/** Reads the pages, except for release notes that are in the same folder. */
function readPages(
  root: string,
  pagesPath: string | undefined,
  releases: readonly ReleaseFiles[],
  settings: Settings,
  excludes: Excludes,
): ProseFiles {
  if (pagesPath === undefined) return { folder: '.', single: false, files: [], diagnostics: [] };
  const notePaths = new Set(releases.flatMap(notesOf).map(({ path }) => path));
  const skips = (path: string): boolean => excludes(path) || notePaths.has(path);
  return withKeyPosition(settings, ['pages'], () =>
    readProseFiles(root, pagesPath, skips, CATEGORY_FILE),
  );
}

/** A results file that cannot be parsed is an error, since the next run would overwrite it. */
function readResultsFile(root: string): { text?: string; diagnostics: Diagnostic[] } {
  const path = resolve(root, RESULTS_FILE);
  if (!statOf(path)) return { diagnostics: [] };

  const text = readText(path, RESULTS_FILE, Infinity);
  if (typeof text !== 'string') return { diagnostics: [text] };
  if (parseRecords(text)) return { text, diagnostics: [] };
  const message =
    'This is damaged, or from a later langtour. ' +
    'Restore it from git, or delete it and run `langtour check --run`.';
  return { diagnostics: [aboutFile(RESULTS_FILE, 'unreadable-file', message)] };
}

/** Where another generator was found, its own notes name what its site does not have. */
function unpublishedNotes(
  { root, written, excludes }: ConfigInputs,
  { files, notes }: Adoption,
  pages: PageFiles,
): Diagnostic[] {
  if (written.pages !== undefined) return unpublishedReadme(root, pages, excludes);
  const others = files.length + notes.length > 0 ? [] : unpublishedDocs(root, pages, excludes);
  return [...others, ...displacedReadme(pages)];
}

/** A key that was adopted is placed in the other generator's config. */
function keyLocator(settings: Settings, { options, files }: Adoption): Project['placeOf'] {
  return (key) => {
    const name = key[0] as keyof Options;
    const isAdopted = settings.options[name] === undefined && options[name] !== undefined;
    if (isAdopted && files[0]) return { file: files[0], line: 1, column: 1 };
    return { file: settings.file ?? 'langtour.yaml', ...settings.positionOf(key) };
  };
}

/** Throws a `UsageError` for a bad config. Keys in `overrides` replace those of `langtour.yaml`. */
export async function readProject(folder: string, overrides: object = {}): Promise<Project> {
  const root = projectFolder(folder);
  const settings = readSettings(root, overrides);
  const languages = await loadLanguages(root, settings);
  const written = settings.options;
  const adoption = adoptSite(root, settings);
  const options = withAdopted(written, adoption.options);
  const excludes = exclusionsOf(root, options);
  const { repository, forge } = findForge(root, written.repository, adoption);
  const { generator } = adoption;
  const inputs = { root, written, options, languages, excludes, generator, repository };
  const { config, notes } = completeConfig(inputs);
  checkConfig(root, config, settings, languages);

  const sources = readProjectLibraries(root, config, settings, languages, excludes);
  const { libraries } = sources;
  const releases = readReleases(root, config.releases, libraries, settings, excludes);
  const ownPages = readPages(root, config.pages, releases, settings, excludes);
  const pages = withHome(root, ownPages, config.home);
  const unreadable = [sources, pages, ...releases].flatMap(({ diagnostics }) => diagnostics);
  if ([pages.files, libraries, releases, unreadable].every((list) => list.length === 0)) {
    throw new UsageError(
      `There is nothing to build in ${root}: no pages, sources or changelog. ` +
        'Run `langtour init`, or name them in `langtour.yaml`.',
    );
  }

  const placeOf = keyLocator(settings, adoption);
  const otherSites = await readInventories(root, config.inventories, (index) =>
    placeOf(['inventories', index]),
  );
  const pinned = await pinLanguages(root, config, settings, languages);
  const standard = await standardInventories(pinned.languages, libraries);
  const results = readResultsFile(root);

  return {
    root,
    config,
    placeOf,
    languages: pinned.languages,
    pinFiles: pinned.files,
    generator,
    generatorFiles: adoption.files,
    formerRedirects: adoption.options.redirects ?? {},
    apiLinks: adoption.apiLinks,
    forge,
    pages,
    libraries,
    inventories: [...otherSites.inventories, ...standard],
    releases,
    recorded: results.text,
    found: describeDetected(config, inputs, adoption),
    diagnostics: [
      ...unreadable,
      ...adoption.notes,
      ...notes,
      ...unpublishedNotes(inputs, adoption, pages),
      ...otherSites.diagnostics,
      ...results.diagnostics,
    ],
  };
}

/** Returns the absolute paths of the folders and files that a project is read from. */
export function inputsOf({ root, config, generatorFiles, pinFiles }: Project): string[] {
  const versionFolders = config.libraries
    .flatMap((library) => library.versions)
    .flatMap((version) => ('path' in version ? [version.path] : []));
  const inventories = config.inventories.map((source) =>
    typeof source === 'string' ? source : source.from,
  );
  const paths = [
    '.',
    config.pages,
    config.home,
    config.static,
    config.releases,
    config.logo,
    config.darkLogo,
    config.favicon,
    ...generatorFiles,
    ...pinFiles,
    ...config.css,
    ...Object.values(config.components),
    ...config.adapters,
    ...config.adapters.flatMap((adapter) => filesImportedBy(resolve(root, adapter))),
    ...versionFolders,
    ...inventories,
    ...config.libraries.flatMap(({ path, releases }) => [path, releases]),
  ];
  const absolute = paths.filter((path) => path !== undefined).map((path) => resolve(root, path));
  return [...new Set(absolute)];
}
