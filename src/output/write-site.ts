/** Renders and writes a site for `langtour build`. `writeSite` is this folder's entry point. */
import { setImmediate } from 'node:timers/promises';
import type { Cache } from '../cache/cache.ts';
import { cacheKey } from '../cache/key.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import { sortDiagnostics } from '../model/diagnostic-order.ts';
import type { Progress } from '../model/progress.ts';
import { applySeverities, type Findings } from '../model/severities.ts';
import { outputPathOf } from '../pages/site-page.ts';
import type { Site } from '../pipeline/site.ts';
import type { Theme } from '../theme/theme.ts';
import {
  derivedFiles,
  type RouteSummary,
  summarizeRoute,
  textIndexFiles,
} from './derived-files.ts';
import { openDraft } from './drafts.ts';
import { createFileWriter, type FileWriter, type Manifest } from './file-writer.ts';
import { failureReporter } from './slot-failures.ts';

export interface WriteOptions {
  /** The path that `checkOutputFolder` returned. */
  out: string;
  /** The theme, which may still be compiling. */
  theme: Promise<Theme>;
  cache: Cache;
  cacheFolder: string;
  progress?: Progress;
  /** Is told of the components that failed. If it returns false, the last site stays. */
  accept(failures: Findings): boolean;
}

/**
 * The files of the search indexes, whose names are not known until late. They are all in lower
 * case, so a stale one cannot clash with a new one on a file system that ignores case.
 */
const SEARCH_INDEX_FILE = /^(pagefind|_search)\//;
/** Pagefind is fed through a pipe, which moves only while the event loop runs. */
const PAGES_PER_YIELD = 8;

/** Returns a test for whether this build will probably write a path. */
function expectedPaths(site: Site): (path: string) => boolean {
  const known = new Set([
    ...site.pages.map(({ url }) => outputPathOf(url)),
    ...site.assets.map(({ path }) => path),
  ]);
  const isMarkdownOfPage = (path: string): boolean => known.has(path.replace(/\.md$/, '.html'));
  return (path) => known.has(path) || isMarkdownOfPage(path) || SEARCH_INDEX_FILE.test(path);
}

/** Writes each page's HTML and Markdown. A page is rendered only if its cache key has changed. */
async function writePages(
  site: Site,
  theme: Theme,
  writer: FileWriter,
  progress?: Progress,
): Promise<{ routes: RouteSummary[]; failures: Findings }> {
  const { project } = site.context;
  const siteKey = cacheKey(theme.stamp, JSON.stringify(site.meta));
  const hasReplacedComponents = Object.keys(project.config.components).length > 0;
  const routes: RouteSummary[] = [];
  const failures: Diagnostic[] = [];
  for (const [index, page] of site.pages.entries()) {
    progress?.('Writing pages', index, site.pages.length);
    const route = page.route();
    const key = siteKey + page.key(route);
    routes.push(summarizeRoute(route));

    const path = outputPathOf(page.url);
    // The author's code may read any file, so a page that runs some is always rendered.
    const runsOwnCode = hasReplacedComponents || Boolean(page.slotFailures?.length);
    const reusedHtml = !runsOwnCode && writer.reuse(path, key);
    if (!reusedHtml) {
      const onFailure = failureReporter(project, page, (failure) => failures.push(failure));
      writer.write(path, key, await theme.render(site.meta, route, onFailure));
    }

    if (page.markdown) {
      const reusedMarkdown = writer.reuse(outputPathOf(route.markdownUrl ?? ''), key);
      if (!reusedMarkdown) writer.writeAsset(page.markdown(), key);
    }

    if (index % PAGES_PER_YIELD === 0) await setImmediate();
  }
  return {
    routes,
    failures: applySeverities(sortDiagnostics(failures), project.config.diagnostics),
  };
}

/**
 * Writes the site into a draft folder, and then puts that in the last site's place. Returns false if
 * `accept` refused it.
 */
export async function writeSite(site: Site, options: WriteOptions): Promise<boolean> {
  const { out, cache, cacheFolder, progress } = options;
  const textIndex = textIndexFiles(site, cacheFolder);
  // A failure is reported where the index is awaited, and must not count as unhandled before that.
  textIndex.catch(() => undefined);

  const draft = openDraft(out, cacheFolder);
  try {
    const manifestKey = cacheKey(out);
    const manifest = cache.get<Manifest>('manifest', manifestKey) ?? new Map();
    const writer = createFileWriter(draft.folder, { folder: out, manifest });
    await writer.clearStale(expectedPaths(site));

    const theme = await options.theme;
    const { routes, failures } = await writePages(site, theme, writer, progress);
    if (!options.accept(failures)) {
      await draft.discard();
      return false;
    }
    const assets = [...theme.assets, ...site.assets, ...derivedFiles(site, routes)];
    for (const asset of assets) writer.writeAsset(asset);

    // The cache is written while Pagefind is still at work.
    cache.flush();
    for (const asset of await textIndex) writer.writeAsset(asset);

    await writer.removeUnused();
    await draft.publish(new Set(manifest.keys()));
    cache.set('manifest', manifestKey, writer.manifest);
    return true;
  } catch (error) {
    await draft.discard();
    throw error;
  }
}
