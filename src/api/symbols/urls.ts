import type { Catalog, CatalogSymbol, SymbolId } from '../../model/symbol.ts';
import type { SymbolLink } from '../../model/symbol-link.ts';
import { withBase } from '../../model/url.ts';
import { digest } from '../../system/digest.ts';
import { type Entry, outlineOf } from './outline.ts';
import { assignSlugs, folderName, slugify } from './slugs.ts';

export const REFERENCE_ROOT = '/reference/';

/** Past this, pages stop nesting, so that paths stay within what every file system allows. */
const LONGEST_FOLDER = 140;
/** A web address, or a path on this site's host. */
const EXTERNAL = /^(?:https?:\/\/|\/(?![/\\\s]))/i;
const SYMBOLS_PER_CARD_FILE = 24;

export interface SymbolUrls {
  /** From the site's root, without the base; absolute for a symbol that another site documents. */
  url(id: SymbolId): string | undefined;
  /** A link to a symbol, or to the overloads of one name. */
  link(ids: readonly SymbolId[]): SymbolLink | undefined;
  /** `FILE/KEY`: where the hover card of one symbol lies, or that of all its overloads. */
  card(symbol: CatalogSymbol, scope: 'symbol' | 'overloads'): string;
}

/** The one place where symbols get URLs. The reference of an earlier version has another `root`, and no cards. */
export function createSymbolUrls(
  catalog: Catalog,
  base: string,
  root: string = REFERENCE_ROOT,
): SymbolUrls {
  const outline = outlineOf(catalog);
  const urls = new Map<Entry, string>();
  const languageFolder = ({ symbol }: Entry): string => `${root}${folderName(symbol.language)}/`;
  const slugsOf = (
    entries: readonly Entry[],
    use: 'folder' | 'anchor',
  ): Map<{ entry: Entry }, string> =>
    assignSlugs(
      entries.map((entry) => ({
        entry,
        name: entry.name,
        kind: entry.kind,
        identity: entry.symbol.id,
      })),
      use,
    );

  for (const roots of Map.groupBy(outline.roots, (entry) =>
    languageFolder(entry).toLowerCase(),
  ).values()) {
    for (const [{ entry }, slug] of slugsOf(roots, 'folder')) {
      urls.set(entry, `${languageFolder(entry)}${slug}/`);
    }
  }
  for (const parent of outline.entries) {
    if (parent.children.length === 0) continue;
    const folder = urls.get(parent) ?? root;
    const { pages = [], members = [] } = Object.groupBy(parent.children, ({ isPage }) =>
      isPage ? 'pages' : 'members',
    );
    for (const [{ entry }, slug] of slugsOf(pages, 'folder')) {
      const tooDeep = folder.length - root.length > LONGEST_FOLDER;
      urls.set(
        entry,
        tooDeep
          ? `${languageFolder(entry)}${slugify(entry.name)}~${digest(entry.symbol.id, 12)}/`
          : `${folder}${slug}/`,
      );
    }
    for (const [{ entry }, slug] of slugsOf(members, 'anchor')) {
      urls.set(entry, `${folder}#${slug}`);
    }
  }

  const cardFiles = 2 ** Math.ceil(Math.log2(1 + catalog.symbols.length / SYMBOLS_PER_CARD_FILE));
  const links = new Map<string, SymbolLink>();

  function url(id: SymbolId): string | undefined {
    const entry = outline.entryOf(id);
    if (entry) return urls.get(entry);
    const external = outline.symbol(id)?.external;
    return external !== undefined && EXTERNAL.test(external) ? external : undefined;
  }

  function card(symbol: CatalogSymbol, scope: 'symbol' | 'overloads'): string {
    const family = digest([symbol.library, ...symbol.path].join('\n'), 14);
    const file = (parseInt(family.slice(0, 6), 16) % cardFiles).toString(36);
    return `${file}/${scope === 'symbol' ? digest(symbol.id, 8) : family.slice(6)}`;
  }

  function link(ids: readonly SymbolId[]): SymbolLink | undefined {
    const id = ids[0];
    if (id === undefined) return undefined;
    const scope = ids.length > 1 ? 'overloads' : 'symbol';
    const known = links.get(scope + id);
    if (known) return known;
    const [symbol, target] = [outline.symbol(id), url(id)];
    if (!symbol || target === undefined) return undefined;
    const href = symbol.external === undefined ? withBase(base, target) : target;
    const made = { href, ...(root === REFERENCE_ROOT && { card: card(symbol, scope) }) };
    links.set(scope + id, made);
    return made;
  }

  return { url, link, card };
}
