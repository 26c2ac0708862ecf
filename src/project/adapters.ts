import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BUILT_IN } from '../languages/built-in.ts';
import type { LanguageAdapter } from '../model/adapter.ts';
import { createLanguages, type Languages } from '../model/languages.ts';
import { statOf } from '../system/files.ts';
import { messageOf } from '../system/usage-error.ts';
import { readSettings, type Settings } from './config-file.ts';

const REQUIRED = {
  id: 'string',
  name: 'string',
  extensions: 'object',
  lineComment: 'string',
  parse: 'function',
  modules: 'function',
  rules: 'object',
  importLine: 'function',
} satisfies Partial<Record<keyof LanguageAdapter, string>>;

/** The built-in languages, and those of the modules that `adapters` names. */
export async function loadLanguages(
  root: string,
  { options, errorAt }: Settings,
): Promise<Languages> {
  const adapters = [...BUILT_IN];
  for (const [index, specifier] of (options.adapters ?? []).entries()) {
    const path = resolve(root, specifier);
    const stats = statOf(path);
    if (!stats?.isFile()) {
      throw errorAt(
        ['adapters', index],
        `There is no file \`${specifier}\`. Give a module's path, relative to the config.`,
      );
    }
    let exported: unknown;
    try {
      // The query makes `dev` load an edited adapter afresh.
      ({ default: exported } = await import(
        /* @vite-ignore */ `${pathToFileURL(path).href}?${stats.mtimeMs}`
      ));
    } catch (error) {
      throw errorAt(['adapters', index], `\`${specifier}\` cannot be loaded: ${messageOf(error)}`);
    }
    const fields: Record<string, unknown> = Object(exported);
    const missing = Object.entries(REQUIRED)
      .filter(([key, type]) => typeof fields[key] !== type)
      .map(([key]) => `\`${key}\``);
    if (missing.length > 0) {
      throw errorAt(
        ['adapters', index],
        `The default export of \`${specifier}\` is no language adapter: give it ${missing.join(', ')}.`,
      );
    }
    adapters.push(exported as LanguageAdapter);
  }
  return createLanguages(adapters);
}

/** The languages of the project in `root`, for commands that take no project. */
export function languagesOf(root: string): Promise<Languages> {
  return loadLanguages(root, readSettings(root));
}
