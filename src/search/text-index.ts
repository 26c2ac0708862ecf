/**
 * Builds the full-text index with Pagefind. A large site gets several indexes, called shards, so
 * that an edit to one page has only that page's shard indexed again.
 */
import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { findPackageJSON } from 'node:module';
import { join } from 'node:path';
import * as pagefind from 'pagefind';
import { cachedInFile } from '../cache/cache-file.ts';
import { cacheKey } from '../cache/key.ts';
import type { Asset } from '../model/site.ts';
import { compareText } from '../model/text-order.ts';
import { watchingChild } from '../system/children.ts';
import { packageStamp } from '../system/package.ts';
import { TEXT_FOLDER, TEXT_SHARDS_PATH } from './entries.ts';
import { recordHtml, type TextRecord } from './text-record.ts';

export type { TextRecord };

interface IndexFile {
  path: string;
  bytes: Uint8Array;
}

export interface TextIndexOptions {
  /** The human language of the pages, which decides how words are stemmed. */
  lang: string;
  /** With this, only the shards whose pages changed are indexed again. */
  cacheFolder?: string;
}

/** Smaller shards make a rebuild faster, but every query makes a few requests to each shard. */
const PAGES_PER_SHARD = 640;
const MAX_SHARDS = 8;

/** Every shard has index files. Only the first has the engine, and none has Pagefind's own UI. */
const INDEX_FILES = /^(?:(?:fragment|index|filter)\/|pagefind-entry\.json$|.*\.pf_meta$)/;
const ENGINE_FILES = /^(?:pagefind\.js|pagefind-worker\.js|wasm\..*)$/;
const ENGINE_WITHOUT_STEMMING = 'wasm.unknown.pagefind';

/** Calls of `textIndex` share one Pagefind process, which the last of them to finish closes. */
let activeCalls = 0;
/** Rejects when that process ends. Pagefind itself would wait for its replies for ever. */
let processEnd: PromiseWithResolvers<never> | undefined;

/** Returns Pagefind's files for these pages, and the list of shards. */
export async function textIndex(
  records: readonly TextRecord[],
  { lang, cacheFolder }: TextIndexOptions,
): Promise<Asset[]> {
  const indexerVersion = [
    readFileSync(findPackageJSON('pagefind', import.meta.url) ?? '', 'utf8'),
    packageStamp(['src/search']),
  ];

  async function shardAssets(pages: readonly TextRecord[], number: number): Promise<Asset[]> {
    const build = (): Promise<IndexFile[]> => indexShard(pages, lang);
    const key = cacheKey(JSON.stringify([indexerVersion, lang, pages]));
    const files = cacheFolder
      ? await cachedInFile(join(cacheFolder, `text-${number}.bin`), key, build)
      : await build();
    return files
      .filter(({ path }) => number === 0 || INDEX_FILES.test(path))
      .map(({ path, bytes }) => ({ path: `${TEXT_FOLDER}/${shardFolder(number)}${path}`, bytes }));
  }

  const shards = splitIntoShards(records);
  const folders = shards.map((_, number) => shardFolder(number));
  activeCalls += 1;
  try {
    const assets = await Promise.all(shards.map(shardAssets));
    return [{ path: TEXT_SHARDS_PATH, text: JSON.stringify(folders) }, ...assets.flat()];
  } finally {
    activeCalls -= 1;
    if (activeCalls === 0) {
      processEnd = undefined;
      await pagefind.close();
    }
  }
}

function shardFolder(number: number): string {
  return number === 0 ? '' : `${number}/`;
}

/** A hash of its URL chooses a page's shard, so that adding a page seldom moves the others. */
function splitIntoShards(records: readonly TextRecord[]): TextRecord[][] {
  let count = 1;
  while (count < MAX_SHARDS && records.length > count * PAGES_PER_SHARD) count *= 2;

  const shards = Array.from({ length: count }, (): TextRecord[] => []);
  for (const record of records.toSorted((a, b) => compareText(a.url, b.url))) {
    const number = hash('sha256', record.url, 'buffer').readUInt8() % count;
    shards[number]?.push(record);
  }
  return shards.filter(({ length }) => length > 0);
}

function indexShard(records: readonly TextRecord[], lang: string): Promise<IndexFile[]> {
  processEnd ??= Promise.withResolvers();
  const { promise, reject } = processEnd;
  return Promise.race([promise, watchingChild('Pagefind', () => runIndex(records, lang), reject)]);
}

async function runIndex(records: readonly TextRecord[], lang: string): Promise<IndexFile[]> {
  const { index } = await orThrow(pagefind.createIndex({ forceLanguage: lang.toLowerCase() }));
  if (!index) throw new Error('Pagefind could not start an index.');
  const additions = records.map((record) =>
    orThrow(index.addHTMLFile({ url: record.url, content: recordHtml(record) })),
  );
  await Promise.all(additions);
  const { files } = await orThrow(index.getFiles());
  await index.deleteIndex();

  // The engine without stemming is needed only for a language that has no engine of its own.
  const isOnlyEngine = files.filter(({ path }) => path.startsWith('wasm.')).length === 1;
  return files
    .map(({ path, content }) => ({ path: path.replaceAll('\\', '/'), bytes: content }))
    .filter(({ path }) => INDEX_FILES.test(path) || ENGINE_FILES.test(path))
    .filter(({ path }) => path !== ENGINE_WITHOUT_STEMMING || isOnlyEngine)
    .sort((a, b) => compareText(a.path, b.path));
}

/** Pagefind reports a failure in its reply, and does not reject. */
async function orThrow<Reply extends { errors: string[] }>(call: Promise<Reply>): Promise<Reply> {
  const reply = await call;
  if (reply.errors.length > 0) {
    throw new Error(`Pagefind could not index the site: ${reply.errors.join('; ')}`);
  }
  return reply;
}
