/** Finds and merges the files of Hugo's config. */
import { posix } from 'node:path';
import { once } from '../model/once.ts';
import type { ProjectFiles } from './config/project-files.ts';
import type { Setting } from './config/setting.ts';
import {
  type Entry,
  entryOf,
  list,
  merged,
  type Table,
  table,
  type Value,
} from './config/value.ts';
import type { SiteDraft } from './site-draft.ts';

const EXTENSIONS = ['.toml', '.yaml', '.yml', '.json'];
const DEFAULT_FOLDER = 'config/_default';
/** A file in the config folder: its key, and the language that it is for. */
const PART_NAME = /^(\w+)(?:\.([\w-]+))?\.(?:toml|ya?ml|json)$/;

export const HUGO_NAMES = EXTENSIONS.map((extension) => `hugo${extension}`);
/** Other tools have files of these names too. */
export const OLD_NAMES = EXTENSIONS.map((extension) => `config${extension}`);
const ALL_NAMES = [...HUGO_NAMES, ...OLD_NAMES];

export function findInConfigFolder(files: ProjectFiles, folder: string): string | undefined {
  return files.firstFile(posix.join(folder, DEFAULT_FOLDER), ALL_NAMES);
}

/** Returns the config of the site in `folder`. Hugo ignores the case of keys, so all are in lower case. */
export function readHugoConfig(site: SiteDraft, folder: string): Setting {
  const main = site.files.firstFile(folder, ALL_NAMES);
  const parts = site.files.list(posix.join(folder, DEFAULT_FOLDER)).flatMap(({ name }) => {
    const [, key, language] = PART_NAME.exec(name) ?? [];
    if (key === undefined) return [];
    const value = site.readValue(posix.join(folder, DEFAULT_FOLDER, name));
    const isWhole = key === 'hugo' || key === 'config';
    const isWrapped = value.kind === 'table' && value.entries.size === 1 && value.entries.has(key);
    const ownKeys = isWhole || isWrapped || (language && key === 'languages') ? [] : [key];
    const keys = language ? ['languages', language, ...ownKeys] : ownKeys;
    return [
      keys.reduceRight<Value>((inner, each) => table([[each, entryOf(inner)]], value.place), value),
    ];
  });
  const values = [...(main ? [site.readValue(main)] : []), ...parts].map(inLowerCase);
  return values.length === 0 ? site.noSettings() : site.settingOf(values.reduce(merged));
}

/** Aliases can name one table many times, so each is converted only once. */
const lowerCaseTables = new WeakMap<Table, Table>();

function inLowerCase(value: Value): Value {
  if (value.kind === 'table') return tableInLowerCase(value);
  if (value.kind !== 'list') return value;
  const items = value.items.map((item) => (item.kind === 'table' ? tableInLowerCase(item) : item));
  return list(items, value.place);
}

function tableInLowerCase(original: Table): Table {
  const known = lowerCaseTables.get(original);
  if (known) return known;
  const entries = [...original.entries].map(([key, entry]): [string, Entry] => [
    key.toLowerCase(),
    { place: entry.place, value: once(() => inLowerCase(entry.value())) },
  ]);
  const converted = table(entries, original.place);
  lowerCaseTables.set(original, converted);
  return converted;
}
