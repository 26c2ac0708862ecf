/** Records import statements, and finds the modules that their paths name. */
import { append } from '../../model/multimap.ts';
import type { Import } from '../../model/syntax.ts';
import {
  type File,
  graphOf,
  type ImportTable,
  type Library,
  type Module,
  rulesOf,
} from './entity.ts';

export function createImportTable(): ImportTable {
  return { statements: [], named: new Map(), wildcards: [] };
}

export function addImport(imports: ImportTable, statement: Import, file: File): void {
  const { selectionKeepsImports, qualifiedAccess } = rulesOf(file);
  const { binds, module, names = [] } = statement;
  imports.statements.push({ statement, file });

  const isWildcard = binds === 'all' || (binds === 'names' && selectionKeepsImports);
  if (isWildcard) imports.wildcards.push({ statement, file });

  const bindsModule = binds === 'module' || (binds === 'all' && qualifiedAccess);
  const qualifier = statement.as ?? module[0];
  if (bindsModule && qualifier) {
    append(imports.named, qualifier.name, { statement, file, path: [] });
  }

  for (const { path, as } of names) {
    const bound = as ?? path[0];
    if (bound) append(imports.named, bound.name, { statement, file, path });
  }

  // A block's table grows during the walk, after its memos may have been filled.
  imports.edges = undefined;
  imports.closure = undefined;
  imports.unknownWildcard = undefined;
}

/** Returns the module whose children are the first-level modules of a standard library. */
function standardRootOf(library: Library): Module {
  const [first, second] = library.top.children.values();
  const hasSingleRootPackage = first && !second && first.children.size > 0;
  return hasSingleRootPackage ? first : library.top;
}

/** Returns the modules among whose children an absolute import starts, in search order. */
export function searchPath(file: File): Module[] {
  const { library, parent } = file.module;
  const { libraries, adapter } = library.graph;

  // An example in a folder that is not a package can import the files beside it.
  const isInPlainFolder = library.origin === 'page' && parent?.files.length === 0;
  const ownFolder = isInPlainFolder ? [parent] : [];
  const standardRoots = adapter.rules.standardRoot
    ? libraries.filter(({ standard }) => standard).map(standardRootOf)
    : [];
  return [...ownFolder, library.top, ...libraries.map(({ top }) => top), ...standardRoots];
}

/** Returns the module for the first name of an absolute import. */
function findRootModule(name: string, file: File): Module | undefined {
  for (const { children } of searchPath(file)) {
    const root = children.get(name);
    if (root) return root;
  }

  const { libraries, adapter } = graphOf(file);
  if (name !== adapter.rules.standardRoot) return undefined;
  const standardLibrary = libraries.find(({ standard }) => standard);
  return standardLibrary && standardRootOf(standardLibrary);
}

/** Returns the package in which a relative import starts. */
export function relativeBase(statement: Import, { module }: File): Module | undefined {
  const isPackageFile = module.entity.kind === 'package' && module.layout;
  let base = isPackageFile ? module : module.parent;
  for (let up = statement.up ?? 0; up > 1 && base; up--) base = base.parent;
  return base;
}

/** Returns the module for each name in an import's path, up to the first that does not exist. */
export function modulesAlongPath(statement: Import, file: File): Module[] {
  const modules: Module[] = [];
  for (const { name } of statement.module) {
    const previous = modules.at(-1);
    let module: Module | undefined;
    if (previous) module = previous.children.get(name);
    else if (statement.up) module = relativeBase(statement, file)?.children.get(name);
    else module = findRootModule(name, file);

    if (!module) break;
    modules.push(module);
  }
  return modules;
}

/** Returns the module that an import statement names, or undefined if it is unknown. */
export function importedModule(statement: Import, file: File): Module | undefined {
  file.importedModules ??= new Map();
  if (file.importedModules.has(statement)) return file.importedModules.get(statement);

  const { length } = statement.module;
  const module =
    length > 0 ? modulesAlongPath(statement, file)[length - 1] : relativeBase(statement, file);
  file.importedModules.set(statement, module);
  return module;
}

/** Returns the known modules that a table's statements name, each once. */
export function importedModules({ statements }: ImportTable): Module[] {
  const modules = statements.flatMap(
    ({ statement, file }) => importedModule(statement, file) ?? [],
  );
  return [...new Set(modules)];
}

/** Whether a wildcard import names an unknown module, which could bring in any name. */
export function hasUnknownWildcard(imports: ImportTable): boolean {
  imports.unknownWildcard ??= imports.wildcards.some(
    ({ statement, file }) => !importedModule(statement, file),
  );
  return imports.unknownWildcard;
}
