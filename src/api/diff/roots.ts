/** Makes two versions of a library comparable when their paths start with different names. */
import type { LanguageAdapter } from '../../model/adapter.ts';
import type { Languages } from '../../model/languages.ts';
import type { ApiEntry } from '../../model/symbol.ts';
import type { NormalizePath } from './api-tree.ts';

/** Replaces the first name of a path, if it is `root`. */
interface RootRule {
  root: string;
  replacement: string[];
}

/**
 * Returns a path normalizer for each version. They hide two differences: the name of a top package
 * or module that is named after its folder, and a standard library's optional first name.
 */
export function alignRoots(
  before: readonly ApiEntry[],
  after: readonly ApiEntry[],
  languages: Languages,
): { before: NormalizePath; after: NormalizePath } {
  const oldRules = new Map<string, RootRule>();
  const newRules = new Map<string, RootRule>();
  const newRootsByLanguage = rootsByLanguage(after);

  for (const [language, oldRoots] of rootsByLanguage(before)) {
    const newRoots = newRootsByLanguage.get(language);
    const adapter = languages.named(language);
    if (!newRoots || !adapter) continue;

    const oldRoot = oldRoots.length === 1 ? oldRoots[0] : undefined;
    const newRoot = newRoots.length === 1 ? newRoots[0] : undefined;
    const { standardRoot } = adapter.rules;
    if (oldRoot && newRoot) {
      if (!isNamedAfterFolder(oldRoot, adapter) || !isNamedAfterFolder(newRoot, adapter)) continue;
      oldRules.set(language, { root: oldRoot.name, replacement: [''] });
      newRules.set(language, { root: newRoot.name, replacement: [''] });
    } else if (standardRoot !== undefined && (oldRoot ?? newRoot)?.name === standardRoot) {
      const rules = oldRoot ? oldRules : newRules;
      rules.set(language, { root: standardRoot, replacement: [] });
    }
  }
  return { before: normalizerFor(oldRules), after: normalizerFor(newRules) };
}

function normalizerFor(rulesByLanguage: ReadonlyMap<string, RootRule>): NormalizePath {
  return (language, path) => {
    const rule = rulesByLanguage.get(language);
    return rule && path[0] === rule.root ? [...rule.replacement, ...path.slice(1)] : path;
  };
}

function rootsByLanguage(entries: readonly ApiEntry[]): Map<string, ApiEntry[]> {
  const roots = entries.filter(({ path }) => path.length === 1);
  return Map.groupBy(roots, ({ language }) => language);
}

function isNamedAfterFolder(root: ApiEntry, adapter: LanguageAdapter): boolean {
  if (root.kind === 'package') return true;

  // Adapters do not state this rule, so see what this one calls a folder with one empty file.
  const emptyFile = {
    path: `file${adapter.extensions[0] ?? ''}`,
    text: '',
    parsed: adapter.parse('', { bodies: false }),
  };
  const modules = adapter.modules([emptyFile], { name: 'Folder', standard: false, example: false });
  return modules.some(({ path }) => path[0] === 'Folder');
}
