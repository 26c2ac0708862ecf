/**
 * The sidebar and the breadcrumbs of reference pages. A sidebar holds only the trail from the
 * library down to the page, and some siblings, so its size does not grow with the reference.
 */
import { ancestorsOf, type Entry, isModule, type Outline } from '../../../api/symbols/outline.ts';
import { slugify } from '../../../api/symbols/slugs.ts';
import type { NavNode, Placement } from '../../../model/site.ts';
import { fill } from '../../../model/strings.ts';
import type { CatalogLibrary } from '../../../model/symbol.ts';
import type { ReferenceContext } from './context.ts';
import { byName } from './groups.ts';
import { entryUrl } from './links.ts';

const MOST_SIBLINGS = 60;
const MOST_CRUMBS = 8;

/** The pages with one parent, in the sidebar's order. */
interface Siblings {
  pages: Entry[];
  positions: Map<Entry, number>;
}

/** What the sidebars of all the pages of one version share. */
interface PageTree {
  context: ReferenceContext;
  /** The top-level pages of each library, by its key. */
  roots: Map<string, Entry[]>;
  /** The siblings that were sorted so far, by the outline's list of them. */
  sorted: Map<readonly Entry[], Siblings>;
}

/** The current page after its ancestors, outermost first. It is empty for the index. */
type Trail = readonly Entry[];

export function indexTitle({ strings, earlier }: ReferenceContext): string {
  return earlier === undefined
    ? strings.reference
    : fill(strings.versionOfReference, { version: earlier });
}

/** Returns the id of a library's section on a page that lists all libraries. */
export function libraryAnchor(key: string): string {
  return `lt-library-${slugify(key)}`;
}

export function rootsByLibrary(outline: Outline): Map<string, Entry[]> {
  return Map.groupBy(outline.roots, ({ symbol }) => symbol.library);
}

/** Returns at most `size` consecutive items, centred on `position` as far as possible. */
export function windowAround<Item>(items: readonly Item[], position: number, size: number): Item[] {
  const start = Math.max(0, Math.min(position - size / 2, items.length - size));
  return items.slice(start, start + size);
}

/**
 * Returns a function that gives the navigation of a page, or of the index if it is given no page.
 * Each sidebar has `extraLinks` below its link to the index.
 */
export function createNavigation(
  context: ReferenceContext,
  extraLinks: readonly NavNode[],
): (page?: Entry) => Placement {
  const { outline, root, section } = context;
  const tree: PageTree = { context, roots: rootsByLibrary(outline), sorted: new Map() };
  const index = { label: indexTitle(context), url: root };

  return (page) => {
    if (!page) {
      const nav = [{ ...index, current: true }, ...extraLinks, ...libraryTrees(tree, [])];
      return { section, nav, breadcrumbs: [] };
    }
    const ancestors = ancestorsOf(page);
    const nav = [index, ...extraLinks, ...libraryTrees(tree, [...ancestors, page])];
    const crumbs = ancestors
      .slice(-MOST_CRUMBS)
      .map((ancestor) => ({ label: ancestor.name, url: entryUrl(context, ancestor) }));
    return { section, nav, breadcrumbs: [index, ...crumbs] };
  };
}

/** Lists the libraries around the current one, grouped by language if there are several. */
function libraryTrees(tree: PageTree, trail: Trail): NavNode[] {
  const { libraries, languages } = tree.context;
  const position = libraries.findIndex(({ key }) => key === trail[0]?.symbol.library);
  const shown = windowAround(libraries, position, MOST_SIBLINGS);
  const byLanguage = Map.groupBy(shown, ({ language }) => language);
  const groups = Array.from(byLanguage, ([language, members]) => ({
    label: languages.named(language)?.name ?? language,
    children: members.flatMap((library) => libraryNodes(tree, library, trail)),
  }));
  return groups.length > 1 ? groups : groups.flatMap(({ children }) => children);
}

/** The page's own library is expanded, as is a sole library on the index. Others are one link. */
function libraryNodes(tree: PageTree, { key, name }: CatalogLibrary, trail: Trail): NavNode[] {
  const { context } = tree;
  const roots = tree.roots.get(key) ?? [];
  const onlyRoot = roots.length === 1 ? roots[0] : undefined;
  const isIndex = trail.length === 0;
  const isExpanded = isIndex ? context.libraries.length === 1 : trail[0]?.symbol.library === key;

  if (!isExpanded) {
    if (onlyRoot) return [pageNode(context, onlyRoot)];
    return [{ label: name, url: `${context.root}#${libraryAnchor(key)}`, code: true }];
  }
  if (isIndex && onlyRoot) return [pageNode(context, onlyRoot, childNodes(tree, onlyRoot, []))];
  return siblingNodes(tree, roots, context.root, trail);
}

/** Lists the pages below `parent`. `trail` is the part of the trail that is below it too. */
function childNodes(tree: PageTree, parent: Entry, trail: Trail): NavNode[] {
  const [next] = trail;
  // Siblings are listed only inside the innermost package of the trail.
  if (next && trail.some(({ kind }) => kind === 'package')) return [trailNode(tree, next, trail)];
  return siblingNodes(tree, parent.children, entryUrl(tree.context, parent), trail);
}

/** Lists the pages around the trail's first. If some do not fit, a link to `allUrl` follows. */
function siblingNodes(
  tree: PageTree,
  entries: readonly Entry[],
  allUrl: string,
  trail: Trail,
): NavNode[] {
  const { context } = tree;
  const { pages, positions } = sortedSiblings(tree, entries);
  const [next] = trail;
  const position = (next && positions.get(next)) ?? 0;
  const nodes = windowAround(pages, position, MOST_SIBLINGS).map((page) =>
    page === next ? trailNode(tree, page, trail) : pageNode(context, page),
  );
  if (nodes.length < pages.length) {
    nodes.push({ label: fill(context.strings.allMembers, { count: pages.length }), url: allUrl });
  }
  return nodes;
}

function sortedSiblings({ sorted }: PageTree, entries: readonly Entry[]): Siblings {
  const cached = sorted.get(entries);
  if (cached) return cached;
  const pages = entries.filter(({ isPage }) => isPage).sort(modulesFirst);
  const siblings = { pages, positions: new Map(pages.map((page, index) => [page, index])) };
  sorted.set(entries, siblings);
  return siblings;
}

function modulesFirst(a: Entry, b: Entry): number {
  if (isModule(a) === isModule(b)) return byName(a, b);
  return isModule(a) ? -1 : 1;
}

/** Returns the expanded node of `page`, which is the first of `trail`. */
function trailNode(tree: PageTree, page: Entry, trail: Trail): NavNode {
  const below = trail.slice(1);
  const node = pageNode(tree.context, page, childNodes(tree, page, below));
  if (below.length === 0) node.current = true;
  return node;
}

function pageNode(context: ReferenceContext, page: Entry, children: NavNode[] = []): NavNode {
  const node: NavNode = { label: page.name, url: entryUrl(context, page), code: true };
  if (children.length > 0) node.children = children;
  return node;
}
