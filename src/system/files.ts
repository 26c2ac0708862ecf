/** Paths, and the reading and writing of text files. A failed read gives a diagnostic. */
import {
  chmodSync,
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

const MEBIBYTE = 2 ** 20;

/** Returns the path of `to` relative to `from`, with `/` separators on every platform. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).split(sep).join('/');
}

/** Whether `path` is `folder` or lies below it. Links are not followed. */
export function isWithin(folder: string, path: string): boolean {
  const fromFolder = relative(folder, path);
  return fromFolder !== '..' && !fromFolder.startsWith(`..${sep}`) && !isAbsolute(fromFolder);
}

/** Returns undefined if the path is missing or inaccessible, as a dangling or circular link is. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Returns the path with every link followed, or undefined if it is missing or inaccessible. */
export function realPathOf(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch {
    return undefined;
  }
}

/** Returns the absolute path of a project's folder. Throws a `UsageError` if there is none. */
export function projectFolder(folder: string): string {
  if (statOf(folder)?.isDirectory()) return resolve(folder);
  throw new UsageError(
    `\`${folder}\` is not a folder. Give the project's folder, or make one with \`langtour init\`.`,
  );
}

/** Rounds up to one decimal, so that a size just past the limit does not look equal to it. */
function formatMebibytes(bytes: number): string {
  return `${Math.ceil((bytes / MEBIBYTE) * 10) / 10} MiB`;
}

/** Makes the diagnostic for a file of `size` bytes, which is past the limit. */
export function fileTooLarge(shownAs: string, size: number): Diagnostic {
  const limit = formatMebibytes(LIMITS.fileBytes);
  const cause = `The file has ${formatMebibytes(size)}, and the limit is ${limit}.`;
  return aboutFile(shownAs, 'limit-exceeded', `${cause} Split it, or list it under \`exclude\`.`);
}

/** Returns the text with `\n` line ends, or a diagnostic if the encoding is not supported. */
export function decodeText(bytes: Buffer, shownAs: string): string | Diagnostic {
  const decoded = decode(bytes);
  if ('text' in decoded) return decoded.text;
  return { ...aboutFile(shownAs, 'unreadable-file', decoded.failure), ...decoded.position };
}

/** Returns a file's text, or a diagnostic that says why not. `shownAs` names the file in that. */
export function readText(
  path: string,
  shownAs: string,
  maxBytes: number = LIMITS.fileBytes,
): string | Diagnostic {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) {
      const message = 'This is not a regular file. Remove it, or list it under `exclude`.';
      return aboutFile(shownAs, 'unreadable-file', message);
    }
    if (stats.size > maxBytes) return fileTooLarge(shownAs, stats.size);
    return decodeText(readFileSync(path), shownAs);
  } catch (error) {
    const cause = `The file cannot be read (${messageOf(error)}).`;
    return aboutFile(shownAs, 'unreadable-file', `${cause} Mend it, or list it under \`exclude\`.`);
  }
}

export interface ReadResult {
  files: SourceFile[];
  /** One diagnostic for each file that could not be read. */
  diagnostics: Diagnostic[];
}

/** Calls `read` for each path, and separates the files from the failures. */
export function readFiles(
  paths: readonly string[],
  read: (path: string) => string | Diagnostic,
): ReadResult {
  const files: SourceFile[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const path of paths) {
    const text = read(path);
    if (typeof text === 'string') files.push({ path, text });
    else diagnostics.push(text);
  }
  return { files, diagnostics };
}

/** Replaces a file in one step, so that a crash or a full disk leaves the old one whole. */
export function writeAtomically(path: string, data: string | Uint8Array): void {
  const stats = statOf(path);
  const target = stats ? realpathSync(path) : path;
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, data, { mode: stats?.mode });
    // The umask has narrowed the new file's mode.
    if (stats) chmodSync(temporary, stats.mode);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Edits a text file in its own encoding. `edit` sees the file's own line ends. */
export function rewriteText(path: string, edit: (raw: string) => string): void {
  const decoded = decode(readFileSync(path));
  if ('failure' in decoded) throw new Error(`${path}: ${decoded.failure}`);
  writeAtomically(path, encode(edit(decoded.raw), decoded.encoding));
}
