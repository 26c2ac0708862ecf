/** Checks the files that the config names under `components`, without compiling them. */
import { posix, resolve } from 'node:path';
import type { SiteContext } from '../../context/site-context.ts';
import { importFailure } from '../../imports/follow.ts';
import { trackedTree } from '../../imports/page-imports.ts';
import { type SourceTree } from '../../imports/source-tree.ts';
import { aboutFile, type Diagnostic, fileNotCarriedOver } from '../../model/diagnostic.ts';
import type { ImportFailure } from '../../model/import-failure.ts';
import { relativePath } from '../../system/files.ts';

/** Returns what is wrong with the file. `path` is relative to the project. */
function failureOf(tree: SourceTree, path: string): ImportFailure | undefined {
  if (!tree.isFile(path)) {
    return { reason: 'there is no such file', remedy: "Give a path from the project's folder." };
  }
  if (!path.endsWith('.astro')) {
    return { reason: 'it is not an Astro component', remedy: 'Give an `.astro` file.' };
  }
  return importFailure(tree, `./${posix.basename(path)}`, path);
}

/**
 * Every page has these components, so a certain fault is an error. An import that an Astro project
 * could supply is a note, and the compiler has the last word.
 */
export function checkReplacedComponents({ project, files }: SiteContext): Diagnostic[] {
  const { root, config, generator } = project;
  const tree = trackedTree(files, new Map(), generator);
  return Object.entries(config.components).flatMap(([name, written]) => {
    const failure = written && failureOf(tree, relativePath(root, resolve(root, written)));
    if (!failure) return [];
    const { reason, remedy, topic } = failure;
    const message = `\`${written}\` cannot replace \`${name}\`: ${reason}. ${remedy}`;
    const diagnostic = topic
      ? fileNotCarriedOver('', topic, message)
      : aboutFile('', 'unreadable-file', message);
    return { ...diagnostic, ...project.placeOf(['components', name]) };
  });
}
