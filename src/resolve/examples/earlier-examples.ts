/**
 * An index of what the examples so far declare, import and extend. With it, resolving an example
 * costs no more at the end of a long page than at the start.
 */
import { append } from '../../model/multimap.ts';
import { indexExtensions } from '../core/members.ts';
import type { Entity, File } from '../graph/entity.ts';
import { importedModule } from '../graph/imports.ts';

/** Overloads are collected from this many earlier examples. Other names stop at the latest. */
const MAX_FILES_PER_NAME = 8;

export class EarlierExamples {
  /** The files that declare a name or import it by name, in page order. */
  readonly #filesByName = new Map<string, File[]>();
  /** For each distinct wildcard import, the latest file that has it. */
  readonly #latestByWildcard = new Map<string, File>();
  readonly #extensions = new Map<Entity, Entity[]>();
  readonly #positions = new Map<File, number>();

  add(file: File): void {
    this.#positions.set(file, this.#positions.size);

    // A file shares its import table with the files that it includes, whose names count too.
    const isOwn = ({ scope }: Entity): boolean => scope.file.imports === file.imports;
    for (const [name, entities] of file.module.table) {
      if (entities.some(isOwn)) append(this.#filesByName, name, file);
    }
    for (const name of file.imports.named.keys()) append(this.#filesByName, name, file);

    for (const { statement } of file.imports.wildcards) {
      const path =
        importedModule(statement, file)?.path ?? statement.module.map(({ name }) => name);
      this.#latestByWildcard.set(`${statement.binds} ${path.join('.')}`, file);
    }
    indexExtensions([file], this.#extensions);
  }

  /** Returns the files that may bind a name, latest first. */
  filesBinding(name: string): File[] {
    const byName = this.#filesByName.get(name)?.slice(-MAX_FILES_PER_NAME) ?? [];
    if (this.#latestByWildcard.size === 0) return byName.reverse();

    const files = new Set([...byName, ...this.#latestByWildcard.values()]);
    const positionOf = (file: File): number => this.#positions.get(file) ?? 0;
    return [...files].sort((a, b) => positionOf(b) - positionOf(a));
  }

  extensionsOf(type: Entity): readonly Entity[] {
    return this.#extensions.get(type) ?? [];
  }
}
