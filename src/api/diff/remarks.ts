/** The wording of API changes, shared by the site's pages and the `diff` command. */
import { fill, type Strings } from '../../model/strings.ts';
import { qualifiedName } from '../symbols/outline.ts';
import type { Change, ChangeKind } from './changes.ts';

/** The key of the string that heads each kind of change. */
export const CHANGE_TITLES = {
  removed: 'changesRemoved',
  renamed: 'changesRenamed',
  moved: 'changesMoved',
  changed: 'changesChanged',
  added: 'changesAdded',
} as const satisfies Record<ChangeKind, keyof Strings>;

/** Returns sentences on what the signatures do not show of a change. `quote` formats a name. */
export function remarksOn(
  { change, before, after, lostImports, traits, reexport, breaking }: Change,
  strings: Strings,
  quote: (name: string) => string,
): string[] {
  const quotePath = (path: readonly string[]): string => quote(qualifiedName({ path }));
  const remarks: string[] = [];

  if (before && (change === 'moved' || change === 'renamed')) {
    remarks.push(fill(strings.changeWas, { name: quotePath(before.path) }));
  }
  if (lostImports?.length === 0) {
    remarks.push(strings.changeImportsKept);
  } else if (lostImports) {
    remarks.push(fill(strings.changeImportsLost, { names: lostImports.map(quotePath).join(', ') }));
  }

  const symbol = after ?? before;
  if (reexport && symbol) {
    remarks.push(fill(strings.changeReexport, { name: quotePath(symbol.path) }));
  }

  if (change === 'added' && breaking) {
    remarks.push(after?.requirement ? strings.changeRequirement : strings.changeFieldwise);
  }
  if (change === 'removed' && !breaking) remarks.push(strings.changeCovered);

  if (traits?.gained.length) {
    remarks.push(fill(strings.changeTraitsGained, { names: traits.gained.map(quote).join(', ') }));
  }
  if (traits?.lost.length) {
    remarks.push(fill(strings.changeTraitsLost, { names: traits.lost.map(quote).join(', ') }));
  }
  return remarks;
}

/** Returns a sentence that counts the changes, and the breaking ones among them. */
export function changesSummary(changes: readonly Change[], strings: Strings): string {
  if (changes.length === 0) return strings.changesNone;
  const breaking = changes.filter((change) => change.breaking).length;
  return fill(strings.changesSummary, { count: changes.length, breaking });
}

/** Whether a change is best shown with both its old and its new signature. */
export function showsBothSignatures({ before, after, redeclared }: Change): boolean {
  return redeclared === true && before?.signature !== after?.signature;
}
