import type { Change } from '../../../api/diff/changes.ts';
import { apiFile } from '../../../api/symbols/api-file.ts';
import { type Entry, type Outline, outlineOf } from '../../../api/symbols/outline.ts';
import { assignSlugs, folderName, versionFolder } from '../../../api/symbols/slugs.ts';
import type { SymbolUrls } from '../../../api/symbols/urls.ts';
import type { Languages } from '../../../model/languages.ts';
import type { ApiEntry, Catalog, CatalogLibrary } from '../../../model/symbol.ts';
import { createTimeline, type Lineage, type Timeline } from './timeline.ts';

/** The reference of one version, as far as history needs it. */
export interface Snapshot {
  catalog: Catalog;
  urls: SymbolUrls;
  /** The URL of its index. */
  root: string;
}

export interface LibraryHistory {
  library: CatalogLibrary;
  /** Oldest first; the last is the work tree's. `snapshot` is absent where the library did not exist. */
  versions: { name: string; snapshot?: Snapshot }[];
  timeline: Timeline;
  outline(version: number): Outline | undefined;
  /** The URL of the page of a version's changes, or of one of them on it. */
  changeUrl(version: number, change?: Change | ApiEntry): string;
  lineages(version: number, entry: Entry): Lineage[];
  /** The same name in another version, wherever it is and whatever it is called there. */
  counterpart(version: number, entry: Entry, other: number): Entry | undefined;
}

export function changesPageUrl(libraryKey: string, version: string): string {
  return `/changes/${folderName(libraryKey)}/${versionFolder(version)}/`;
}

/** Equal for the entries of different versions that stand in one place. */
export function placeOf({ symbol, isPage }: Entry): string {
  return `${isPage}\n${symbol.path.join('\n')}`;
}

export function createLibraryHistory(
  library: CatalogLibrary,
  versions: LibraryHistory['versions'],
  languages: Languages,
): LibraryHistory {
  const timeline = createTimeline(
    versions.map(({ snapshot }) => {
      const symbols =
        snapshot?.catalog.symbols.filter((symbol) => symbol.library === library.key) ?? [];
      return snapshot
        ? apiFile({ libraries: [library], symbols }, snapshot.urls, languages).symbols
        : [];
    }),
    languages,
  );

  const anchors = new Map(
    timeline.diffs.flatMap((diff) => {
      const claims = [
        ...(diff?.changes ?? []).map((row) => ({
          row,
          word: row.change,
          identity: `${row.path} ${row.before?.id} ${row.after?.id}`,
        })),
        ...(diff?.deprecations ?? []).map((row) => ({ row, word: 'deprecated', identity: row.id })),
      ].map(({ row, word, identity }) => ({
        row,
        identity,
        kind: row.kind,
        name: [word, ...row.path.slice(-2)].join('-'),
      }));
      return [...assignSlugs(claims, 'anchor')].map(([{ row }, slug]) => [row, slug] as const);
    }),
  );

  const outlines = versions.map(({ snapshot }) => snapshot && outlineOf(snapshot.catalog));
  const byPlace = outlines.map(
    (outline) =>
      new Map(
        outline?.entries
          .filter(({ symbol }) => symbol.library === library.key)
          .map((entry) => [placeOf(entry), entry]),
      ),
  );
  const lineages = (version: number, { symbols }: Entry): Lineage[] =>
    symbols.flatMap(({ id }) => timeline.lineage(version, id) ?? []);

  function counterpart(version: number, entry: Entry, other: number): Entry | undefined {
    if (other === version) return entry;
    const id = lineages(version, entry).find(({ entries }) => entries[other])?.entries[other]?.id;
    // A name may outlive all its overloads, or go and come back.
    return id === undefined ? byPlace[other]?.get(placeOf(entry)) : outlines[other]?.entryOf(id);
  }

  return {
    library,
    versions,
    timeline,
    lineages,
    counterpart,
    outline: (version) => outlines[version],
    changeUrl(version, change) {
      const anchor = change && anchors.get(change);
      return (
        changesPageUrl(library.key, versions[version]?.name ?? '') +
        (anchor === undefined ? '' : `#${anchor}`)
      );
    },
  };
}
