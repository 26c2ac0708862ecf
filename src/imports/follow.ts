/** Follows an import, and all that it imports in turn, to find what would stop the compiler. */
import { isBuiltin } from 'node:module';
import type { ImportFailure } from '../model/import-failure.ts';
import { anyOf } from '../model/pattern.ts';
import * as failures from './failures.ts';
import { moduleImports } from './module-imports.ts';
import {
  findContentConfig,
  isRelative,
  MARKDOWN_FILE,
  resolveFile,
  splitQuery,
} from './resolve.ts';
import { findInSite, type SourceTree } from './source-tree.ts';
import { CONTENT_MODULE, STARLIGHT_STAND_INS, themeComponentFile } from './stand-ins.ts';

/** A file of the project to look into, a failure, or undefined if there is nothing more to check. */
type Step = string | ImportFailure | undefined;

const ASTRO_MODULE = /^astro(?:[:/]|$)/;
const GENERATOR_MODULE = anyOf(
  '',
  /^@(?:theme(?:-\w+)?|docusaurus|generated)\//,
  /^@astrojs\/starlight(?:\/|$)/,
  /^virtual:/,
);
const FRAMEWORK_PACKAGE = /^(?:react|react-dom|preact|vue|svelte|solid-js)$/;
const PACKAGE_NAME = /^(?:@[\w.-]+\/)?\w[\w.-]*/;
const SITE_ALIAS = /^(?:@site|[~@]?)\//;
const SCRIPT_FILE = /\.(?:astro|[cm]?[jt]s|[jt]sx)$/;
const FRAMEWORK_FILE = /\.(?:vue|svelte)$/;
const SITE_CONFIGS = ['astro', 'docusaurus'].flatMap((name) =>
  ['js', 'mjs', 'ts', 'mts'].map((extension) => `${name}.config.${extension}`),
);

/** Past this many files, the rest is left to the compiler. */
const MAX_FILES = 500;

function notFound(tree: SourceTree, name: string, from: string): Step {
  if (isRelative(name)) return failures.missingFile(name);
  if (GENERATOR_MODULE.test(name)) return failures.generatorModule(name);
  if (SITE_ALIAS.test(name)) {
    const hasSite = findInSite(tree, from, SITE_CONFIGS) !== undefined;
    return hasSite ? failures.missingFile(name) : failures.outsideProject(name);
  }

  const packageName = PACKAGE_NAME.exec(name)?.[0];
  if (packageName === undefined) return failures.outsideProject(name);
  if (FRAMEWORK_PACKAGE.test(packageName)) return failures.needsFramework(from);
  return tree.hasPackage(packageName, from) ? undefined : failures.missingPackage(packageName);
}

function step(tree: SourceTree, specifier: string, from: string): Step {
  const { name, query } = splitQuery(specifier);
  if (name === CONTENT_MODULE) return findContentConfig(tree, from)?.path;
  const isSupplied = STARLIGHT_STAND_INS.has(name) || themeComponentFile(name) !== undefined;
  if (isSupplied || ASTRO_MODULE.test(name) || isBuiltin(name)) return undefined;

  const path = resolveFile(tree, name, from);
  if (path === undefined) return notFound(tree, name, from);
  // With a query such as `?raw`, the file is imported as data.
  if (query !== '') return undefined;
  if (FRAMEWORK_FILE.test(path)) return failures.needsFramework(path);
  if (MARKDOWN_FILE.test(path)) return failures.markdownModule(path);
  return SCRIPT_FILE.test(path) ? path : undefined;
}

/** Returns the files that one file imports, or why it cannot be compiled. */
function importsOf(tree: SourceTree, path: string): string[] | ImportFailure {
  const found = moduleImports({ path, text: tree.text(path) ?? '' });
  if ('error' in found) {
    const place = found.line === undefined ? path : `${path}:${found.line}`;
    return failures.syntaxError(place, found.error);
  }
  // Such a file could not run whatever else it lacks, so nothing else is worth a report.
  const packages = found.specifiers.map((specifier) => PACKAGE_NAME.exec(specifier)?.[0] ?? '');
  if (packages.some((name) => FRAMEWORK_PACKAGE.test(name))) return failures.needsFramework(path);

  const files: string[] = [];
  for (const specifier of found.specifiers) {
    const next = step(tree, specifier, path);
    if (typeof next === 'object') return { ...next, reason: `in ${path}, ${next.reason}` };
    if (next !== undefined) files.push(next);
  }
  return files;
}

/** Returns undefined if nothing shows that the file `from` cannot import `specifier`. */
export function importFailure(
  tree: SourceTree,
  specifier: string,
  from: string,
): ImportFailure | undefined {
  const first = step(tree, specifier, from);
  if (typeof first !== 'string') return first;

  // The loop also visits the files that it adds.
  const files = new Set([first]);
  for (const path of files) {
    const imported = importsOf(tree, path);
    if (!Array.isArray(imported)) return imported;
    if (files.size < MAX_FILES) imported.forEach((file) => files.add(file));
  }
  return undefined;
}
