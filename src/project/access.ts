import { readFileSync, realpathSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import type { FileDependencies } from '../model/file-dependencies.ts';
import type { SourceFile } from '../model/source.ts';
import { isWithin, readText, relativePath, statOf } from '../system/files.ts';
import type { Project } from './project.ts';

/** A file or folder that a page points at. */
export interface FoundFile {
  absolute: string;
  isFile: boolean;
  /** It lies in the project, its pages or one of its libraries, with every link followed. */
  inside: boolean;
}

/** Reaches the files that pages point at. Paths are relative to the project; each look is noted in `dependencies`. */
export interface FileAccess {
  find(path: string, dependencies: FileDependencies): FoundFile | undefined;
  /** Looks for `path` beside the file `from`, then in the project's folder. */
  include(
    path: string,
    from: string,
    dependencies: FileDependencies,
  ): SourceFile | { failure: string };
  bytes(file: FoundFile): Buffer;
  /** Whether the package is installed where the file `from` can import it. */
  hasPackage(name: string, from: string, dependencies: FileDependencies): boolean;
  unchanged(dependencies: FileDependencies): boolean;
}

export function createFileAccess({
  root,
  pages,
  libraries,
}: Pick<Project, 'root' | 'pages' | 'libraries'>): FileAccess {
  const homes = ['.', pages.folder, ...libraries.map(({ folder }) => folder)].map((folder) =>
    realpathSync(resolve(root, folder)),
  );
  const states = new Map<string, string>();
  const stateOf = (path: string): string => {
    const stats = states.has(path) ? undefined : statOf(resolve(root, path));
    const state =
      states.get(path) ??
      (stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : stats ? 'folder' : '');
    states.set(path, state);
    return state;
  };
  const find: FileAccess['find'] = (path, dependencies) => {
    const state = stateOf(path);
    dependencies.set(path, state);
    if (state === '') return undefined;
    const absolute = realpathSync(resolve(root, path));
    return {
      absolute,
      isFile: state !== 'folder',
      inside: homes.some((home) => isWithin(home, absolute)),
    };
  };
  return {
    find,
    include(written, from, dependencies) {
      const candidates = [resolve(root, dirname(from), written), join(root, written)].map((path) =>
        relativePath(root, path),
      );
      for (const path of candidates.flatMap((each) => [each, each.normalize('NFD')])) {
        const file = find(path, dependencies);
        if (!file?.isFile) continue;
        if (!file.inside) {
          return {
            failure: `\`${written}\` lies outside the project and its libraries. Copy it into one of them.`,
          };
        }
        const text = readText(file.absolute, path);
        return typeof text === 'string'
          ? { path, text }
          : { failure: `\`${written}\` cannot be included. ${text.message}` };
      }
      return {
        failure: `There is no file \`${written}\`. Give a path relative to this page or to the project's folder.`,
      };
    },
    bytes: ({ absolute }) => readFileSync(absolute),
    hasPackage(name, from, dependencies) {
      for (let folder = dirname(resolve(root, from)); ; folder = dirname(folder)) {
        if (find(posix.join(relativePath(root, folder), 'node_modules', name), dependencies)) {
          return true;
        }
        if (dirname(folder) === folder) return false;
      }
    },
    unchanged: (dependencies) =>
      dependencies.entries().every(([path, state]) => stateOf(path) === state),
  };
}
