import {
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { aboutFile, type Diagnostic } from '../model/diagnostic.ts';
import { LIMITS } from '../model/limits.ts';
import type { SourceFile } from '../model/source.ts';
import { decode, encode } from './encoding.ts';
import { messageOf, UsageError } from './usage-error.ts';

/** `to` as seen from `from`, with `/` separators. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).split(sep).join('/');
}

/** Whether `path` is `folder` or lies below it. Links are not followed. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Undefined for whatever cannot be reached, such as a dangling or circular link. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The absolute path of a project's folder. Throws if there is none. */
export function projectFolder(folder: string): string {
  if (statOf(folder)?.isDirectory()) return resolve(folder);
  throw new UsageError(
    `\`${folder}\` is not a folder. Give the project's folder, or make one with \`langtour init\`.`,
  );
}

export function tooLarge(shownAs: string, size: number): Diagnostic {
  const mebibytes = (bytes: number): string => `${Math.ceil((bytes / 2 ** 20) * 10) / 10} MiB`;
  const message = `The file has ${mebibytes(size)}, and the limit is ${mebibytes(LIMITS.fileBytes)}. Split it, or list it under \`exclude\`.`;
  return aboutFile(shownAs, 'limit-exceeded', message);
}

export function textOf(bytes: Buffer, shownAs: string): string | Diagnostic {
  const decoded = decode(bytes);
  return 'text' in decoded
    ? decoded.text
    : { ...aboutFile(shownAs, 'unreadable-file', decoded.failure), ...decoded.position };
}

/** A file's text, or the reason why it has none. `shownAs` names the file in that reason. */
export function readText(
  path: string,
  shownAs: string,
  limit: number = LIMITS.fileBytes,
): string | Diagnostic {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) {
      return aboutFile(
        shownAs,
        'unreadable-file',
        'This is not a regular file. Remove it, or list it under `exclude`.',
      );
    }
    return stats.size > limit ? tooLarge(shownAs, stats.size) : textOf(readFileSync(path), shownAs);
  } catch (error) {
    return aboutFile(
      shownAs,
      'unreadable-file',
      `The file cannot be read (${messageOf(error)}). Mend it, or list it under \`exclude\`.`,
    );
  }
}

export interface Reading {
  files: SourceFile[];
  diagnostics: Diagnostic[];
}

/** Sorts the results of reading several files into the files and the failures. */
export function readFiles(
  paths: readonly string[],
  read: (path: string) => string | Diagnostic,
): Reading {
  const reading: Reading = { files: [], diagnostics: [] };
  for (const path of paths) {
    const text = read(path);
    if (typeof text === 'string') reading.files.push({ path, text });
    else reading.diagnostics.push(text);
  }
  return reading;
}

/** Replaces a file in one step, so that a crash or a full disk leaves the old one whole. */
export function writeAtomically(path: string, data: string | Uint8Array): void {
  const stats = statOf(path);
  const target = stats ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, data, { mode: stats?.mode });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Edits a text file in its own encoding. `edit` sees the file's own line ends. */
export function rewriteText(path: string, edit: (raw: string) => string): void {
  const decoded = decode(readFileSync(path));
  if ('failure' in decoded) throw new Error(`${path}: ${decoded.failure}`);
  writeAtomically(path, encode(edit(decoded.raw), decoded.encoding));
}
