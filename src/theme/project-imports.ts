/** The Vite plugin that resolves the imports of an author's components as `check` does. */
import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { findContentConfig, resolveFile, splitQuery } from '../imports/resolve.ts';
import type { SourceTree } from '../imports/source-tree.ts';
import { CONTENT_MODULE, STARLIGHT_STAND_INS, themeComponentFile } from '../imports/stand-ins.ts';
import { isWithin, readText, relativePath, statOf } from '../system/files.ts';
import { PACKAGE_ROOT } from '../system/package.ts';
import { type ThemeInputs, toViteId, type VitePlugin } from './virtual-modules.ts';

/** Which of the modules that a whole Astro project would have are to be replaced by langtour's. */
export interface StandIns {
  starlight: boolean;
  content: boolean;
}

const LOADERS_MODULE = 'astro/loaders';
const COLLECTIONS_FILE = 'src/theme/stand-ins/collections.ts';
/** The id of `astro:content` for one project, followed by its config file and its root as JSON. */
const CONTENT_PREFIX = '\0langtour-content:';
const CONTENT_SUFFIX = '.js';

function ownFile(path: string): string {
  return toViteId(join(PACKAGE_ROOT, path));
}

function isOwnFile(file: string): boolean {
  return ['site', 'src'].some((folder) => isWithin(join(PACKAGE_ROOT, folder), file));
}

function isAuthorsFile(file: string): boolean {
  return !file.startsWith('\0') && !file.includes('/node_modules/') && !isOwnFile(file);
}

function diskTree(root: string, siteFolder: string | undefined): SourceTree {
  return {
    siteFolder,
    isFile: (path) => statOf(resolve(root, path))?.isFile() ?? false,
    text(path) {
      const text = readText(resolve(root, path), path);
      return typeof text === 'string' ? text : undefined;
    },
    // Vite finds packages itself, and shows no file's text.
    isPublishable: () => false,
    hasPackage: () => false,
  };
}

function contentId(tree: SourceTree, root: string, from: string): string {
  const config = findContentConfig(tree, from);
  const paths = config ? [resolve(root, config.path), resolve(root, config.folder)] : [];
  return CONTENT_PREFIX + encodeURIComponent(JSON.stringify(paths)) + CONTENT_SUFFIX;
}

/** The config imports this module too, so it is loaded only when a collection is asked for. */
function contentModule(id: string): string {
  const paths = decodeURIComponent(id.slice(CONTENT_PREFIX.length, -CONTENT_SUFFIX.length));
  const [config, folder = '.'] = JSON.parse(paths) as string[];
  const loading = config ? `import(${JSON.stringify(toViteId(config))})` : '({})';
  const collections = JSON.stringify(ownFile(COLLECTIONS_FILE));
  return [
    `import { openCollections } from ${collections};`,
    `export { defineCollection, reference, render, z } from ${collections};`,
    'export const { getCollection, getEntry, getEntries } =',
    `  openCollections(${JSON.stringify(folder)}, async () => ${loading});\n`,
  ].join('\n');
}

function standInFile(specifier: string, { starlight, content }: StandIns): string | undefined {
  if (content && specifier === LOADERS_MODULE) return 'src/theme/stand-ins/loaders.ts';
  const fromStarlight = starlight ? STARLIGHT_STAND_INS.get(specifier) : undefined;
  return fromStarlight ?? themeComponentFile(specifier);
}

export function projectImports(inputs: () => ThemeInputs, standIns: StandIns): VitePlugin {
  return {
    name: 'langtour:project-imports',
    enforce: 'pre',
    resolveId: {
      order: 'pre',
      async handler(specifier, importer, options) {
        const standIn = standInFile(specifier, standIns);
        if (standIn) return ownFile(standIn);
        const importerFile = splitQuery(importer ?? '').name;
        if (!importerFile || !isAuthorsFile(importerFile)) return undefined;

        // Vite's ids are real paths.
        const root = realpathSync(inputs().root);
        const tree = diskTree(root, inputs().siteFolder);
        const from = relativePath(root, importerFile);
        if (standIns.content && specifier === CONTENT_MODULE) return contentId(tree, root, from);

        const byVite = await this.resolve(specifier, importer, options).catch(() => undefined);
        if (byVite) return byVite;
        const { name, query } = splitQuery(specifier);
        const path = resolveFile(tree, name, from);
        return path && this.resolve(toViteId(resolve(root, path)) + query, importer, options);
      },
    },
    load: {
      filter: { id: /langtour-content:/ },
      handler: contentModule,
    },
  };
}
