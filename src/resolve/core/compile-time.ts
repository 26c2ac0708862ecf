import type { Entity, Module } from './entity.ts';

export function isCompileTimeModule({ files }: Module): boolean {
  return files.some(({ parsed }) => parsed.modules?.[0]?.compileTimeOnly);
}

/** A file that a module includes cannot tell by itself. What a macro generates runs wherever it is expanded. */
export function isCompileTimeOnly({ kind, declaration, scope: { file } }: Entity): boolean {
  if (declaration.compileTimeOnly) return true;
  const isIncluded = !file.parsed.modules?.length && file.module.layout !== undefined;
  return (
    kind === 'function' && !declaration.generated && isIncluded && isCompileTimeModule(file.module)
  );
}
