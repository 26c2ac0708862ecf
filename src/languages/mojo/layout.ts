import type { ModuleLayout } from '../../model/adapter.ts';
import type { SourceFile } from '../../model/source.ts';
import { compareText } from '../../model/text-order.ts';
import { isHiddenName } from './decorators.ts';
import { describedDialect } from './dialect.ts';

const EXTENSION = /\.(?:mojo|🔥)$/iu;
const INIT = /(?:^|\/)__init__\.(?:mojo|🔥)$/iu;

const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const lastName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** Whether a library's folder is a package. If not, it is a search path, and its children are the roots. */
export function isPackage(files: readonly Pick<SourceFile, 'path'>[]): boolean {
  return files.some(({ path }) => INIT.test(path) && !path.includes('/'));
}

export function modules(
  files: readonly SourceFile[],
  library: { name: string; standard: boolean; example: boolean },
): ModuleLayout[] {
  const root = !library.example && isPackage(files) ? [library.name] : [];
  const described = describedDialect(files) !== undefined;
  const layouts = new Map<string, ModuleLayout>();
  const add = (names: string[], kind: ModuleLayout['kind'], own: string[]): void => {
    const layout: ModuleLayout = { path: [...root, ...names], kind, files: own };
    if (names.some(isHiddenName)) layout.hidden = true;
    if (described && kind === 'package') layout.open = true;
    layouts.set(names.join('/'), layout);
  };

  // As in the compiler, a package comes before a module of the same name. The loser cannot be imported.
  for (const { path } of [
    ...files.filter((file) => INIT.test(file.path)),
    ...files.filter((file) => !INIT.test(file.path)),
  ]) {
    const names = path.replace(EXTENSION, '').split('/');
    const opensPackage = INIT.test(path) && names.length + root.length > 1;
    if (opensPackage) names.pop();
    if (!layouts.has(names.join('/'))) add(names, opensPackage ? 'package' : 'module', [path]);
    else {
      layouts.set(`/${path}`, {
        path: [...root, ...path.split('/')],
        kind: 'module',
        files: [path],
        hidden: true,
      });
    }
  }
  for (const { path } of files) {
    for (
      let folder = folderOf(path);
      folder !== '' && !layouts.has(folder);
      folder = folderOf(folder)
    ) {
      add(folder.split('/'), 'package', []);
    }
  }

  const all = [...layouts.values()].sort((a, b) =>
    compareText(a.path.join('\0'), b.path.join('\0')),
  );
  if (library.standard) {
    // Before there was a prelude, all that `builtin` held needed no import.
    const prelude = all.filter(({ path }) => path.length <= 2 && path.at(-1) === 'prelude');
    const builtin = all.filter(({ path }) => path.length <= 3 && path.at(-2) === 'builtin');
    for (const layout of prelude.length > 0 ? prelude : builtin) layout.prelude = true;
  }
  return all;
}

/** The outermost packages. Without any, the loose modules of `src` or of the repository's root. */
export function findLibraries(
  paths: readonly string[],
): { path: string; name?: string; standard?: boolean }[] {
  const sources = paths.filter((path) => EXTENSION.test(path));
  const packages = new Set(sources.filter((path) => INIT.test(path)).map(folderOf));
  const isInner = (folder: string): boolean =>
    folder !== '' && (packages.has(folderOf(folder)) || isInner(folderOf(folder)));
  const outermost = [...packages].filter((folder) => !isInner(folder)).sort();
  if (sources.length === 0) return [];
  if (outermost.length === 0) {
    return [{ path: sources.some((path) => path.startsWith('src/')) ? 'src' : '.' }];
  }

  return outermost.map((folder) => {
    const has = (child: string): boolean =>
      packages.has(folder === '' ? child : `${folder}/${child}`);
    // A package in `src` is compiled under the name of what holds it, as `stdlib/src` was.
    const name =
      lastName(folder) === 'src' && folder !== 'src' ? { name: lastName(folderOf(folder)) } : {};
    return {
      path: folder || '.',
      ...name,
      ...(has('builtin') && (has('prelude') || has('collections')) ? { standard: true } : {}),
    };
  });
}
