/** Reads a project without running its code or fetching anything, for `check --untrusted`. */
import { resolve } from 'node:path';
import { BUILT_IN } from '../languages/built-in.ts';
import { type Diagnostic, fileNotCarriedOver } from '../model/diagnostic.ts';
import { createLanguages } from '../model/languages.ts';
import { WEB_URL } from '../model/url.ts';
import { projectFolder, statOf } from '../system/files.ts';
import { forbidGitFetches } from '../system/git-process.ts';
import { readSettings } from './config-file.ts';
import type { Options } from './config-schema.ts';
import { listFileSet } from './file-set.ts';
import { isJsonPath } from './library.ts';
import { type Project, readProject } from './project.ts';

/** Leaves out the adapters, and every setting that names one of their languages. */
function withoutAdapters(root: string, options: Options): Options {
  const builtIn = createLanguages(BUILT_IN);
  const isBuiltIn = (label: string): boolean => builtIn.named(label) !== undefined;
  const libraries = options.libraries?.filter(({ path, language }) => {
    if (language !== undefined) return isBuiltIn(language);
    const absolute = resolve(root, path);
    if (isJsonPath(path) || !statOf(absolute)) return true;
    return listFileSet(root, absolute).paths.some((file) => builtIn.forFile(file));
  });
  const versions = Object.entries(options.languages ?? {}).filter(([label]) => isBuiltIn(label));
  return {
    adapters: [],
    languages: Object.fromEntries(versions),
    ...(libraries && { libraries }),
  };
}

/** What is left out gets a note, and so does a link that may lead into it. */
export async function readUntrustedProject(folder: string): Promise<Project> {
  forbidGitFetches();
  const root = projectFolder(folder);
  const { options, file = '', positionOf } = readSettings(root);
  const overrides: Options = {};
  const notes: Diagnostic[] = [];
  function note(key: keyof Options, message: string): void {
    notes.push({ ...fileNotCarriedOver(file, `untrusted ${key}`, message), ...positionOf([key]) });
  }

  const { adapters = [], inventories = [], diagnostics } = options;
  const local = inventories.filter(
    (source) => !WEB_URL.test(typeof source === 'string' ? source : source.from),
  );
  if (local.length < inventories.length) {
    overrides.inventories = local;
    overrides.diagnostics = { ...diagnostics, 'unknown-symbol': 'note' };
    note(
      'inventories',
      '`--untrusted` fetches no inventory, so an unknown symbol is only a note. ' +
        'Keep a copy in the project to have its names checked.',
    );
  }
  if (adapters.length > 0) {
    Object.assign(overrides, withoutAdapters(root, options));
    overrides.diagnostics = { ...diagnostics, 'unknown-symbol': 'note', 'broken-link': 'note' };
    note(
      'adapters',
      '`--untrusted` loads no adapter, so their languages are not checked, and a broken link is ' +
        'only a note. Check without the flag once you have read the change.',
    );
  }

  const project = await readProject(root, overrides);
  return { ...project, diagnostics: [...project.diagnostics, ...notes] };
}
