/** Finds the version of each language that a project uses, and the adapter for that version. */
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { LanguageAdapter } from '../model/adapter.ts';
import type { Config } from '../model/config.ts';
import { createLanguages, type Languages } from '../model/languages.ts';
import { readText, statOf } from '../system/files.ts';
import type { Settings } from './config-file.ts';

export interface PinnedLanguages {
  languages: Languages;
  /** The absolute paths of the files that a pin was looked for in and that exist. */
  files: string[];
}

/** A lock file of many platforms is larger than any source file. */
const MAX_PIN_BYTES = 32 * 2 ** 20;

/** The config's `languages` wins over a pin. Throws a `UsageError` for a version that is none. */
export async function pinLanguages(
  root: string,
  config: Config,
  settings: Settings,
  languages: Languages,
): Promise<PinnedLanguages> {
  const files = new Set<string>();
  const adapters: LanguageAdapter[] = [];
  for (const adapter of languages.all) {
    const stated = statedAdapter(adapter, config, settings, languages);
    adapters.push(stated ?? (await pinnedAdapter(adapter, root, config, files)) ?? adapter);
  }
  return { languages: createLanguages(adapters), files: [...files] };
}

function statedAdapter(
  adapter: LanguageAdapter,
  config: Config,
  { file = 'langtour.yaml', errorAt }: Settings,
  languages: Languages,
): LanguageAdapter | undefined {
  const stated = Object.entries(config.languages);
  const [label, { version } = { version: '' }] =
    stated.find(([key]) => languages.named(key) === adapter) ?? [];
  if (label === undefined || !adapter.forVersion) return undefined;

  const versioned = adapter.forVersion(version, `from ${file}`);
  if (versioned) return versioned;
  throw errorAt(
    ['languages', label, 'version'],
    `\`${version}\` is no version of ${adapter.name}. Write one such as "1.0", or a range.`,
  );
}

async function pinnedAdapter(
  adapter: LanguageAdapter,
  root: string,
  config: Config,
  files: Set<string>,
): Promise<LanguageAdapter | undefined> {
  if (!adapter.findVersion) return undefined;
  for (const folder of foldersToSearch(root, config)) {
    const pin = await adapter.findVersion((name) => {
      const path = join(folder, name);
      if (!statOf(path)?.isFile()) return undefined;
      files.add(path);
      const text = readText(path, name, MAX_PIN_BYTES);
      return typeof text === 'string' ? text : undefined;
    });
    if (!pin) continue;
    const file = relative(root, join(folder, pin.file)).replaceAll(sep, '/');
    return adapter.forVersion?.(pin.version, `from ${file}`);
  }
  return undefined;
}

/** The project's folder, then those around each library, then those up to the repository's top. */
function foldersToSearch(root: string, { libraries }: Config): Set<string> {
  const above = ancestorsOf(root);
  const topIndex = above.findIndex((folder) => statOf(join(folder, '.git')));
  const top = above[topIndex] ?? root;
  const isInside = (folder: string): boolean => {
    const path = relative(top, folder);
    return path.split(sep)[0] !== '..' && !isAbsolute(path);
  };
  const aroundLibraries = libraries.flatMap(({ path }) => ancestorsOf(resolve(root, path)));
  return new Set([root, ...aroundLibraries.filter(isInside), ...above.slice(0, topIndex + 1)]);
}

/** Returns a folder and those that contain it, innermost first. */
function ancestorsOf(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)];
}
