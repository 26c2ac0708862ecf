import { fileNameOf } from '../../model/path.ts';

const SOURCE_EXTENSION = /\.dt$/i;

export function isSourceFile(path: string): boolean {
  return SOURCE_EXTENSION.test(path);
}

/** Returns the file name without `.dt`. */
export function stemOf(path: string): string {
  return fileNameOf(path).replace(SOURCE_EXTENSION, '');
}
