import { createRequire } from 'node:module';
import { once } from '../model/once.ts';

/**
 * Returns a function that loads a package on first use. It uses `require` rather than `import`, so
 * that its callers stay synchronous.
 */
export function lazy<Module>(name: string): () => Module {
  return once(() => createRequire(import.meta.url)(name) as Module);
}
