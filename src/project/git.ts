/** Reads files as they were at a git ref. */
import { posix, resolve } from 'node:path';
import { LIMITS } from '../model/limits.ts';
import { decodeText, fileTooLarge, readFiles, type ReadResult } from '../system/files.ts';
import { gitMayFetch, runGit } from '../system/git-process.ts';
import { UsageError } from '../system/usage-error.ts';
import { formerFolder } from './git-moves.ts';

interface GitBlob {
  path: string;
  id: string;
}

interface SizedBlob extends GitBlob {
  size: number;
}

export interface FilesAtRef extends ReadResult {
  /** The way from the folder to where it was at the ref. It is `''` unless the folder has moved. */
  movedFrom: string;
}

/** A regular file in the output of `git ls-tree`: mode, type, id and path. */
const FILE_ENTRY = /^100\d+ blob (\w+)\t(.*)$/s;
/** Captures the name of the remote that has what a partial clone lacks. */
const PROMISOR = /^remote\.(.+)\.promisor true$/m;
/** Captures the folder that git's advice on a repository of another owner names. */
const SAFE_DIRECTORY = /--add safe\.directory (.+)/;

/** Returns git's output, or undefined if git fails. */
function git(folder: string, args: string[], input?: string): Buffer | undefined {
  const { error, succeeded, stdout, stderr } = runGit(folder, args, input);
  if (error) {
    throw new UsageError(
      `Git cannot be run (${error.message}). ` +
        'Install it, or give this version a `path` instead of a `ref`.',
    );
  }
  const [, refused] = SAFE_DIRECTORY.exec(stderr) ?? [];
  if (refused !== undefined) {
    throw new UsageError(
      'Git refuses this repository, because another user owns it. ' +
        `If you trust it, run \`git config --global --add safe.directory ${refused}\`.`,
    );
  }
  return succeeded ? stdout : undefined;
}

function revParse(folder: string, ...args: string[]): string | undefined {
  const output = git(folder, ['rev-parse', ...args]);
  return output?.toString().trim();
}

/** Returns the id of the commit that a ref names. Throws a `UsageError` if there is none. */
function resolveRef(folder: string, ref: string): string {
  const shallow = revParse(folder, '--is-shallow-repository');
  if (shallow === undefined) {
    throw new UsageError(
      `The ref \`${ref}\` needs a git repository, and ${folder} is in none. ` +
        'Build from a clone, or give this version a `path`.',
    );
  }

  const isSafeArgument = !ref.startsWith('-') && !ref.includes('\0');
  if (isSafeArgument) {
    const commit = revParse(folder, '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
    if (commit !== undefined) return commit;
  }

  if (shallow === 'true') {
    throw new UsageError(
      `The ref \`${ref}\` is not in this shallow clone. ` +
        'Run `git fetch --unshallow --tags`, or set `fetch-depth: 0` for the checkout in CI.',
    );
  }
  throw new UsageError(
    `The repository has no ref \`${ref}\`. ` +
      'Check it against `git tag`, or run `git fetch --tags`.',
  );
}

/** Asks for no sizes, since a blobless clone would fetch each file to learn its size. */
function listBlobs(top: string, tree: string): GitBlob[] {
  const listing = git(top, ['ls-tree', '-r', '-z', tree])?.toString() ?? '';
  return listing.split('\0').flatMap((entry) => {
    const [, id, path] = FILE_ENTRY.exec(entry) ?? [];
    return id && path ? [{ path, id }] : [];
  });
}

function idLines(blobs: readonly GitBlob[]): string {
  return blobs.map(({ id }) => `${id}\n`).join('');
}

/** Fetches in one request the blobs that a partial clone lacks, as git does for a checkout. */
function fetchMissing(top: string, tree: string, blobs: readonly GitBlob[]): void {
  const settings = git(top, ['config', '--get-regexp', '^remote\\..*\\.promisor$']);
  const [, remote] = PROMISOR.exec(settings?.toString() ?? '') ?? [];
  if (remote === undefined || !gitMayFetch()) return;

  const objects = git(top, ['rev-list', '--objects', '--missing=print', tree, '--']);
  const lines = new Set(objects?.toString().split('\n'));
  const missing = blobs.filter(({ id }) => lines.has(`?${id}`));
  if (missing.length === 0) return;
  const fetch = ['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', '--filter=blob:none', '--stdin'];
  const onlyObjects = ['--no-tags', '--no-write-fetch-head', '--recurse-submodules=no'];
  git(top, [...fetch, ...onlyObjects, '--', remote], idLines(missing));
}

/** The size is NaN if the clone lacks the object. */
function withSizes(top: string, blobs: readonly GitBlob[]): SizedBlob[] {
  const output = git(top, ['cat-file', '--batch-check=%(objectsize)'], idLines(blobs));
  const sizes = output?.toString().split('\n') ?? [];
  return blobs.map((blob, index) => ({ ...blob, size: Number(sizes[index]) }));
}

/** Returns the contents by path. One git process prints them all, each after a header line. */
function readBlobs(folder: string, ref: string, blobs: readonly SizedBlob[]): Map<string, Buffer> {
  const output = git(folder, ['cat-file', '--batch'], idLines(blobs)) ?? Buffer.alloc(0);

  const contents = new Map<string, Buffer>();
  let offset = 0;
  for (const { path, id, size } of blobs) {
    const header = `${id} blob ${size}\n`;
    const start = offset + header.length;
    if (output.toString('latin1', offset, start) !== header) {
      throw new UsageError(
        `The clone lacks \`${path}\` at \`${ref}\`. ` +
          'Run `git fetch --refetch --tags`, or clone it in full.',
      );
    }
    contents.set(path, output.subarray(start, start + size));
    offset = start + size + '\n'.length;
  }
  return contents;
}

/**
 * Reads the files below `folder` as they were at a ref, without touching the work tree. Paths are
 * relative to `folder`; `shownAs` names a file in diagnostics. A folder that has moved since is
 * read from where it was.
 */
export function readAtRef(
  folder: string,
  ref: string,
  includes: (path: string) => boolean,
  shownAs: (path: string) => string,
): FilesAtRef {
  const commit = resolveRef(folder, ref);
  const top = revParse(folder, '--show-toplevel') ?? resolve(folder);
  const present = revParse(folder, '--show-prefix') ?? '';
  const listAt = (prefix: string): GitBlob[] =>
    listBlobs(top, `${commit}:${prefix}`).filter(({ path }) => includes(path));

  const inPlace = listAt(present);
  const former = inPlace.length > 0 ? undefined : formerFolder(top, commit, present, includes);
  const listed = former === undefined ? inPlace : listAt(former);
  fetchMissing(top, `${commit}:${former ?? present}`, listed);

  const blobs = withSizes(top, listed);
  // A blob of unknown size is kept, so that `readBlobs` reports it as missing.
  const withinLimit = blobs.filter(({ size }) => Number.isNaN(size) || size <= LIMITS.fileBytes);
  const contents = readBlobs(folder, ref, withinLimit);

  const sizes = new Map(blobs.map(({ path, size }) => [path, size]));
  const result = readFiles([...sizes.keys()].sort(), (path) => {
    const bytes = contents.get(path);
    if (bytes) return decodeText(bytes, shownAs(path));
    return fileTooLarge(shownAs(path), sizes.get(path) ?? 0);
  });
  return { ...result, movedFrom: posix.relative(`/${present}`, `/${former ?? present}`) };
}
