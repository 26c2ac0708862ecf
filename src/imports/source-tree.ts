/** The project's files, as the resolver of imports sees them. */
import { posix } from 'node:path';

/** Paths are relative to the project, with `/` separators. */
export interface SourceTree {
  /** The root of the other generator's project, if there is one. */
  siteFolder?: string;
  isFile(path: string): boolean;
  /** Returns undefined if the file is missing or is not text. */
  text(path: string): string | undefined;
  /** Whether a page may show the file's text: it is text, and it lies inside the project. */
  isPublishable(path: string): boolean;
  /** Whether the package is installed where the file `from` can import it. */
  hasPackage(name: string, from: string): boolean;
}

/** Returns the folders that may be the root of a file's site, the likeliest first. */
export function siteFolders({ siteFolder }: SourceTree, file: string): string[] {
  const folders = siteFolder === undefined ? [] : [siteFolder || '.'];
  let folder = posix.dirname(file);
  while (folder !== '.' && posix.basename(folder) !== '..' && folder !== posix.dirname(folder)) {
    folders.push(folder);
    folder = posix.dirname(folder);
  }
  return [...new Set([...folders, folder, '.'])];
}

/** Returns the first of some files that one of `siteFolders` has. */
export function findInSite(
  tree: SourceTree,
  from: string,
  names: readonly string[],
): { folder: string; path: string } | undefined {
  for (const folder of siteFolders(tree, from)) {
    const path = names.map((name) => posix.join(folder, name)).find(tree.isFile);
    if (path !== undefined) return { folder, path };
  }
  return undefined;
}

/** Returns the specifier by which the file `from` imports the file `path`. */
export function relativeSpecifier(from: string, path: string): string {
  // Both are put below enough folders that neither can climb out.
  const depth = `${from}/${path}`.split('../').length;
  const root = '/_'.repeat(depth);
  const relative = posix.relative(posix.join(root, from, '..'), posix.join(root, path));
  return relative.startsWith('../') ? relative : `./${relative}`;
}
