import type { LanguageAdapter } from '../../model/adapter.ts';
import type { LibrarySource } from '../../model/library.ts';

/**
 * The name by which a package imports its own modules, where its folder is called something else.
 * Without it, those imports would lead nowhere and its re-exports would be missed.
 */
export function nameInOwnImports(
  { name, files }: LibrarySource,
  adapter: LanguageAdapter,
): string | undefined {
  const parsed = files.map((file) => ({
    ...file,
    parsed: adapter.parse(file.text, { bodies: false }),
  }));
  const layouts = adapter.modules(parsed, { name, standard: false, example: false });
  if (
    !layouts.some(({ kind, path }) => kind === 'package' && path.length === 1 && path[0] === name)
  ) {
    return undefined;
  }
  const children = new Set(layouts.map(({ path }) => path[1]));
  const imports = parsed
    .flatMap((file) => file.parsed.items)
    .flatMap((item) => (item.node === 'import' && !item.up && item.module[1] ? [item.module] : []));
  const candidates = [...Map.groupBy(imports, ([first]) => first?.name)].filter(
    ([root, paths]) =>
      !children.has(root) && paths.every(([, second]) => children.has(second?.name)),
  );
  return candidates.sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}

/** A standard library's modules import each other by rules of their own. */
export function looksStandard({ files }: LibrarySource, adapter: LanguageAdapter): boolean {
  return (
    adapter
      .findLibraries?.(files.map(({ path }) => path))
      .some(({ path, standard }) => standard && path === '.') ?? false
  );
}
