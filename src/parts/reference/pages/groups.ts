/** Sorts the members of a page into groups such as "Types" and "Methods". */
import type { Entry } from '../../../api/symbols/outline.ts';
import type { Languages } from '../../../model/languages.ts';
import type { Strings } from '../../../model/strings.ts';
import type { SymbolKind } from '../../../model/symbol.ts';
import { compareText } from '../../../model/text-order.ts';

/** The key of a group's title in `Strings`. */
type TitleKey = Extract<keyof Strings, `group${string}`>;

/** The group of each kind, in the order in which pages list them. */
const GROUPS: Record<SymbolKind | 'operator', TitleKey> = {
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
  operator: 'groupOperators',
  alias: 'groupAliases',
  variable: 'groupVariables',
};
const GROUP_ORDER = [...new Set(Object.values(GROUPS))];

const STARTS_WITH_LETTER = /^\p{L}/u;

export interface Group {
  /** A word such as `types`, from which the ids of the group's headings are made. */
  key: string;
  title: string;
  entries: Entry[];
}

/** Returns the word that readers see for a kind, such as "type" for `struct`. */
export function kindLabel(strings: Strings, kind: SymbolKind): string {
  const capitalized = (kind.charAt(0).toUpperCase() + kind.slice(1)) as Capitalize<SymbolKind>;
  return strings[`kind${capitalized}`];
}

/** Returns the operator that a member implements, such as `+` for `__add__`. */
function operatorOf(languages: Languages, { symbol, isPage }: Entry): string | undefined {
  if (isPage || symbol.kind === 'initializer') return undefined;
  return languages.named(symbol.language)?.operatorOf?.(symbol.name);
}

/** Returns the operator that a member implements, unless its name already shows it. */
export function hiddenOperator(languages: Languages, entry: Entry): string | undefined {
  const operator = operatorOf(languages, entry);
  return operator !== undefined && entry.name.endsWith(operator) ? undefined : operator;
}

/** Orders alphabetically, ignoring case. Names that do not start with a letter come last. */
export function byName(a: { name: string }, b: { name: string }): number {
  const aIsWord = STARTS_WITH_LETTER.test(a.name);
  const bIsWord = STARTS_WITH_LETTER.test(b.name);
  if (aIsWord !== bIsWord) return aIsWord ? -1 : 1;
  return compareText(a.name.toLowerCase(), b.name.toLowerCase()) || compareText(a.name, b.name);
}

function groupOf(languages: Languages, entry: Entry): TitleKey {
  const isOperator = entry.kind === 'method' && operatorOf(languages, entry) !== undefined;
  return GROUPS[isOperator ? 'operator' : entry.kind];
}

/** Each group is sorted by name, but for fields and cases, whose declared order can matter. */
export function groupEntries(
  entries: readonly Entry[],
  strings: Strings,
  languages: Languages,
): Group[] {
  const membersByGroup = Map.groupBy(entries, (entry) => groupOf(languages, entry));
  const groups: Group[] = [];
  for (const titleKey of GROUP_ORDER) {
    const members = membersByGroup.get(titleKey);
    if (!members) continue;
    const keepsDeclaredOrder = titleKey === GROUPS.field || titleKey === GROUPS.case;
    if (!keepsDeclaredOrder) members.sort(byName);
    const key = titleKey.slice('group'.length).toLowerCase();
    groups.push({ key, title: strings[titleKey], entries: members });
  }
  return groups;
}
