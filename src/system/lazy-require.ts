import { createRequire } from 'node:module';

/** A package that few documents need, loaded on first use. Reading and rendering stay synchronous. */
export function lazy<Module>(name: string): () => Module {
  let loaded: Module | undefined;
  return () => (loaded ??= createRequire(import.meta.url)(name) as Module);
}
