/** Imports an author's module, and imports it afresh once it or a file that it imports has changed. */
import { registerHooks, type ResolveHookSync } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { once } from '../model/once.ts';
import { isWithin, statOf } from '../system/files.ts';
import { PACKAGE_ROOT } from '../system/package.ts';

/** One import of a module. Node.js caches modules by URL, so `query` ends those of its files. */
interface Load {
  query: string;
  /** By absolute path. A file that was missing is listed too. */
  stamps: Map<string, string>;
}

const RELATIVE_SPECIFIER = /^\.\.?\//;
/** The latest load of each module, by its path. */
const loads = new Map<string, Load>();
let loadCount = 0;

function stampOf(path: string): string {
  const stats = statOf(path);
  return `${stats?.ino} ${stats?.size} ${stats?.ctimeMs}`;
}

function record({ stamps }: Load, path: string): void {
  if (!stamps.has(path)) stamps.set(path, stampOf(path));
}

/** Installed packages and langtour itself are loaded only once. */
function isAuthorsFile(url: string): boolean {
  if (!url.startsWith('file:') || url.includes('/node_modules/')) return false;
  return !isWithin(join(PACKAGE_ROOT, 'src'), fileURLToPath(url));
}

const resolveImport: ResolveHookSync = (specifier, context, next) => {
  const { parentURL = '' } = context;
  const load = loads.values().find(({ query }) => parentURL.endsWith(query));
  if (!load) return next(specifier, context);

  // This comes first, since `next` throws for a file that is yet to be written.
  const written = RELATIVE_SPECIFIER.test(specifier) ? new URL(specifier, parentURL).href : '';
  if (isAuthorsFile(written)) record(load, fileURLToPath(written));

  const resolved = next(specifier, context);
  if (!isAuthorsFile(resolved.url) || resolved.url.includes('?')) return resolved;
  record(load, fileURLToPath(resolved.url));
  return { ...resolved, url: resolved.url + load.query };
};

const trackImports = once(() => registerHooks({ resolve: resolveImport }));

function isCurrent({ stamps }: Load): boolean {
  return stamps.entries().every(([path, stamp]) => stampOf(path) === stamp);
}

/** Only ES modules and JSON are loaded afresh: Node.js caches CommonJS by path. */
export function importCurrent(path: string): Promise<{ default?: unknown }> {
  trackImports();
  let load = loads.get(path);
  if (!load || !isCurrent(load)) {
    load = { query: `?langtour-load=${++loadCount}`, stamps: new Map() };
    record(load, path);
    loads.set(path, load);
  }
  return import(/* @vite-ignore */ pathToFileURL(path).href + load.query);
}

/** Returns the author's files that the module at `path` has imported, directly or not. */
export function filesImportedBy(path: string): string[] {
  return [...(loads.get(path)?.stamps.keys() ?? [])];
}
