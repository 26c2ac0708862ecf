/** Looks up the files that pages link to or include, and records them as cache dependencies. */
import { readFileSync, realpathSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { type FileDependencies, QUESTION_MARK } from '../model/file-dependencies.ts';
import type { SourceFile } from '../model/source.ts';
import { isWithin, readText, relativePath, statOf } from '../system/files.ts';
import { isPrivatePath } from '../system/private-paths.ts';
import { createGeneratedFiles, type GeneratedFiles } from './generated-files.ts';
import type { Project } from './project.ts';

/** Texts to read in place of what is on disk, by real path. `check --fix` tries its edits so. */
export type Unsaved = ReadonlyMap<string, string>;

/** A file or folder that a page points at. */
export interface FoundFile {
  absolute: string;
  isFile: boolean;
  /** Whether its real path is in the project, the pages' folder or one of the libraries. */
  inside: boolean;
  /** Whether its real path is in the git repository that holds the project. */
  inRepository: boolean;
  /** Whether its path or its real path has a name that starts with a dot, as `.git/config` has. */
  hidden: boolean;
  /** Its real path, relative to the project. */
  realPath: string;
}

/**
 * Paths are relative to the project. Every lookup, even one that finds nothing, is recorded in
 * `dependencies`.
 */
export interface FileAccess {
  find(path: string, dependencies: FileDependencies): FoundFile | undefined;
  /** Reads `path` from beside the file `from`, or else from the project's folder. */
  include(
    path: string,
    from: string,
    dependencies: FileDependencies,
  ): SourceFile | { failure: string };
  bytes(file: FoundFile): Buffer;
  /** Returns undefined if the file cannot be read as text. */
  text(file: FoundFile): string | undefined;
  /** Whether the package is installed where the file `from` can import it. */
  hasPackage(name: string, from: string, dependencies: FileDependencies): boolean;
  git: GeneratedFiles;
  /** Whether every recorded file and answer is still as it was when it was recorded. */
  unchanged(dependencies: FileDependencies): boolean;
}

/** A name that starts with a dot, apart from the folder in which GitBook keeps uploads. */
const HIDDEN_SEGMENT = /(^|\/)\.(?!gitbook\/assets\/)[^./]/;

const MISSING = '';
const FOLDER = 'folder';

/** Returns `MISSING`, `FOLDER`, or a text that changes whenever the file does. */
function readState(absolute: string): string {
  const stats = statOf(absolute);
  if (!stats) return MISSING;
  return stats.isFile() ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : FOLDER;
}

/** Returns the paths that an include may mean, in the order in which they are tried. */
function includeCandidates(root: string, written: string, from: string): string[] {
  const besidePage = relativePath(root, resolve(root, dirname(from), written));
  const inRoot = relativePath(root, join(root, written));
  // macOS may store accented names in decomposed form.
  return [besidePage, inRoot].flatMap((path) => [path, path.normalize('NFD')]);
}

function readIncluded(
  file: FoundFile,
  path: string,
  written: string,
  unsaved: Unsaved | undefined,
): SourceFile | { failure: string } {
  if (!file.inside) {
    const cause = `\`${written}\` lies outside the project and its libraries.`;
    return { failure: `${cause} Copy it into one of them.` };
  }
  if (isPrivatePath(path) || isPrivatePath(file.realPath)) {
    const cause = `\`${written}\` may hold credentials, so it is never published.`;
    return { failure: `${cause} Include a copy under another name.` };
  }
  const text = unsaved?.get(file.absolute) ?? readText(file.absolute, path);
  if (typeof text === 'string') return { path, text };
  return { failure: `\`${written}\` cannot be included. ${text.message}` };
}

/** Returns the top of the git repository that holds a folder, if one does. */
function repositoryOf(folder: string): string | undefined {
  if (statOf(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}

/** Each path's state is read only once, so a `FileAccess` must not outlive one build. */
export function createFileAccess({
  root,
  pages,
  libraries,
  unsaved,
}: Pick<Project, 'root' | 'pages' | 'libraries'> & { unsaved?: Unsaved }): FileAccess {
  const projectFolders = ['.', pages.folder, ...libraries.map(({ folder }) => folder)];
  const allowedFolders = projectFolders.map((folder) => realpathSync(resolve(root, folder)));
  const realRoot = realpathSync(root);
  const repository = repositoryOf(realRoot);
  const git = createGeneratedFiles(root);
  const states = new Map<string, string>();
  const described = new Map<string, FoundFile>();

  function stateOf(path: string): string {
    if (path.startsWith(QUESTION_MARK)) return git.answer(path);
    const state = states.get(path) ?? readState(resolve(root, path));
    states.set(path, state);
    return state;
  }

  function find(path: string, dependencies: FileDependencies): FoundFile | undefined {
    if (path.startsWith(QUESTION_MARK)) return undefined;
    const state = stateOf(path);
    dependencies.set(path, state);
    if (state === MISSING) return undefined;
    const file = described.get(path) ?? describe(path, state);
    described.set(path, file);
    return file;
  }

  function describe(path: string, state: string): FoundFile {
    const absolute = realpathSync(resolve(root, path));
    const holders = allowedFolders.filter((folder) => isWithin(folder, absolute));
    const isHiddenIn = (folder: string): boolean =>
      HIDDEN_SEGMENT.test(relativePath(folder, absolute));
    return {
      absolute,
      realPath: relativePath(realRoot, absolute),
      isFile: state !== FOLDER,
      inside: holders.length > 0,
      inRepository: repository !== undefined && isWithin(repository, absolute),
      hidden: HIDDEN_SEGMENT.test(path) || (holders.length > 0 && holders.every(isHiddenIn)),
    };
  }

  return {
    find,
    git,
    include(written, from, dependencies) {
      for (const path of includeCandidates(root, written, from)) {
        const file = find(path, dependencies);
        if (file?.isFile) return readIncluded(file, path, written, unsaved);
      }
      const remedy = "Give a path relative to this page or to the project's folder.";
      return { failure: `There is no file \`${written}\`. ${remedy}` };
    },
    bytes: ({ absolute }) => readFileSync(absolute),
    text({ absolute, realPath }) {
      const text = unsaved?.get(absolute) ?? readText(absolute, realPath);
      return typeof text === 'string' ? text : undefined;
    },
    hasPackage(name, from, dependencies) {
      for (let folder = dirname(resolve(root, from)); ; folder = dirname(folder)) {
        const path = posix.join(relativePath(root, folder), 'node_modules', name);
        const installed = find(path, dependencies);
        if (installed) return true;
        if (dirname(folder) === folder) return false;
      }
    },
    unchanged: (dependencies) =>
      dependencies.entries().every(([path, state]) => stateOf(path) === state),
  };
}
