import { readdirSync } from 'node:fs';
import { basename, dirname, join, posix, resolve } from 'node:path';
import { projectPath } from '../model/library.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import type { SourceFile } from '../model/source.ts';
import { readFiles, type Reading, readText, relativePath, statOf } from '../system/files.ts';
import { UsageError } from '../system/usage-error.ts';
import { walk } from './walk.ts';

/** Docusaurus describes a folder in such a file. */
export const CATEGORY_FILE = /(^|\/)_category_\.(json|ya?ml)$/i;

const UNRELEASED =
  /^((nightly|unreleased)([-_](changelog|notes))?|changelog[-_](nightly|unreleased))\.mdx?$/i;

/** The files of `pages` or of `releases`. Their paths are relative to `folder`, and that to the project. */
export interface ProseFiles extends Reading {
  folder: string;
  /** The config named a file rather than a folder. */
  single: boolean;
}

/** Reads one file, or the Markdown files below a folder and those that `also` matches. `skips` takes paths relative to the project. */
export function readProseFiles(
  root: string,
  path: string,
  skips: (path: string) => boolean,
  also?: RegExp,
): ProseFiles {
  const absolute = resolve(root, path);
  const stats = statOf(absolute);
  if (!stats) {
    throw new UsageError(`\`${path}\` does not exist. Give a path relative to the config.`);
  }
  const single = !stats.isDirectory();
  const home = single ? dirname(absolute) : absolute;
  const folder = relativePath(root, home) || '.';
  const inProject = (each: string): string => projectPath({ folder }, each);
  const listing = single
    ? { paths: [basename(absolute)], diagnostics: [] }
    : walk(
        home,
        (each, isFolder) =>
          (!isFolder && !PAGE_EXTENSION.test(each) && !also?.test(each)) || skips(inProject(each)),
      );
  const { files, diagnostics } = readFiles(listing.paths, (each) =>
    readText(join(home, each), inProject(each)),
  );
  return {
    folder,
    single,
    files,
    diagnostics: [
      ...listing.diagnostics.map((each) => ({ ...each, file: inProject(each.file) })),
      ...diagnostics,
    ],
  };
}

export interface ReleaseFiles extends ProseFiles {
  /** The key of the library whose own notes these are. */
  library?: string;
  /** The files of unreleased notes that lie beside them. Their paths are relative to the project. */
  unreleased?: SourceFile[];
}

export function readReleaseFiles(
  root: string,
  path: string,
  skips: (path: string) => boolean,
): ReleaseFiles {
  const notes = readProseFiles(root, path, skips, /\.txt$/i);
  const absolute = resolve(root, path);
  const own = basename(absolute);
  // Beside `changelog-released.md`, `changelog.md` is what is not released yet.
  const counterpart = own.replace(/[-_.]released(?=\.|$)/i, '');
  const siblings = readdirSync(dirname(absolute))
    .filter((name) => name !== own && (UNRELEASED.test(name) || name === counterpart))
    .sort();
  const paths = siblings
    .map((name) => relativePath(root, join(dirname(absolute), name)))
    .filter((each) => !skips(each));
  const { files, diagnostics } = readFiles(paths, (each) => readText(resolve(root, each), each));
  return { ...notes, unreleased: files, diagnostics: [...notes.diagnostics, ...diagnostics] };
}

/** Every file of some release notes, by its path in the project. */
export function notesOf({ folder, files, unreleased = [] }: ReleaseFiles): SourceFile[] {
  return [
    ...files.map(({ path, text }) => ({ path: posix.join(folder, path), text })),
    ...unreleased,
  ];
}
