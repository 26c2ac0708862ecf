/** Lists and reads what one path in the config names: a single file, or the files of a folder. */
import { basename, dirname, join } from 'node:path';
import type { Diagnostic } from '../model/diagnostic.ts';
import { projectPath } from '../model/library.ts';
import { readFiles, type ReadResult, readText, relativePath, statOf } from '../system/files.ts';
import { walk } from './walk.ts';

/** Whether to leave out a file or folder. The path is relative to the project. */
export type Skips = (path: string, isFolder: boolean) => boolean;

export interface FileSet {
  /** The folder that holds the files, relative to the project. */
  folder: string;
  absoluteFolder: string;
  /** Whether the path named a file rather than a folder. */
  single: boolean;
  /** The files' paths, relative to `folder`. */
  paths: string[];
  /** One diagnostic for each folder that could not be listed. */
  diagnostics: Diagnostic[];
}

/** `absolute` must exist. If it is a file, `skips` does not apply to it. */
export function listFileSet(root: string, absolute: string, skips?: Skips): FileSet {
  const single = !statOf(absolute)?.isDirectory();
  const absoluteFolder = single ? dirname(absolute) : absolute;
  const folder = relativePath(root, absoluteFolder) || '.';
  if (single) {
    return { folder, absoluteFolder, single, paths: [basename(absolute)], diagnostics: [] };
  }

  const inProject = (path: string): string => projectPath({ folder }, path);
  const listing = walk(absolute, (path, isFolder) => skips?.(inProject(path), isFolder) ?? false);
  const diagnostics = listing.diagnostics.map((each) => ({ ...each, file: inProject(each.file) }));
  return { folder, absoluteFolder, single, paths: listing.paths, diagnostics };
}

/** Reads the files. The diagnostics include those of the listing. */
export function readFileSet(set: FileSet): ReadResult {
  const { files, diagnostics } = readFiles(set.paths, (path) =>
    readText(join(set.absoluteFolder, path), projectPath(set, path)),
  );
  return { files, diagnostics: [...set.diagnostics, ...diagnostics] };
}
