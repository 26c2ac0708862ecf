import { fill, type Strings } from '../../model/strings.ts';
import { qualifiedName } from '../symbols/outline.ts';
import type { Change, ChangeKind } from './changes.ts';

export const CHANGE_TITLES = {
  removed: 'changesRemoved',
  renamed: 'changesRenamed',
  moved: 'changesMoved',
  changed: 'changesChanged',
  added: 'changesAdded',
} as const satisfies Record<ChangeKind, keyof Strings>;

/** What the signatures do not say of a change, in sentences. `quote` sets a name off as code. */
export function remarksOn(
  change: Change,
  strings: Strings,
  quote: (name: string) => string,
): string[] {
  const { before, after, lostImports, traits, reexport, breaking } = change;
  const list = (names: readonly string[]): string => names.map(quote).join(', ');
  const target = reexport ? (after ?? before) : undefined;
  const relocated = before && (change.change === 'moved' || change.change === 'renamed');
  return [
    relocated && fill(strings.changeWas, { name: quote(qualifiedName(before)) }),
    lostImports?.length === 0 && strings.changeImportsKept,
    lostImports?.length &&
      fill(strings.changeImportsLost, {
        names: list(lostImports.map((path) => qualifiedName({ path }))),
      }),
    target && fill(strings.changeReexport, { name: quote(qualifiedName(target)) }),
    change.change === 'added' &&
      breaking &&
      (after?.requirement ? strings.changeRequirement : strings.changeFieldwise),
    change.change === 'removed' && !breaking && strings.changeCovered,
    traits?.gained.length && fill(strings.changeTraitsGained, { names: list(traits.gained) }),
    traits?.lost.length && fill(strings.changeTraitsLost, { names: list(traits.lost) }),
  ].filter((remark) => typeof remark === 'string');
}

export function changesSummary(changes: readonly Change[], strings: Strings): string {
  const breaking = changes.filter((change) => change.breaking).length;
  return changes.length === 0
    ? strings.changesNone
    : fill(strings.changesSummary, { count: changes.length, breaking });
}

/** Whether a change is best shown with both of its signatures. */
export function showsBothSignatures({ before, after, redeclared }: Change): boolean {
  return redeclared === true && before?.signature !== after?.signature;
}
