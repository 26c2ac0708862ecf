import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Asset } from '../model/site.ts';
import { OUTPUT_MARK } from '../project/walk.ts';
import { isWithin, statOf } from '../system/files.ts';
import { UsageError } from '../system/usage-error.ts';
import { isKept } from './drafts.ts';

/** Says that langtour wrote the folder, and for which base. */
export function outputMark(base: string): Asset {
  return {
    path: OUTPUT_MARK,
    text: `langtour wrote this folder, and its next build replaces all of it.\nbase: ${base}\n`,
  };
}

/** The base of the site in a folder; undefined if there is no site. */
export function baseOfOutput(out: string): string | undefined {
  return existsSync(join(out, OUTPUT_MARK))
    ? /^base: (.+)$/m.exec(readFileSync(join(out, OUTPUT_MARK), 'utf8'))?.[1]
    : undefined;
}

/** The real path of an output folder. Throws unless it is missing, empty or an earlier build's, and holds none of `inputs`. */
export function checkOutputFolder(out: string, inputs: readonly string[]): string {
  const stats = statOf(out);
  if (!stats) return resolve(out);
  const remedy = 'Choose a new or empty folder with `--out`.';
  if (!stats.isDirectory()) throw new UsageError(`The output \`${out}\` is a file. ${remedy}`);
  const real = realpathSync(out);
  const held = inputs.find((input) => existsSync(input) && isWithin(real, realpathSync(input)));
  if (held) {
    throw new UsageError(
      `The output folder \`${out}\` holds your own files (${held}), and a build would empty it. ${remedy}`,
    );
  }
  const names = readdirSync(real).filter((name) => !isKept(name));
  if (names.length === 0 || names.includes(OUTPUT_MARK)) return real;
  throw new UsageError(
    `langtour did not write the output folder \`${out}\` (it holds \`${names[0]}\`), so it will not empty it. ${remedy}`,
  );
}
