/** Finds the file that an import means. `check` and the theme's compiler both ask here. */
import { posix } from 'node:path';
import { aliasedPaths } from './aliases.ts';
import { findInSite, siteFolders, type SourceTree } from './source-tree.ts';

/** The Markdown files that can be imported. */
export const MARKDOWN_FILE = /\.mdx?$/i;

const EXTENSIONS = ['.mjs', '.js', '.mts', '.ts', '.jsx', '.tsx', '.json'];
const IMPLIED_ENDINGS = ['', ...EXTENSIONS, ...EXTENSIONS.map((ending) => `/index${ending}`)];
/** TypeScript has a file imported by the name that it will have once compiled. */
const COMPILED_EXTENSION = /\.(m?)js(x?)$/;
/** The prefixes that stand for a folder of the site by convention, with that folder. */
const CONVENTIONAL_ALIASES = [
  ['@site/', '.'],
  ['~/', 'src'],
  ['@/', 'src'],
  ['/', '.'],
] as const;
const CONTENT_CONFIGS = ['src/content.config', 'src/content/config'].flatMap((stem) =>
  ['.ts', '.mts', '.js', '.mjs'].map((extension) => stem + extension),
);

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

/** Splits `./a.txt?raw` into `./a.txt` and `?raw`. */
export function splitQuery(specifier: string): { name: string; query: string } {
  const [name = ''] = specifier.split('?', 1);
  return { name, query: specifier.slice(name.length) };
}

function withEnding(tree: SourceTree, stem: string): string | undefined {
  const sources = ['.$1ts$2', '.tsx'].map((ending) => stem.replace(COMPILED_EXTENSION, ending));
  const candidates = [...IMPLIED_ENDINGS.map((ending) => stem + ending), ...sources];
  return candidates.map(posix.normalize).find(tree.isFile);
}

function candidateStems(tree: SourceTree, name: string, from: string): string[] {
  if (isRelative(name)) return [posix.join(posix.dirname(from), name)];

  const aliased = aliasedPaths(tree, name, from);
  const alias = CONVENTIONAL_ALIASES.find(([prefix]) => name.startsWith(prefix));
  if (!alias) return aliased;
  const [prefix, target] = alias;
  const rest = name.slice(prefix.length);
  return [...aliased, ...siteFolders(tree, from).map((folder) => posix.join(folder, target, rest))];
}

/** Returns the project's file that `name`, which has no query, means in the file `from`. */
export function resolveFile(tree: SourceTree, name: string, from: string): string | undefined {
  for (const stem of candidateStems(tree, name, from)) {
    const path = withEnding(tree, stem);
    if (path !== undefined) return path;
  }
  return undefined;
}

/** Finds the file that defines Astro's content collections, and the root of its project. */
export function findContentConfig(tree: SourceTree, from: string): ReturnType<typeof findInSite> {
  return findInSite(tree, from, CONTENT_CONFIGS);
}
