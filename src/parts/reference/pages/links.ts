/** Links from the reference to symbols and lessons, and lists of such links. */
import { type Entry, qualifiedName } from '../../../api/symbols/outline.ts';
import type { Bounded, NameLink, NameList } from '../../../model/reference-page.ts';
import type { CatalogSymbol, SymbolId } from '../../../model/symbol.ts';
import { withBase } from '../../../model/url.ts';
import type { ReferenceContext } from './context.ts';

/** Links a label to a symbol or to a set of overloads. It stays plain if they have no URL. */
export function nameLink(
  { urls }: ReferenceContext,
  label: string,
  ids: readonly SymbolId[],
): NameLink {
  return { label, ...urls.link(ids) };
}

export function entryLink(context: ReferenceContext, entry: Entry, label = entry.name): NameLink {
  const ids = entry.symbols.map(({ id }) => id);
  return nameLink(context, label, ids);
}

/** Links to a module, with its whole path as the label. */
export function moduleLink(context: ReferenceContext, module: CatalogSymbol): NameLink {
  return nameLink(context, qualifiedName(module), [module.id]);
}

/** Returns an entry's URL without the base. A member's URL ends in its anchor. */
export function entryUrl({ urls, root }: ReferenceContext, entry: Entry): string {
  return urls.url(entry.symbol.id) ?? root;
}

/** Returns the URL of the lesson that teaches a keyword, with the base. */
export function lessonHref(
  { base, lessonFor }: ReferenceContext,
  language: string,
  keyword: string,
): string | undefined {
  const url = lessonFor(language, keyword);
  return url === undefined ? undefined : withBase(base, url);
}

export function withoutFragment(url: string): string {
  return url.split('#')[0] ?? url;
}

export function fragmentOf(url: string | undefined): string | undefined {
  return url?.split('#')[1];
}

/** Keeps the first `limit` items, and counts the rest. */
export function bounded<Item>(items: readonly Item[], limit: number): Bounded<Item> {
  return { items: items.slice(0, limit), more: Math.max(0, items.length - limit) };
}

/** Returns one titled list, or none if there are no names. */
export function nameList(title: string, names: readonly NameLink[], limit: number): NameList[] {
  return names.length === 0 ? [] : [{ title, names: bounded(names, limit) }];
}
