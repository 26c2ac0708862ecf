/** Reads the author's Markdown: the pages and the release notes. */
import { readdirSync } from 'node:fs';
import { basename, dirname, join, posix, resolve } from 'node:path';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import type { SourceFile } from '../model/source.ts';
import { readFiles, type ReadResult, readText, relativePath, statOf } from '../system/files.ts';
import { UsageError } from '../system/usage-error.ts';
import type { Excludes } from './exclusion.ts';
import { listFileSet, readFileSet } from './file-set.ts';

/** The file in which Docusaurus describes a folder. */
export const CATEGORY_FILE = /(^|\/)_category_\.(json|ya?ml)$/i;

/** Names such as `unreleased.md`, `nightly-changelog.md` and `changelog-nightly.md`. */
const UNRELEASED_FILE =
  /^((nightly|unreleased)([-_](changelog|notes))?|changelog[-_](nightly|unreleased))\.mdx?$/i;
const RELEASED_SUFFIX = /[-_.]released(?=\.|$)/i;

/** The files of the config's `pages` or `releases`. Their paths are relative to `folder`. */
export interface ProseFiles extends ReadResult {
  /** The folder's path, relative to the project. */
  folder: string;
  /** Whether the config named a file rather than a folder. */
  single: boolean;
}

export interface PageFiles extends ProseFiles {
  /** The file that is the home page unless another page is. It may be `../README.md`. */
  home?: string;
}

export interface ReleaseFiles extends ProseFiles {
  /** The key of the library that these notes belong to. It is absent for the project's notes. */
  library?: string;
  /** The files of unreleased notes beside these. Their paths are relative to the project. */
  unreleased?: SourceFile[];
}

/** Reads one file, or a folder's Markdown files and the files that `otherFiles` matches. */
export function readProseFiles(
  root: string,
  path: string,
  excludes: Excludes,
  otherFiles?: RegExp,
): ProseFiles {
  const absolute = resolve(root, path);
  if (!statOf(absolute)) {
    throw new UsageError(`\`${path}\` does not exist. Give a path relative to the config.`);
  }
  const set = listFileSet(root, absolute, (entry, isFolder) => {
    const isCandidate = isFolder || PAGE_EXTENSION.test(entry) || otherFiles?.test(entry);
    return !isCandidate || excludes(entry);
  });
  return { folder: set.folder, single: set.single, ...readFileSet(set) };
}

/** Adds the file `home`, whose path is relative to the project, if it is not among the pages. */
export function withHome(root: string, pages: ProseFiles, home: string | undefined): PageFiles {
  if (home === undefined || pages.single) return pages;
  const path = relativePath(resolve(root, pages.folder), resolve(root, home));
  if (pages.files.some((file) => file.path === path)) return { ...pages, home: path };

  const { files, diagnostics } = readFiles([path], () => readText(resolve(root, home), home));
  return {
    ...pages,
    home: path,
    files: [...pages.files, ...files],
    diagnostics: [...pages.diagnostics, ...diagnostics],
  };
}

/** Returns the files of unreleased notes beside the released ones, relative to the project. */
function findUnreleased(root: string, releasedPath: string): string[] {
  const folder = dirname(releasedPath);
  const releasedName = basename(releasedPath);
  // Beside `changelog-released.md`, `changelog.md` holds what is not released yet.
  const counterpart = releasedName.replace(RELEASED_SUFFIX, '');
  return readdirSync(folder)
    .filter((name) => name !== releasedName && (UNRELEASED_FILE.test(name) || name === counterpart))
    .sort()
    .map((name) => relativePath(root, join(folder, name)));
}

/** Reads the release notes at `path`, and any unreleased notes beside them. */
export function readReleaseFiles(root: string, path: string, excludes: Excludes): ReleaseFiles {
  const released = readProseFiles(root, path, excludes, /\.txt$/i);
  const paths = findUnreleased(root, resolve(root, path)).filter((file) => !excludes(file));
  const unreleased = readFiles(paths, (file) => readText(resolve(root, file), file));
  return {
    ...released,
    unreleased: unreleased.files,
    diagnostics: [...released.diagnostics, ...unreleased.diagnostics],
  };
}

/** Returns the released and the unreleased files, all with paths relative to the project. */
export function notesOf({ folder, files, unreleased = [] }: ReleaseFiles): SourceFile[] {
  const released = files.map(({ path, text }) => ({ path: posix.join(folder, path), text }));
  return [...released, ...unreleased];
}
