import { isAbsolute, relative, resolve } from 'node:path';
import picomatch from 'picomatch';

/** Takes a file or folder by its path relative to the project. */
export type Excludes = (path: string) => boolean;

/** Folders at the top of a project that tools write or fill, in case it is itself a library or the pages' folder. */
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

export function isToolFolder(path: string): boolean {
  return TOOL_FOLDERS.has(path);
}

/** A glob from the project's folder. One that is only a name with `*` holds in every folder, as in `.gitignore`. */
function fromRoot(written: string, root: string): string[] {
  const glob = written
    .normalize()
    .replace(/\\(?=[\p{L}\p{N}_]|\*\*|\*\.)/gu, '/')
    .replace(/^\.\/|\/$/g, '');
  if (isAbsolute(glob)) {
    return [relative(root, resolve(glob)).replaceAll('\\', '/'), glob.slice(1)].filter(Boolean);
  }
  return [glob.includes('*') && !glob.includes('/') ? `**/${glob}` : glob].filter(Boolean);
}

function matcher(given: readonly string[]): Excludes {
  const globs = given.flatMap((glob) => [glob, `${glob}/**`]);
  const anywhere = picomatch(
    globs.filter((glob) => glob.startsWith('**')),
    { dot: true },
  );
  const placed = picomatch(globs, { dot: true });
  // `**` does not match `..`, with which the path of a library outside the project starts.
  return (path) =>
    placed(path) || (path.startsWith('../') && anywhere(path.replace(/^(\.\.\/)+/, '')));
}

/** A glob that starts with `!` keeps what it matches, and the folders on the way to it. */
export function excluder(written: readonly string[], root: string): Excludes {
  if (written.length === 0) return () => false;
  const kept = written
    .filter((glob) => glob.startsWith('!'))
    .flatMap((glob) => fromRoot(glob.slice(1), root));
  const dropped = written
    .filter((glob) => !glob.startsWith('!'))
    .flatMap((glob) => fromRoot(glob, root));
  const [keeps, drops] = [matcher(kept), matcher(dropped)];
  const leadsToKept = (path: string): boolean => kept.some((glob) => glob.startsWith(`${path}/`));
  return (given) => {
    const path = given.normalize();
    return drops(path) && !keeps(path) && !leadsToKept(path);
  };
}
