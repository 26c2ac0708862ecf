import type { Item } from '../../model/syntax.ts';

export interface Dependencies {
  /** The names of the imported modules. */
  imports: string[];
  /** The included paths, as written. */
  includes: string[];
}

/** Collects the imports and includes of a file, at any depth of its scopes and declarations. */
export function dependenciesOf(
  items: readonly Item[],
  found: Dependencies = { imports: [], includes: [] },
): Dependencies {
  for (const item of items) {
    if (item.node === 'import') found.imports.push(item.module.map(({ name }) => name).join('.'));
    else if (item.node === 'include') found.includes.push(item.path);
    else if (item.node === 'scope') dependenciesOf(item.items, found);
    else if (item.node === 'declaration') dependenciesOf(item.members ?? item.body ?? [], found);
  }
  return found;
}
