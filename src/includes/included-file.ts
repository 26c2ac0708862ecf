/** Finds and reads the file that a directive names. */
import { posix } from 'node:path';
import type { FileDependencies } from '../model/file-dependencies.ts';
import type { SourceFile } from '../model/source.ts';
import type { FileAccess } from '../project/access.ts';
import { isPrivatePath } from '../system/private-paths.ts';
import type { Failure, Include } from './directive.ts';

export interface FileReader {
  files: FileAccess;
  dependencies: FileDependencies;
}

export function readIncludedFile(
  { path: written, folders }: Include,
  { files, dependencies }: FileReader,
): SourceFile | Failure {
  const candidates = folders.map((folder) => posix.join(folder, written));
  for (const path of candidates.flatMap((each) => [each, each.normalize('NFD')])) {
    const found = files.find(path, dependencies);
    if (!found?.isFile) continue;

    if (isPrivatePath(found.realPath)) {
      const remedy = 'Copy what readers should see to another file.';
      return { failure: `\`${written}\` is private, and is never published. ${remedy}` };
    }
    return files.include(path, '', dependencies);
  }
  return { failure: `There is no file \`${candidates[0]}\`. Correct the path, or add the file.` };
}
