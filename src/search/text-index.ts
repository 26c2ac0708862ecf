import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { findPackageJSON } from 'node:module';
import { join } from 'node:path';
import * as pagefind from 'pagefind';
import { cachedInFile } from '../cache/cache-file.ts';
import { cacheKey } from '../cache/key.ts';
import type { Asset } from '../model/site.ts';
import { compareText } from '../model/text-order.ts';
import { packageStamp } from '../system/package.ts';
import { TEXT_FOLDER, TEXT_SHARDS_PATH } from './entries.ts';
import { recordHtml, type TextRecord } from './text-record.ts';

export type { TextRecord };

interface IndexFile {
  path: string;
  bytes: Uint8Array;
}

/** A changed page costs the indexing of its shard; a query costs a few requests for each shard. */
const PAGES_A_SHARD = 640;
const MOST_SHARDS = 8;
/** Every shard has its own index. The first also has the engine, and none has Pagefind's interface. */
const INDEX_FILES = /^(?:(?:fragment|index|filter)\/|pagefind-entry\.json$|.*\.pf_meta$)/;
const ENGINE_FILES = /^(?:pagefind\.js|pagefind-worker\.js|wasm\..*)$/;

/** Pagefind's process is shared, so it is closed by the last indexer to finish. */
let running = 0;

function shardsOf(records: readonly TextRecord[]): TextRecord[][] {
  let count = 1;
  while (count < MOST_SHARDS && records.length > count * PAGES_A_SHARD) count *= 2;
  const shards = Array.from({ length: count }, (): TextRecord[] => []);
  for (const record of records.toSorted((a, b) => compareText(a.url, b.url))) {
    shards[hash('sha256', record.url, 'buffer').readUInt8() % count]?.push(record);
  }
  return shards.filter(({ length }) => length > 0);
}

async function indexShard(records: readonly TextRecord[], lang: string): Promise<IndexFile[]> {
  const checked = <Reply extends { errors: string[] }>(reply: Reply): Reply => {
    if (reply.errors.length > 0) {
      throw new Error(`Pagefind could not index the site: ${reply.errors.join('; ')}`);
    }
    return reply;
  };
  const { index } = checked(await pagefind.createIndex({ forceLanguage: lang.toLowerCase() }));
  if (!index) throw new Error('Pagefind could not start an index.');
  await Promise.all(
    records.map(async (record) =>
      checked(await index.addHTMLFile({ url: record.url, content: recordHtml(record) })),
    ),
  );
  const { files } = checked(await index.getFiles());
  await index.deleteIndex();
  const wasms = files.filter(({ path }) => path.startsWith('wasm.'));
  return (
    files
      .map(({ path, content }) => ({ path: path.replaceAll('\\', '/'), bytes: content }))
      .filter(({ path }) => INDEX_FILES.test(path) || ENGINE_FILES.test(path))
      // The engine without stemming serves only languages that have none of their own.
      .filter(({ path }) => path !== 'wasm.unknown.pagefind' || wasms.length === 1)
      .sort((a, b) => compareText(a.path, b.path))
  );
}

/** Pagefind's files for these pages. With `cacheFolder`, only the shards whose pages changed are indexed again. */
export async function textIndex(
  records: readonly TextRecord[],
  { lang, cacheFolder }: { lang: string; cacheFolder?: string },
): Promise<Asset[]> {
  const indexer = [
    readFileSync(findPackageJSON('pagefind', import.meta.url) ?? '', 'utf8'),
    packageStamp(['src/search']),
  ];
  const shards = shardsOf(records).map((pages, number) => ({
    pages,
    number,
    folder: number === 0 ? '' : `${number}/`,
  }));
  running++;
  try {
    const assets = await Promise.all(
      shards.map(async ({ pages, number, folder }) => {
        const make = (): Promise<IndexFile[]> => indexShard(pages, lang);
        const key = cacheKey(JSON.stringify([indexer, lang, pages]));
        const files = await (cacheFolder
          ? cachedInFile(join(cacheFolder, `text-${number}.bin`), key, make)
          : make());
        return files
          .filter(({ path }) => number === 0 || INDEX_FILES.test(path))
          .map(({ path, bytes }) => ({ path: `${TEXT_FOLDER}/${folder}${path}`, bytes }));
      }),
    );
    return [
      { path: TEXT_SHARDS_PATH, text: JSON.stringify(shards.map(({ folder }) => folder)) },
      ...assets.flat(),
    ];
  } finally {
    if (--running === 0) await pagefind.close();
  }
}
