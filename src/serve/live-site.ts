/** Keeps a site in memory for the development servers, and rebuilds it when a file changes. */
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Cache, openCache } from '../cache/cache.ts';
import type { Address } from '../hosting/address.ts';
import { QUESTION_MARK } from '../model/file-dependencies.ts';
import { once } from '../model/once.ts';
import type { Asset } from '../model/site.ts';
import { derivedFiles, summarizeRoute, textIndexFiles } from '../output/derived-files.ts';
import { outputPathOf, type SitePage } from '../pages/site-page.ts';
import { assembleSite, type Site } from '../pipeline/site.ts';
import { createFileAccess } from '../project/access.ts';
import { inputsOf, readProject } from '../project/project.ts';
import { wholeFoldersOf } from '../project/static-files.ts';
import { createWatcher } from '../project/watch.ts';
import { asText, foundLine } from '../report/diagnostics.ts';
import { TEXT_FOLDER, textIndexPath } from '../search/entries.ts';
import { messageOf } from '../system/usage-error.ts';

export interface LiveSite {
  /**
   * Waits for any rebuild, and returns the latest site. While the config is broken, that is the
   * last site that could be built, if there was one.
   */
  current(): Promise<SiteSnapshot | undefined>;
  /** Returns the errors that would stop a build now. It is empty if there are none. */
  errorText(): string;
  close(): void;
}

/** One build of the site, with its files by path. A path is decoded and relative to the root. */
export interface SiteSnapshot {
  site: Site;
  page(path: string): SitePage | undefined;
  asset(path: string): Promise<Asset | undefined>;
}

export interface LiveOptions {
  root: string;
  /** Keys that replace those of `langtour.yaml`. */
  overrides?: object;
  address: Address;
  cacheFolder?: string;
  /** It is called in place of `assembleSite`. */
  assemble?: typeof assembleSite;
  log(text: string): void;
  /** It is called after each rebuild, with the absolute paths that changed. */
  changed(paths: string[]): void;
}

/** An editor's save may cause several events. */
const DEBOUNCE_MILLISECONDS = 10;
/** A project that cannot be read has not said which paths it needs, so it is tried again. */
const RETRY_MILLISECONDS = 1000;
/** A look for an installed package, which is made in every folder up to the disk's root. */
const PACKAGE_LOOKUP = /(^|\/)node_modules\/(@[^/]+\/)?[^/]+$/;

function byPath(assets: readonly Asset[]): Map<string, Asset> {
  return new Map(assets.map((asset) => [asset.path, asset]));
}

/** Files that few requests need, such as the search indexes, are made when first asked for. */
export function snapshotOf(site: Site, cacheFolder?: string): SiteSnapshot {
  const pages = new Map(site.pages.map((page) => [outputPathOf(page.url), page]));
  const siteAssets = once(() => byPath(site.assets));
  const derived = once(() => {
    const routes = site.pages.map((page) => summarizeRoute(page.route()));
    return byPath(derivedFiles(site, routes));
  });
  const textFolder = `${textIndexPath(TEXT_FOLDER, site.meta.guest)}/`;
  const textIndex = once(async () => byPath(await textIndexFiles(site, cacheFolder)));

  function pageMarkdown(path: string): Asset | undefined {
    if (!path.endsWith('index.md')) return undefined;
    return pages.get(path.replace(/md$/, 'html'))?.markdown?.();
  }

  return {
    site,
    page: (path) => pages.get(path),
    async asset(path) {
      if (path.startsWith(textFolder)) return (await textIndex()).get(path);
      return pageMarkdown(path) ?? siteAssets().get(path) ?? derived().get(path);
    },
  };
}

/** The state that one rebuild hands to the next. */
interface BuildState {
  snapshot?: SiteSnapshot;
  errorText: string;
  /** The paths that the project was last read from. */
  inputs: string[];
  /** The folders that are published whole, hidden and temporary files included. */
  wholeFolders: string[];
  /** Whether the last attempt to read the project failed. */
  isUnreadable?: boolean;
  /** The diagnostics as they were last logged. The same ones are not logged again. */
  lastReport: string;
}

