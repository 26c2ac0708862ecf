import { type ApiDiff, type Change, diffApis } from '../../../api/diff/changes.ts';
import type { Languages } from '../../../model/languages.ts';
import type { HistoryNote } from '../../../model/reference-page.ts';
import type { ApiEntry, SymbolId } from '../../../model/symbol.ts';

export interface HistoryEvent {
  event: HistoryNote['event'];
  /** The position of the version that brought it. Never 0: nothing is known of the time before the oldest. */
  version: number;
  /** The change that lists it. For a member that came or went with its type, the type's. */
  change?: Change;
}

/** One symbol through the versions. */
export interface Lineage {
  /** By version; undefined where it does not exist. */
  entries: (ApiEntry | undefined)[];
  /** Oldest first. */
  events: HistoryEvent[];
}

export interface Timeline {
  /** What each version changed. The first is undefined. */
  diffs: (ApiDiff | undefined)[];
  lineage(version: number, id: SymbolId): Lineage | undefined;
}

/** Follows every symbol of one library through its versions, oldest first. */
export function createTimeline(
  versions: readonly (readonly ApiEntry[])[],
  languages: Languages,
): Timeline {
  const lineages = versions.map(() => new Map<SymbolId, Lineage>());
  const diffs = versions.map((entries, version) => {
    const earlier = versions[version - 1];
    const diff = earlier && diffApis(earlier, entries, languages);
    const predecessors = new Map(diff?.pairs.map(([before, after]) => [after, before]));
    const [arrival, departure] = [changeFinder(diff, 'after'), changeFinder(diff, 'before')];
    const deprecated = new Set(diff?.deprecations);
    for (const entry of entries) {
      const before = predecessors.get(entry);
      const lineage = (before && lineages[version - 1]?.get(before.id)) ?? {
        entries: [],
        events: [],
      };
      lineage.entries[version] = entry;
      lineages[version]?.set(entry.id, lineage);
      if (!diff || diff.generated.has(entry)) continue;
      const change = arrival(entry, !before);
      if (!before) lineage.events.push({ event: 'added', version, change });
      else if (change) lineage.events.push({ event: change.change, version, change });
      if (change?.redeclared && change.change !== 'changed') {
        lineage.events.push({ event: 'changed', version, change });
      }
      if (deprecated.has(entry) || (!before && entry.deprecated !== undefined)) {
        lineage.events.push({ event: 'deprecated', version });
      }
    }
    for (const entry of earlier ?? []) {
      const lineage = lineages[version - 1]?.get(entry.id);
      if (!lineage || lineage.entries[version] || diff?.generated.has(entry)) continue;
      lineage.events.push({ event: 'removed', version, change: departure(entry, true) });
    }
    return diff;
  });
  return { diffs, lineage: (version, id) => lineages[version]?.get(id) };
}

/** Finds the change of an entry on one side of a diff or, if `orOwner`, that of the nearest type around it. */
function changeFinder(
  diff: ApiDiff | undefined,
  side: 'before' | 'after',
): (entry: ApiEntry, orOwner: boolean) => Change | undefined {
  const changes = (diff?.changes ?? []).filter((change) => change[side] && !change.reexport);
  const own = new Map(changes.map((change) => [change[side], change]));
  const byPath = new Map(changes.map((change) => [change[side]?.path.join('\n'), change]));
  return (entry, orOwner) => {
    let change = own.get(entry);
    for (let length = entry.path.length - 1; orOwner && !change && length > 0; length--) {
      change = byPath.get(entry.path.slice(0, length).join('\n'));
    }
    return change;
  };
}
