/** Fills in what the config leaves out, and makes the checks that its schema cannot. */
import { basename, resolve } from 'node:path';
import { redirectError } from '../hosting/redirects.ts';
import type { Config } from '../model/config.ts';
import type { Languages } from '../model/languages.ts';
import { nearest } from '../model/suggestion.ts';
import { statOf } from '../system/files.ts';
import type { Settings } from './config-file.ts';
import type { Options } from './config-schema.ts';
import { detectLibraries, detectPages, detectReleases } from './detection.ts';
import type { Excludes } from './exclusion.ts';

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

function definedStrings(strings: Options['strings'] = {}): Config['strings'] {
  const defined: Config['strings'] = {};
  for (const [key, text] of Object.entries(strings)) {
    if (text !== undefined) defined[key] = text;
  }
  return defined;
}

/** Adds the defaults, and detects the pages, libraries and release notes that are not named. */
export function completeConfig(
  root: string,
  options: Options,
  languages: Languages,
  excludes: Excludes,
): Config {
  // A library inherits these keys from the project, unless it has its own.
  const history = {
    version: options.version ?? DEFAULTS.version,
    versions: options.versions ?? [],
  };
  const libraries = options.libraries ?? detectLibraries(root, languages, excludes);
  const pages = options.pages ?? detectPages(root);
  const librariesHaveNotes = options.libraries?.some((library) => library.releases);
  const releases =
    options.releases ?? (librariesHaveNotes ? undefined : detectReleases(root, pages));
  return {
    ...DEFAULTS,
    title: basename(root),
    ...options,
    ...history,
    run: { ...DEFAULTS.run, ...options.run },
    strings: definedStrings(options.strings),
    pages,
    releases,
    libraries: libraries.map((library) => ({ standard: false, ...history, ...library })),
  };
}

/** Lists what `config` has by detection, in phrases such as "pages in docs". */
export function describeDetected(config: Config, options: Options, languages: Languages): string[] {
  const phrases: string[] = [];
  if (config.pages && !options.pages) phrases.push(`pages in ${config.pages}`);
  if (!options.libraries) {
    for (const { path, language = '' } of config.libraries) {
      phrases.push(`a ${languages.named(language)?.name} library in ${path}`);
    }
  }
  if (config.releases && !options.releases) phrases.push(`release notes in ${config.releases}`);
  return phrases;
}

/** A language with no adapter can still be highlighted, so only a near miss counts as a typo. */
function suggestLanguage(label: string, languages: Languages): string | undefined {
  if (languages.named(label)) return undefined;
  const ids = languages.all.map(({ id }) => id);
  return nearest(label, ids, 1);
}

/** Throws a `UsageError` for a missing logo or CSS file, a misspelt language or a bad redirect. */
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
  if (config.logo) requireFile('logo', config.logo);
  for (const path of config.css) requireFile('css', path);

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
