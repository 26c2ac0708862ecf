/** Finds and reads the file that a directive names. */
import { realpathSync } from 'node:fs';
import { posix } from 'node:path';
import type { FileDependencies } from '../model/file-dependencies.ts';
import type { SourceFile } from '../model/source.ts';
import type { FileAccess } from '../project/access.ts';
import { relativePath } from '../system/files.ts';
import type { Failure, Include } from './directive.ts';

export interface FileReader {
  root: string;
  files: FileAccess;
  dependencies: FileDependencies;
}

/** Version control's own folders, and the files in which tools keep secrets. */
const PRIVATE_NAME =
  /^(?:\.(?:git|hg|svn|jj|ssh|aws|gnupg|netrc|npmrc|pypirc|envrc|git-credentials)|\.env(?:\.(?!example$|sample$|template$).*)?|id_(?:rsa|ecdsa|ed25519))$/i;

export function readIncludedFile(
  { path: written, folders }: Include,
  { root, files, dependencies }: FileReader,
): SourceFile | Failure {
  const candidates = folders.map((folder) => posix.join(folder, written));
  for (const path of candidates.flatMap((each) => [each, each.normalize('NFD')])) {
    const found = files.find(path, dependencies);
    if (!found?.isFile) continue;

    const realPath = relativePath(realpathSync(root), found.absolute);
    if (realPath.split('/').some((name) => PRIVATE_NAME.test(name))) {
      const remedy = 'Copy what readers should see to another file.';
      return { failure: `\`${written}\` is private, and is never published. ${remedy}` };
    }
    return files.include(path, '', dependencies);
  }
  return { failure: `There is no file \`${candidates[0]}\`. Correct the path, or add the file.` };
}
