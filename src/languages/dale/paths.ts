const SOURCE_EXTENSION = /\.dt$/i;

export function isSourceFile(path: string): boolean {
  return SOURCE_EXTENSION.test(path);
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Returns the file name without `.dt`. */
export function stemOf(path: string): string {
  return fileNameOf(path).replace(SOURCE_EXTENSION, '');
}

/** Returns '' for a path without a folder. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
