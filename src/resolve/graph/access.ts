/** Access control: which files may use a declaration that is not public. */
import { type Entity, type File, isPublic } from './entity.ts';
import { importedModules } from './imports.ts';
import { withWildcardModules } from './wildcards.ts';

/** Whether the code in the file `from` may use an entity. */
export function isAccessible(entity: Entity, from: File): boolean {
  if (isPublic(entity)) return true;

  const declaringFile = entity.scope.file;
  const documentedModule = from.pageContext?.docScope?.file.module;
  if (declaringFile.module === from.module || declaringFile.module === documentedModule) {
    return true;
  }

  return continuesExample(from, declaringFile);
}

/**
 * Whether `file` is read as a continuation of the example `earlier`, and so sees all of it. An
 * unnamed example continues the others, except those that it imports as modules.
 */
export function continuesExample(file: File, earlier: File): boolean {
  const isExample = earlier.unit !== undefined;
  const isUnnamed = !file.module.layout;
  return isExample && isUnnamed && !importsExample(file, earlier);
}

/** Whether a file imports an example of the page, directly or through wildcard imports. */
export function importsExample(importer: File, example: File): boolean {
  if (!example.module.layout) return false;
  // The page's modules are rebuilt when a file is shown again, so `File`s cannot be compared.
  return importedModules(importer.imports)
    .filter((module) => module.library.origin === 'page')
    .flatMap((module) => withWildcardModules(module))
    .some(({ files }) => files.some(({ unit }) => unit === example.unit));
}
