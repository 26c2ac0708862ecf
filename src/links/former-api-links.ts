/** Sends the sidebar's and the header's links to another tool's API pages to our reference. */
import { REFERENCE_ROOT, type SymbolUrls } from '../api/symbols/urls.ts';
import type { NavEntry } from '../model/config.ts';
import { API_FOLDER } from '../model/generator.ts';
import { once } from '../model/once.ts';
import type { Catalog, CatalogSymbol } from '../model/symbol.ts';
import { decodeUrl } from '../model/url.ts';
import type { Project } from '../project/project.ts';
import { createSymbolsAt } from './former-reference.ts';

/** Returns the URL in our reference, without the base, for the path of a generated page. */
export type ReferenceAt = (path: string) => string | undefined;

const PAGE_FILE = /(?:\/_?index)?(?:\.html|\.mdx?)?\/?$/;
/** The author's page at the reference's usual address. */
const PAGE_AT_REFERENCE = /^reference(?:\/_?index|\/readme)?\.\w+$/i;

/**
 * The path must be known to lie among API pages. Its last name is then enough, if only one module,
 * or failing that one declaration at the top of a module, has it.
 */
export function createReferenceAt(
  { pages }: Project,
  catalog: Catalog,
  urls: SymbolUrls,
): ReferenceAt {
  const symbolsAt = createSymbolsAt(catalog);
  const own = once(() => catalog.symbols.filter(({ external }) => external === undefined));
  const byName = once(() => {
    const modules = new Set(own().flatMap(({ id, module }) => (module ? [id] : [])));
    const atTop = own().filter(({ parent }) => parent === undefined || modules.has(parent));
    return Map.groupBy(atTop, ({ name }) => name);
  });

  function indexUrl(): string | undefined {
    const [first, second] = own().filter(({ parent }) => parent === undefined);
    const isTaken = pages.files.some(({ path }) => PAGE_AT_REFERENCE.test(path));
    return second && !isTaken ? REFERENCE_ROOT : first && urls.url(first.id);
  }

  function named(name: string): CatalogSymbol | undefined {
    const namesakes = byName().get(name) ?? [];
    const modules = namesakes.filter(({ module }) => module);
    const [first, ...others] = modules.length > 0 ? modules : namesakes;
    return others.every(({ parent }) => parent === first?.parent) ? first : undefined;
  }

  return (path) => {
    const names = decodeUrl(path.replace(/#.*/, '')).replace(PAGE_FILE, '').split('/');
    const last = names.at(-1) ?? '';
    const exact = symbolsAt(path)?.find(({ external }) => external === undefined);
    if (!exact && API_FOLDER.test(last)) return indexUrl();
    const symbol = exact ?? named(last);
    return symbol && urls.url(symbol.id);
  };
}

/** Gives each of the project's `apiLinks` its URL. One that has none is left out, with its note. */
export function withReferenceLinks(project: Project, catalog: Catalog, urls: SymbolUrls): Project {
  const { config, apiLinks } = project;
  if (apiLinks.length === 0) return project;
  const referenceAt = createReferenceAt(project, catalog, urls);
  const targets = new Map(apiLinks.map(({ link }) => [link, referenceAt(link)]));

  function follow<Entry extends { link: string }>(entry: Entry): Entry[] {
    const link = targets.has(entry.link) ? targets.get(entry.link) : entry.link;
    return link === undefined ? [] : [{ ...entry, link }];
  }

  function followAll(entries: readonly NavEntry[]): NavEntry[] {
    return entries.flatMap((entry): NavEntry[] => {
      if (typeof entry === 'string') return [entry];
      if ('link' in entry) return follow(entry);
      if (!entry.items) return [entry];
      const items = followAll(entry.items);
      if (items.length > 0) return [{ ...entry, items }];
      return entry.page || entry.folder ? [{ ...entry, items: undefined }] : [];
    });
  }

  const nav = config.nav && followAll(config.nav);
  const notes = apiLinks.filter(({ link }) => !targets.get(link)).map(({ note }) => note);
  return {
    ...project,
    config: { ...config, nav, headerLinks: config.headerLinks.flatMap(follow) },
    apiLinks: [],
    diagnostics: [...project.diagnostics, ...notes],
  };
}
