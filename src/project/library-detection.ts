/** Finds the libraries among a repository's sources, and says which folders it passed over. */
import { basename, posix } from 'node:path';
import type { LanguageAdapter } from '../model/adapter.ts';
import { type Diagnostic, fileNotCarriedOver } from '../model/diagnostic.ts';
import type { Languages } from '../model/languages.ts';
import { compareText } from '../model/text-order.ts';
import { isExerciseFolder, isNonLibraryFolder, isTestOrExample } from './detection.ts';
import type { Excludes } from './exclusion.ts';
import { walk } from './walk.ts';

export interface DetectedLibrary {
  path: string;
  language: string;
  name?: string;
  standard?: boolean;
}

export interface LibraryDetection {
  libraries: DetectedLibrary[];
  notes: Diagnostic[];
}

/** What serves a library rather than being one, if the repository has another. */
const SUPPORT_FOLDER =
  /^(?:(?:tests?|testing|bench|benchmarks?|examples?)[-_].+|.+[-_](?:testing|benchmarks?|examples)|tools|e2e|fuzz|playground|sandbox|scratch|experiments|archived?|tutorials?|snippets)$/i;
/** Where a library is copied to be packaged. */
const PACKAGING_FOLDER = /^(?:conda(?:[.-]recipe)?|recipes?|pixi|pypi|wheels?|packaging|pkg)$/i;
const TOPIC = 'folders that are not taken for libraries';
const REMEDY = 'To document it, list it under `libraries` in `langtour.yaml`.';

/** Returns the outermost folder of `path`, or `path` itself, whose name passes the test. */
function folderNamed(path: string, test: (name: string) => boolean): string | undefined {
  const segments = path.split('/');
  const index = segments.findIndex(test);
  return index < 0 ? undefined : segments.slice(0, index + 1).join('/');
}

function isBelow(folder: string, path: string): boolean {
  return folder === '.' || path === folder || path.startsWith(`${folder}/`);
}

function skippedNote(folder: string, reason: string): Diagnostic {
  return fileNotCarriedOver(folder, TOPIC, `This gets no reference, since ${reason}. ${REMEDY}`);
}

function librariesIn(adapter: LanguageAdapter, sources: readonly string[]): DetectedLibrary[] {
  if (sources.length === 0) return [];
  const found = adapter.findLibraries?.(sources) ?? [{ path: commonFolder(sources) }];
  return found.map((library) => ({ ...library, path: library.path || '.', language: adapter.id }));
}

/** Returns the deepest folder that holds all of the files. */
function commonFolder(paths: readonly string[]): string {
  let folder = posix.dirname(paths[0] ?? '.');
  while (!paths.every((path) => isBelow(folder, path))) folder = posix.dirname(folder);
  return folder;
}

function withoutSupport(libraries: DetectedLibrary[], projectName: string): LibraryDetection {
  const isSupport = ({ path }: DetectedLibrary): boolean =>
    path.split('/').some((name) => name !== projectName && SUPPORT_FOLDER.test(name));
  if (libraries.every(isSupport)) return { libraries, notes: [] };

  const reason = 'it is named as tests or tools are';
  return {
    libraries: libraries.filter((library) => !isSupport(library)),
    notes: libraries.filter(isSupport).map(({ path }) => skippedNote(path, reason)),
  };
}

/** Of the libraries that share a name and most of their files' names, keeps the original. */
function withoutCopies(libraries: DetectedLibrary[], sources: readonly string[]): LibraryDetection {
  const filesOf = ({ path }: DetectedLibrary): Set<string> =>
    new Set(sources.filter((file) => isBelow(path, file)).map((file) => file.slice(path.length)));
  const isPackaging = ({ path }: DetectedLibrary): number =>
    Number(path.split('/').some((name) => PACKAGING_FOLDER.test(name)));
  const depthOf = ({ path }: DetectedLibrary): number => path.split('/').length;

  const copies = new Map<DetectedLibrary, Diagnostic>();
  const byName = Map.groupBy(libraries, ({ name, path }) => name ?? posix.basename(path));
  for (const namesakes of byName.values()) {
    const [original, ...others] = namesakes.toSorted(
      (a, b) =>
        isPackaging(a) - isPackaging(b) || depthOf(a) - depthOf(b) || compareText(a.path, b.path),
    );
    if (!original || others.length === 0) continue;
    const originalFiles = filesOf(original);
    for (const other of others) {
      const files = filesOf(other);
      const shared = files.intersection(originalFiles).size;
      if (shared * 2 <= Math.max(files.size, originalFiles.size) && !isPackaging(other)) continue;
      copies.set(other, skippedNote(other.path, `it looks like a copy of \`${original.path}\``));
    }
  }
  return { libraries: libraries.filter((each) => !copies.has(each)), notes: [...copies.values()] };
}

/** Loose sources among the pages are their examples, and do not make the project a library. */
function withoutExercises(
  adapter: LanguageAdapter,
  sources: readonly string[],
  pages: string | undefined,
): LibraryDetection {
  const exercisesOf = (path: string): string | undefined =>
    folderNamed(posix.dirname(path), isExerciseFolder);
  const own = sources.filter((path) => exercisesOf(path) === undefined);
  const areExamples = pages !== undefined && own.every((path) => isBelow(pages, path));
  const libraries = librariesIn(adapter, own).filter(({ path }) => !areExamples || path !== '.');

  const isInLibrary = (folder: string): boolean =>
    libraries.some(({ path }) => path !== '.' && isBelow(path, folder));
  const folders = [...new Set(sources.flatMap((path) => exercisesOf(path) ?? []))];
  const skipped = folders.filter((folder) => !isInLibrary(folder));
  return { libraries, notes: skipped.map((path) => skippedNote(path, 'it holds exercises')) };
}

/** Each adapter says where its own libraries start. `pages` is the folder of the project's pages. */
export function detectLibraries(
  root: string,
  languages: Languages,
  excludes: Excludes,
  pages?: string,
): LibraryDetection {
  const { paths } = walk(
    root,
    (path, isFolder) =>
      excludes(path) ||
      isTestOrExample(path, isFolder) ||
      (isFolder && isNonLibraryFolder(posix.basename(path))),
  );
  const detection: LibraryDetection = { libraries: [], notes: [] };
  for (const adapter of languages.all) {
    const sources = paths.filter((path) => languages.forFile(path) === adapter);
    const found = withoutExercises(adapter, sources, pages === '.' ? undefined : pages);
    const main = withoutSupport(found.libraries, basename(root));
    const originals = withoutCopies(main.libraries, sources);
    detection.libraries.push(...originals.libraries);
    detection.notes.push(...found.notes, ...main.notes, ...originals.notes);
  }
  return detection;
}
