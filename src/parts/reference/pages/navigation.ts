import { ancestorsOf, type Entry, isModule } from '../../../api/symbols/outline.ts';
import { slugify } from '../../../api/symbols/slugs.ts';
import type { NavNode, Placement } from '../../../model/site.ts';
import { fill } from '../../../model/strings.ts';
import type { CatalogLibrary } from '../../../model/symbol.ts';
import { entryUrl, type ReferenceContext } from './context.ts';
import { byName } from './groups.ts';

const MOST_SIBLINGS = 60;
const MOST_CRUMBS = 8;

export function indexTitle({ strings, earlier }: ReferenceContext): string {
  return earlier === undefined
    ? strings.reference
    : fill(strings.versionOfReference, { version: earlier });
}

export function libraryAnchor(key: string): string {
  return `lt-library-${slugify(key)}`;
}

/** At most `size` neighbouring items, among them the one at that position. */
export function windowAround<Item>(items: readonly Item[], position: number, size: number): Item[] {
  const start = Math.max(0, Math.min(position - size / 2, items.length - size));
  return items.slice(start, start + size);
}

/** Places the pages of one reference. Each gets the way down to it and its neighbours, however large the rest. */
export function createPlacer(
  context: ReferenceContext,
  extra: readonly NavNode[],
): (page?: Entry) => Placement {
  const { outline, libraries, root, strings } = context;
  const sorted = new Map<Entry | string, { pages: Entry[]; places: Map<Entry, number> }>();
  const rootsByLibrary = Map.groupBy(outline.roots, ({ symbol }) => symbol.library);

  /** The pages below a page, or at the top of the library with that key. */
  function level(parent: Entry | string, way: readonly Entry[], depth: number): NavNode[] {
    if (!sorted.has(parent)) {
      const pages = (
        typeof parent === 'string' ? (rootsByLibrary.get(parent) ?? []) : parent.children
      ).filter(({ isPage }) => isPage);
      pages.sort((a, b) => Number(isModule(b)) - Number(isModule(a)) || byName(a, b));
      sorted.set(parent, { pages, places: new Map(pages.map((page, index) => [page, index])) });
    }
    const { pages = [], places } = sorted.get(parent) ?? {};
    const next = way[depth];
    const node = (page: Entry): NavNode => ({
      ...pageNode(page, page === next ? level(page, way, depth + 1) : []),
      ...(page === way.at(-1) && { current: true }),
    });
    // Above the package whose modules are listed, only the way down is shown.
    if (
      next &&
      typeof parent !== 'string' &&
      way.slice(depth).some(({ kind }) => kind === 'package')
    ) {
      return [node(next)];
    }
    const nodes = windowAround(pages, (next && places?.get(next)) ?? 0, MOST_SIBLINGS).map(node);
    const url = typeof parent === 'string' ? root : entryUrl(context, parent);
    return nodes.length < pages.length
      ? [...nodes, { label: fill(strings.allMembers, { count: pages.length }), url }]
      : nodes;
  }

  function pageNode(page: Entry, children: NavNode[]): NavNode {
    return {
      label: page.name,
      url: entryUrl(context, page),
      code: true,
      ...(children.length > 0 && { children }),
    };
  }

  /** The page's own library is open, and so is the only one on the index. Any other is one link. */
  function libraryNodes({ key, name }: CatalogLibrary, way: readonly Entry[]): NavNode[] {
    const [first, second] = rootsByLibrary.get(key) ?? [];
    const isOpen = way[0] ? way[0].symbol.library === key : libraries.length === 1;
    if (isOpen) {
      return first && !second && !way[0]
        ? [pageNode(first, level(first, [], 0))]
        : level(key, way, 0);
    }
    return first && !second
      ? [pageNode(first, [])]
      : [{ label: name, url: `${root}#${libraryAnchor(key)}`, code: true }];
  }

  return (page) => {
    const ancestors = page ? ancestorsOf(page) : [];
    const way = page ? [...ancestors, page] : [];
    const shown = windowAround(
      libraries,
      libraries.findIndex(({ key }) => key === way[0]?.symbol.library),
      MOST_SIBLINGS,
    );
    const byLanguage = [...Map.groupBy(shown, ({ language }) => language)].map(
      ([language, group]) => ({
        label: context.languages.named(language)?.name ?? language,
        children: group.flatMap((library) => libraryNodes(library, way)),
      }),
    );
    const index = { label: indexTitle(context), url: root };
    const trees =
      byLanguage.length > 1 ? byLanguage : byLanguage.flatMap(({ children }) => children);
    const crumbs = ancestors
      .slice(-MOST_CRUMBS)
      .map((each) => ({ label: each.name, url: entryUrl(context, each) }));
    return {
      section: context.section,
      nav: [page ? index : { ...index, current: true }, ...extra, ...trees],
      breadcrumbs: page ? [index, ...crumbs] : [],
    };
  };
}
