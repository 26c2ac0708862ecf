/** Loads the language adapters that a project lists under `adapters`. */
import { resolve } from 'node:path';
import { BUILT_IN } from '../languages/built-in.ts';
import type { LanguageAdapter } from '../model/adapter.ts';
import { createLanguages, type Languages } from '../model/languages.ts';
import { statOf } from '../system/files.ts';
import { messageOf } from '../system/usage-error.ts';
import { importCurrent } from './adapter-modules.ts';
import { readSettings, type Settings } from './config-file.ts';

/** The `typeof` each field without which an export is not taken for an adapter at all. */
const REQUIRED_FIELDS = {
  id: 'string',
  name: 'string',
  extensions: 'object',
  lineComment: 'string',
  parse: 'function',
  modules: 'function',
  rules: 'object',
  importLine: 'function',
} satisfies Partial<Record<keyof LanguageAdapter, string>>;

/**
 * The wrapper of each adapter that has been loaded. `dev` reuses its parsed libraries only while
 * the adapters are the same objects.
 */
const wrappers = new WeakMap<LanguageAdapter, { key: string; wrapper: LanguageAdapter }>();

async function importAdapter(
  root: string,
  specifier: string,
  errorWith: (message: string) => Error,
): Promise<LanguageAdapter> {
  const path = resolve(root, specifier);
  if (!statOf(path)?.isFile()) {
    throw errorWith(
      `There is no file \`${specifier}\`. Give a module's path, relative to the config.`,
    );
  }

  let module: { default?: unknown };
  try {
    module = await importCurrent(path);
  } catch (error) {
    throw errorWith(`\`${specifier}\` cannot be loaded: ${messageOf(error)}`);
  }

  const fields: Record<string, unknown> = Object(module.default);
  const missing = Object.entries(REQUIRED_FIELDS)
    .filter(([key, type]) => typeof fields[key] !== type)
    .map(([key]) => `\`${key}\``)
    .join(', ');
  if (missing) {
    throw errorWith(
      `The default export of \`${specifier}\` is no language adapter: give it ${missing}.`,
    );
  }
  return module.default as LanguageAdapter;
}

/** This is not a diagnostic, which would fail `check` and `--strict` for an adapter that works. */
function warn(message: string): void {
  process.stderr.write(`warning: ${message}\n`);
}

async function withValidation(
  adapter: LanguageAdapter,
  root: string,
  specifier: string,
  { pages, libraries = [], releases }: Settings['options'],
): Promise<LanguageAdapter> {
  const configured = [pages, ...libraries.map(({ path }) => path), releases];
  const inputs = [...configured.filter((path) => path !== undefined), '.'];
  const key = JSON.stringify([root, specifier, inputs]);
  const known = wrappers.get(adapter);
  if (known?.key === key) return known.wrapper;

  const { validateAdapter } = await import('./validated-adapter.ts');
  const wrapper = validateAdapter(adapter, { root, specifier, inputs, warn });
  wrappers.set(adapter, { key, wrapper });
  return wrapper;
}

/** Returns the built-in languages, and those of the modules that `adapters` names. */
export async function loadLanguages(
  root: string,
  { options, errorAt }: Settings,
): Promise<Languages> {
  const adapters = [...BUILT_IN];
  for (const [index, specifier] of (options.adapters ?? []).entries()) {
    const errorWith = (message: string): Error => errorAt(['adapters', index], message);
    const adapter = await importAdapter(root, specifier, errorWith);
    const validated = await withValidation(adapter, root, specifier, options);
    adapters.push(validated);
  }
  return createLanguages(adapters);
}

/** Returns the languages of the project in `root`, for commands that read no project. */
export function languagesOf(root: string): Promise<Languages> {
  return loadLanguages(root, readSettings(root));
}
