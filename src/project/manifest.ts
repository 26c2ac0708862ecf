/** Reads a project's name and description from the manifest of its package manager. */
import { join } from 'node:path';
import type * as Toml from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { readText, statOf } from '../system/files.ts';
import { lazy } from '../system/lazy-require.ts';

export interface Manifest {
  name?: string;
  description?: string;
}

interface ManifestFormat {
  files: string[];
  parse(text: string): unknown;
  /** The tables that may hold the name and the description, as dotted keys. */
  tables: string[];
}

const toml = lazy<typeof Toml>('smol-toml');

const MAX_MANIFEST_BYTES = 2 ** 18;
const SWIFT_PACKAGE_NAME = /\bPackage\(\s*name:\s*"([^"\n]+)"/;
const CMAKE_PROJECT_NAME = /^[ \t]*project[ \t]*\(\s*"?([\w.+-]+)/im;
const NPM_SCOPE = /^@[^/]*\//;
/** A value that a tool fills in, or that a template left behind. */
const PLACEHOLDER = /\{\{|\$\{|^Add (?:a short|your) description here/i;

const parseToml = (text: string): unknown => toml().parse(text);

/** In order of preference: a `package.json` often belongs only to a project's tools. */
const FORMATS: ManifestFormat[] = [
  {
    files: ['pixi.toml', 'mojoproject.toml'],
    parse: parseToml,
    tables: ['package', 'workspace', 'project'],
  },
  { files: ['pyproject.toml'], parse: parseToml, tables: ['project', 'tool.poetry'] },
  {
    files: ['recipe.yaml', 'recipe/recipe.yaml', 'conda.recipe/recipe.yaml'],
    parse: (text) => parseYaml(text, { logLevel: 'error' }) as unknown,
    tables: ['package', 'context', 'about'],
  },
  { files: ['Cargo.toml'], parse: parseToml, tables: ['package', 'workspace.package'] },
  {
    files: ['Package.swift'],
    parse: (text) => ({ name: SWIFT_PACKAGE_NAME.exec(text)?.[1] }),
    tables: [''],
  },
  { files: ['package.json'], parse: (text) => JSON.parse(text) as unknown, tables: [''] },
  {
    files: ['CMakeLists.txt'],
    parse: (text) => ({ name: CMAKE_PROJECT_NAME.exec(text)?.[1] }),
    tables: [''],
  },
];

function valueAt(data: unknown, key: string): unknown {
  const isTable = typeof data === 'object' && data !== null;
  return isTable ? (data as Record<string, unknown>)[key] : undefined;
}

function firstText(tables: readonly unknown[], ...keys: string[]): string | undefined {
  return keys
    .flatMap((key) => tables.map((table) => valueAt(table, key)))
    .filter((value) => typeof value === 'string')
    .map((text) => text.replace(/\s+/g, ' ').trim())
    .find((text) => text !== '' && !PLACEHOLDER.test(text));
}

/** A manifest that cannot be read is its own tool's to report, so it only yields nothing. */
function readTables(root: string, file: string, format: ManifestFormat): unknown[] {
  if (!statOf(join(root, file))) return [];
  const text = readText(join(root, file), file, MAX_MANIFEST_BYTES);
  if (typeof text !== 'string') return [];
  try {
    const data = format.parse(text);
    return format.tables.map((table) => table.split('.').filter(Boolean).reduce(valueAt, data));
  } catch {
    return [];
  }
}

/** Takes each value from the first manifest that has it. */
export function readManifest(root: string): Manifest {
  const manifest: Manifest = {};
  for (const format of FORMATS) {
    if (manifest.name && manifest.description) break;
    const tables = format.files.flatMap((file) => readTables(root, file, format));
    manifest.name ??= firstText(tables, 'name')?.replace(NPM_SCOPE, '');
    manifest.description ??= firstText(tables, 'summary', 'description');
  }
  return manifest;
}
