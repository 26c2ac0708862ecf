/** Import statements, and the modules that they name. */
import { append } from '../../model/multimap.ts';
import type { Import } from '../../model/syntax.ts';
import { adapterOf, type File, type Imports, type Library, type Module } from './entity.ts';

export function noImports(): Imports {
  return { statements: [], named: new Map(), wildcards: [] };
}

export function addImport(imports: Imports, statement: Import, file: File): void {
  const { rules } = adapterOf(file);
  const { binds, module, names = [] } = statement;
  imports.statements.push({ statement, file });
  if (binds === 'all' || (binds === 'names' && rules.selectionKeepsImports)) {
    imports.wildcards.push({ statement, file });
  }
  imports.edges = imports.reach = imports.unknown = undefined;
  const qualifier = statement.as ?? module[0];
  if (qualifier && (binds === 'module' || (binds === 'all' && rules.qualifiedAccess))) {
    append(imports.named, qualifier.name, { statement, file, path: [] });
  }
  for (const { path, as } of names) {
    const bound = as ?? path[0];
    if (bound) append(imports.named, bound.name, { statement, file, path });
  }
}

/** The module whose children are the standard library's first-level modules. */
function standardRootOf(library: Library): Module {
  const [only, other] = library.top.children.values();
  return only && !other && only.children.size > 0 ? only : library.top;
}

/** The modules among whose children an absolute import starts, in the order of search. */
export function searchPath(file: File): Module[] {
  const { library, parent } = file.module;
  const { libraries, adapter } = library.world;
  const beside = library.origin === 'page' && parent?.files.length === 0 ? [parent] : [];
  const standard = adapter.rules.standardRoot
    ? libraries.filter((other) => other.standard).map(standardRootOf)
    : [];
  return [...beside, library.top, ...libraries.map(({ top }) => top), ...standard];
}

function findRoot(name: string, file: File): Module | undefined {
  for (const { children } of searchPath(file)) {
    const root = children.get(name);
    if (root) return root;
  }
  const { libraries, adapter } = file.module.library.world;
  const standard =
    name === adapter.rules.standardRoot ? libraries.find((library) => library.standard) : undefined;
  return standard && standardRootOf(standard);
}

/** The package in which a relative import starts. */
export function relativeBase(statement: Import, { module }: File): Module | undefined {
  let base = module.entity.kind === 'package' && module.layout ? module : module.parent;
  for (let up = statement.up ?? 0; up > 1 && base; up--) base = base.parent;
  return base;
}

/** The module for each word of an import's path, as far as they exist. */
export function modulesAlong(statement: Import, file: File): Module[] {
  const along: Module[] = [];
  for (const { name } of statement.module) {
    const parent = along.at(-1) ?? (statement.up ? relativeBase(statement, file) : undefined);
    const module = parent || statement.up ? parent?.children.get(name) : findRoot(name, file);
    if (!module) break;
    along.push(module);
  }
  return along;
}

export function importedModule(statement: Import, file: File): Module | undefined {
  const known = (file.importedModules ??= new Map());
  if (!known.has(statement)) {
    const { length } = statement.module;
    known.set(
      statement,
      length > 0 ? modulesAlong(statement, file)[length - 1] : relativeBase(statement, file),
    );
  }
  return known.get(statement);
}

/** Whether a module that is not known may bring in any name. */
export function hasUnknownWildcard(imports: Imports): boolean {
  return (imports.unknown ??= imports.wildcards.some(
    ({ statement, file }) => !importedModule(statement, file),
  ));
}

/** The known modules that these statements name, each once. */
export function importedModules({ statements }: Imports): Module[] {
  return [
    ...new Set(statements.flatMap(({ statement, file }) => importedModule(statement, file) ?? [])),
  ];
}
