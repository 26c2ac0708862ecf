/** Which files form which module, and which folders are libraries. */
import type { LanguageAdapter, ModuleLayout } from '../../model/adapter.ts';
import { folderOf } from '../../model/path.ts';

const STANDARD_MODULE = 'Hylo';
/** The module of an example's files that are in no folder. */
const MAIN_MODULE = 'Main';
/** The start of a path up to the standard library's folder in the compiler's repository. */
const STANDARD_FOLDER = /^(?:.*\/)?StandardLibrary\/Sources(?=\/)/;
/** The start of a path up to its first sources folder. */
const SOURCES_FOLDER = /^(?:.*?\/)??(?:Sources|sources|src)(?=\/)/;
const GENERIC_FOLDER_NAME = /^(?:sources|src)$/i;

/** A library is one module, whatever its folders. In an example, each folder is a module. */
export const layOutModules: LanguageAdapter['modules'] = (files, { name, standard, example }) => {
  const paths = files.map(({ path }) => path);
  if (example) return exampleModules(paths);
  const moduleName = standard && GENERIC_FOLDER_NAME.test(name) ? STANDARD_MODULE : name;
  return [{ path: [moduleName], kind: 'module', files: paths, prelude: standard }];
};

/** A module has its folder's name, or the folder's whole path if that name is taken. */
function exampleModules(paths: readonly string[]): ModuleLayout[] {
  const modules: ModuleLayout[] = [];
  const taken = new Set<string>();
  for (const [folder, files] of Map.groupBy(paths, folderOf)) {
    const shortName = folder.slice(folder.lastIndexOf('/') + 1) || MAIN_MODULE;
    const name = taken.has(shortName) ? `${folder}/` : shortName;
    taken.add(name);
    modules.push({ path: [name], kind: 'module', files });
  }
  return modules;
}

/** Looks for the standard library, else in the sources folders, else at the top of the project. */
export const findLibraries: NonNullable<LanguageAdapter['findLibraries']> = (paths) => {
  const standardFolders = new Set(paths.flatMap((path) => STANDARD_FOLDER.exec(path) ?? []));
  if (standardFolders.size > 0) {
    return [...standardFolders].map((path) => ({ path, name: STANDARD_MODULE, standard: true }));
  }

  const pathsByRoot = Map.groupBy(paths, (path) => SOURCES_FOLDER.exec(path)?.[0] ?? '');
  if (pathsByRoot.size > 1) pathsByRoot.delete('');
  const folders = [...pathsByRoot].flatMap(([root, inside]) => libraryFolders(root, inside));
  return folders.map((path) => ({ path }));
};

/** Each folder in `root` is a library, unless `root` holds files itself and so is the only one. */
function libraryFolders(root: string, paths: readonly string[]): string[] {
  if (paths.some((path) => folderOf(path) === root)) return [root || '.'];
  const subfolders = paths.map((path) => path.slice(0, path.indexOf('/', root.length + 1)));
  return [...new Set(subfolders)];
}
