import type { Runner, RunRequest } from '../../model/adapter.ts';
import type { SourceFile } from '../../model/source.ts';
import { type Dependencies, dependenciesOf, fileNameOf, folderOf } from './dependencies.ts';
import { parse } from './parse.ts';

const EXECUTABLE = 'langtour-program';

interface Unit extends Dependencies {
  path: string;
  module?: string;
}

/** dalec imports compiled modules only, so each one is compiled before the files that import it. */
export const runner: Runner = {
  name: 'dalec',
  version: ['dalec', '--version'],
  commands(request) {
    const units = sourcesOf(request).map(({ path, text }): Unit => {
      const { items, modules } = parse(text, { bodies: true });
      return { path, module: modules?.[0]?.name, ...dependenciesOf(items) };
    });
    const needed = neededBy(request.entry, units);
    // dalec looks for an included file neither beside the including one nor in the current folder.
    const folders = [
      '',
      ...needed.map(({ path }) => folderOf(path)),
      ...request.libraries.map(({ folder }) => folder),
    ];
    const hasIncludes = needed.some(({ includes }) => includes.length > 0);
    const search = hasIncludes
      ? [...new Set(folders)].flatMap((folder) => ['-I', `./${folder}`])
      : [];
    const modules = needed.filter(
      ({ path, module }) => module !== undefined && path !== request.entry,
    );
    return [
      ...modules.map(({ path }) => ['dalec', ...search, '-c', `./${path}`]),
      ['dalec', ...search, '-o', EXECUTABLE, `./${request.entry}`],
      [`./${EXECUTABLE}`],
    ];
  },
};

/** The program's own files come last, so that they win over a library's. */
function sourcesOf({ files, libraries }: RunRequest): SourceFile[] {
  const shared = libraries.flatMap(({ folder, files: own }) =>
    own.map(({ path, text }) => ({ path: `${folder}/${path}`, text })),
  );
  return [...shared, ...files].filter(({ path }) => /\.dt$/i.test(path));
}

/** The entry and all that it imports or includes, each after those that it needs. */
function neededBy(entry: string, units: Unit[]): Unit[] {
  const byModule = new Map(units.map((unit) => [unit.module, unit]));
  const byFileName = new Map(units.map((unit) => [fileNameOf(unit.path), unit]));
  const ordered = new Set<Unit>();
  const entered = new Set<Unit>();
  const pending = units.filter(({ path }) => path === entry);
  for (let unit = pending.at(-1); unit; unit = pending.at(-1)) {
    if (entered.has(unit)) {
      ordered.add(unit);
      pending.pop();
      continue;
    }
    entered.add(unit);
    const imported = unit.imports.map((name) => byModule.get(name));
    const included = unit.includes.map((path) => byFileName.get(fileNameOf(path)));
    for (const need of [...imported, ...included].reverse()) {
      if (need && !entered.has(need)) pending.push(need);
    }
  }
  return [...ordered];
}
