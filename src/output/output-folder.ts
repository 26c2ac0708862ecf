/** Marks the folders that langtour writes, and refuses to replace any other. */
import {
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Asset } from '../model/site.ts';
import { OUTPUT_MARK } from '../project/walk.ts';
import { isWithin, statOf } from '../system/files.ts';
import { UsageError } from '../system/usage-error.ts';
import { isPreserved } from './drafts.ts';

/** Makes the file that says that langtour wrote the folder. `preview` reads the base from it. */
export function outputMark(base: string): Asset {
  return {
    path: OUTPUT_MARK,
    text: `langtour wrote this folder, and its next build replaces all of it.\nbase: ${base}\n`,
  };
}

/** Returns the base that the site in a folder was built for, or undefined if there is no site. */
export function baseOfOutput(out: string): string | undefined {
  const mark = join(out, OUTPUT_MARK);
  if (!existsSync(mark)) return undefined;
  return /^base: (.+)$/m.exec(readFileSync(mark, 'utf8'))?.[1];
}

/** Returns the link that leads nowhere, if a missing path is one or lies below one. */
function danglingLinkIn(path: string): string | undefined {
  const parent = dirname(path);
  if (parent === path) return undefined;
  const parentStats = statOf(parent);
  if (!parentStats) return danglingLinkIn(parent);
  if (!parentStats.isDirectory()) return undefined;
  return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ? path : undefined;
}

function refusal(cause: string): UsageError {
  return new UsageError(`${cause} Choose a new or empty folder with \`--out\`.`);
}

/** Throws a `UsageError` if an output folder holds one of `inputs`. */
export function checkHoldsNoInput(out: string, inputs: readonly string[]): void {
  if (!existsSync(out)) return;
  const realPath = realpathSync(out);
  const input = inputs.find((path) => existsSync(path) && isWithin(realPath, realpathSync(path)));
  if (input) {
    throw refusal(
      `The output folder \`${out}\` holds your own files (${input}), and a build would empty it.`,
    );
  }
}

/**
 * Returns the real path of an output folder. Throws a `UsageError` unless the folder is missing,
 * empty or an earlier build's, or if it holds one of `inputs`.
 */
export function checkOutputFolder(out: string, inputs: readonly string[]): string {
  const stats = statOf(out);
  const link = stats ? undefined : danglingLinkIn(resolve(out));
  if (link) {
    throw new UsageError(
      `\`${link}\` is a link to \`${readlinkSync(link)}\`, which does not exist. ` +
        'Make that folder, or remove the link.',
    );
  }
  if (!stats) return resolve(out);
  if (!stats.isDirectory()) throw refusal(`The output \`${out}\` is a file.`);

  const realPath = realpathSync(out);
  checkHoldsNoInput(out, inputs);

  const names = readdirSync(realPath).filter((name) => !isPreserved(name));
  if (names.length > 0 && !names.includes(OUTPUT_MARK)) {
    throw refusal(
      `langtour did not write the output folder \`${out}\` (it holds \`${names[0]}\`), ` +
        'so it will not empty it.',
    );
  }
  return realPath;
}
