/** Reads the path aliases of `tsconfig.json` and `jsconfig.json`. */
import { posix } from 'node:path';
import type * as Jsonc from 'jsonc-parser';
import { lazy } from '../system/lazy-require.ts';
import { findInSite, type SourceTree } from './source-tree.ts';

interface ConfigFile {
  extends?: unknown;
  compilerOptions?: { baseUrl?: unknown; paths?: unknown } | null;
}

interface Aliases {
  baseUrl?: string;
  /** `folder` is that of the file with `paths`, to which they are relative without a `baseUrl`. */
  paths?: { folder: string; patterns: [string, unknown][] };
}

const jsonc = lazy<typeof Jsonc>('jsonc-parser');
const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];
const MAX_CONFIG_FILES = 16;

function parseConfig(text: string): ConfigFile {
  try {
    return jsonc().parse(text, [], { allowTrailingComma: true }) ?? {};
  } catch {
    // The parser tolerates errors, but it recurses.
    return {};
  }
}

/** Follows `extends` to relative paths only, since the configs of packages have no aliases. */
function readAliases(tree: SourceTree, path: string, seen = new Set<string>()): Aliases {
  if (seen.has(path) || seen.size >= MAX_CONFIG_FILES) return {};
  seen.add(path);
  const config = parseConfig(tree.text(path) ?? '');
  const folder = posix.dirname(path);

  const aliases: Aliases = {};
  for (const parent of [config.extends].flat()) {
    if (typeof parent !== 'string' || !parent.startsWith('.')) continue;
    const parentPath = posix.join(folder, parent.endsWith('.json') ? parent : `${parent}.json`);
    Object.assign(aliases, readAliases(tree, parentPath, seen));
  }
  const { baseUrl, paths } = config.compilerOptions ?? {};
  if (typeof baseUrl === 'string') aliases.baseUrl = posix.join(folder, baseUrl);
  if (paths && typeof paths === 'object') {
    aliases.paths = { folder, patterns: Object.entries(paths) };
  }
  return aliases;
}

/** Returns what the pattern's `*` stands for, or undefined if the pattern does not match. */
function wildcardOf(pattern: string, name: string): string | undefined {
  const [prefix = '', suffix] = pattern.split('*');
  if (suffix === undefined) return name === pattern ? '' : undefined;
  const rest = name.slice(prefix.length);
  if (!name.startsWith(prefix) || !rest.endsWith(suffix)) return undefined;
  return rest.slice(0, rest.length - suffix.length);
}

/** Returns the paths that the config lets `name` mean, in the order in which to try them. */
export function aliasedPaths(tree: SourceTree, name: string, from: string): string[] {
  const config = findInSite(tree, from, CONFIG_NAMES);
  if (!config) return [];
  const { baseUrl, paths } = readAliases(tree, config.path);

  const matches = (paths?.patterns ?? []).flatMap(([pattern, targets]) => {
    const wildcard = wildcardOf(pattern, name);
    return wildcard === undefined || !Array.isArray(targets) ? [] : [{ wildcard, targets }];
  });
  const [closest] = matches.sort((a, b) => a.wildcard.length - b.wildcard.length);
  const folder = baseUrl ?? paths?.folder ?? '.';
  const { wildcard = '', targets = [] } = closest ?? {};
  const mapped = targets
    .filter((target) => typeof target === 'string')
    .map((target) => posix.join(folder, target.split('*').join(wildcard)));
  return baseUrl === undefined ? mapped : [...mapped, posix.join(baseUrl, name)];
}
