/** Builds a library's tree of modules from its parsed files. */
import type { ModuleFile } from '../../model/adapter.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Include } from '../../model/syntax.ts';
import { createEntity, declareAll, type Destination, madeUp } from './declarations.ts';
import type { File, Imports, Library, Module, World } from './entity.ts';
import { noImports } from './imports.ts';

export function createLibrary(
  world: World,
  details: Pick<Library, 'key' | 'origin' | 'standard' | 'dialect' | 'source'>,
): Library {
  const library = { world, ...details, modules: [] as Module[] } as Library;
  library.top = createModule(library, []);
  return library;
}

export function createModule(library: Library, path: string[], parent?: Module): Module {
  const module = {
    path,
    library,
    parent,
    children: new Map(),
    files: [] as File[],
    table: new Map(),
    imports: noImports(),
    exports: new Map(),
  } as Module;
  const { scope } = createFile(
    { path: '', text: '', parsed: { items: [], keywords: [], problems: [] } },
    module,
    module.imports,
  );
  module.entity = createEntity(madeUp('package', path.at(-1) ?? ''), scope, parent?.entity);
  module.entity.module = module;
  return module;
}

/** The module with that path, made along with its parents if need be. */
export function moduleAt(library: Library, path: readonly string[]): Module {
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

function createFile({ path, text, parsed }: ModuleFile, module: Module, imports: Imports): File {
  const file = {
    path,
    text,
    parsed,
    module,
    imports,
    entities: new Map(),
    extensions: [],
    includes: [],
    problems: [],
    found: new Map(),
    values: new Map(),
    invocations: new Map(),
    lineages: new Map(),
    expected: new Map(),
  } as Omit<File, 'scope'> as File;
  file.scope = { file };
  return file;
}

export function addModules(library: Library, name: string, sources: readonly ModuleFile[]): void {
  const { world, standard, origin } = library;
  const byPath = new Map(sources.map((source) => [source.path, source]));
  for (const layout of world.adapter.modules(sources, {
    name,
    standard,
    example: origin === 'page',
  })) {
    const module = moduleAt(library, layout.path);
    module.layout ??= layout;
    module.entity.kind = module.layout.kind;
    if (layout.prelude && origin !== 'page') world.preludes.push(module);
    fillModule(
      module,
      layout.files.flatMap((path) => byPath.get(path) ?? []),
      byPath,
    );
  }
  if (!library.modules.some(({ layout }) => layout?.open)) return;
  const declarations = library.modules.flatMap(({ table }) => [...table.values()].flat());
  library.everything = Map.groupBy(declarations, (entity) => entity.name);
}

/** Enters files into a module, and with them, once each, those that they include. */
export function fillModule(
  module: Module,
  sources: readonly ModuleFile[],
  available: ReadonlyMap<string, ModuleFile>,
): void {
  const entered = new Set<string>();
  const enter = (source: ModuleFile, depth: number, at?: Destination): File => {
    entered.add(source.path);
    const file = createFile(
      source,
      module,
      at?.scope.file.imports ?? (sources.length === 1 ? module.imports : noImports()),
    );
    module.files.push(file);
    const include = (item: Include, destination: Destination): void => {
      const included = findIncluded(item.path, source.path, available);
      if (!included || entered.has(included.path)) return;
      if (depth < LIMITS.includeDepth) {
        return void file.includes.push(enter(included, depth + 1, destination));
      }
      const message = `Including \`${item.path}\` nests more than ${LIMITS.includeDepth} files deep. Include it nearer the top.`;
      file.problems.push({ code: 'limit-exceeded', span: item.span, message });
    };
    const scope = at ? { file, parent: at.scope } : file.scope;
    declareAll(source.parsed.items, {
      owner: at?.owner ?? module.entity,
      table: at?.table ?? module.table,
      scope,
      include,
    });
    return file;
  };
  for (const source of sources) if (!entered.has(source.path)) enter(source, 0);
}

/** Looks beside the including file, then from the root, then for the only file whose path ends so. */
function findIncluded(
  path: string,
  from: string,
  available: ReadonlyMap<string, ModuleFile>,
): ModuleFile | undefined {
  const within = (folder: string[]): string => {
    for (const part of path.split('/')) {
      if (part === '..' && folder.length > 0) folder.pop();
      else if (part !== '.') folder.push(part);
    }
    return folder.join('/');
  };
  const plain = within([]);
  const direct = available.get(within(from.split('/').slice(0, -1))) ?? available.get(plain);
  if (direct) return direct;
  const others = [...available.values()].filter((source) => source.path.endsWith(`/${plain}`));
  return others.length === 1 ? others[0] : undefined;
}

/** Whether it or a package around it is left out of the reference. */
export function isHidden(module: Module): boolean {
  for (let at: Module | undefined = module; at; at = at.parent) if (at.layout?.hidden) return true;
  return false;
}
