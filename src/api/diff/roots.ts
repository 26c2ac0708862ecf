import type { LanguageAdapter } from '../../model/adapter.ts';
import type { Languages } from '../../model/languages.ts';
import type { ApiEntry } from '../../model/symbol.ts';
import type { Rebase } from './api-tree.ts';

/**
 * Evens out what two versions of one library are called: a top package or module that takes its
 * folder's name, and a standard library that gained or lost its optional first name.
 */
export function alignRoots(
  before: readonly ApiEntry[],
  after: readonly ApiEntry[],
  languages: Languages,
): [Rebase, Rebase] {
  const rules: [Map<string, RootRule>, Map<string, RootRule>] = [new Map(), new Map()];
  const [oldRoots, newRoots] = [rootsOf(before), rootsOf(after)];
  for (const [language, olds] of oldRoots) {
    const [news, adapter] = [newRoots.get(language), languages.named(language)];
    if (!news || !adapter) continue;
    const [oldRoot, newRoot] = [
      olds.length === 1 ? olds[0] : undefined,
      news.length === 1 ? news[0] : undefined,
    ];
    const { standardRoot } = adapter.rules;
    if (oldRoot && newRoot) {
      if (!takesFolderName(oldRoot, adapter) || !takesFolderName(newRoot, adapter)) continue;
      rules[0].set(language, { root: oldRoot.name, becomes: [''] });
      rules[1].set(language, { root: newRoot.name, becomes: [''] });
    } else if (standardRoot !== undefined && (oldRoot ?? newRoot)?.name === standardRoot) {
      rules[oldRoot ? 0 : 1].set(language, { root: standardRoot, becomes: [] });
    }
  }
  const rebase =
    (side: Map<string, RootRule>): Rebase =>
    (language, path) => {
      const rule = side.get(language);
      return rule && path[0] === rule.root ? [...rule.becomes, ...path.slice(1)] : path;
    };
  return [rebase(rules[0]), rebase(rules[1])];
}

interface RootRule {
  root: string;
  becomes: string[];
}

function rootsOf(entries: readonly ApiEntry[]): Map<string, ApiEntry[]> {
  return Map.groupBy(
    entries.filter(({ path }) => path.length === 1),
    ({ language }) => language,
  );
}

/** Asks the adapter what it would call the module of a lone, empty file. */
function takesFolderName(root: ApiEntry, adapter: LanguageAdapter): boolean {
  if (root.kind === 'package') return true;
  const file = {
    path: `file${adapter.extensions[0] ?? ''}`,
    text: '',
    parsed: adapter.parse('', { bodies: false }),
  };
  return adapter
    .modules([file], { name: 'Folder', standard: false, example: false })
    .some(({ path }) => path[0] === 'Folder');
}
