/** Works out what a config would say of a library, for folders that are compared without one. */
import type { LanguageAdapter } from '../../model/adapter.ts';
import type { LibrarySource } from '../../model/library.ts';

/**
 * Returns the name by which a package imports its own modules, which may differ from its folder's.
 * Without it, those imports would lead nowhere and its re-exports would be missed.
 */
export function nameInOwnImports(
  { name, files }: LibrarySource,
  adapter: LanguageAdapter,
): string | undefined {
  const parsedFiles = files.map((file) => ({
    ...file,
    parsed: adapter.parse(file.text, { bodies: false }),
  }));
  const modules = adapter.modules(parsedFiles, { name, standard: false, example: false });
  const isPackage = modules.some(
    ({ kind, path }) => kind === 'package' && path.length === 1 && path[0] === name,
  );
  if (!isPackage) return undefined;

  // Only an absolute import of two or more names, such as `geo.shapes`, can show the package's.
  const importPaths = parsedFiles
    .flatMap((file) => file.parsed.items)
    .flatMap((item) => (item.node === 'import' && !item.up && item.module[1] ? [item.module] : []));
  const pathsByRoot = Map.groupBy(importPaths, ([root]) => root?.name);

  // The name is one that is always followed by a submodule's. The most frequent such name wins.
  const submodules = new Set(modules.map(({ path }) => path[1]));
  const candidates = [...pathsByRoot].filter(
    ([root, paths]) =>
      !submodules.has(root) && paths.every(([, second]) => submodules.has(second?.name)),
  );
  candidates.sort(([, a], [, b]) => b.length - a.length);
  return candidates[0]?.[0];
}

/** Whether the files are a standard library, whose modules import each other by special rules. */
export function looksStandard({ files }: LibrarySource, adapter: LanguageAdapter): boolean {
  const libraries = adapter.findLibraries?.(files.map(({ path }) => path)) ?? [];
  return libraries.some(({ path, standard }) => standard && path === '.');
}
