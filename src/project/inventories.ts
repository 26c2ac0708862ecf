import { resolve } from 'node:path';
import { z } from 'zod';
import type { Config } from '../model/config.ts';
import { aboutFile, type Diagnostic } from '../model/diagnostic.ts';
import type { Inventory } from '../model/library.ts';
import { LIMITS } from '../model/limits.ts';
import { type ApiEntry, type ApiFile, EFFECTS, SYMBOL_KINDS } from '../model/symbol.ts';
import { readText, statOf, textOf } from '../system/files.ts';
import { messageOf, UsageError } from '../system/usage-error.ts';

const API_BYTES = 8 * LIMITS.fileBytes;
const FETCH_MILLISECONDS = 10_000;
const WEB = /^https?:\/\//i;

const entrySchema = z.looseObject({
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
  requirement: z.boolean().optional(),
});
const fileSchema = z.object({
  schema: z.literal(1),
  site: z.string().regex(WEB).optional().catch(undefined),
  symbols: z.array(z.unknown()),
});

/** The entries of an `api.json`, less those of kinds that this release does not know. Throws the reason if it is none. */
function parseApiFile(text: string | Diagnostic): Omit<ApiFile, 'schema'> {
  if (typeof text !== 'string') throw new Error(text.message.replace(/\. [^.]*\.$/, ''));
  const file = fileSchema.safeParse(JSON.parse(text));
  if (!file.success) throw new Error('it is not an `api.json` of schema 1');
  return {
    site: file.data.site,
    symbols: file.data.symbols.flatMap((symbol) => entrySchema.safeParse(symbol).data ?? []),
  };
}

/** The entries of an `api.json` file; undefined if it is JSON of another kind. */
export function readApiFile(path: string): ApiEntry[] | undefined {
  try {
    const text = readText(path, path, API_BYTES);
    return typeof text === 'string' && !('symbols' in Object(JSON.parse(text)))
      ? undefined
      : parseApiFile(text).symbols;
  } catch (error) {
    throw new UsageError(
      `\`${path}\` cannot be read (${messageOf(error)}). Give a file that \`langtour api\` or a build wrote.`,
    );
  }
}

async function download(url: string): Promise<string | Diagnostic> {
  const response = await fetch(url, { signal: AbortSignal.timeout(FETCH_MILLISECONDS) });
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body) {
    if ((size += chunk.length) > API_BYTES) {
      throw new Error(`it is larger than ${API_BYTES / 2 ** 20} MiB`);
    }
    chunks.push(chunk);
  }
  return textOf(Buffer.concat(chunks), url);
}

/** An entry's URL starts at its own site's root. Without that root it stays so, which suits two sites on one host. */
function placed(entry: ApiEntry, siteRoot: string | undefined): ApiEntry[] {
  if (WEB.test(entry.url)) return [entry];
  if (!/^\/(?![/\\])[^\t\n\r]*$/.test(entry.url)) return [];
  return [{ ...entry, url: (siteRoot ?? '').replace(/\/$/, '') + entry.url }];
}

/** Reads the other sites' `api.json` files. `place` says where the config names the one with that index. */
export async function readInventories(
  root: string,
  wanted: Config['inventories'],
  place: (index: number) => Pick<Diagnostic, 'file' | 'line' | 'column'>,
): Promise<{ inventories: Inventory[]; diagnostics: Diagnostic[] }> {
  const results = await Promise.all(
    wanted.map(async (each, index): Promise<Inventory | Diagnostic> => {
      const { from, url } = typeof each === 'string' ? { from: each, url: undefined } : each;
      try {
        const address = WEB.test(from) && from.endsWith('/') ? `${from}api.json` : from;
        if (!WEB.test(from) && !statOf(resolve(root, from))) {
          throw new Error('there is no such file');
        }
        const text = WEB.test(from)
          ? await download(address)
          : readText(resolve(root, from), from, API_BYTES);
        const { site, symbols } = parseApiFile(text);
        const siteRoot = url ?? (WEB.test(from) ? new URL('.', address).href : site);
        return { name: from, symbols: symbols.flatMap((entry) => placed(entry, siteRoot)) };
      } catch (error) {
        const reason = messageOf(error instanceof Error && error.cause ? error.cause : error);
        const message = `The inventory \`${from}\` cannot be read (${reason}), so its names stay unlinked. Correct it, or keep a copy in the project.`;
        return { ...aboutFile('', 'unreadable-inventory', message), ...place(index) };
      }
    }),
  );
  return {
    inventories: results.filter((each) => 'symbols' in each),
    diagnostics: results.filter((each) => 'code' in each),
  };
}
