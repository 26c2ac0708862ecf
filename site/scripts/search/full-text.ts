/** Searches the text of pages with Pagefind, which is loaded on first use. */
import { TEXT_FOLDER, TEXT_SHARDS_PATH, textIndexPath } from '../../../src/search/entries.ts';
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

/** Pagefind's data on one page. */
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
  /** Each shard's value for the filter `shard`, with which it can be searched alone. */
  shards: string[];
}

/** The smallest WebAssembly module, which only a content security policy can refuse. */
const EMPTY_MODULE = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);

const EXCERPT_WORDS = 24;
/** A word long enough to have a stem, in an alphabet whose words Pagefind stems. */
const STEMMED_WORD = /[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}]{4,}/gu;

let starting: Promise<Engine | undefined> | undefined;

/** Finds the pages that hold the query's words, best first. Each function fetches one's details. */
export async function findText(
  query: string,
  language: string,
): Promise<(() => Promise<TextMatch>)[]> {
  starting ??= startEngine();
  starting.catch(() => {
    // The next query tries again.
    starting = undefined;
  });
  const engine = await starting;
  if (!engine) return [];

  const found: Result[] = [];
  for (const shard of engine.shards) {
    const filters = language ? { shard, language } : { shard };
    const { results } = await engine.pagefind.search(query, { filters });
    const best = await results[0]?.data();
    if (best && holdsWords(best, query)) found.push(...results);
  }
  found.sort((a, b) => b.score - a.score);
  return found.map((result) => () => result.data().then(toTextMatch));
}

/** Returns undefined if the site has no text to search. */
async function startEngine(): Promise<Engine | undefined> {
  await WebAssembly.compile(EMPTY_MODULE);
  const isGuest = 'guest' in document.documentElement.dataset;
  const shardsPath = textIndexPath(TEXT_SHARDS_PATH, isGuest);
  const folders = await loadJson<string[]>(shardsPath, { cache: 'no-cache' });
  if (folders.length === 0) return undefined;

  const root = `${BASE}${textIndexPath(TEXT_FOLDER, isGuest)}/`;
  const pagefind = (await import(/* @vite-ignore */ `${root}pagefind.js`)) as Pagefind;
  const optionsOf = (folder: string): object => ({
    baseUrl: '/',
    excerptLength: EXCERPT_WORDS,
    mergeFilter: { shard: `/${folder}` },
  });
  await pagefind.options(optionsOf(''));
  // This throws if the engine did not start, whereas merging would wait for it for ever.
  await pagefind.preload('');

  const otherFolders = folders.slice(1);
  await Promise.all(
    otherFolders.map((folder) => pagefind.mergeIndex(root + folder, optionsOf(folder))),
  );
  return { pagefind, shards: folders.map((folder) => `/${folder}`) };
}

/**
 * For a word that a shard lacks, Pagefind matches any shorter word that starts it, such as `a` for
 * `aardvark`. A page that truly matches holds the stem of each word.
 */
function holdsWords({ content }: Fragment, query: string): boolean {
  const text = foldCaseAndAccents(content);
  const words = foldCaseAndAccents(query).match(STEMMED_WORD) ?? [];
  return words.every((word) => text.includes(roughStem(word)));
}

function roughStem(word: string): string {
  return word.slice(0, word.length > 7 ? 4 : 3);
}

function foldCaseAndAccents(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .toLowerCase();
}

/** The result leads to the section of the page that has the most matches. */
function toTextMatch({ url, excerpt, meta, filters, sub_results: sections }: Fragment): TextMatch {
  const [best] = sections.toSorted((a, b) => b.locations.length - a.locations.length);
  const parts = (best?.excerpt ?? excerpt).split(/<\/?mark>/).map(decodeEntities);
  // An excerpt may start with its heading, which the result shows already.
  const headingPrefix = `${best?.title}. `;
  if (parts[0]?.startsWith(headingPrefix)) parts[0] = parts[0].slice(headingPrefix.length);
  return {
    url: best?.url ?? url,
    title: meta.title ?? url,
    heading: best?.anchor ? best.title : undefined,
    section: filters.section?.[0],
    excerpt: parts,
  };
}

/** This is safe for any HTML, because a text area decodes entities but makes no elements. */
function decodeEntities(html: string): string {
  const textArea = document.createElement('textarea');
  textArea.innerHTML = html;
  return textArea.value;
}
