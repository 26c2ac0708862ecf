/** Asks git about the work tree that a project lies in. Nothing here fails for lack of git. */
import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folderOf } from '../model/path.ts';
import { relativePath, statOf } from '../system/files.ts';
import { runGit } from '../system/git-process.ts';

export interface Checkout {
  /** The project's folder within the repository. It is `''` at the top. */
  folder: string;
  /** The address of the remote, as git has it. It may hold credentials. */
  remote?: string;
  /** The current branch if the remote has it, and otherwise the remote's default branch. */
  branch?: string;
  /** The files that git tracks, and their folders, from the top. It is absent if there are none. */
  tracked?: ReadonlySet<string>;
}

const USUAL_BRANCHES = ['main', 'master'];
const REMOTE_URL = /^remote\.(.+)\.url (.+)$/;

/** Returns the nearest folder, from `start` upwards, that is the top of a work tree. */
export function findRepository(start: string): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    if (statOf(join(folder, '.git'))) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}

/** Returns git's output, or `''` if it fails. */
function askGit(top: string, ...args: string[]): string {
  const { succeeded, stdout } = runGit(top, args);
  return succeeded ? stdout.toString() : '';
}

/** Prefers `origin`, and else takes the first. */
function findRemote(top: string): { name: string; url: string } | undefined {
  const lines = askGit(top, 'config', '--local', '--get-regexp', '^remote\\..*\\.url$');
  const remotes = lines.split('\n').flatMap((line) => {
    const [, name, url] = REMOTE_URL.exec(line) ?? [];
    return name && url ? [{ name, url }] : [];
  });
  return remotes.find(({ name }) => name === 'origin') ?? remotes[0];
}

function findBranch(top: string, remote: string): string | undefined {
  const current = askGit(top, 'symbolic-ref', '--quiet', '--short', 'HEAD').trim() || undefined;
  const prefix = `refs/remotes/${remote}/`;
  const wanted = ['HEAD', ...USUAL_BRANCHES, current ?? 'HEAD'].map((name) => prefix + name);
  const lines = askGit(top, 'for-each-ref', '--format=%(refname) %(symref)', ...wanted).split('\n');
  const targets = new Map(lines.map((line) => line.split(' ', 2) as [string, string]));

  const isPushed = (name: string): boolean => targets.has(prefix + name);
  if (current !== undefined && isPushed(current)) return current;
  const defaultBranch = targets.get(`${prefix}HEAD`)?.slice(prefix.length);
  return defaultBranch || (USUAL_BRANCHES.find(isPushed) ?? current);
}

function trackedPaths(top: string): Set<string> | undefined {
  const paths = new Set<string>();
  for (const file of askGit(top, 'ls-files', '-z').normalize().split('\0')) {
    for (let path = file; path !== '' && !paths.has(path); path = folderOf(path)) paths.add(path);
  }
  return paths.size > 0 ? paths : undefined;
}

/** Returns undefined outside a repository, and for a folder of which git tracks nothing. */
export function readCheckout(root: string): Checkout | undefined {
  const realRoot = realpathSync(root);
  const top = findRepository(realRoot);
  if (top === undefined) return undefined;

  const folder = relativePath(top, realRoot).normalize();
  const tracked = trackedPaths(top);
  if (folder !== '' && tracked?.has(folder) === false) return undefined;
  const remote = findRemote(top);
  return {
    folder,
    remote: remote?.url,
    branch: findBranch(top, remote?.name ?? 'origin'),
    tracked,
  };
}

/** Returns the remote's default branch as the clone knows it, and else the likeliest one. */
export function defaultBranchOf(top: string): string | undefined {
  const remote = findRemote(top)?.name ?? 'origin';
  const prefix = `refs/remotes/${remote}/`;
  const head = askGit(top, 'symbolic-ref', '--quiet', `${prefix}HEAD`).trim();
  if (head.startsWith(prefix)) return head.slice(prefix.length);
  const exists = (name: string): boolean =>
    askGit(top, 'for-each-ref', prefix + name, `refs/heads/${name}`) !== '';
  return USUAL_BRANCHES.find(exists) ?? findBranch(top, remote);
}
