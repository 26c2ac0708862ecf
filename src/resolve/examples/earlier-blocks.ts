import { append } from '../../model/multimap.ts';
import type { Entity, File } from '../core/entity.ts';
import { importedModule } from '../core/imports.ts';
import { indexExtensions } from '../core/members.ts';

/** Overloads are sought in so many earlier blocks. Any other name stops at the latest. */
const DEPTH = 8;

/** What the blocks so far declare and import, indexed so that a long page costs no more for each block than a short one. */
export interface EarlierBlocks {
  add(file: File): void;
  /** Latest first. */
  binding(name: string): File[];
  extensionsOf(subject: Entity): readonly Entity[];
}

export function createEarlierBlocks(): EarlierBlocks {
  const byName = new Map<string, File[]>();
  /** For each module, the latest block that imports all of it. */
  const byWildcard = new Map<string, File>();
  const extensions = new Map<Entity, Entity[]>();
  const order = new Map<File, number>();
  return {
    add(file) {
      order.set(file, order.size);
      for (const [name, entities] of file.module.table) {
        if (entities.some(({ scope }) => scope.file.imports === file.imports)) {
          append(byName, name, file);
        }
      }
      for (const name of file.imports.named.keys()) append(byName, name, file);
      for (const { statement } of file.imports.wildcards) {
        const path =
          importedModule(statement, file)?.path ?? statement.module.map(({ name }) => name);
        byWildcard.set(`${statement.binds} ${path.join('.')}`, file);
      }
      indexExtensions([file], extensions);
    },
    binding(name) {
      const named = byName.get(name)?.slice(-DEPTH) ?? [];
      if (byWildcard.size === 0) return named.reverse();
      return [...new Set([...named, ...byWildcard.values()])].sort(
        (a, b) => (order.get(b) ?? 0) - (order.get(a) ?? 0),
      );
    },
    extensionsOf: (subject) => extensions.get(subject) ?? [],
  };
}
