import type { Entry } from '../../../api/symbols/outline.ts';
import type { Languages } from '../../../model/languages.ts';
import type { Strings } from '../../../model/strings.ts';
import type { SymbolKind } from '../../../model/symbol.ts';
import { compareText } from '../../../model/text-order.ts';

type GroupKey = Extract<keyof Strings, `group${string}`>;

/** In the order in which pages list them. */
const GROUPS: Record<SymbolKind, GroupKey> = {
  package: 'groupPackages',
  module: 'groupModules',
  namespace: 'groupNamespaces',
  struct: 'groupTypes',
  enum: 'groupTypes',
  trait: 'groupTraits',
  concept: 'groupConcepts',
  case: 'groupCases',
  field: 'groupFields',
  initializer: 'groupInitializers',
  method: 'groupMethods',
  subscript: 'groupSubscripts',
  function: 'groupFunctions',
  macro: 'groupMacros',
  alias: 'groupAliases',
  variable: 'groupVariables',
};
const ORDER = [...new Set(Object.values(GROUPS))].flatMap((key): GroupKey[] =>
  key === 'groupMacros' ? [key, 'groupOperators'] : [key],
);

export interface Group {
  key: string;
  title: string;
  entries: Entry[];
}

export function kindLabel(strings: Strings, kind: SymbolKind): string {
  return strings[
    `kind${kind.charAt(0).toUpperCase()}${kind.slice(1)}` as `kind${Capitalize<SymbolKind>}`
  ];
}

/** The sign by which users know a member. */
function operatorOf(languages: Languages, { symbol, isPage }: Entry): string | undefined {
  return isPage || symbol.kind === 'initializer'
    ? undefined
    : languages.named(symbol.language)?.operatorOf?.(symbol.name);
}

/** That sign, where the name does not show it. */
export function hiddenOperator(languages: Languages, entry: Entry): string | undefined {
  const operator = operatorOf(languages, entry);
  return operator !== undefined && entry.name.endsWith(operator) ? undefined : operator;
}

/** Alphabetical whatever the case, with names that start with a sign or `_` last. */
export function byName(a: { name: string }, b: { name: string }): number {
  const special = ({ name }: { name: string }): number => Number(!/^\p{L}/u.test(name));
  return (
    special(a) - special(b) ||
    compareText(a.name.toLowerCase(), b.name.toLowerCase()) ||
    compareText(a.name, b.name)
  );
}

/** Fields and cases keep the order of their declarations, which can matter. */
export function groupEntries(
  entries: readonly Entry[],
  strings: Strings,
  languages: Languages,
): Group[] {
  const keyOf = (entry: Entry): GroupKey =>
    entry.kind === 'method' && operatorOf(languages, entry) !== undefined
      ? 'groupOperators'
      : GROUPS[entry.kind];
  const groups = Map.groupBy(entries, keyOf);
  return ORDER.flatMap((key) => {
    const members = groups.get(key);
    if (!members) return [];
    const declaredOrder = key === 'groupFields' || key === 'groupCases';
    return [
      {
        key: key.slice('group'.length).toLowerCase(),
        title: strings[key],
        entries: declaredOrder ? members : members.sort(byName),
      },
    ];
  });
}
