import { resolve } from 'node:path';
import { openCache } from '../cache/cache.ts';
import type { Address } from '../hosting/address.ts';
import { once } from '../model/once.ts';
import type { Asset } from '../model/site.ts';
import { derivedFiles, summarizeRoute, textIndexFiles } from '../output/derived-files.ts';
import { outputPathOf, type SitePage } from '../pages/site-page.ts';
import { assembleSite, type Site } from '../pipeline/site.ts';
import { inputsOf, readProject } from '../project/project.ts';
import { createWatcher } from '../project/watch.ts';
import { asText, foundLine } from '../report/diagnostics.ts';
import { messageOf } from '../system/usage-error.ts';

/** The site as the author's files stand, made again whenever one of them changes. */
export interface LiveSite {
  /** Waits for any change to be taken in. While the config is broken it is the last site that could be made, if any. */
  current(): Promise<SiteSnapshot | undefined>;
  /** What would stop a build now; empty if nothing would. */
  errorText(): string;
  close(): void;
}

export interface SiteSnapshot {
  site: Site;
  /** `path` is relative to the site's root, and decoded. */
  page(path: string): SitePage | undefined;
  asset(path: string): Promise<Asset | undefined>;
}

export interface LiveOptions {
  root: string;
  /** In place of keys of `langtour.yaml`. */
  overrides?: object;
  address: Address;
  cacheFolder?: string;
  log(text: string): void;
  /** Called once a change has been taken in, with the absolute paths that changed. */
  changed(paths: string[]): void;
}

/** An editor's save may be several events. */
const SETTLE_MILLISECONDS = 10;

const byPath = (assets: readonly Asset[]): Map<string, Asset> =>
  new Map(assets.map((asset) => [asset.path, asset]));

/** What only some requests need is made when first asked for. */
export function snapshotOf(site: Site, cacheFolder?: string): SiteSnapshot {
  const pages = new Map(site.pages.map((page) => [outputPathOf(page.url), page]));
  const own = once(() => byPath(site.assets));
  const derived = once(() =>
    byPath(
      derivedFiles(
        site,
        site.pages.map((page) => summarizeRoute(page.route())),
      ),
    ),
  );
  const text = once(async () => byPath(await textIndexFiles(site, cacheFolder)));
  return {
    site,
    page: (path) => pages.get(path),
    async asset(path) {
      if (path.startsWith('pagefind/')) return (await text()).get(path);
      const markdown = path.endsWith('index.md')
        ? pages.get(path.replace(/md$/, 'html'))?.markdown?.()
        : undefined;
      return markdown ?? own().get(path) ?? derived().get(path);
    },
  };
}

export function openLiveSite({
  root,
  overrides,
  address,
  cacheFolder,
  log,
  changed,
}: LiveOptions): LiveSite {
  const cache = openCache();
  const pending = new Set<string>();
  let edition: SiteSnapshot | undefined;
  let [fault, reported] = ['', ''];
  let watched = [resolve(root)];

  const make = async (): Promise<void> => {
    let report: string;
    try {
      const project = await readProject(root, overrides);
      if (!edition) log(foundLine(project.found));
      watched = inputsOf(project);
      const site = await assembleSite(project, {
        address,
        html: true,
        cache,
        workspace: edition?.site.workspace,
      });
      cache.prune();
      edition = snapshotOf(site, cacheFolder);
      fault = asText(site.diagnostics.filter(({ severity }) => severity === 'error')).trim();
      report = asText(site.diagnostics, process.stderr);
    } catch (error) {
      fault = `error: ${messageOf(error)}`;
      report = `${fault}\n`;
    }
    if (report !== reported) log(report || 'No warnings.\n');
    reported = report;
  };

  const watcher = createWatcher((path) => {
    if (pending.add(path).size > 1) return;
    work = work.then(async () => {
      await new Promise((done) => setTimeout(done, SETTLE_MILLISECONDS));
      const paths = [...pending];
      pending.clear();
      await refresh(watcher.isStale());
      changed(paths);
    });
  });
  /** Folders are watched before they are read, so that no change falls between the two. */
  const refresh = async (cover: boolean): Promise<void> => {
    const before = watched.join();
    if (cover) watcher.setPaths(watched);
    await make();
    if (watched.join() !== before) watcher.setPaths(watched);
  };
  let work = refresh(true);

  return {
    current: () => work.then(() => edition),
    errorText: () => fault,
    close: () => watcher.close(),
  };
}
