/** Finds the project of another site generator. `findSite` is the entry point of this folder. */
import { join, posix } from 'node:path';
import type { Generator } from '../model/generator.ts';
import { statOf } from '../system/files.ts';
import type { FoundSite } from './found-site.ts';

export interface SearchOptions {
  /** Whether a file or folder is left out. The path is relative to the project. */
  excludes?: (path: string) => boolean;
  /** The pages that `langtour.yaml` names. Only a site that they belong to is found. */
  pages?: string;
}

const FOLDERS = ['.', 'docs', 'book', 'guide'];
const LAYOUTS = [
  { id: 'mdbook', name: 'mdBook', file: 'book.toml', pages: 'src' },
  { id: 'starlight', name: 'Starlight', file: 'astro.config.mjs', pages: 'src/content/docs' },
] as const;

/** `root` is the absolute path of the project. */
export function findSite(root: string, options: SearchOptions = {}): FoundSite | undefined {
  for (const folder of FOLDERS) {
    for (const layout of LAYOUTS) {
      const file = posix.join(folder, layout.file);
      const pages = posix.join(folder, layout.pages);
      if (!statOf(join(root, file)) || !statOf(join(root, pages))) continue;
      if (options.excludes?.(file) || (options.pages ?? pages) !== pages) continue;
      const generator: Generator = { id: layout.id, name: layout.name, folder };
      return { generator, files: [file], settings: { pages }, notes: [] };
    }
  }
  return undefined;
}
