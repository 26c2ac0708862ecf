/** The one place where symbols get their URLs, and the addresses of their hover cards. */
import type { Catalog, CatalogSymbol, SymbolId } from '../../model/symbol.ts';
import type { SymbolLink } from '../../model/symbol-link.ts';
import { withBase } from '../../model/url.ts';
import { digest } from '../../system/digest.ts';
import { type Entry, type Outline, outlineOf } from './outline.ts';
import { assignSlugs, folderName, slugify } from './slugs.ts';

export const REFERENCE_ROOT = '/reference/';

/** Pages stop nesting below a longer folder path, so that every file system accepts the paths. */
const MAX_FOLDER_LENGTH = 140;
/** An external symbol's URL must be a web address, or a path on this site's host. */
const SAFE_EXTERNAL_URL = /^(?:https?:\/\/|\/(?![/\\\s]))/i;
const SYMBOLS_PER_CARD_FILE = 24;

/** Whether a hover card shows one symbol, or all the overloads of its name. */
type CardScope = 'symbol' | 'overloads';

export interface SymbolUrls {
  /**
   * Returns a URL from the site's root, without the base. For a symbol that another site documents,
   * returns its URL there.
   */
  url(id: SymbolId): string | undefined;
  /** Returns a link to a symbol, or to the overloads of one name. */
  link(ids: readonly SymbolId[]): SymbolLink | undefined;
  /** Returns `FILE/KEY`: the JSON file that holds a hover card, and the card's key in it. */
  card(symbol: CatalogSymbol, scope: CardScope): string;
}

/** The reference of an earlier version has another `root`, and its links have no hover cards. */
export function createSymbolUrls(
  catalog: Catalog,
  base: string,
  root: string = REFERENCE_ROOT,
): SymbolUrls {
  const outline = outlineOf(catalog);
  const urls = entryUrls(outline, root);
  // The count is a power of two, so that it seldom changes and cards seldom move between files.
  const cardFileCount =
    2 ** Math.ceil(Math.log2(1 + catalog.symbols.length / SYMBOLS_PER_CARD_FILE));
  const linkCache = new Map<string, SymbolLink>();

  function url(id: SymbolId): string | undefined {
    const entry = outline.entryOf(id);
    if (entry) return urls.get(entry);
    const external = outline.symbol(id)?.external;
    return external !== undefined && SAFE_EXTERNAL_URL.test(external) ? external : undefined;
  }

  function card(symbol: CatalogSymbol, scope: CardScope): string {
    // Overloads share this hash. Its first 6 digits choose their file, and the rest is their key.
    const nameHash = digest([symbol.library, ...symbol.path].join('\n'), 14);
    const fileNumber = parseInt(nameHash.slice(0, 6), 16) % cardFileCount;
    const key = scope === 'symbol' ? digest(symbol.id, 8) : nameHash.slice(6);
    return `${fileNumber.toString(36)}/${key}`;
  }

  function link(ids: readonly SymbolId[]): SymbolLink | undefined {
    const id = ids[0];
    if (id === undefined) return undefined;
    const scope = ids.length > 1 ? 'overloads' : 'symbol';
    const cached = linkCache.get(scope + id);
    if (cached) return cached;

    const symbol = outline.symbol(id);
    const target = url(id);
    if (!symbol || target === undefined) return undefined;
    const href = symbol.external === undefined ? withBase(base, target) : target;
    const created = root === REFERENCE_ROOT ? { href, card: card(symbol, scope) } : { href };
    linkCache.set(scope + id, created);
    return created;
  }

  return { url, link, card };
}

/** Gives each page a folder below its parent's, and each other entry an anchor on its parent. */
function entryUrls(outline: Outline, root: string): Map<Entry, string> {
  const urls = new Map<Entry, string>();
  const languageFolder = ({ symbol }: Entry): string => `${root}${folderName(symbol.language)}/`;

  const rootsByFolder = Map.groupBy(outline.roots, (entry) => languageFolder(entry).toLowerCase());
  for (const roots of rootsByFolder.values()) {
    for (const [{ entry }, slug] of slugsOf(roots, 'folder')) {
      urls.set(entry, `${languageFolder(entry)}${slug}/`);
    }
  }

  for (const parent of outline.entries) {
    if (parent.children.length === 0) continue;
    const folder = urls.get(parent) ?? root;
    const isTooDeep = folder.length - root.length > MAX_FOLDER_LENGTH;
    const pages = parent.children.filter(({ isPage }) => isPage);
    const members = parent.children.filter(({ isPage }) => !isPage);

    for (const [{ entry }, slug] of slugsOf(pages, 'folder')) {
      const url = isTooDeep
        ? `${languageFolder(entry)}${slugify(entry.name)}~${digest(entry.symbol.id, 12)}/`
        : `${folder}${slug}/`;
      urls.set(entry, url);
    }
    for (const [{ entry }, slug] of slugsOf(members, 'anchor')) {
      urls.set(entry, `${folder}#${slug}`);
    }
  }
  return urls;
}

function slugsOf(
  siblings: readonly Entry[],
  use: 'folder' | 'anchor',
): Map<{ entry: Entry }, string> {
  const requests = siblings.map((entry) => ({
    entry,
    name: entry.name,
    kind: entry.kind,
    identity: entry.symbol.id,
  }));
  return assignSlugs(requests, use);
}
