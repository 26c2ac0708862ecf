import { join } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import type { Cache } from '../cache/cache.ts';
import { cacheKey } from '../cache/key.ts';
import type { Progress } from '../model/progress.ts';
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
import { createFileWriter, type FileWriter, type Ledger } from './file-writer.ts';

export interface WriteOptions {
  /** From `checkOutputFolder`. */
  out: string;
  theme: Promise<Theme>;
  cache: Cache;
  cacheFolder: string;
  progress?: Progress;
}

/** Their names are not known until late, and are in lower case, so that no stale one can clash with a new one. */
const INDEX_FILE = /^(pagefind|_search)\//;
/** Pagefind is fed through a pipe, which moves only while the event loop turns. */
const PAGES_BETWEEN_BREATHS = 8;

async function writePages(
  site: Site,
  theme: Theme,
  writer: FileWriter,
  progress?: Progress,
): Promise<RouteSummary[]> {
  const shared = cacheKey(theme.stamp, JSON.stringify(site.meta));
  const heads: RouteSummary[] = [];
  for (const [index, page] of site.pages.entries()) {
    progress?.('Writing pages', index, site.pages.length);
    const route = page.route();
    const [path, key] = [outputPathOf(page.url), shared + page.key(route)];
    heads.push(summarizeRoute(route));
    if (!writer.reuse(path, key)) writer.write(path, key, await theme.render(site.meta, route));
    if (page.markdown && !writer.reuse(outputPathOf(route.markdownUrl ?? ''), key)) {
      writer.writeAsset(page.markdown(), key);
    }
    if (index % PAGES_BETWEEN_BREATHS === 0) await breathe();
  }
  return heads;
}

/** Writes the site beside the last one, and then puts it in that one's place. */
export async function writeSite(
  site: Site,
  { out, theme, cache, cacheFolder, progress }: WriteOptions,
): Promise<void> {
  const textIndex = textIndexFiles(site, cacheFolder);
  // Its failure is reported where it is awaited, unless something else fails first.
  textIndex.catch(() => undefined);
  const draft = await openDraft(out, join(cacheFolder, 'spare'));
  try {
    const writer = createFileWriter(draft.folder, {
      folder: out,
      ledger: cache.get<Ledger>('ledger', out) ?? new Map(),
    });
    const planned = new Set([
      ...site.pages.map(({ url }) => outputPathOf(url)),
      ...site.assets.map(({ path }) => path),
    ]);
    await writer.adopt(
      (path) =>
        planned.has(path) || planned.has(path.replace(/\.md$/, '.html')) || INDEX_FILE.test(path),
    );
    const heads = await writePages(site, await theme, writer, progress);
    for (const assets of [(await theme).assets, site.assets, derivedFiles(site, heads)]) {
      for (const asset of assets) writer.writeAsset(asset);
    }
    cache.flush();
    for (const asset of await textIndex) writer.writeAsset(asset);
    await writer.finish();
    await draft.publish();
    cache.set('ledger', out, writer.ledger);
  } catch (error) {
    await draft.discard();
    throw error;
  }
}
