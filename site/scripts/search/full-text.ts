import { TEXT_FOLDER, TEXT_SHARDS_PATH } from '../../../src/search/entries.ts';
import { BASE } from '../platform/dom.ts';
import { loadJson } from '../platform/on-demand.ts';

/** The parts of Pagefind's browser API that are used here. */
interface Pagefind {
  options(options: object): Promise<void>;
  mergeIndex(folder: string, options: object): Promise<void>;
  preload(query: string): Promise<void>;
  search(query: string, options: object): Promise<{ results: Result[] }>;
}

interface Result {
  score: number;
  data(): Promise<Fragment>;
}

interface Fragment {
  url: string;
  content: string;
  excerpt: string;
  meta: { title?: string };
  filters: { section?: string[] };
  sub_results: {
    title: string;
    url: string;
    excerpt: string;
    locations: number[];
    anchor?: object;
  }[];
}

export interface TextMatch {
  /** From the site's root, without the base. */
  url: string;
  title: string;
  heading?: string;
  section?: string;
  /** Plain text, in which every second part is a word that matched. */
  excerpt: string[];
}

interface Engine {
  pagefind: Pagefind;
  /** The values of the filter `shard`, by which each can be asked alone. */
  shards: string[];
}

/** The smallest WebAssembly module, which only a content security policy can refuse. */
const EMPTY_MODULE = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);

let engine: Promise<Engine | undefined> | undefined;

async function start(): Promise<Engine | undefined> {
  await WebAssembly.compile(EMPTY_MODULE);
  const folders = await loadJson<string[]>(TEXT_SHARDS_PATH, { cache: 'no-cache' });
  if (folders.length === 0) return undefined;
  const root = `${BASE}${TEXT_FOLDER}/`;
  const pagefind = (await import(/* @vite-ignore */ `${root}pagefind.js`)) as Pagefind;
  const optionsOf = (folder: string): object => ({
    baseUrl: '/',
    excerptLength: 24,
    mergeFilter: { shard: `/${folder}` },
  });
  await pagefind.options(optionsOf(''));
  // This throws if the engine did not start, whereas merging would wait for it for ever.
  await pagefind.preload('');
  await Promise.all(
    folders.slice(1).map((folder) => pagefind.mergeIndex(root + folder, optionsOf(folder))),
  );
  return { pagefind, shards: folders.map((folder) => `/${folder}`) };
}

/** For a word that it lacks, Pagefind takes any shorter one that starts it: `a` for `aardvark`. A true match has each word's stem. */
function holdsWords({ content }: Fragment, query: string): boolean {
  const plain = (text: string): string =>
    text
      .normalize('NFD')
      .replace(/[\p{M}\p{Cf}]/gu, '')
      .toLowerCase();
  const text = plain(content);
  const words =
    plain(query).match(/[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}]{4,}/gu) ?? [];
  return words.every((word) => text.includes(word.slice(0, word.length > 7 ? 4 : 3)));
}

function matchOf({ url, excerpt, meta, filters, sub_results: sections }: Fragment): TextMatch {
  const [best] = sections.toSorted((a, b) => b.locations.length - a.locations.length);
  // A text area decodes entities and makes no element.
  const decoder = document.createElement('textarea');
  const plain = (html: string): string => {
    decoder.innerHTML = html;
    return decoder.value;
  };
  const parts = (best?.excerpt ?? excerpt).split(/<\/?mark>/).map(plain);
  const lead = `${best?.title}. `;
  if (parts[0]?.startsWith(lead)) parts[0] = parts[0].slice(lead.length);
  return {
    url: best?.url ?? url,
    title: meta.title ?? url,
    heading: best?.anchor ? best.title : undefined,
    section: filters.section?.[0],
    excerpt: parts,
  };
}

/** The pages that hold the query's words, best first. Each one's details are fetched when its function is called. */
export async function findText(
  query: string,
  language: string,
): Promise<(() => Promise<TextMatch>)[]> {
  engine ??= start();
  engine.catch(() => (engine = undefined));
  const started = await engine;
  if (!started) return [];
  const found: Result[] = [];
  for (const shard of started.shards) {
    const { results } = await started.pagefind.search(query, {
      filters: language ? { shard, language } : { shard },
    });
    if (results[0] && holdsWords(await results[0].data(), query)) found.push(...results);
  }
  return found
    .sort((a, b) => b.score - a.score)
    .map((result) => async () => matchOf(await result.data()));
}
