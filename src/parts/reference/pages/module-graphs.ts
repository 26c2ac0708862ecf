import { type Entry, isModule, type Outline, qualifiedName } from '../../../api/symbols/outline.ts';
import { mainEdges } from '../../../graphs/reduction.ts';
import type { GraphEdge, GraphNode } from '../../../graphs/svg.ts';
import type { GraphView, NameLink } from '../../../model/reference-page.ts';
import { fill } from '../../../model/strings.ts';
import type { CatalogSymbol, SymbolId } from '../../../model/symbol.ts';
import { compareText } from '../../../model/text-order.ts';
import { nameLink, type ReferenceContext } from './context.ts';
import { backlinksOf, nameList } from './relations.ts';

/** A library with more modules is folded by package. */
const MOST_UNFOLDED = 24;
const MOST_NODES = 48;
const MOST_NEIGHBOURS = 10;
const MOST_LISTED = 100;

type Edge = GraphEdge & { weight: number };

function modulesBelow(tops: readonly Entry[]): Entry[] {
  const modules = tops.filter(isModule);
  for (const { children } of modules) {
    for (const child of children) if (isModule(child)) modules.push(child);
  }
  return modules;
}

function nodeOf(
  context: ReferenceContext,
  module: CatalogSymbol,
  label: string,
  more: Partial<GraphNode> = {},
): GraphNode {
  return { id: module.id, label, href: context.urls.link([module.id])?.href, ...more };
}

function moduleLinks(context: ReferenceContext, modules: readonly CatalogSymbol[]): NameLink[] {
  return modules
    .map((module) => nameLink(context, qualifiedName(module), [module.id]))
    .sort((a, b) => compareText(a.label, b.label));
}

function packageOf({ outline }: ReferenceContext, module: CatalogSymbol): CatalogSymbol {
  return (
    (module.kind === 'module' && module.parent !== undefined
      ? outline.symbol(module.parent)
      : undefined) ?? module
  );
}

function rootOf(outline: Outline, module: CatalogSymbol): CatalogSymbol {
  const above = outline.symbol(module.parent ?? '');
  return above ? rootOf(outline, above) : module;
}

/** The modules of a library, whose roots are `tops`, and the other libraries that they import. */
export function libraryGraph(
  context: ReferenceContext,
  name: string,
  tops: readonly Entry[],
): GraphView | undefined {
  const { strings, outline, draw } = context;
  if (!draw) return undefined;
  const modules = modulesBelow(tops);
  const only = tops.length === 1 ? tops[0] : undefined;
  const folded = modules.length > MOST_UNFOLDED;
  // A lone root that re-exports from everywhere would be drawn with an arrow to each box.
  const boxes = folded ? (only?.children ?? tops).filter(isModule) : modules;
  const nodes = new Map<SymbolId, GraphNode>();
  const boxOf = new Map<SymbolId, SymbolId>();
  for (const box of boxes) {
    const inside = folded ? modulesBelow([box]) : [box];
    for (const { symbol } of inside) boxOf.set(symbol.id, box.symbol.id);
    const label = qualifiedName({
      path: box.symbol.path.slice(only && box !== only ? only.symbol.path.length : 0),
    });
    const description = fill(strings.graphModuleCount, { count: inside.length });
    nodes.set(
      box.symbol.id,
      nodeOf(context, box.symbol, label, inside.length > 1 ? { role: 'package', description } : {}),
    );
  }

  const edges = new Map<string, Edge>();
  for (const { symbol } of modules) {
    const from = boxOf.get(symbol.id);
    if (from === undefined) continue;
    for (const { module, passedOn } of symbol.module?.imports ?? []) {
      const imported = outline.symbol(module);
      const foreign =
        imported && imported.library !== symbol.library ? rootOf(outline, imported) : undefined;
      if (foreign) {
        nodes.set(
          foreign.id,
          nodeOf(context, foreign, qualifiedName(foreign), { role: 'external' }),
        );
      }
      const to = foreign?.id ?? boxOf.get(module);
      if (to === undefined || to === from) continue;
      const edge = edges.get(`${from}\n${to}`) ?? { from, to, weight: 0 };
      edge.weight += 1;
      if (passedOn && passesOn(symbol) && from === symbol.id) edge.kind = 'reexport';
      edges.set(`${from}\n${to}`, edge);
    }
  }
  if (edges.size === 0 && nodes.size < 2) return undefined;

  const all = [...edges.values()];
  const shown = busiest([...nodes.values()], all);
  const ids = new Set(shown.map(({ id }) => id));
  const among = all.filter(({ from, to }) => ids.has(from) && ids.has(to));
  const drawn = among.length > Math.max(16, 1.5 * shown.length) ? mainEdges(among) : among;
  const notes = [
    strings.graphKey,
    shown.some(({ role }) => role === 'package') ? strings.graphFolded : '',
    drawn.length < all.length || shown.length < nodes.size ? strings.graphReduced : '',
  ];
  const lists = [...Map.groupBy(all, ({ from }) => from)]
    .slice(0, MOST_LISTED)
    .flatMap(([from, out]) =>
      nameList(
        nodes.get(from)?.label ?? '',
        moduleLinks(
          context,
          out.flatMap(({ to }) => outline.symbol(to) ?? []),
        ),
        MOST_LISTED,
      ),
    );
  const svg = draw({ label: fill(strings.graphOfLibrary, { name }), nodes: shown, edges: drawn });
  return { svg: svg.toString(), caption: notes.filter(Boolean).join(' '), lists };
}

