/** Paths with `/` separators, for code that may not use Node.js's `path`. */

/** Returns `a/b` for `a/b/c.md`, and `''` for a file at the root. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** Returns `c.md` for `a/b/c.md`. */
export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
