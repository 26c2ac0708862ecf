/** The files of a project, as a config may name them. No outside or private file is read. */
import { type Dirent, readdirSync, realpathSync, type Stats } from 'node:fs';
import { join, resolve } from 'node:path';
import type { SourceFile } from '../../model/source.ts';
import { compareText } from '../../model/text-order.ts';
import { isWithin, readText, relativePath, statOf } from '../../system/files.ts';
import { isPrivatePath } from '../../system/private-paths.ts';
import type { Notes } from './notes.ts';
import { startOf } from './value.ts';

const MAX_CONFIG_BYTES = 1024 * 1024;

/** Every path is relative to the project, with `/` separators. The project itself is `.`. */
export class ProjectFiles {
  readonly root: string;
  /** The configs that were read, by path. */
  readonly configs = new Map<string, SourceFile>();
  readonly #realRoot: string;

  constructor(root: string) {
    this.root = root;
    this.#realRoot = realpathSync(root);
  }

  /** Returns the path that a config in `folder` means, unless that is outside the project. */
  resolve(folder: string, written: string): string | undefined {
    const absolute = resolve(this.root, folder, written);
    return isWithin(this.root, absolute) ? relativePath(this.root, absolute) || '.' : undefined;
  }

  isFile(path: string): boolean {
    return this.#stat(path)?.isFile() ?? false;
  }

  isFolder(path: string): boolean {
    return this.#stat(path)?.isDirectory() ?? false;
  }

  /** Returns the path of the first of `names` that is a file in `folder`. */
  firstFile(folder: string, names: readonly string[]): string | undefined {
    const paths = names.flatMap((name) => this.resolve(folder, name) ?? []);
    return paths.find((path) => this.isFile(path));
  }

  /** Returns a folder's entries in order of name, or none if it cannot be listed. */
  list(folder: string): Dirent[] {
    try {
      const entries = readdirSync(join(this.root, folder), { withFileTypes: true });
      return entries.sort((a, b) => compareText(a.name, b.name));
    } catch {
      return [];
    }
  }

  /** Returns a file's text, or an empty one if it cannot be read. */
  peek(path: string): string {
    const text = this.isFile(path) && readText(join(this.root, path), path);
    return typeof text === 'string' ? text : '';
  }

  /** Reads a config and records it in `configs`. One that cannot be read gives a note. */
  readConfig(path: string, notes: Notes): SourceFile | undefined {
    const known = this.configs.get(path);
    if (known) return known;

    const stats = this.#stat(path);
    const isTooLarge = stats !== undefined && stats.size > MAX_CONFIG_BYTES;
    const text = stats && !isTooLarge && readText(join(this.root, path), path);
    if (typeof text === 'object') {
      const message = `The settings in this file are left out. ${text.message}`;
      notes.addFile(path, { topic: 'unreadable configs', message });
      return undefined;
    }
    if (typeof text !== 'string') {
      const reason = isTooLarge ? 'it is larger than 1 MiB' : 'it is no text file in the project';
      notes.addUnreadable(startOf({ path, text: '' }), reason);
      return undefined;
    }
    const source = { path, text };
    this.configs.set(path, source);
    return source;
  }

  /** Returns where symbolic links lead, unless that is missing, private or outside the project. */
  realPath(path: string): string | undefined {
    const absolute = join(this.root, path);
    const real = statOf(absolute) && realpathSync(absolute);
    if (!real || !isWithin(this.#realRoot, real)) return undefined;
    const relative = relativePath(this.#realRoot, real) || '.';
    return isPrivatePath(relative) ? undefined : relative;
  }

  #stat(path: string): Stats | undefined {
    return this.realPath(path) === undefined ? undefined : statOf(join(this.root, path));
  }
}
