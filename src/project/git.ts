import { spawnSync } from 'node:child_process';
import { LIMITS } from '../model/limits.ts';
import { readFiles, type Reading, textOf, tooLarge } from '../system/files.ts';
import { UsageError } from '../system/usage-error.ts';

/** Git's output, or undefined if it fails. No shell sees the arguments. */
function git(folder: string, args: string[], input?: string): Buffer | undefined {
  const { error, status, stdout } = spawnSync('git', args, {
    cwd: folder,
    input,
    maxBuffer: 2 ** 31,
  });
  if (error) {
    throw new UsageError(
      `Git cannot be run (${error.message}). Install it, or give this version a \`path\` instead of a \`ref\`.`,
    );
  }
  return status === 0 ? stdout : undefined;
}

function commitOf(folder: string, ref: string): string {
  const shallow = git(folder, ['rev-parse', '--is-shallow-repository'])?.toString().trim();
  if (shallow === undefined) {
    throw new UsageError(
      `The ref \`${ref}\` needs a git repository, and ${folder} is in none. Build from a clone, or give this version a \`path\`.`,
    );
  }
  const wellFormed = !ref.startsWith('-') && !ref.includes('\0');
  const commit =
    wellFormed &&
    git(folder, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
  if (commit) return commit.toString().trim();
  throw new UsageError(
    shallow === 'true'
      ? `The ref \`${ref}\` is not in this shallow clone. Run \`git fetch --unshallow --tags\`, or set \`fetch-depth: 0\` for the checkout in CI.`
      : `The repository has no ref \`${ref}\`. Check it against \`git tag\`, or run \`git fetch --tags\`.`,
  );
}

/**
 * Reads the files below `folder` as they were at a ref, without touching the work tree. Paths are
 * relative to `folder`; `shownAs` names a file in diagnostics.
 */
export function readAtRef(
  folder: string,
  ref: string,
  wanted: (path: string) => boolean,
  shownAs: (path: string) => string,
): Reading {
  const commit = commitOf(folder, ref);
  const blobs = new Map<string, { object: string; size: number }>();
  for (const line of git(folder, ['ls-tree', '-r', '-z', '--long', commit])
    ?.toString()
    .split('\0') ?? []) {
    const [, object, size, path] = /^100\d+ blob (\w+) +(\S+)\t(.*)$/s.exec(line) ?? [];
    if (object && path && wanted(path)) blobs.set(path, { object, size: Number(size) });
  }
  const small = [...blobs].filter(([, { size }]) => !(size > LIMITS.fileBytes));
  const batch =
    git(folder, ['cat-file', '--batch'], small.map(([, { object }]) => `${object}\n`).join('')) ??
    Buffer.alloc(0);
  const contents = new Map<string, Buffer>();
  let at = 0;
  for (const [path, { object, size }] of small) {
    const header = `${object} blob ${size}\n`;
    if (batch.toString('latin1', at, at + header.length) !== header) {
      throw new UsageError(
        `The clone lacks \`${path}\` at \`${ref}\`. Run \`git fetch --refetch --tags\`, or clone it in full.`,
      );
    }
    contents.set(path, batch.subarray(at + header.length, at + header.length + size));
    at += header.length + size + 1;
  }
  return readFiles([...blobs.keys()].sort(), (path) => {
    const bytes = contents.get(path);
    return bytes
      ? textOf(bytes, shownAs(path))
      : tooLarge(shownAs(path), blobs.get(path)?.size ?? 0);
  });
}