/** Builds the site, updates `state` and logs the diagnostics. It never throws. */
async function build(state: BuildState, cache: Cache, options: LiveOptions): Promise<void> {
  const { root, overrides, address, cacheFolder, log, assemble = assembleSite } = options;
  let report: string;
  try {
    state.isUnreadable = true;
    const project = await readProject(root, overrides);
    state.isUnreadable = false;
    if (!state.snapshot) log(foundLine(project.found));
    state.inputs = inputsOf(project);
    state.wholeFolders = wholeFoldersOf(project);

    const workspace = state.snapshot?.site.workspace;
    const site = await assemble(project, { address, html: true, cache, workspace });
    cache.prune();
    state.snapshot = snapshotOf(site, cacheFolder);

    const errors = site.diagnostics.filter(({ severity }) => severity === 'error');
    state.errorText = asText(errors).trim();
    report = asText([...site.notes, ...site.diagnostics], process.stderr);
  } catch (error) {
    state.errorText = `error: ${messageOf(error)}`;
    report = `${state.errorText}\n`;
  }

  if (report !== state.lastReport) log(report || 'No warnings.\n');
  state.lastReport = report;
}

/** Returns the absolute paths that the site's stages looked at, whether or not they exist. */
function filesReadFor({ context }: Site): string[] {
  const paths = [...context.dependencies.keys()].filter(
    (path) => !path.startsWith(QUESTION_MARK) && !PACKAGE_LOOKUP.test(path),
  );
  return paths.map((path) => resolve(context.project.root, path));
}

function isUpToDate({ context }: Site): boolean {
  try {
    return createFileAccess(context.project).unchanged(context.dependencies);
  } catch {
    // One of the project's folders has gone.
    return false;
  }
}

/** Starts the first build, and watches the project until `close` is called. */
export function openLiveSite(options: LiveOptions): LiveSite {
  const cache = openCache();
  const root = resolve(options.root);
  const state: BuildState = { errorText: '', inputs: [root], wholeFolders: [], lastReport: '' };
  const changedPaths = new Set<string>();
  const watcher = createWatcher(root, onChange);
  let watchedFiles = '';
  let retryTimer: NodeJS.Timeout | undefined;
  let isClosed = false;
  /** Builds run one after another. This resolves when the last one that is scheduled has ended. */
  let builds = watchAndBuild(true);

  /** Folders are watched before they are read, so that no change falls between the two. */
  async function watchAndBuild(foldersChanged: boolean): Promise<void> {
    const inputsBefore = state.inputs.join();
    if (foldersChanged) watcher.setPaths(state.inputs, state.wholeFolders);
    await build(state, cache, options);
    if (state.inputs.join() !== inputsBefore) watcher.setPaths(state.inputs, state.wholeFolders);

    clearTimeout(retryTimer);
    if (state.isUnreadable && !isClosed) {
      retryTimer = setTimeout(scheduleRetry, RETRY_MILLISECONDS).unref();
    } else if (state.snapshot && !isClosed) {
      watchFilesOf(state.snapshot.site);
    }
  }

  /** These files are known only once they are read, so one may have changed before it is watched. */
  function watchFilesOf(site: Site): void {
    const files = filesReadFor(site);
    if (files.join() === watchedFiles) return;
    watchedFiles = files.join();
    watcher.setFiles(files);
    if (!isUpToDate(site)) onChange(root);
  }

  function scheduleRetry(): void {
    builds = builds.then(retry);
  }

  async function retry(): Promise<void> {
    const errorBefore = state.errorText;
    await watchAndBuild(watcher.isStale());
    if (state.errorText !== errorBefore) options.changed([root]);
  }

  async function rebuild(): Promise<void> {
    await sleep(DEBOUNCE_MILLISECONDS);
    const paths = [...changedPaths];
    changedPaths.clear();
    await watchAndBuild(watcher.isStale());
    options.changed(paths);
  }

  function onChange(path: string): void {
    changedPaths.add(path);
    // With other paths waiting, a rebuild is scheduled already.
    if (changedPaths.size === 1) builds = builds.then(rebuild);
  }

  return {
    current: () => builds.then(() => state.snapshot),
    errorText: () => state.errorText,
    close() {
      isClosed = true;
      clearTimeout(retryTimer);
      watcher.close();
    },
  };
}
