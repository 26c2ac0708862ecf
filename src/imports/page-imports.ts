/** Answers an MDX page's questions about the project's scripts and components. */
import type { FileDependencies } from '../model/file-dependencies.ts';
import type { Generator } from '../model/generator.ts';
import type { ImportFailure, PageImports } from '../model/import-failure.ts';
import type { FileAccess } from '../project/access.ts';
import { themeGlobal } from './failures.ts';
import { importFailure } from './follow.ts';
import { findInSite, type SourceTree } from './source-tree.ts';

/** The files in which Docusaurus and Astro are told of components that need no import. */
const GLOBAL_COMPONENT_FILES = [
  ...['MDXComponents', 'MDXComponents/index'].map((name) => `src/theme/${name}`),
  'astro.config',
].flatMap((stem) => ['js', 'mjs', 'jsx', 'ts', 'tsx'].map((extension) => `${stem}.${extension}`));

/** Every file that the tree is asked about becomes one of `dependencies`. */
export function trackedTree(
  files: FileAccess,
  dependencies: FileDependencies,
  generator: Generator | undefined,
): SourceTree {
  return {
    siteFolder: generator?.folder,
    isFile: (path) => files.find(path, dependencies)?.isFile ?? false,
    text(path) {
      const file = files.find(path, dependencies);
      return file?.isFile ? files.text(file) : undefined;
    },
    isPublishable: (path) => !('failure' in files.include(path, '', dependencies)),
    hasPackage: (name, from) => files.hasPackage(name, from, dependencies),
  };
}

function globalComponent(tree: SourceTree, name: string, page: string): ImportFailure | undefined {
  const found = findInSite(tree, page, GLOBAL_COMPONENT_FILES);
  const words = found ? tree.text(found.path)?.split(/\W+/) : undefined;
  return found && words?.includes(name) ? themeGlobal(found.path) : undefined;
}

export function pageImports(tree: SourceTree, page: string): PageImports {
  return {
    failureOf: (specifier) => importFailure(tree, specifier, page),
    globalComponent: (name) => globalComponent(tree, name, page),
  };
}
