/** Checks the files that the config names under `components`, without compiling them. */
import { posix, resolve } from 'node:path';
import type { SiteContext } from '../../context/site-context.ts';
import { importFailure } from '../../imports/follow.ts';
import { trackedTree } from '../../imports/page-imports.ts';
import { type SourceTree } from '../../imports/source-tree.ts';
import { aboutFile, type Diagnostic } from '../../model/diagnostic.ts';
import { relativePath } from '../../system/files.ts';

/** Returns what is wrong with the file, if that is certain. `path` is relative to the project. */
function faultOf(tree: SourceTree, path: string): string | undefined {
  if (!tree.isFile(path)) return "there is no such file. Give a path from the project's folder.";
  if (!path.endsWith('.astro')) return 'it is not an Astro component. Give an `.astro` file.';
  const failure = importFailure(tree, `./${posix.basename(path)}`, path);
  // An Astro project may supply what langtour alone cannot, so that is left to the compiler.
  if (!failure || failure.topic !== undefined) return undefined;
  return `${failure.reason}. ${failure.remedy}`;
}

/** Every page has these components, so a fault in one is an error. */
export function checkReplacedComponents({ project, files }: SiteContext): Diagnostic[] {
  const { root, config, generator } = project;
  const tree = trackedTree(files, new Map(), generator);
  return Object.entries(config.components).flatMap(([name, written]) => {
    const fault = written && faultOf(tree, relativePath(root, resolve(root, written)));
    if (!fault) return [];
    const message = `\`${written}\` cannot replace \`${name}\`: ${fault}`;
    return {
      ...aboutFile('', 'unreadable-file', message),
      ...project.placeOf(['components', name]),
    };
  });
}
