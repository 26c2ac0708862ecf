/** Writes the fixed files, or shows what would be written. */
import { readFileSync } from 'node:fs';
import { createTwoFilesPatch } from 'diff';
import { encode } from '../system/encoding.ts';
import { writeAtomically } from '../system/files.ts';
import { messageOf, UsageError } from '../system/usage-error.ts';
import type { FixedFile } from './fix-project.ts';

const DIFF_CONTEXT_LINES = 3;

/** Each file is replaced in one step, and only if it is still as it was read. */
export function saveFixes(files: readonly FixedFile[]): void {
  for (const { path, absolute, encoding, before, after } of files) {
    try {
      const isUnchanged = readFileSync(absolute).equals(encode(before, encoding));
      if (!isUnchanged) throw new Error('it changed while it was being checked');
      writeAtomically(absolute, encode(after, encoding));
    } catch (error) {
      throw new UsageError(
        `\`${path}\` cannot be fixed (${messageOf(error)}), and is as it was. ` +
          'Mend the cause, and run the command again.',
      );
    }
  }
}

/** Returns a unified diff, which `git apply` takes in the project's folder. */
export function unifiedDiff(files: readonly FixedFile[]): string {
  const patches = files.map(({ path, encoding, before, after }) => {
    const mark = encoding.byteOrderMark ? '\uFEFF' : '';
    const options = { context: DIFF_CONTEXT_LINES };
    const names = [`a/${path}`, `b/${path}`] as const;
    const patch = createTwoFilesPatch(
      ...names,
      mark + before,
      mark + after,
      undefined,
      undefined,
      options,
    );
    return patch.slice(patch.indexOf('--- '));
  });
  return patches.join('');
}
