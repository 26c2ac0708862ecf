/** Follows every symbol of one library through its versions. A version is known by its index. */
import { type ApiDiff, type Change, diffApis } from '../../../api/diff/changes.ts';
import type { Languages } from '../../../model/languages.ts';
import type { HistoryNote } from '../../../model/reference-page.ts';
import type { ApiEntry, SymbolId } from '../../../model/symbol.ts';

export interface HistoryEvent {
  event: HistoryNote['event'];
  /** The version in which it happened. Never 0, because the oldest is compared with nothing. */
  version: number;
  /** The change that lists it. A member that was added or removed with its type has the type's. */
  change?: Change;
}

/** One symbol through the versions, even if it was renamed or moved. */
export interface Lineage {
  /** The symbol in each version, or undefined where it does not exist. */
  entries: (ApiEntry | undefined)[];
  /** Oldest first. */
  events: HistoryEvent[];
}

export interface Timeline {
  /** The difference between each version and the one before it. The first is undefined. */
  diffs: (ApiDiff | undefined)[];
  lineage(version: number, id: SymbolId): Lineage | undefined;
}

/** The lineages of one version's symbols, by their ids in that version. */
type Lineages = Map<SymbolId, Lineage>;

/** The changes on one side of a diff, without those of re-exports. */
interface ChangeIndex {
  byEntry: Map<ApiEntry | undefined, Change>;
  byPath: Map<string | undefined, Change>;
}

/** `versions` holds the symbols of each version, oldest first. */
export function createTimeline(
  versions: readonly (readonly ApiEntry[])[],
  languages: Languages,
): Timeline {
  const diffs: Timeline['diffs'] = [];
  const lineagesByVersion: Lineages[] = [];

  for (const [version, entries] of versions.entries()) {
    const previousEntries = versions[version - 1];
    const previous: Lineages = lineagesByVersion[version - 1] ?? new Map();
    const diff = previousEntries && diffApis(previousEntries, entries, languages);
    const current = extendLineages(previous, version, entries, diff);
    if (previousEntries && diff) {
      recordChanges(current, version, entries, diff);
      recordRemovals(previous, version, previousEntries, diff);
    }
    diffs.push(diff);
    lineagesByVersion.push(current);
  }
  return { diffs, lineage: (version, id) => lineagesByVersion[version]?.get(id) };
}

/** Adds each entry to the lineage of the entry that the diff pairs it with, or to a new one. */
function extendLineages(
  previous: Lineages,
  version: number,
  entries: readonly ApiEntry[],
  diff: ApiDiff | undefined,
): Lineages {
  const predecessors = new Map(diff?.pairs.map(([before, after]) => [after, before]));
  const lineages: Lineages = new Map();
  for (const entry of entries) {
    const before = predecessors.get(entry);
    const existing = before && previous.get(before.id);
    const lineage = existing ?? { entries: [], events: [] };
    lineage.entries[version] = entry;
    lineages.set(entry.id, lineage);
  }
  return lineages;
}

/** Records what a version added, changed, moved, renamed and deprecated. */
function recordChanges(
  lineages: Lineages,
  version: number,
  entries: readonly ApiEntry[],
  diff: ApiDiff,
): void {
  const changes = indexChanges(diff, 'after');
  const deprecations = new Set(diff.deprecations);

  for (const entry of entries) {
    const lineage = lineages.get(entry.id);
    if (!lineage || diff.generated.has(entry)) continue;
    const { events } = lineage;
    const isNew = lineage.entries[version - 1] === undefined;
    const change = isNew ? changeOfEntryOrOwner(changes, entry) : changes.byEntry.get(entry);

    if (isNew) events.push({ event: 'added', version, change });
    else if (change) events.push({ event: change.change, version, change });

    const isAlsoChanged = change?.redeclared && change.change !== 'changed';
    if (isAlsoChanged) events.push({ event: 'changed', version, change });

    const isNewlyDeprecated = deprecations.has(entry) || (isNew && entry.deprecated !== undefined);
    if (isNewlyDeprecated) events.push({ event: 'deprecated', version });
  }
}

function recordRemovals(
  previous: Lineages,
  version: number,
  previousEntries: readonly ApiEntry[],
  diff: ApiDiff,
): void {
  const changes = indexChanges(diff, 'before');
  for (const entry of previousEntries) {
    const lineage = previous.get(entry.id);
    if (!lineage || lineage.entries[version] || diff.generated.has(entry)) continue;
    const change = changeOfEntryOrOwner(changes, entry);
    lineage.events.push({ event: 'removed', version, change });
  }
}

function indexChanges(diff: ApiDiff, side: 'before' | 'after'): ChangeIndex {
  const changes = diff.changes.filter((change) => change[side] && !change.reexport);
  return {
    byEntry: new Map(changes.map((change) => [change[side], change])),
    byPath: new Map(changes.map((change) => [change[side]?.path.join('\n'), change])),
  };
}

/** Returns the entry's own change, or else that of the nearest declaration around it. */
function changeOfEntryOrOwner(changes: ChangeIndex, entry: ApiEntry): Change | undefined {
  const own = changes.byEntry.get(entry);
  if (own) return own;
  for (let length = entry.path.length - 1; length > 0; length--) {
    const ofOwner = changes.byPath.get(entry.path.slice(0, length).join('\n'));
    if (ofOwner) return ofOwner;
  }
  return undefined;
}