/** Some languages let every module pass on its imports. That is drawn only where the catalog counts it as re-exporting. */
function passesOn({ module }: CatalogSymbol): boolean {
  return (module?.reexports.length ?? 0) > 0;
}

/** In a crowded picture, a box without arrows only takes room. */
function busiest(nodes: readonly GraphNode[], edges: readonly Edge[]): GraphNode[] {
  const ends = Map.groupBy(
    edges.flatMap(({ from, to }) => [from, to]),
    (id) => id,
  );
  const degree = ({ id }: GraphNode): number => ends.get(id)?.length ?? 0;
  const candidates =
    nodes.length > MOST_UNFOLDED && edges.length > 0 ? nodes.filter(degree) : nodes;
  const kept = new Set(candidates.toSorted((a, b) => degree(b) - degree(a)).slice(0, MOST_NODES));
  return nodes.filter((node) => kept.has(node));
}

interface Neighbour {
  module: CatalogSymbol;
  passedOn: boolean;
}

/** A module between what imports it and what it imports. */
export function moduleGraph(context: ReferenceContext, { symbol }: Entry): GraphView | undefined {
  const { strings, outline, draw } = context;
  const importers = (backlinksOf(outline).importers.get(symbol.id) ?? [])
    .filter(({ module }) => module !== symbol)
    .map(({ module, passedOn }) => ({ module, passedOn: passedOn && passesOn(module) }));
  const imports = (symbol.module?.imports ?? []).flatMap(({ module, passedOn }): Neighbour[] => {
    const imported = outline.symbol(module);
    return imported && imported !== symbol
      ? [{ module: imported, passedOn: passedOn && passesOn(symbol) }]
      : [];
  });
  if (!draw || importers.length + imports.length === 0) return undefined;

  const [left, right] = [
    column(context, symbol, importers, 'in'),
    column(context, symbol, imports, 'out'),
  ];
  const nodes: GraphNode[] = [
    ...left.nodes,
    { id: 'self', label: symbol.name, role: 'current' },
    ...right.nodes,
  ];
  const notes = [
    strings.graphKey,
    nodes.some(({ role }) => role === 'package') ? strings.graphFolded : '',
    left.partial || right.partial ? strings.graphReduced : '',
  ];
  const listOf = (title: string, neighbours: readonly Neighbour[]): GraphView['lists'] =>
    nameList(
      title,
      moduleLinks(
        context,
        neighbours.map(({ module }) => module),
      ),
      MOST_LISTED,
    );
  const label = fill(strings.graphOfModule, { name: qualifiedName(symbol) });
  return {
    svg: draw({
      label,
      nodes,
      edges: [...left.edges, ...right.edges],
      direction: 'right',
    }).toString(),
    caption: notes.filter(Boolean).join(' '),
    lists: [
      ...listOf(strings.graphImports, imports),
      ...listOf(strings.graphImportedBy, importers),
    ],
  };
}

/** One side of a module's graph. Too many neighbours are folded by package, and then the smallest are left out. */
function column(
  context: ReferenceContext,
  centre: CatalogSymbol,
  neighbours: readonly Neighbour[],
  side: 'in' | 'out',
): { nodes: GraphNode[]; edges: GraphEdge[]; partial: boolean } {
  const boxOf = ({ module }: Neighbour): CatalogSymbol => {
    const holder = neighbours.length > MOST_NEIGHBOURS ? packageOf(context, module) : module;
    return holder === centre ? module : holder;
  };
  const groups = [...Map.groupBy(neighbours, boxOf)].sort(([, a], [, b]) => b.length - a.length);
  const boxes = groups
    .slice(0, MOST_NEIGHBOURS)
    .map(([holder, inside]) => {
      const module = (inside.length === 1 ? inside[0]?.module : undefined) ?? holder;
      const near = module.library === centre.library;
      const label = qualifiedName({
        path: module.path.slice(
          near && module.path.length > 1 && module.path[0] === centre.path[0] ? 1 : 0,
        ),
      });
      const description = fill(context.strings.graphModuleCount, { count: inside.length });
      const role: Partial<GraphNode> =
        inside.length > 1 ? { role: 'package', description } : near ? {} : { role: 'external' };
      const id = `${side} ${module.id}`;
      const kind = inside.every(({ passedOn }) => passedOn) ? 'reexport' : 'import';
      const edge: GraphEdge =
        side === 'in' ? { from: id, to: 'self', kind } : { from: 'self', to: id, kind };
      return { node: nodeOf(context, module, label, { ...role, id }), edge };
    })
    .sort((a, b) => compareText(a.node.label, b.node.label));
  return {
    nodes: boxes.map(({ node }) => node),
    edges: boxes.map(({ edge }) => edge),
    partial: groups.length > MOST_NEIGHBOURS,
  };
}
