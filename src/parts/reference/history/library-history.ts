/** All the versions of one library, and how the entries of their references correspond. */
import type { ApiDiff, Change } from '../../../api/diff/changes.ts';
import { apiFile } from '../../../api/symbols/api-file.ts';
import { type Entry, type Outline, outlineOf } from '../../../api/symbols/outline.ts';
import { assignSlugs, folderName, versionFolder } from '../../../api/symbols/slugs.ts';
import type { SymbolUrls } from '../../../api/symbols/urls.ts';
import type { Languages } from '../../../model/languages.ts';
import type { ApiEntry, Catalog, CatalogLibrary } from '../../../model/symbol.ts';
import { createTimeline, type Lineage, type Timeline } from './timeline.ts';

/** The parts of one version's reference that the history needs. */
export interface Snapshot {
  catalog: Catalog;
  urls: SymbolUrls;
  /** The URL of its index. */
  root: string;
}

/** What a row on a page of changes is about: a change, or a symbol that became deprecated. */
type RowSubject = Change | ApiEntry;

/** Every `version` in this folder is an index into `versions`. */
export interface LibraryHistory {
  library: CatalogLibrary;
  /** Oldest first, ending in the latest. `snapshot` is absent where the library did not exist. */
  versions: { name: string; snapshot?: Snapshot }[];
  timeline: Timeline;
  versionName(version: number): string;
  outline(version: number): Outline | undefined;
  /** Returns the library's own entries in a version. */
  entries(version: number): readonly Entry[];
  /** Returns the URL of an entry in its version, or of that version's index if none is given. */
  url(version: number, entry: Entry | undefined): string | undefined;
  /** Returns the URL of the page of a version's changes, or of one row on it. */
  changeUrl(version: number, row?: RowSubject): string;
  /** Returns the lineage of each of an entry's overloads. */
  lineages(version: number, entry: Entry): Lineage[];
  /** Finds an entry of `version` in the `other` version, even if it was moved or renamed. */
  counterpart(version: number, entry: Entry, other: number): Entry | undefined;
}

export function changesPageUrl(libraryKey: string, version: string): string {
  return `/changes/${folderName(libraryKey)}/${versionFolder(version)}/`;
}

/** Identifies an entry across versions by its path, and by whether it is a page. */
export function pathKey({ symbol, isPage }: Entry): string {
  return `${isPage}\n${symbol.path.join('\n')}`;
}

/** Returns the text of the first deprecation among an entry's overloads that has any. */
export function deprecationAdvice({ symbols }: Entry): string | undefined {
  return symbols.find(({ deprecated }) => deprecated)?.deprecated;
}

export function createLibraryHistory(
  library: CatalogLibrary,
  versions: LibraryHistory['versions'],
  languages: Languages,
): LibraryHistory {
  const apis = versions.map(({ snapshot }) =>
    snapshot ? apiOf(library, snapshot, languages) : [],
  );
  const timeline = createTimeline(apis, languages);
  const anchors = new Map(timeline.diffs.flatMap((diff) => (diff ? rowAnchors(diff) : [])));
  const outlines = versions.map(({ snapshot }) => snapshot && outlineOf(snapshot.catalog));
  const ownEntries = outlines.map(
    (outline) => outline?.entries.filter(({ symbol }) => symbol.library === library.key) ?? [],
  );
  const byPath = ownEntries.map((own) => new Map(own.map((entry) => [pathKey(entry), entry])));

  const history: LibraryHistory = {
    library,
    versions,
    timeline,
    versionName: (version) => versions[version]?.name ?? '',
    outline: (version) => outlines[version],
    entries: (version) => ownEntries[version] ?? [],

    url(version, entry) {
      const snapshot = versions[version]?.snapshot;
      return entry ? snapshot?.urls.url(entry.symbol.id) : snapshot?.root;
    },

    changeUrl(version, row) {
      const page = changesPageUrl(library.key, history.versionName(version));
      const anchor = row && anchors.get(row);
      return anchor === undefined ? page : `${page}#${anchor}`;
    },

    lineages(version, { symbols }) {
      return symbols.flatMap(({ id }) => timeline.lineage(version, id) ?? []);
    },

    counterpart(version, entry, other) {
      if (other === version) return entry;
      const lineage = history.lineages(version, entry).find(({ entries }) => entries[other]);
      const overload = lineage?.entries[other];
      if (overload) return outlines[other]?.entryOf(overload.id);
      // A name can remain after all its overloads were replaced, or be removed and added again.
      return byPath[other]?.get(pathKey(entry));
    },
  };
  return history;
}

function apiOf(library: CatalogLibrary, snapshot: Snapshot, languages: Languages): ApiEntry[] {
  const symbols = snapshot.catalog.symbols.filter((symbol) => symbol.library === library.key);
  return apiFile({ libraries: [library], symbols }, snapshot.urls, languages).symbols;
}

/** Gives each row of a page of changes a distinct anchor, such as `added-deque-Deque`. */
function rowAnchors({ changes, deprecations }: ApiDiff): [RowSubject, string][] {
  const claim = (row: RowSubject, prefix: string, identity: string) => ({
    row,
    identity,
    kind: row.kind,
    name: [prefix, ...row.path.slice(-2)].join('-'),
  });
  const claims = [
    ...changes.map((row) =>
      claim(row, row.change, `${row.path} ${row.before?.id} ${row.after?.id}`),
    ),
    ...deprecations.map((row) => claim(row, 'deprecated', row.id)),
  ];
  return Array.from(assignSlugs(claims, 'anchor'), ([{ row }, slug]) => [row, slug]);
}
