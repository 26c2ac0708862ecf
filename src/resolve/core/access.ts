/** Who may use what is not public. */
import { type Entity, type File, isPublic } from './entity.ts';
import { importedModules } from './imports.ts';
import { wildcardClosure } from './wildcards.ts';

/** Whether a file gets at a block of the page by importing it. Each example has its own copy of the page's modules. */
export function importsBlock(viewer: File, block: File): boolean {
  if (!block.module.layout) return false;
  return importedModules(viewer.imports)
    .flatMap((module) => (module.library.origin === 'page' ? wildcardClosure(module) : []))
    .some(({ files }) => files.some(({ unit }) => unit === block.unit));
}

/** A block without a name sees all of the blocks before it, unless it imports them as modules. */
export function isAccessible(entity: Entity, viewer: File): boolean {
  const { file } = entity.scope;
  if (
    isPublic(entity) ||
    file.module === viewer.module ||
    file.module === viewer.surroundings?.documented?.file.module
  ) {
    return true;
  }
  return file.unit !== undefined && !viewer.module.layout && !importsBlock(viewer, file);
}
