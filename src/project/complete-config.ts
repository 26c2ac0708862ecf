/** Fills in what the config leaves out, and makes the checks that its schema cannot. */
import { basename, posix, resolve } from 'node:path';
import { redirectError } from '../hosting/redirects.ts';
import type { Config } from '../model/config.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Generator } from '../model/generator.ts';
import type { Languages } from '../model/languages.ts';
import { nearest } from '../model/suggestion.ts';
import { statOf } from '../system/files.ts';
import type { Adoption } from './adoption.ts';
import type { Settings } from './config-file.ts';
import type { Options } from './config-schema.ts';
import { detectFavicon, detectPages, detectReadme, detectReleases } from './detection.ts';
import type { Excludes } from './exclusion.ts';
import { detectLibraries } from './library-detection.ts';
import { readManifest } from './manifest.ts';
import { parseRepository, type Repository } from './repository.ts';

const DEFAULTS = {
  exclude: [],
  links: {},
  diagnostics: {},
  languages: {},
  components: {},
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

/** The folders in `src` of a Starlight or Docusaurus site. */
const SITE_FOLDERS = ['assets', 'components', 'content', 'pages', 'theme'];

function definedStrings(strings: Options['strings'] = {}): Config['strings'] {
  const defined: Config['strings'] = {};
  for (const [key, text] of Object.entries(strings)) {
    if (text !== undefined) defined[key] = text;
  }
  return defined;
}

export interface ConfigInputs {
  root: string;
  /** What the author wrote. */
  written: Options;
  /** That, and what another generator's config adds. */
  options: Options;
  languages: Languages;
  excludes: Excludes;
  generator?: Generator;
  repository?: Repository;
}

/** An author who names the pages has said what is published, so the README is not added. */
function detectHome({ root, written, excludes }: ConfigInputs, pages?: string): string | undefined {
  if (written.pages !== undefined) return undefined;
  const readme = detectReadme(root);
  return readme === undefined || readme === pages || excludes(readme) ? undefined : readme;
}

/** Sources among a site's components and static files are shown by it, and are no library. */
function sourceExclusions({ generator, options, excludes }: ConfigInputs): Excludes {
  const hasComponents = generator?.id === 'starlight' || generator?.id === 'docusaurus';
  const folders = hasComponents
    ? SITE_FOLDERS.map((name) => posix.join(generator.folder, 'src', name))
    : [];
  // mdBook's `src` is its static folder, and may hold a library too.
  const staticFolder = options.static === options.pages ? undefined : options.static;
  return (path) => path === staticFolder || folders.includes(path) || excludes(path);
}

/** The header leads to the repository, unless the author has listed its links. */
function headerLinksOf({ written, options, repository }: ConfigInputs): Config['headerLinks'] {
  const { headerLinks = [] } = options;
  if (written.headerLinks || !repository) return headerLinks;
  const { label, url } = repository;
  const isListed = headerLinks.some(
    (each) => each.label === label || parseRepository(each.link)?.url === url,
  );
  return isListed ? headerLinks : [...headerLinks, { label, link: url }];
}

/** Adds the defaults, and detects the pages, libraries and release notes that are not named. */
export function completeConfig(inputs: ConfigInputs): { config: Config; notes: Diagnostic[] } {
  const { root, options, languages, repository } = inputs;
  // A library inherits these keys from the project, unless it has its own.
  const history = {
    version: options.version ?? DEFAULTS.version,
    versions: options.versions ?? [],
  };
  const pages = options.pages ?? detectPages(root);
  const { libraries, notes } = options.libraries
    ? { libraries: options.libraries, notes: [] }
    : detectLibraries(root, languages, sourceExclusions(inputs), pages);
  const librariesHaveNotes = options.libraries?.some((library) => library.releases);
  const releases =
    options.releases ?? (librariesHaveNotes ? undefined : detectReleases(root, pages));
  const manifest = options.title && options.description ? {} : readManifest(root);
  const config: Config = {
    ...DEFAULTS,
    ...options,
    ...history,
    title: options.title ?? manifest.name ?? (repository?.name || basename(root)),
    description: options.description ?? manifest.description,
    repository: repository?.url ?? options.repository,
    headerLinks: headerLinksOf(inputs),
    favicon: options.favicon ?? detectFavicon(root, options.static),
    run: { ...DEFAULTS.run, ...options.run },
    strings: definedStrings(options.strings),
    pages,
    home: options.home ?? detectHome(inputs, pages),
    releases,
    libraries: libraries.map((library) => ({ standard: false, ...history, ...library })),
  };
  return { config, notes };
}

/** Lists what `config` has by detection, in phrases such as "pages in docs". */
export function describeDetected(
  config: Config,
  { written, languages }: ConfigInputs,
  { generator, files: [file] }: Adoption,
): string[] {
  const phrases: string[] = [];
  if (generator && file) phrases.push(`${generator.name}'s config in ${file}`);
  if (config.pages && !written.pages) phrases.push(`pages in ${config.pages}`);
  const isOwnFolder = config.static !== undefined && config.static !== config.pages;
  if (isOwnFolder && !written.static) phrases.push(`static files in ${config.static}`);
  if (!written.libraries) {
    for (const { path, language = '' } of config.libraries) {
      phrases.push(`a ${languages.named(language)?.name} library in ${path}`);
    }
  }
  if (config.releases && !written.releases) phrases.push(`release notes in ${config.releases}`);
  return phrases;
}

/** A language with no adapter can still be highlighted, so only a near miss counts as a typo. */
function suggestLanguage(label: string, languages: Languages): string | undefined {
  if (languages.named(label)) return undefined;
  const ids = languages.all.map(({ id }) => id);
  return nearest(label, ids, 1);
}

/** Throws a `UsageError` for a missing file or folder, a misspelt language or a bad redirect. */
export function checkConfig(
  root: string,
  config: Config,
  settings: Settings,
  languages: Languages,
): void {
  function requireFile(key: string, path: string): void {
    if (statOf(resolve(root, path))?.isFile()) return;
    const message = `There is no file \`${path}\`. Give a path relative to the config.`;
    throw settings.errorAt([key], message);
  }
  for (const key of ['logo', 'darkLogo', 'favicon'] as const) {
    if (config[key]) requireFile(key, config[key]);
  }
  if (settings.options.home) requireFile('home', settings.options.home);
  for (const path of config.css) requireFile('css', path);
  if (config.static && !statOf(resolve(root, config.static))?.isDirectory()) {
    const message = `There is no folder \`${config.static}\`. Give a path relative to the config.`;
    throw settings.errorAt(['static'], message);
  }

  const suggestion = suggestLanguage(config.language ?? '', languages);
  if (suggestion) {
    const message = `There is no language \`${config.language}\`. Did you mean \`${suggestion}\`?`;
    throw settings.errorAt(['language'], message);
  }

  for (const [from, to] of Object.entries(config.redirects)) {
    const message = redirectError(from, to);
    if (message) throw settings.errorAt(['redirects', from], message);
  }
}
