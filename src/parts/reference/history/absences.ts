/** Finds the names that one version lacks and another has, and the pages that list them. */
import { type Entry, qualifiedName } from '../../../api/symbols/outline.ts';
import { assignSlugs } from '../../../api/symbols/slugs.ts';
import { fragmentOf } from '../pages/links.ts';
import { type LibraryHistory, pathKey } from './library-history.ts';
import type { HistoryEvent } from './timeline.ts';

/** A name that one version lacks and another has. */
export interface AbsentName {
  /** Its entry in the nearest version that has it. */
  entry: Entry;
  /** The version of `entry`. */
  version: number;
  /** The page that lists it: the nearest around it that exists, or undefined for the index. */
  host: Entry | undefined;
  /** The same symbol in the version that lacks the name, if it was only renamed or moved. */
  counterpart: Entry | undefined;
  /** The id of its line on the host page. */
  anchor: string;
}

/** The absent names of one version, by `pathKey`. */
type AbsentNames = Map<string, AbsentName>;

const absentByHistory = new WeakMap<LibraryHistory, Map<number, AbsentNames>>();

/** Returns the names that version `at` lacks. They are computed once for each version. */
export function absentNames(history: LibraryHistory, at: number): AbsentNames {
  const byVersion = absentByHistory.get(history) ?? new Map<number, AbsentNames>();
  absentByHistory.set(history, byVersion);
  const names = byVersion.get(at) ?? findAbsentNames(history, at);
  byVersion.set(at, names);
  return names;
}

/** Returns every version but `at`, nearest first. Of two equally near, the older comes first. */
export function otherVersions(history: LibraryHistory, at: number): number[] {
  return [...history.versions.keys()]
    .filter((version) => version !== at)
    .sort((a, b) => Math.abs(a - at) - Math.abs(b - at) || a - b);
}

function findAbsentNames(history: LibraryHistory, at: number): AbsentNames {
  const absent: AbsentNames = new Map();
  for (const version of otherVersions(history, at)) {
    for (const entry of history.entries(version)) {
      const key = pathKey(entry);
      if (absent.has(key)) continue;
      const name = absenceOf(history, entry, version, at);
      if (name) absent.set(key, name);
    }
  }

  const byHost = Map.groupBy(absent.values(), ({ host }) => host);
  for (const [host, names] of byHost) makeAnchorsUnique(history, at, host, names);
  return absent;
}

/** Returns undefined if version `at` need not list this entry of another version as absent. */
function absenceOf(
  history: LibraryHistory,
  entry: Entry,
  version: number,
  at: number,
): AbsentName | undefined {
  const counterpart = history.counterpart(version, entry, at);
  const parent = entry.parent && history.counterpart(version, entry.parent, at);
  const hasSamePlace = counterpart?.name === entry.name && counterpart.parent === parent;
  if (counterpart && (hasSamePlace || !entry.parent)) return undefined;
  // An absent page is listed without its members.
  if (!entry.isPage && !parent) return undefined;

  const host = hostPage(history, entry, version, at);
  // A member keeps its anchor, so that a link to it lands on the explanation.
  const anchor = fragmentOf(history.url(version, entry)) ?? '';
  return { entry, version, host, counterpart, anchor };
}

/** Returns the nearest ancestor of an entry that is a page in version `at`. */
function hostPage(
  history: LibraryHistory,
  entry: Entry,
  version: number,
  at: number,
): Entry | undefined {
  for (let ancestor = entry.parent; ancestor; ancestor = ancestor.parent) {
    const host = history.counterpart(version, ancestor, at);
    if (host?.isPage) return host;
  }
  return undefined;
}

/** Gives a new anchor to each name that has none, or whose own is already used on the page. */
function makeAnchorsUnique(
  history: LibraryHistory,
  at: number,
  host: Entry | undefined,
  names: readonly AbsentName[],
): void {
  const taken = new Set(host?.children.map((child) => fragmentOf(history.url(at, child))));
  const withoutAnchor: AbsentName[] = [];
  for (const name of names) {
    if (name.anchor === '' || taken.has(name.anchor)) withoutAnchor.push(name);
    else taken.add(name.anchor);
  }

  // All libraries share the index, so an anchor there starts with its library's key.
  const prefix = host ? '' : `${history.library.key}-`;
  const claims = withoutAnchor.map((absent) => ({
    absent,
    name: prefix + absent.entry.name,
    kind: absent.entry.kind,
    identity: pathKey(absent.entry),
  }));
  for (const [{ absent }, slug] of assignSlugs(claims, 'anchor')) {
    absent.anchor = `lt-absent-${slug}`;
  }
}

/**
 * Returns the event that explains why version `at` lacks an entry of `version`: a removal or an
 * addition, a renaming or a move. Of several, it is the one nearest to `at`.
 */
export function explainingEvent(
  history: LibraryHistory,
  entry: Entry,
  version: number,
  at: number,
): HistoryEvent | undefined {
  const isOlder = version < at;
  const existenceEvent = isOlder ? 'removed' : 'added';
  const relevant = [existenceEvent, 'renamed', 'moved'];
  const oldest = Math.min(version, at);
  const newest = Math.max(version, at);

  const events = history
    .lineages(version, entry)
    .flatMap((lineage) => lineage.events)
    .filter((each) => each.version > oldest && each.version <= newest)
    .filter(({ event }) => relevant.includes(event))
    .sort((a, b) => (isOlder ? b.version - a.version : a.version - b.version));

  if (history.counterpart(version, entry, at)) return events[0];
  return events.find(({ event }) => event === existenceEvent) ?? events[0];
}

/** Names an absent entry as its host page does: `Deque` in its module, `deque.Deque` above it. */
export function nameOnHost({ entry, host }: AbsentName): string {
  const path = entry.symbol.path.slice(host?.symbol.path.length ?? 0);
  return entry.isPage && path.length > 1 ? qualifiedName({ path }) : entry.name;
}
