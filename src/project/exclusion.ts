/** Decides which files and folders are never read as pages or sources. */
import { isAbsolute, relative, resolve } from 'node:path';
import picomatch from 'picomatch';
import { relativePath } from '../system/files.ts';
import type { Options } from './config-schema.ts';

/** Whether a file or folder is left out. The path is relative to the project. */
export type Excludes = (path: string) => boolean;

/**
 * Folders at the top of a project that tools fill. They matter when the project's own folder is a
 * library or the pages' folder.
 */
const TOOL_FOLDERS = new Set([
  'dist',
  'build',
  'out',
  'target',
  '_site',
  '_build',
  'vendor',
  'venv',
]);

/** A backslash before a name, `**` or `*.`. Any other backslash is an escape. */
const WINDOWS_SEPARATOR = /\\(?=[\p{L}\p{N}_]|\*\*|\*\.)/gu;
const LEADING_DOT_OR_TRAILING_SLASH = /^\.\/|\/$/g;
const LEADING_PARENTS = /^(\.\.\/)+/;

/** Converts a glob as the author wrote it to the globs, relative to `root`, that it may mean. */
function relativeGlobs(written: string, root: string): string[] {
  const glob = written
    .normalize()
    .replace(WINDOWS_SEPARATOR, '/')
    .replace(LEADING_DOT_OR_TRAILING_SLASH, '');
  if (isAbsolute(glob)) {
    // A leading slash means the file system's root or, as in `.gitignore`, the project's.
    const fromSystemRoot = relative(root, resolve(glob)).replaceAll('\\', '/');
    const fromProjectRoot = glob.slice(1);
    return [fromSystemRoot, fromProjectRoot].filter(Boolean);
  }
  // A pattern with no folder, such as `*.txt`, applies in every folder, as in `.gitignore`.
  if (glob.includes('*') && !glob.includes('/')) return [`**/${glob}`];
  return glob === '' ? [] : [glob];
}

/** Matches what the globs name, and everything below it. */
function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const withContents = globs.flatMap((glob) => [glob, `${glob}/**`]);
  const unanchored = withContents.filter((glob) => glob.startsWith('**'));
  const matches = picomatch(withContents, { dot: true });
  const matchesUnanchored = picomatch(unanchored, { dot: true });
  return (path) => {
    if (matches(path)) return true;
    // The path of a library outside the project starts with `..`, which `**` does not match.
    return path.startsWith('../') && matchesUnanchored(path.replace(LEADING_PARENTS, ''));
  };
}

/**
 * Compiles the config's `exclude` list. A glob that starts with `!` keeps what it matches, and the
 * folders on the way to it.
 */
export function excluder(written: readonly string[], root: string): Excludes {
  if (written.length === 0) return () => false;
  const keptGlobs = written
    .filter((glob) => glob.startsWith('!'))
    .flatMap((glob) => relativeGlobs(glob.slice(1), root));
  const droppedGlobs = written
    .filter((glob) => !glob.startsWith('!'))
    .flatMap((glob) => relativeGlobs(glob, root));

  const isKept = globMatcher(keptGlobs);
  const isDropped = globMatcher(droppedGlobs);
  const leadsToKept = (path: string): boolean =>
    keptGlobs.some((glob) => glob.startsWith(`${path}/`));
  return (given) => {
    const path = given.normalize();
    return isDropped(path) && !isKept(path) && !leadsToKept(path);
  };
}

/** Excludes what `exclude` names, what tools write, and the folders of earlier versions. */
export function exclusionsOf(
  root: string,
  { exclude = [], versions = [], libraries = [] }: Options,
): Excludes {
  const excludes = excluder(exclude, root);
  const allVersions = [...versions, ...libraries.flatMap((library) => library.versions ?? [])];
  const versionFolders = new Set(
    allVersions
      .filter((version) => 'path' in version)
      .map(({ path }) => relativePath(root, resolve(root, path))),
  );
  return (path) => TOOL_FOLDERS.has(path) || versionFolders.has(path) || excludes(path);
}
