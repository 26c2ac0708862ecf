import type { Runner, RunRequest } from '../../model/adapter.ts';
import { fileNameOf, folderOf } from '../../model/path.ts';
import type { SourceFile } from '../../model/source.ts';
import { type Dependencies, dependenciesOf } from './dependencies.ts';
import { parse } from './parse.ts';
import { isSourceFile } from './paths.ts';

const EXECUTABLE = 'langtour-program';

/** A source file, with the module that it declares and what it depends on. */
interface Unit extends Dependencies {
  path: string;
  module?: string;
}

/** dalec imports only compiled modules, so each is compiled before the files that import it. */
export const runner: Runner = {
  name: 'dalec',
  version: ['dalec', '--version'],
  commands(request) {
    const { entry } = request;
    const units = inDependencyOrder(entry, sourcesOf(request).map(unitOf));
    const dalec = ['dalec', ...includeOptions(request, units)];
    const modules = units.filter(({ path, module }) => module !== undefined && path !== entry);
    return [
      ...modules.map(({ path }) => [...dalec, '-c', `./${path}`]),
      [...dalec, '-o', EXECUTABLE, `./${entry}`],
      [`./${EXECUTABLE}`],
    ];
  },
};

/** The program's own files come last, so that they override a library's. */
function sourcesOf({ files, libraries }: RunRequest): SourceFile[] {
  const libraryFiles = libraries.flatMap((library) =>
    library.files.map(({ path, text }) => ({ path: `${library.folder}/${path}`, text })),
  );
  return [...libraryFiles, ...files].filter(({ path }) => isSourceFile(path));
}

function unitOf({ path, text }: SourceFile): Unit {
  const { items, modules } = parse(text, { bodies: true });
  return { path, module: modules?.[0]?.name, ...dependenciesOf(items) };
}

/** dalec looks for an included file neither beside the including one nor in the current folder. */
function includeOptions({ libraries }: RunRequest, units: readonly Unit[]): string[] {
  if (units.every(({ includes }) => includes.length === 0)) return [];
  const folders = new Set([
    '',
    ...units.map(({ path }) => folderOf(path)),
    ...libraries.map(({ folder }) => folder),
  ]);
  return [...folders].flatMap((folder) => ['-I', `./${folder}`]);
}

/** Returns the entry file and all that it imports or includes, each after its dependencies. */
function inDependencyOrder(entry: string, units: Unit[]): Unit[] {
  const byModule = new Map(units.map((unit) => [unit.module, unit]));
  const byFileName = new Map(units.map((unit) => [fileNameOf(unit.path), unit]));
  const ordered = new Set<Unit>();
  const visited = new Set<Unit>();

  // A depth-first search: a unit stays on the stack until its dependencies are done.
  const stack = units.filter(({ path }) => path === entry);
  for (let unit = stack.at(-1); unit; unit = stack.at(-1)) {
    if (visited.has(unit)) {
      ordered.add(unit);
      stack.pop();
      continue;
    }
    visited.add(unit);
    const imported = unit.imports.map((name) => byModule.get(name));
    const included = unit.includes.map((path) => byFileName.get(fileNameOf(path)));
    for (const dependency of [...imported, ...included].reverse()) {
      if (dependency && !visited.has(dependency)) stack.push(dependency);
    }
  }
  return [...ordered];
}
