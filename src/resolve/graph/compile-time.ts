/** Which modules and functions exist only while the compiler runs. */
import type { Entity, Module } from './entity.ts';

export function isCompileTimeModule({ files }: Module): boolean {
  return files.some(({ parsed }) => parsed.modules?.[0]?.compileTimeOnly);
}

export function isCompileTimeOnly({ kind, declaration, scope }: Entity): boolean {
  if (declaration.compileTimeOnly) return true;
  // A function that a macro generates runs wherever the macro is expanded.
  if (kind !== 'function' || declaration.generated) return false;

  // The parser of an included file cannot know what kind of module includes it.
  const { parsed, module } = scope.file;
  const isIncluded = !parsed.modules?.length && module.layout !== undefined;
  return isIncluded && isCompileTimeModule(module);
}
