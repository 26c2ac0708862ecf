/** Reads programs and libraries from disk, and resolves the programs as a site's examples. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { mojo } from '../../src/languages/mojo/adapter.ts';
import type { LanguageAdapter } from '../../src/model/adapter.ts';
import { createLanguages } from '../../src/model/languages.ts';
import type { LibrarySource } from '../../src/model/library.ts';
import type { ResolvedUnit } from '../../src/model/resolution.ts';
import type { SourceFile } from '../../src/model/source.ts';
import { standardInventories } from '../../src/project/inventories.ts';
import { createResolver } from '../../src/resolve/create-resolver.ts';
import type { Resolver } from '../../src/resolve/resolver.ts';
import { withLineFeeds } from '../../src/system/encoding.ts';

const EXTENSION = '.mojo';

function readSource(path: string): string {
  return withLineFeeds(readFileSync(path, 'utf8'));
}

/** Returns the Mojo files in a folder, with relative paths. */
function filesIn(folder: string, { recursive }: { recursive: boolean }): SourceFile[] {
  return readdirSync(folder, { recursive, encoding: 'utf8' })
    .filter((path) => path.endsWith(EXTENSION) && statSync(join(folder, path)).isFile())
    .sort()
    .map((path) => ({ path, text: readSource(join(folder, path)) }));
}

/** Returns a file, or the files at any depth of a folder. Their paths are absolute. */
export function programsAt(path: string): SourceFile[] {
  if (statSync(path).isFile()) return [{ path, text: readSource(path) }];
  return filesIn(path, { recursive: true })
    .filter((file) => basename(file.path) !== `__init__${EXTENSION}`)
    .map((file) => ({ ...file, path: join(path, file.path) }));
}

function libraryOf(folder: string, files: SourceFile[], standard = false): LibrarySource {
  return { key: folder, name: basename(folder), language: 'mojo', standard, folder, files };
}

export function standardLibraryAt(folder: string): LibrarySource {
  return libraryOf(folder, filesIn(folder, { recursive: true }), true);
}

/** Returns what a search path offers: a library for each package, and one of its modules. */
export function librariesIn(searchPath: string): LibrarySource[] {
  const packages = readdirSync(searchPath)
    .sort()
    .map((name) => join(searchPath, name))
    .filter((folder) => existsSync(join(folder, `__init__${EXTENSION}`)))
    .map((folder) => libraryOf(folder, filesIn(folder, { recursive: true })));
  const modules = filesIn(searchPath, { recursive: false }).filter(
    ({ path }) => path !== `__init__${EXTENSION}`,
  );
  return modules.length > 0 ? [...packages, libraryOf(searchPath, modules)] : packages;
}

function adapterFor(release: string | undefined): LanguageAdapter {
  const adapter = release === undefined ? mojo : mojo.forVersion?.(release, 'from `--release`');
  if (!adapter) throw new Error(`Mojo ${release} is not a known release.`);
  return adapter;
}

/** Returns a function that gives a program's resolver. It also sees the program's own folder. */
export function resolversWith(
  libraries: readonly LibrarySource[],
  release: string | undefined,
): (program: SourceFile) => Promise<Resolver> {
  const languages = createLanguages([adapterFor(release)]);
  let last: { folder: string; resolver: Resolver } | undefined;
  return async ({ path }) => {
    const folder = dirname(path);
    if (last?.folder === folder) return last.resolver;

    const beside = librariesIn(folder).filter(({ key }) => !libraries.some((it) => it.key === key));
    const all = [...libraries, ...beside];
    const inventories = await standardInventories(languages, all);
    last = { folder, resolver: createResolver({ libraries: all, inventories, languages }) };
    return last.resolver;
  };
}

export function resolveProgram(text: string, resolver: Resolver): ResolvedUnit {
  const [unit] = resolver.resolveExamples([{ language: 'mojo', text, block: 0 }], {});
  if (!unit) throw new Error('The resolver gave no result for a program.');
  return unit;
}
