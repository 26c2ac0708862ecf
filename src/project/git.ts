/** Reads files as they were at a git ref. */
import { spawnSync } from 'node:child_process';
import { LIMITS } from '../model/limits.ts';
import { decodeText, fileTooLarge, readFiles, type ReadResult } from '../system/files.ts';
import { UsageError } from '../system/usage-error.ts';

interface GitBlob {
  path: string;
  id: string;
  /** It is NaN if a partial clone lacks the object. */
  size: number;
}

const MAX_OUTPUT_BYTES = 2 ** 31;
/** A regular file in the output of `git ls-tree --long`: mode, type, id, size and path. */
const FILE_ENTRY = /^100\d+ blob (\w+) +(\S+)\t(.*)$/s;

/** Returns git's output, or undefined if git fails. No shell sees the arguments. */
function git(folder: string, args: string[], input?: string): Buffer | undefined {
  const options = { cwd: folder, input, maxBuffer: MAX_OUTPUT_BYTES };
  const { error, status, stdout } = spawnSync('git', args, options);
  if (error) {
    throw new UsageError(
      `Git cannot be run (${error.message}). ` +
        'Install it, or give this version a `path` instead of a `ref`.',
    );
  }
  return status === 0 ? stdout : undefined;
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

function listBlobs(folder: string, commit: string): GitBlob[] {
  const listing = git(folder, ['ls-tree', '-r', '-z', '--long', commit])?.toString() ?? '';
  return listing.split('\0').flatMap((entry) => {
    const [, id, size, path] = FILE_ENTRY.exec(entry) ?? [];
    return id && path ? [{ path, id, size: Number(size) }] : [];
  });
}

/** Returns the contents by path. One git process prints them all, each after a header line. */
function readBlobs(folder: string, ref: string, blobs: readonly GitBlob[]): Map<string, Buffer> {
  const ids = blobs.map(({ id }) => `${id}\n`).join('');
  const output = git(folder, ['cat-file', '--batch'], ids) ?? Buffer.alloc(0);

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
 * relative to `folder`; `shownAs` names a file in diagnostics.
 */
export function readAtRef(
  folder: string,
  ref: string,
  includes: (path: string) => boolean,
  shownAs: (path: string) => string,
): ReadResult {
  const commit = resolveRef(folder, ref);
  const blobs = listBlobs(folder, commit).filter(({ path }) => includes(path));
  // A blob of unknown size is kept, so that `readBlobs` reports it as missing.
  const withinLimit = blobs.filter(({ size }) => Number.isNaN(size) || size <= LIMITS.fileBytes);
  const contents = readBlobs(folder, ref, withinLimit);

  const sizes = new Map(blobs.map(({ path, size }) => [path, size]));
  return readFiles([...sizes.keys()].sort(), (path) => {
    const bytes = contents.get(path);
    if (bytes) return decodeText(bytes, shownAs(path));
    return fileTooLarge(shownAs(path), sizes.get(path) ?? 0);
  });
}
