import { outlineOf } from '../../api/symbols/outline.ts';
import { versionFolder } from '../../api/symbols/slugs.ts';
import { createSymbolUrls, REFERENCE_ROOT, type SymbolUrls } from '../../api/symbols/urls.ts';
import type { SiteContext } from '../../context/site-context.ts';
import type { LibrarySource } from '../../model/library.ts';
import type { Project } from '../../project/project.ts';
import { createResolver } from '../../resolve/create-resolver.ts';
import { findRelease, type ReleaseLink } from '../releases/changelog/find-release.ts';
import {
  changesPageUrl,
  createLibraryHistory,
  type LibraryHistory,
} from './history/library-history.ts';

/** The libraries that have an earlier version of one name, as they were. */
export interface EarlierReference {
  name: string;
  /** The URL of its index. */
  root: string;
  context: SiteContext;
  /** By key. */
  sources: Map<string, { library: LibrarySource; ref?: string }>;
}

export function referenceIndexUrl({ freeUrl }: SiteContext): string {
  return freeUrl(REFERENCE_ROOT, `${REFERENCE_ROOT}libraries/`);
}

export function changeListUrl({ freeUrl }: SiteContext): string {
  return freeUrl('/changes/', '/api-changes/');
}

/** The page that shows what a release changed in the API. For notes that cover several libraries, the list of such pages. */
export function changesUrl(
  context: SiteContext,
  library: string | undefined,
  release: ReleaseLink,
): string | undefined {
  const covered = context.project.libraries.filter(
    ({ key }) => library === undefined || key === library,
  );
  const urls = covered.flatMap(({ key, earlier, config }) => {
    const later = [...earlier.map(({ name }) => name), config.version].slice(1);
    return later
      .filter((name) => findRelease([release], name, key))
      .map((name) => changesPageUrl(key, name));
  });
  return urls.length > 1 ? changeListUrl(context) : urls[0];
}

function sourcesByVersion({ libraries }: Project): Map<string, EarlierReference['sources']> {
  const versions = libraries
    .flatMap(({ earlier }) => earlier)
    .flatMap(({ name, ref, library }) => (library ? [{ name, ref, library }] : []));
  const groups = [...Map.groupBy(versions, ({ name }) => name)];
  return new Map(
    groups.map(([name, group]) => [name, new Map(group.map((each) => [each.library.key, each]))]),
  );
}

/** A library that has no such version takes part as it is now, so that the others' signatures still link to it. */
export function earlierReferences(context: SiteContext): EarlierReference[] {
  const { project, base } = context;
  return [...sourcesByVersion(project)].map(([name, sources]) => {
    const languages = new Set([...sources.values()].map(({ library }) => library.language));
    const libraries = project.libraries
      .filter(({ language }) => languages.has(language))
      .map((library) => sources.get(library.key)?.library ?? library);
    const inventories = project.inventories.filter(({ symbols }) =>
      symbols.some(({ language }) => languages.has(language)),
    );
    const resolver = createResolver({ libraries, inventories, languages: project.languages });
    const root = `/versions/${versionFolder(name)}/`;
    const own = createSymbolUrls(resolver.catalog, base, root);
    const outline = outlineOf(resolver.catalog);
    const urlsFor = (id: string | undefined): SymbolUrls =>
      sources.has(outline.symbol(id ?? '')?.library ?? '') ? own : context.urls;
    const urls: SymbolUrls = {
      ...own,
      url: (id) => urlsFor(id).url(id),
      link: (ids) => urlsFor(ids[0]).link(ids),
    };
    return { name, root, sources, context: { ...context, resolver, urls } };
  });
}

export function libraryHistories(
  context: SiteContext,
  earlier: readonly EarlierReference[],
): LibraryHistory[] {
  const { project, resolver, urls } = context;
  return project.libraries.flatMap(({ key, config, earlier: own }) => {
    const library = resolver.catalog.libraries.find((each) => each.key === key);
    if (!library || own.length === 0) return [];
    const versions = own.map(({ name }) => {
      const found = earlier.find((each) => each.name === name && each.sources.has(key));
      return {
        name,
        edition: found && {
          catalog: found.context.resolver.catalog,
          urls: found.context.urls,
          root: found.root,
        },
      };
    });
    const latest = {
      name: config.version,
      edition: { catalog: resolver.catalog, urls, root: referenceIndexUrl(context) },
    };
    return [createLibraryHistory(library, [...versions, latest], project.languages)];
  });
}
