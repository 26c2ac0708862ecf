import { createSymbolUrls } from '../api/symbols/urls.ts';
import { cacheKey } from '../cache/key.ts';
import type { SiteContext } from '../context/site-context.ts';
import { createResults } from '../examples/results.ts';
import type { Highlighter } from '../highlight/highlighter.ts';
import type { Address } from '../hosting/address.ts';
import type { LibrarySource } from '../model/library.ts';
import { once } from '../model/once.ts';
import type { Catalog } from '../model/symbol.ts';
import type { Project } from '../project/project.ts';
import { createResolver } from '../resolve/create-resolver.ts';
import type { Resolver } from '../resolve/resolver.ts';
import { packageStamp } from '../system/package.ts';
import type { OwnHistory } from './own-history.ts';

/**
 * What a build derives from the config and the libraries. `dev` keeps it while pages are edited.
 */
export interface Workspace extends Pick<
  SiteContext,
  'resolver' | 'urls' | 'results' | 'highlighter'
> {
  /**
   * Cache key: a hash of the config, the libraries, the recorded results and langtour's sources.
   */
  key: string;
  /** Absent unless a library has earlier versions. */
  history?: OwnHistory;
}

const ownCodeStamp = once(() => packageStamp(['src']));
const adapterNumbers = new Map<object, number>();

/**
 * What an author's adapter reads is not tracked. So the key of a project with one names this
 * process and the very objects that were loaded, and no later build uses its cache.
 */
function adaptersKey({ config, languages }: Project): string {
  if (config.adapters.length === 0) return '';
  for (const adapter of languages.all) {
    if (!adapterNumbers.has(adapter)) adapterNumbers.set(adapter, adapterNumbers.size);
  }
  const numbers = languages.all.map((adapter) => adapterNumbers.get(adapter));
  return `${performance.timeOrigin} ${numbers.join()}`;
}

function libraryKey(library: LibrarySource | undefined): string {
  const files = library?.files ?? [];
  return cacheKey(library?.folder ?? '', ...files.flatMap(({ path, text }) => [path, text]));
}

function workspaceKey(project: Project, address: Address): string {
  const { config, libraries, inventories, recorded = '' } = project;
  const everyVersion = libraries.flatMap((library) => [
    library,
    ...library.earlier.map((version) => version.library),
  ]);
  // A standard inventory is part of langtour's own sources.
  const otherSites = inventories.filter(({ standard }) => !standard);
  return cacheKey(
    ownCodeStamp(),
    adaptersKey(project),
    JSON.stringify(project.languages.all.map(({ release }) => release)),
    JSON.stringify([config, project.generator, project.forge?.key, address, otherSites]),
    recorded,
    ...everyVersion.map(libraryKey),
  );
}

async function loadHighlighter({ languages }: Project): Promise<Highlighter> {
  const { createHighlighter } = await import('../highlight/highlighter.ts');
  return createHighlighter(languages);
}

async function loadHistory(
  project: Project,
  latest: () => Catalog,
): Promise<OwnHistory | undefined> {
  if (project.libraries.every(({ earlier }) => earlier.length === 0)) return undefined;
  const { createOwnHistory } = await import('./own-history.ts');
  return createOwnHistory(project, latest);
}

/** Returns `last` if it is still valid. Without `html`, there is no highlighter. */
export async function openWorkspace(
  project: Project,
  address: Address,
  html: boolean,
  last?: Workspace,
): Promise<Workspace> {
  const key = workspaceKey(project, address);
  if (last?.key === key) return last;
  const { libraries, inventories, languages, recorded } = project;
  const history = await loadHistory(project, () => resolver.catalog);
  const resolver: Resolver = createResolver({ libraries, inventories, languages, history });
  return {
    key,
    history,
    resolver,
    urls: createSymbolUrls(resolver.catalog, address.base),
    results: createResults(recorded, libraries),
    highlighter: html ? await loadHighlighter(project) : undefined,
  };
}
