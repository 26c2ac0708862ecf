import { type Entry, isModule, qualifiedName } from '../../../api/symbols/outline.ts';
import { assignSlugs } from '../../../api/symbols/slugs.ts';
import type { RemovedName } from '../../../search/entries.ts';
import { type LibraryHistory, placeOf } from './library-history.ts';
import type { HistoryEvent } from './timeline.ts';

/** A name that one version lacks and another has. */
export interface AbsentName {
  /** Its entry in the nearest version that has it. */
  entry: Entry;
  version: number;
  /** The nearest page around it that exists; undefined for the index. */
  host: Entry | undefined;
  /** The same symbol, where it is only called something else or declared elsewhere. */
  counterpart: Entry | undefined;
  anchor: string;
}

/** The positions of the other versions, nearest first. */
function around(history: LibraryHistory, at: number): number[] {
  return [...history.versions.keys()]
    .filter((version) => version !== at)
    .sort((a, b) => Math.abs(a - at) - Math.abs(b - at) || a - b);
}

function ownEntries(history: LibraryHistory, version: number): Entry[] {
  return (
    history
      .outline(version)
      ?.entries.filter(({ symbol }) => symbol.library === history.library.key) ?? []
  );
}

/**
 * What the pages of one version have to explain, by path. A member keeps the anchor that it has where
 * it exists, so that a link to it lands on the explanation.
 */
export function absentNames(history: LibraryHistory, at: number): Map<string, AbsentName> {
  const absent = new Map<string, AbsentName>();
  for (const version of around(history, at)) {
    for (const entry of ownEntries(history, version)) {
      const key = placeOf(entry);
      const counterpart = history.counterpart(version, entry, at);
      const home = entry.parent && history.counterpart(version, entry.parent, at);
      const stayed =
        counterpart &&
        (!entry.parent || (counterpart.name === entry.name && counterpart.parent === home));
      if (stayed || absent.has(key) || (!entry.isPage && !home)) continue;
      let [above, host] = [entry.parent, home];
      while (above && !host?.isPage) {
        host = (above = above.parent) && history.counterpart(version, above, at);
      }
      const own = history.versions[version]?.snapshot?.urls.url(entry.symbol.id)?.split('#')[1];
      absent.set(key, { entry, version, host, counterpart, anchor: own ?? '' });
    }
  }
  for (const [host, names] of Map.groupBy(absent.values(), (name) => name.host)) {
    giveAnchors(history, at, host, names);
  }
  return absent;
}

function giveAnchors(
  history: LibraryHistory,
  at: number,
  host: Entry | undefined,
  names: readonly AbsentName[],
): void {
  const urls = history.versions[at]?.snapshot?.urls;
  const taken = new Set(
    host?.children.map(({ symbol }) => urls?.url(symbol.id)?.split('#')[1] ?? ''),
  );
  const homeless = names.filter(
    ({ anchor }) => anchor === '' || taken.has(anchor) || !taken.add(anchor),
  );
  const prefix = host ? [] : [history.library.key];
  const claims = homeless.map((name) => ({
    absent: name,
    name: [...prefix, name.entry.name].join('-'),
    kind: name.entry.kind,
    identity: placeOf(name.entry),
  }));
  for (const [{ absent }, slug] of assignSlugs(claims, 'anchor')) {
    absent.anchor = `lt-absent-${slug}`;
  }
}

/** The event between two versions after which an entry of the first is, or is no longer, what it was. */
export function eventBetween(
  history: LibraryHistory,
  entry: Entry,
  version: number,
  at: number,
): HistoryEvent | undefined {
  const [low, high] = [Math.min(version, at), Math.max(version, at)];
  const wanted = version < at ? ['removed', 'renamed', 'moved'] : ['added', 'renamed', 'moved'];
  const events = history
    .lineages(version, entry)
    .flatMap((lineage) => lineage.events)
    .filter((each) => each.version > low && each.version <= high && wanted.includes(each.event));
  const lasting = events.filter(({ event }) => event === wanted[0]);
  return (lasting.length > 0 && !history.counterpart(version, entry, at) ? lasting : events).sort(
    (a, b) => (version < at ? b.version - a.version : a.version - b.version),
  )[0];
}

const RECOMMENDATION =
  /\b(?:use|renamed to|replaced (?:by|with)|in favou?r of|prefer) +[`'"]?([\p{L}\p{N}_.]*[\p{L}\p{N}_])/giu;

/** The name that a deprecation recommends, if the latest version has it. */
function recommended(entry: Entry, latestNames: ReadonlySet<string>): string | undefined {
  const advice = entry.symbols.find(({ deprecated }) => deprecated)?.deprecated ?? '';
  const named = [...advice.matchAll(RECOMMENDATION)];
  return named
    .map(([, name = '']) => name)
    .find((name) => name !== entry.name && latestNames.has(name.split('.').at(-1) ?? ''));
}

/** The names that an earlier version had and the latest lacks, for search. */
export function removedNames(history: LibraryHistory): RemovedName[] {
  const latest = history.versions.length - 1;
  const latestNames = new Set(ownEntries(history, latest).map(({ name }) => name));
  const removed = new Map<string, RemovedName>();
  for (const version of around(history, latest)) {
    for (const entry of ownEntries(history, version)) {
      const counterpart = history.counterpart(version, entry, latest);
      if (
        counterpart?.name === entry.name ||
        (counterpart && isModule(entry)) ||
        removed.has(placeOf(entry))
      ) {
        continue;
      }
      const renaming = history
        .lineages(version, entry)
        .flatMap(({ events }) => events)
        .find((each) => each.event === 'renamed' && each.version > version);
      const event = (counterpart && renaming) ?? eventBetween(history, entry, version, latest);
      if (!event) continue;
      const { name, path, kind, language, signature } = entry.symbol;
      removed.set(placeOf(entry), {
        name,
        path,
        kind,
        language,
        signature,
        url: history.changeUrl(event.version, event.change),
        removedIn: history.versions[event.version]?.name ?? '',
        replacement: counterpart?.name ?? recommended(entry, latestNames),
      });
    }
  }
  return [...removed.values()];
}

/** An absent name as seen from its host: `Deque` on its own module's page, `deque.Deque` on the package's. */
export function nameFromHost({ entry, host }: AbsentName): string {
  const below = entry.symbol.path.slice(host?.symbol.path.length ?? 0);
  return entry.isPage && below.length > 1 ? qualifiedName({ path: below }) : entry.name;
}
