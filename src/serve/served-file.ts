/** Which files of an output folder `preview` may show. */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isWithin, realPathOf, relativePath, statOf } from '../system/files.ts';

/** Git's folder or a build's draft. Windows ignores dots and spaces at the end of a name. */
const PRIVATE_SEGMENT = /(^|\/)\.(git[. ]*|langtour-draft-\d+)(\/|$)/i;

/** Whether a path below the site's root is never served. Other hidden names are, as `.well-known` is. */
export function isPrivatePath(path: string): boolean {
  return PRIVATE_SEGMENT.test(path);
}

/** Returns undefined unless the path's real target is a file of the site in `folder`. */
export async function readServedFile(folder: string, path: string): Promise<Buffer | undefined> {
  const realFolder = realPathOf(folder);
  const target = realPathOf(join(folder, path));
  if (!realFolder || !target || !isWithin(realFolder, target)) return undefined;
  if (isPrivatePath(relativePath(realFolder, target))) return undefined;
  return statOf(target)?.isFile() ? readFile(target) : undefined;
}
