import { posix } from 'node:path';
import type { FileAccess } from '../project/access.ts';
import type { LinkSource } from './destination.ts';

const IMPLIED_ENDINGS = ['', '.js', '.mjs', '.ts', '/index.js', '/index.ts'];
/** Files that need a framework's renderer, which the theme does not have. */
const NEEDS_RENDERER = /\.(mdx?|[jt]sx|vue|svelte)$/i;
const ASTRO_MODULE = /^astro([:/]|$)/;
const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*/;

/** Whether an MDX page can import `specifier` without failing the theme's build. */
export function canImport(
  files: FileAccess,
  specifier: string,
  { path, dependencies }: LinkSource,
): boolean {
  const [name = ''] = specifier.split('?');
  // With a query such as `?raw`, the file is imported as data.
  const hasQuery = name !== specifier;
  if (NEEDS_RENDERER.test(name) && !hasQuery) return false;
  if (ASTRO_MODULE.test(name)) return true;

  const packageName = PACKAGE_NAME.exec(name)?.[0];
  if (packageName) return files.hasPackage(packageName, path, dependencies);
  if (!name.startsWith('.')) return false;
  const stem = posix.join(posix.dirname(path), name);
  return IMPLIED_ENDINGS.some((ending) => files.find(stem + ending, dependencies)?.isFile);
}
