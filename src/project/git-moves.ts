/** Finds where a folder was at an earlier commit, from the renames that git detects. */
import { runGit } from '../system/git-process.ts';

/** A rename in the output of `git diff-index -z --name-status`: the old path and the new one. */
const RENAME = /R\d*\0([^\0]+)\0([^\0]+)\0/g;

/**
 * Returns the former path of `folder`. Both start at the repository's top, and end in `/` unless
 * they are the top. `includes` selects the files that count, by their path in the folder.
 */
export function formerFolder(
  top: string,
  commit: string,
  folder: string,
  includes: (path: string) => boolean,
): string | undefined {
  // The index has a move as soon as `git mv` makes it.
  const diff = ['diff-index', '--cached', '-M', '--diff-filter=R', '--name-status', '-z', commit];
  const renames = runGit(top, [...diff, '--']).stdout.toString();
  const origins = [...renames.matchAll(RENAME)].flatMap(([, from = '', to = '']) => {
    const path = to.slice(folder.length);
    const isMove = to.startsWith(folder) && includes(path) && `/${from}`.endsWith(`/${path}`);
    return isMove ? [from.slice(0, -path.length)] : [];
  });
  if (origins.length === 0) return undefined;

  // A folder that still has such files did not move: the new one was split off from it.
  const tracked = runGit(top, ['ls-files', '-z']).stdout.toString().split('\0');
  const isVacated = (origin: string): boolean =>
    !tracked.some(
      (path) =>
        path.startsWith(origin) && !path.startsWith(folder) && includes(path.slice(origin.length)),
    );
  const groups = [...Map.groupBy(origins, (origin) => origin)];
  const [commonest] = groups.sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
  return commonest !== undefined && isVacated(commonest) ? commonest : undefined;
}
