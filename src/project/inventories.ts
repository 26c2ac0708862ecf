/**
 * Reads inventories: the symbol lists of libraries whose sources the project lacks. One comes from
 * another site's `api.json`, or with an adapter for its standard library.
 */
import { resolve } from 'node:path';
import { z } from 'zod';
import type { Config } from '../model/config.ts';
import { aboutFile, type Diagnostic } from '../model/diagnostic.ts';
import type { Languages } from '../model/languages.ts';
import type { Inventory, LibrarySource } from '../model/library.ts';
import { LIMITS } from '../model/limits.ts';
import { type ApiEntry, type ApiFile, EFFECTS, SYMBOL_KINDS } from '../model/symbol.ts';
import { WEB_URL } from '../model/url.ts';
import { decodeText, readText, statOf } from '../system/files.ts';
import { messageOf, UsageError } from '../system/usage-error.ts';

type InventorySource = Exclude<Config['inventories'][number], string>;

const MAX_API_BYTES = 8 * LIMITS.fileBytes;
const FETCH_MILLISECONDS = 10_000;
/**
 * A path from a site's root that cannot lead to another host. A browser reads a host name after
 * `//` or `/\`, even with tabs or line ends between the two characters.
 */
const ROOT_RELATIVE_URL = /^\/(?![/\\])[^\t\n\r]*$/;
const LAST_SENTENCE = /\. [^.]*\.$/;

const entrySchema = z.object({
  id: z.string().default(''),
  language: z.string(),
  kind: z.enum(SYMBOL_KINDS),
  name: z.string(),
  path: z.array(z.string()).min(1),
  aliases: z.array(z.array(z.string())).default([]),
  signature: z.string().default(''),
  summary: z.string().default(''),
  parameters: z
    .array(z.object({ name: z.string(), convention: z.string(), effect: z.enum(EFFECTS) }))
    .default([]),
  source: z.object({ file: z.string(), line: z.number() }).default({ file: '', line: 1 }),
  url: z.string(),
  prelude: z.boolean().optional(),
  deprecated: z.string().optional(),
  labels: z.array(z.string()).optional(),
  conformsTo: z.array(z.string()).optional(),
  generated: z.array(z.string()).optional(),
  requirement: z.boolean().optional(),
});

const fileSchema = z.object({
  schema: z.literal(1),
  site: z.string().regex(WEB_URL).optional().catch(undefined),
  symbols: z.array(z.unknown()),
});

/**
 * Parses an `api.json`, and drops the entries that this release does not understand. Throws if it
 * is no such file, or if `text` is the diagnostic of a failed read.
 */
function parseApiFile(text: string | Diagnostic): Omit<ApiFile, 'schema'> {
  // The diagnostic ends with a remedy, and the callers give their own.
  if (typeof text !== 'string') throw new Error(text.message.replace(LAST_SENTENCE, ''));
  const file = fileSchema.safeParse(JSON.parse(text));
  if (!file.success) throw new Error('it is not an `api.json` of schema 1');
  return {
    site: file.data.site,
    symbols: file.data.symbols.flatMap((symbol) => entrySchema.safeParse(symbol).data ?? []),
  };
}

/** Returns the entries of an `api.json` file, or undefined if it is JSON of another kind. */
export function readApiFile(path: string): ApiEntry[] | undefined {
  try {
    const text = readText(path, path, MAX_API_BYTES);
    const isOtherJson = typeof text === 'string' && !('symbols' in Object(JSON.parse(text)));
    return isOtherJson ? undefined : parseApiFile(text).symbols;
  } catch (error) {
    throw new UsageError(
      `\`${path}\` cannot be read (${messageOf(error)}). ` +
        'Give a file that `langtour api` or a build wrote.',
    );
  }
}

async function download(url: string): Promise<string | Diagnostic> {
  const response = await fetch(url, { signal: AbortSignal.timeout(FETCH_MILLISECONDS) });
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);

  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body) {
    size += chunk.length;
    if (size > MAX_API_BYTES) throw new Error(`it is larger than ${MAX_API_BYTES / 2 ** 20} MiB`);
    chunks.push(chunk);
  }
  return decodeText(Buffer.concat(chunks), url);
}

/** Reads an `api.json` from a URL or a file. For a URL, `site` is the folder that it came from. */
async function loadApiFile(root: string, from: string): Promise<Omit<ApiFile, 'schema'>> {
  if (WEB_URL.test(from)) {
    const url = from.endsWith('/') ? `${from}api.json` : from;
    const { symbols } = parseApiFile(await download(url));
    return { site: new URL('.', url).href, symbols };
  }
  const path = resolve(root, from);
  if (!statOf(path)) throw new Error('there is no such file');
  return parseApiFile(readText(path, from, MAX_API_BYTES));
}

/**
 * Puts the other site's address before an entry's URL, and returns undefined if the URL is unsafe.
 * With no address the URL stays relative to the root, which suits two sites on one host.
 */
function withSiteUrl(entry: ApiEntry, siteUrl = ''): ApiEntry | undefined {
  if (WEB_URL.test(entry.url)) return entry;
  if (!ROOT_RELATIVE_URL.test(entry.url)) return undefined;
  return { ...entry, url: siteUrl.replace(/\/$/, '') + entry.url };
}

async function readInventory(
  root: string,
  { from, url }: InventorySource,
): Promise<Inventory | { failure: string }> {
  try {
    const { site, symbols } = await loadApiFile(root, from);
    const linked = symbols.flatMap((entry) => withSiteUrl(entry, url ?? site) ?? []);
    return { name: from, symbols: linked };
  } catch (error) {
    // `fetch` says only "fetch failed", and puts the reason in `cause`.
    const reason = messageOf(error instanceof Error && error.cause ? error.cause : error);
    return {
      failure:
        `The inventory \`${from}\` cannot be read (${reason}), so its names stay unlinked. ` +
        'Correct it, or keep a copy in the project.',
    };
  }
}

/** Reads other sites' `api.json` files. `placeOf` gives the place of a source in the config. */
export async function readInventories(
  root: string,
  sources: Config['inventories'],
  placeOf: (index: number) => Pick<Diagnostic, 'file' | 'line' | 'column'>,
): Promise<{ inventories: Inventory[]; diagnostics: Diagnostic[] }> {
  const results = await Promise.all(
    sources
      .map((source) => (typeof source === 'string' ? { from: source } : source))
      .map((source) => readInventory(root, source)),
  );

  const inventories: Inventory[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const [index, result] of results.entries()) {
    if ('failure' in result) {
      const diagnostic = aboutFile('', 'unreadable-inventory', result.failure);
      diagnostics.push({ ...diagnostic, ...placeOf(index) });
    } else {
      inventories.push(result);
    }
  }
  return { inventories, diagnostics };
}

/** Loads the adapters' inventories of the standard libraries that are not among `libraries`. */
export async function standardInventories(
  languages: Languages,
  libraries: readonly LibrarySource[],
): Promise<Inventory[]> {
  const withoutSources = languages.all.filter(
    ({ id }) => !libraries.some(({ language, standard }) => standard && language === id),
  );
  const inventories = await Promise.all(
    withoutSources.map(async (adapter) => {
      const { name, release } = adapter;
      const symbols = await adapter.standardInventory?.();
      const history = symbols && (await adapter.standardHistory?.());
      return symbols && { name, symbols, standard: true, release: release?.words, history };
    }),
  );
  return inventories.filter((inventory) => inventory !== undefined);
}
