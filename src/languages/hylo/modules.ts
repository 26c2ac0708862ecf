/** Which files form which module, in a library, in an example and on the compiler's command line. */
import type { LanguageAdapter, ModuleLayout, Runner } from '../../model/adapter.ts';

const STANDARD_MODULE = 'Hylo';
const STANDARD_FOLDER = /^(?:.*\/)?StandardLibrary\/Sources(?=\/)/;
/** A folder of such a name says nothing of what it holds. */
const NAMELESS = /^(?:sources|src)$/i;
const SOURCES_FOLDER = /^(?:.*?\/)??(?:Sources|sources|src)(?=\/)/;

function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** A library is one module, whatever its folders. In an example, each folder is a module that has the folder's name. */
export const modules: LanguageAdapter['modules'] = (files, { name, standard, example }) => {
  const paths = files.map(({ path }) => path);
  if (!example) {
    return [
      {
        path: [standard && NAMELESS.test(name) ? STANDARD_MODULE : name],
        kind: 'module',
        files: paths,
        prelude: standard,
      },
    ];
  }
  const names = new Set<string>();
  return [...Map.groupBy(paths, folderOf)].map(([folder, inside]): ModuleLayout => {
    const short = folder.slice(folder.lastIndexOf('/') + 1) || 'Main';
    const chosen = names.has(short) ? `${folder}/` : short;
    names.add(chosen);
    return { path: [chosen], kind: 'module', files: inside };
  });
};

/**
 * Each folder in `Sources` is a module, unless files lie in `Sources` itself. Without such a folder, each top folder is
 * one, unless files lie at the top.
 */
export const findLibraries: NonNullable<LanguageAdapter['findLibraries']> = (paths) => {
  const standard = new Set(paths.flatMap((path) => STANDARD_FOLDER.exec(path) ?? []));
  if (standard.size > 0) {
    return [...standard].map((path) => ({ path, name: STANDARD_MODULE, standard: true }));
  }
  const roots = Map.groupBy(paths, (path) => SOURCES_FOLDER.exec(path)?.[0] ?? '');
  if (roots.size > 1) roots.delete('');
  return [...roots].flatMap(([root, inside]) => {
    if (inside.some((path) => folderOf(path) === root)) return [{ path: root || '.' }];
    return [
      ...new Set(inside.map((path) => path.slice(0, path.indexOf('/', root.length + 1)))),
    ].map((path) => ({ path }));
  });
};

export const runner: Runner = {
  name: 'hc',
  version: ['hc', '--version'],
  commands({ files, libraries }) {
    const sources = files.map(({ path }) => path).filter((path) => /\.(?:hylo|val)$/i.test(path));
    const folders = [
      ...new Set([...sources.map(folderOf), ...libraries.map(({ folder }) => folder)]),
    ];
    // A path starts with `./` so that no name can pass for an option. Files at the top are named, as their folder holds the others.
    const inputs =
      folders.length > 1
        ? folders.flatMap((folder) => folder || sources.filter((path) => !path.includes('/')))
        : sources;
    const program = './langtour-program';
    return [
      [
        'hc',
        ...(folders.length > 1 ? ['--modules'] : []),
        ...inputs.map((path) => `./${path}`),
        '-o',
        program,
      ],
      [program],
    ];
  },
};
