/** How Mojo's files and folders form modules, packages and libraries. */
import type { ModuleLayout } from '../../model/adapter.ts';
import { fileNameOf, folderOf } from '../../model/path.ts';
import type { SourceFile } from '../../model/source.ts';
import { compareText } from '../../model/text-order.ts';
import { dialectInHeader } from './dialect.ts';
import { isHiddenName } from './names.ts';

interface FoundLibrary {
  path: string;
  name?: string;
  standard?: boolean;
}

const EXTENSION = /\.(?:mojo|🔥)$/iu;
const INIT_FILE = /(?:^|\/)__init__\.(?:mojo|🔥)$/iu;

const isInitFile = (path: string): boolean => INIT_FILE.test(path);

/**
 * Whether a library's folder is a package. Any other folder is a search path, whose children are
 * top-level modules and packages.
 */
export function isPackage(files: readonly Pick<SourceFile, 'path'>[]): boolean {
  return files.some(({ path }) => isInitFile(path) && !path.includes('/'));
}

/** Makes a module of each file and a package of each folder, sorted by path. */
export function modules(
  files: readonly SourceFile[],
  library: { name: string; standard: boolean; example: boolean },
): ModuleLayout[] {
  const root = !library.example && isPackage(files) ? [library.name] : [];
  const isGenerated = dialectInHeader(files) !== undefined;
  const layouts: ModuleLayout[] = [];
  const importable = new Set<string>();
  const add = (names: string[], kind: ModuleLayout['kind'], ownFiles: string[]): void => {
    const layout: ModuleLayout = { path: [...root, ...names], kind, files: ownFiles };
    if (names.some(isHiddenName)) layout.hidden = true;
    // The JSON of `mojo doc` does not say what a package re-exports.
    if (isGenerated && kind === 'package') layout.open = true;
    layouts.push(layout);
    importable.add(names.join('/'));
  };

  // Packages come first, because in the compiler a package shadows a module of the same name.
  const paths = files.map(({ path }) => path);
  for (const path of [...paths.filter(isInitFile), ...paths.filter((one) => !isInitFile(one))]) {
    const names = path.replace(EXTENSION, '').split('/');
    const definesPackage = isInitFile(path) && names.length + root.length > 1;
    if (definesPackage) names.pop();
    if (importable.has(names.join('/'))) {
      // The path of a shadowed module keeps the file's extension, so no import can name it.
      const modulePath = [...root, ...path.split('/')];
      layouts.push({ path: modulePath, kind: 'module', files: [path], hidden: true });
    } else {
      add(names, definesPackage ? 'package' : 'module', [path]);
    }
  }

  // A folder without an `__init__` file is a package too.
  for (const path of paths) {
    let folder = folderOf(path);
    while (folder !== '' && !importable.has(folder)) {
      add(folder.split('/'), 'package', []);
      folder = folderOf(folder);
    }
  }

  layouts.sort((a, b) => compareText(a.path.join('\0'), b.path.join('\0')));
  if (library.standard) markPrelude(layouts);
  return layouts;
}

/** Marks the standard library's `prelude`. Older releases have none, and use all of `builtin`. */
function markPrelude(layouts: readonly ModuleLayout[]): void {
  const prelude = layouts.filter(({ path }) => path.length <= 2 && path.at(-1) === 'prelude');
  const builtin = layouts.filter(({ path }) => path.length <= 3 && path.at(-2) === 'builtin');
  for (const layout of prelude.length > 0 ? prelude : builtin) layout.prelude = true;
}

/** Returns a repository's outermost packages. If it has none, returns `src` or else its root. */
export function findLibraries(paths: readonly string[]): FoundLibrary[] {
  const sources = paths.filter((path) => EXTENSION.test(path));
  if (sources.length === 0) return [];

  const packages = new Set(sources.filter(isInitFile).map(folderOf));
  const isNested = (folder: string): boolean =>
    folder !== '' && (packages.has(folderOf(folder)) || isNested(folderOf(folder)));
  const outermost = [...packages].filter((folder) => !isNested(folder)).sort();
  if (outermost.length > 0) return outermost.map((folder) => libraryAt(folder, packages));

  const hasSrc = sources.some((path) => path.startsWith('src/'));
  return [{ path: hasSrc ? 'src' : '.' }];
}

function libraryAt(folder: string, packages: ReadonlySet<string>): FoundLibrary {
  const library: FoundLibrary = { path: folder || '.' };
  // A package in a folder such as `stdlib/src` is compiled under the name of the parent folder.
  const named = folder.endsWith('/src') ? folderOf(folder) : folder;
  // No import can spell a name with a hyphen or a dot.
  const name = fileNameOf(named).replace(/[-.]/g, '_');
  if (name !== fileNameOf(folder)) library.name = name;

  const has = (child: string): boolean =>
    packages.has(folder === '' ? child : `${folder}/${child}`);
  if (has('builtin') && (has('prelude') || has('collections'))) library.standard = true;
  return library;
}
