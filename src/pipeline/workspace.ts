import { createSymbolUrls } from '../api/symbols/urls.ts';
import { cacheKey } from '../cache/key.ts';
import type { SiteContext } from '../context/site-context.ts';
import { createResults } from '../examples/results.ts';
import type { Highlighter } from '../highlight/highlighter.ts';
import type { Address } from '../hosting/address.ts';
import type { Project } from '../project/project.ts';
import { createResolver } from '../resolve/create-resolver.ts';
import { packageStamp } from '../system/package.ts';

/** What a build derives from the config and the libraries. No edit of a page changes it. */
export interface Workspace extends Pick<
  SiteContext,
  'resolver' | 'urls' | 'results' | 'highlighter'
> {
  /** Stands for all that it was made from, langtour's own code included. */
  key: string;
}

let codeStamp: string | undefined;

function keyOf(
  { config, libraries, inventories, recorded = '', languages }: Project,
  address: Address,
): string {
  const sources = libraries.flatMap((library) => [
    library,
    ...library.earlier.map((version) => version.library),
  ]);
  return cacheKey(
    (codeStamp ??= packageStamp(['src'])),
    // What an author's adapter imports is not tracked, so its results serve this process alone.
    config.adapters.length > 0
      ? `${performance.timeOrigin} ${languages.all.map(serialOf).join()}`
      : '',
    JSON.stringify([config, address, inventories.filter(({ standard }) => !standard)]),
    recorded,
    ...sources.map((library) =>
      cacheKey(
        library?.folder ?? '',
        ...(library?.files ?? []).flatMap(({ path, text }) => [path, text]),
      ),
    ),
  );
}

const serials = new Map<object, number>();

function serialOf(adapter: object): number {
  if (!serials.has(adapter)) serials.set(adapter, serials.size);
  return serials.get(adapter) ?? 0;
}

/** `last` is given back if it still holds. Without `html` there is no highlighter. */
export async function openWorkspace(
  project: Project,
  address: Address,
  html: boolean,
  last?: Workspace,
): Promise<Workspace> {
  const key = keyOf(project, address);
  if (last?.key === key) return last;
  const { libraries, inventories, languages, recorded } = project;
  const resolver = createResolver({ libraries, inventories, languages });
  const highlighter: Highlighter | undefined = html
    ? (await import('../highlight/highlighter.ts')).createHighlighter(languages)
    : undefined;
  const { catalog } = resolver;
  return {
    key,
    resolver,
    urls: createSymbolUrls(catalog, address.base),
    results: createResults(recorded, libraries),
    highlighter,
  };
}
