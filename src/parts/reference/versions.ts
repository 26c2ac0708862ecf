import { outlineOf } from '../../api/symbols/outline.ts';
import { versionFolder } from '../../api/symbols/slugs.ts';
import { createSymbolUrls, REFERENCE_ROOT, type SymbolUrls } from '../../api/symbols/urls.ts';
import type { SiteContext } from '../../context/site-context.ts';
import type { LibrarySource } from '../../model/library.ts';
import type { Project } from '../../project/project.ts';
import { createResolver } from '../../resolve/create-resolver.ts';
import type { SharedInventories } from '../../resolve/graph/shared-inventory.ts';
import type { Resolver } from '../../resolve/resolver.ts';
import { findRelease, type ReleaseLink } from '../releases/changelog/find-release.ts';
import type { HistoryPosition } from './history/context.ts';
import {
  changesPageUrl,
  createLibraryHistory,
  type LibraryHistory,
  type Snapshot,
} from './history/library-history.ts';

/** The libraries of one version, with the context that resolves and links them. */
export interface ReferenceVersion {
  /** The name of an earlier version. The latest has none here. */
  name?: string;
  /** The URL of its index. */
  root: string;
  context: SiteContext;
  /** The libraries that have this version, by key. */
  sources: Map<string, { library: LibrarySource; ref?: string }>;
}

type Sources = ReferenceVersion['sources'];

export function referenceIndexUrl({ freeUrl }: SiteContext): string {
  return freeUrl(REFERENCE_ROOT, `${REFERENCE_ROOT}libraries/`);
}

export function changeListUrl({ freeUrl }: SiteContext): string {
  return freeUrl('/changes/', '/api-changes/');
}

/**
 * The page that shows what a release changed in the API. If its notes cover several libraries that
 * have such a page, this is the list of those pages.
 */
export function changesUrl(
  context: SiteContext,
  library: string | undefined,
  release: ReleaseLink,
): string | undefined {
  const covered = context.project.libraries.filter(
    ({ key }) => library === undefined || key === library,
  );
  const urls = covered.flatMap(({ key, earlier, config }) => {
    // The oldest version has nothing to be compared with.
    const compared = [...earlier.map(({ name }) => name), config.version].slice(1);
    return compared
      .filter((name) => findRelease([release], name, key))
      .map((name) => changesPageUrl(key, name));
  });
  return urls.length > 1 ? changeListUrl(context) : urls[0];
}

export function latestVersion(context: SiteContext): ReferenceVersion {
  const sources = new Map(context.project.libraries.map((library) => [library.key, { library }]));
  return { root: referenceIndexUrl(context), context, sources };
}

function sourcesByVersion({ libraries }: Project): Map<string, Sources> {
  const byVersion = new Map<string, Sources>();
  for (const { name, ref, library } of libraries.flatMap(({ earlier }) => earlier)) {
    if (!library) continue;
    const sources: Sources = byVersion.get(name) ?? new Map();
    sources.set(library.key, { library, ref });
    byVersion.set(name, sources);
  }
  return byVersion;
}

/**
 * A library that lacks this version takes part as it is now, so that the others still link to it.
 */
function resolverFor(project: Project, sources: Sources, shared: SharedInventories): Resolver {
  const languages = new Set([...sources.values()].map(({ library }) => library.language));
  const libraries = project.libraries
    .filter(({ language }) => languages.has(language))
    .map((library) => sources.get(library.key)?.library ?? library);
  const inventories = project.inventories.filter(({ symbols }) =>
    symbols.some(({ language }) => languages.has(language)),
  );
  return createResolver({ libraries, inventories, languages: project.languages, shared });
}

function earlierVersion(
  context: SiteContext,
  name: string,
  sources: Sources,
  shared: SharedInventories,
): ReferenceVersion {
  const resolver = resolverFor(context.project, sources, shared);
  const root = `/versions/${versionFolder(name)}/`;
  const versionUrls = createSymbolUrls(resolver.catalog, context.base, root);
  const outline = outlineOf(resolver.catalog);

  /** The symbols of a library that lacks this version lead to the latest reference. */
  function urlsFor(id = ''): SymbolUrls {
    const library = outline.symbol(id)?.library ?? '';
    return sources.has(library) ? versionUrls : context.urls;
  }

  const urls: SymbolUrls = {
    ...versionUrls,
    url: (id) => urlsFor(id).url(id),
    link: (ids) => urlsFor(ids[0]).link(ids),
  };
  return { name, root, sources, context: { ...context, resolver, urls } };
}

/** One for each name that some library gives to an earlier version. */
export function earlierVersions(context: SiteContext): ReferenceVersion[] {
  const shared: SharedInventories = new Map();
  return Array.from(sourcesByVersion(context.project), ([name, sources]) =>
    earlierVersion(context, name, sources, shared),
  );
}

function snapshotOf({ context, root }: ReferenceVersion): Snapshot {
  return { catalog: context.resolver.catalog, urls: context.urls, root };
}

/** The history of each library that has earlier versions. */
export function libraryHistories(
  context: SiteContext,
  earlier: readonly ReferenceVersion[],
): LibraryHistory[] {
  const { project, resolver } = context;
  return project.libraries.flatMap(({ key, config, earlier: configured }) => {
    const library = resolver.catalog.libraries.find((each) => each.key === key);
    if (!library || configured.length === 0) return [];
    const versions = configured.map(({ name }) => {
      const version = earlier.find((each) => each.name === name && each.sources.has(key));
      return { name, snapshot: version && snapshotOf(version) };
    });
    const latest = { name: config.version, snapshot: snapshotOf(latestVersion(context)) };
    return [createLibraryHistory(library, [...versions, latest], project.languages)];
  });
}

/**
 * Where an earlier version, or else the latest, stands in the history of each library that has it.
 */
export function positionsIn(
  histories: readonly LibraryHistory[],
  earlier?: ReferenceVersion,
): HistoryPosition[] {
  if (!earlier) return histories.map((history) => ({ history, at: history.versions.length - 1 }));
  return histories
    .filter(({ library }) => earlier.sources.has(library.key))
    .map((history) => ({
      history,
      at: history.versions.findIndex(({ name }) => name === earlier.name),
    }));
}
