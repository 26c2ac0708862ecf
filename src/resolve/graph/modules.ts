/** Builds a library's tree of modules from its parsed files, following textual includes. */
import type { ModuleFile } from '../../model/adapter.ts';
import type { Problem } from '../../model/diagnostic.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Include } from '../../model/syntax.ts';
import {
  createEntity,
  declareAll,
  type Destination,
  placeholderDeclaration,
} from './declarations.ts';
import type { File, ImportTable, Library, Module, ModuleGraph } from './entity.ts';
import { createImportTable } from './imports.ts';

type FilesByPath = ReadonlyMap<string, ModuleFile>;

/** Creates a library without modules. It is not added to the graph. */
export function createLibrary(
  graph: ModuleGraph,
  details: Pick<Library, 'key' | 'origin' | 'standard' | 'dialect' | 'source'>,
): Library {
  // A library and its top module refer to each other, so `top` is set afterwards.
  const library = { graph, ...details, modules: [] as Module[] } as Library;
  library.top = createModule(library, []);
  return library;
}

/** Creates an empty module. It is not added to its parent, so no import can find it. */
export function createModule(library: Library, path: string[], parent?: Module): Module {
  const module = {
    path,
    library,
    parent,
    children: new Map(),
    files: [] as File[],
    table: new Map(),
    imports: createImportTable(),
    exports: new Map(),
  } as Module;

  // Every entity has a scope and so a file, but a module may have no file of its own.
  const emptySource = { path: '', text: '', parsed: { items: [], keywords: [], problems: [] } };
  const { scope } = createFile(emptySource, module, module.imports);
  const declaration = placeholderDeclaration('package', path.at(-1) ?? '');
  module.entity = createEntity(declaration, scope, parent?.entity);
  module.entity.module = module;
  return module;
}

/** Returns the module with this path, after adding it and its parents if they are missing. */
export function ensureModule(library: Library, path: readonly string[]): Module {
  let module = library.top;
  for (const name of path) {
    let child = module.children.get(name);
    if (!child) {
      child = createModule(library, [...module.path, name], module);
      module.children.set(name, child);
      library.modules.push(child);
    }
    module = child;
  }
  return module;
}

function createFile(source: ModuleFile, module: Module, imports: ImportTable): File {
  const fields: Omit<File, 'scope'> = {
    path: source.path,
    text: source.text,
    parsed: source.parsed,
    module,
    imports,
    entities: new Map(),
    extensions: [],
    includes: [],
    problems: [],
    lookups: new Map(),
    values: new Map(),
    calls: new Map(),
    hierarchies: new Map(),
    expectedTypes: new Map(),
  };
  const file = fields as File;
  file.scope = { file };
  return file;
}

/** Adds the modules that the adapter forms from these files. `name` is the library's. */
export function addModules(library: Library, name: string, sources: readonly ModuleFile[]): void {
  const { graph, standard } = library;
  const example = library.origin === 'page';
  const byPath = new Map(sources.map((source) => [source.path, source]));

  for (const layout of graph.adapter.modules(sources, { name, standard, example })) {
    const module = ensureModule(library, layout.path);
    module.layout ??= layout;
    module.entity.kind = module.layout.kind;
    if (layout.prelude && !example) graph.preludes.push(module);
    const files = layout.files.flatMap((path) => byPath.get(path) ?? []);
    addFiles(module, files, byPath);
  }

  if (library.modules.some(({ layout }) => layout?.open)) {
    const declarations = library.modules.flatMap(({ table }) => [...table.values()].flat());
    library.topLevelNames = Map.groupBy(declarations, (entity) => entity.name);
  }
}

/** Adds files to a module, and with them those of `includable` that they include, once each. */
export function addFiles(
  module: Module,
  sources: readonly ModuleFile[],
  includable: FilesByPath,
): void {
  const addedPaths = new Set<string>();

  /** An included file declares into `includedAt`, the place of the include statement. */
  function addFile(source: ModuleFile, depth: number, includedAt?: Destination): File {
    const imports =
      includedAt?.scope.file.imports ??
      (sources.length === 1 ? module.imports : createImportTable());
    const file = createFile(source, module, imports);
    addedPaths.add(source.path);
    module.files.push(file);

    declareAll(source.parsed.items, {
      owner: includedAt?.owner ?? module.entity,
      table: includedAt?.table ?? module.table,
      scope: includedAt ? { file, parent: includedAt.scope } : file.scope,
      onInclude: (include, destination) => followInclude(include, file, depth, destination),
    });
    return file;
  }

  function followInclude(include: Include, from: File, depth: number, at: Destination): void {
    const source = findIncluded(include.path, from.path, includable);
    if (!source || addedPaths.has(source.path)) return;
    if (depth >= LIMITS.includeDepth) {
      from.problems.push(includeTooDeep(include));
      return;
    }
    const included = addFile(source, depth + 1, at);
    from.includes.push(included);
  }

  for (const source of sources) {
    if (!addedPaths.has(source.path)) addFile(source, 0);
  }
}

function includeTooDeep({ path, span }: Include): Problem {
  const message =
    `Including \`${path}\` nests more than ${LIMITS.includeDepth} files deep. ` +
    'Include it nearer the top.';
  return { code: 'limit-exceeded', span, message };
}

/** Looks beside the including file, then at the root, then for the one file with that suffix. */
function findIncluded(path: string, from: string, files: FilesByPath): ModuleFile | undefined {
  const folder = from.split('/').slice(0, -1);
  const fromRoot = joinPath([], path);
  const exact = files.get(joinPath(folder, path)) ?? files.get(fromRoot);
  if (exact) return exact;

  const bySuffix = [...files.values()].filter((file) => file.path.endsWith(`/${fromRoot}`));
  return bySuffix.length === 1 ? bySuffix[0] : undefined;
}

function joinPath(folder: readonly string[], relativePath: string): string {
  const parts = [...folder];
  for (const part of relativePath.split('/')) {
    if (part === '..' && parts.length > 0) parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** Whether the module, or a package around it, is left out of the reference. */
export function isHidden(module: Module): boolean {
  for (let current: Module | undefined = module; current; current = current.parent) {
    if (current.layout?.hidden) return true;
  }
  return false;
}

/** Returns the file that has the module's doc comment, or else its first file. */
export function mainFileOf({ files, entity }: Module): File {
  return files.find(({ parsed }) => parsed.doc) ?? files[0] ?? entity.scope.file;
}

/** Follows submodule names down from a module. Returns undefined if one is missing. */
export function descendantOf(
  start: Module | undefined,
  names: readonly string[],
): Module | undefined {
  let module = start;
  for (const name of names) module = module?.children.get(name);
  return module;
}

/** Whether a dotted path, such as a module's, equals `prefix` or lies below it. */
export function pathStartsWith(path: readonly string[], prefix: readonly string[]): boolean {
  return prefix.every((name, index) => path[index] === name);
}
