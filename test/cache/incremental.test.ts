/** Whatever was built before, a build equals one with no cache. CONTRIBUTING.md has the long run. */
import { cpSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { openCache } from '../../src/cache/cache.ts';
import { workFolder } from '../../src/cache/folder.ts';
import { addressOf } from '../../src/hosting/address.ts';
import { contentOf } from '../../src/output/file-writer.ts';
import { writeSite } from '../../src/output/write-site.ts';
import { assembleSite, type Site } from '../../src/pipeline/site.ts';
import { readProject } from '../../src/project/project.ts';
import { openLiveSite } from '../../src/serve/live-site.ts';
import { messageOf } from '../../src/system/usage-error.ts';
import type { Theme } from '../../src/theme/theme.ts';
import { readTree, writeProject } from '../support/project.ts';
import { editAtRandom, picker, writeRandomProject } from './random-edits.ts';

// Pagefind and Astro are other processes, so what they would be given is compared instead.
vi.mock('../../src/output/derived-files.ts', async (original) => ({
  ...(await original<object>()),
  textIndexFiles: async ({ records }: Site) => [
    { path: 'pagefind/records.json', text: JSON.stringify(records, undefined, 1) },
  ],
}));
const THEME: Theme = {
  stamp: '',
  assets: [],
  render: async (meta, route) => Buffer.from(JSON.stringify([meta, route], undefined, 1)),
};

const SEED = Number(process.env.LANGTOUR_SEED ?? 1);
const EDITS = Number(process.env.LANGTOUR_EDITS ?? 6);
const TIMEOUT = 240_000 + EDITS * 5000;

async function assemble(root: string, base: string, cache = openCache()): Promise<Site> {
  return assembleSite(await readProject(root), { address: addressOf({ base }), html: true, cache });
}

/** The steps of `langtour build`. */
async function build(root: string, base: string, out: string, cacheFolder: string) {
  const cache = openCache(cacheFolder);
  const site = await assemble(root, base, cache).catch(messageOf);
  if (typeof site === 'string') return site;
  const theme = Promise.resolve(THEME);
  await writeSite(site, { out, cache, cacheFolder, theme, accept: () => true });
  cache.prune();
  return { diagnostics: site.diagnostics, notes: site.notes, files: readTree(out) };
}

/** What `langtour dev` serves and reports. */
function served({ meta, pages, assets, records, diagnostics, notes }: Site) {
  const routes = pages.map((page) => [page.route(), page.markdown?.()]);
  const files = assets.map((asset) => [asset.path, Buffer.from(contentOf(asset)).toString()]);
  return { diagnostics, notes, meta, routes, files, records };
}

function relocated(root: string, how: 'move' | 'copy'): string {
  const target = join(writeProject(), 'project');
  if (how === 'move') renameSync(root, target);
  else cpSync(root, target, { recursive: true, preserveTimestamps: true });
  return target;
}

it(
  'builds the same files and diagnostics with a cache as without',
  { timeout: TIMEOUT },
  async () => {
    const pick = picker(SEED);
    const elsewhere = join(writeProject(), 'site');
    let root = writeRandomProject(pick);
    let base = '/';
    let isOutside = false;
    const buildWarm = () =>
      build(root, base, isOutside ? elsewhere : join(root, 'dist'), workFolder(root));

    let builtCount = 0;
    expect(await buildWarm()).toHaveProperty('files');
    for (let step = 1; step <= EDITS; step++) {
      const edit = editAtRandom(root, pick);
      const also = pick(['move', 'copy', 'base', 'out', ...Array<string>(12).fill('nothing')]);
      if (also === 'move' || also === 'copy') root = relocated(root, also);
      if (also === 'base') base = base === '/' ? '/a/b/' : '/';
      if (also === 'out') isOutside = !isOutside;

      const warm = await buildWarm();
      const empty = writeProject();
      const cold = await build(root, base, join(empty, 'site'), workFolder(empty));
      expect(warm, `Seed ${SEED}, step ${step}: ${edit}, and ${also}`).toEqual(cold);
      if (typeof cold !== 'string') builtCount++;
    }
    // Two equal refusals of a broken project show little.
    expect(builtCount).toBeGreaterThan(EDITS / 2);
  },
);

it('serves the same site after edits as after a fresh start', { timeout: TIMEOUT }, async () => {
  const pick = picker(SEED + 1);
  const root = writeRandomProject(pick);
  const ignore = () => undefined;
  const live = openLiveSite({ root, address: addressOf({}), log: ignore, changed: ignore });
  onTestFinished(() => live.close());
  expect(await live.current()).toBeDefined();

  async function current() {
    const snapshot = await live.current();
    return live.errorText().startsWith('error: ') ? live.errorText() : served(snapshot!.site);
  }

  for (let step = 1; step <= EDITS; step++) {
    const message = `Seed ${SEED}, step ${step}: ${editAtRandom(root, pick)}`;
    const cold = await assemble(root, '/').then(served, (error) => `error: ${messageOf(error)}`);
    await expect.poll(current, { timeout: 20_000, interval: 10, message }).toEqual(cold);
  }
});
