/** Writes the fixed files, or shows what would be written. */
import { accessSync, constants, readFileSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { createTwoFilesPatch } from 'diff';
import { encode } from '../system/encoding.ts';
import { relativePath, writeAtomically } from '../system/files.ts';
import { messageOf, UsageError } from '../system/usage-error.ts';
import type { FixedFile } from './fix-project.ts';

const DIFF_CONTEXT_LINES = 3;
const ANY_WRITE_PERMISSION = 0o222;
const LEADING_PARENTS = /^(?:\.\.\/)*/;

/** Replacing a file needs only its folder's permission, so its own is checked here. */
function checkReplaceable({ absolute, encoding, before }: FixedFile): void {
  if ((statSync(absolute).mode & ANY_WRITE_PERMISSION) === 0) throw new Error('it is read-only');
  accessSync(absolute, constants.W_OK);
  const isUnchanged = readFileSync(absolute).equals(encode(before, encoding));
  if (!isUnchanged) throw new Error('it changed while it was being checked');
}

function refusal({ path }: FixedFile, error: unknown, written: readonly FixedFile[]): UsageError {
  const names = written.map((file) => `\`${file.path}\``).join(', ');
  const state = names ? `It is as it was. These were fixed: ${names}.` : 'No file was changed.';
  return new UsageError(
    `\`${path}\` cannot be fixed (${messageOf(error)}). ${state} ` +
      'Mend the cause, and run the command again.',
  );
}

/** Each file is replaced in one step, and none is unless all are writable and as they were read. */
export function saveFixes(files: readonly FixedFile[]): void {
  for (const file of files) {
    try {
      checkReplaceable(file);
    } catch (error) {
      throw refusal(file, error, []);
    }
  }
  for (const [index, file] of files.entries()) {
    try {
      writeAtomically(file.absolute, encode(file.after, file.encoding));
    } catch (error) {
      throw refusal(file, error, files.slice(0, index));
    }
  }
}

function patchOf({ encoding, before, after }: FixedFile, path: string): string {
  const mark = encoding.byteOrderMark ? '\uFEFF' : '';
  const names = [`a/${path}`, `b/${path}`] as const;
  const texts = [mark + before, mark + after] as const;
  const options = { context: DIFF_CONTEXT_LINES };
  const patch = createTwoFilesPatch(...names, ...texts, undefined, undefined, options);
  return patch.slice(patch.indexOf('--- '));
}

/**
 * Returns a unified diff, and the folder in which `git apply` takes it, relative to the project.
 * That is empty unless a file lies outside the project's folder, since git refuses `..` in a path.
 */
export function unifiedDiff(
  files: readonly FixedFile[],
  root: string,
): { diff: string; folder: string } {
  const climbs = files.map(({ path }) => LEADING_PARENTS.exec(path)?.[0] ?? '');
  const folder = climbs.reduce((a, b) => (b.length > a.length ? b : a), '');
  const start = resolve(realpathSync(root), folder);
  const patches = files.map((file) => patchOf(file, relativePath(start, file.absolute)));
  return { diff: patches.join(''), folder };
}
