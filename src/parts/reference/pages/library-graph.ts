/** The import graph of a whole library. */
import { type Entry, isModule, type Outline, qualifiedName } from '../../../api/symbols/outline.ts';
import { mainEdges } from '../../../graphs/reduction.ts';
import type { GraphEdge, GraphNode } from '../../../graphs/svg.ts';
import type { GraphView, NameList } from '../../../model/reference-page.ts';
import { fill } from '../../../model/strings.ts';
import type { CatalogSymbol, SymbolId } from '../../../model/symbol.ts';
import type { ReferenceContext } from './context.ts';
import { graphCaption, hasReexports, moduleList, moduleNode } from './graph-view.ts';

/** A library with more modules than this is drawn with one node for each top-level package. */
const MOST_UNFOLDED = 24;
const MOST_NODES = 48;
const MOST_LISTS = 100;

/** A graph with more edges than both of these allow is reduced to its main edges. */
const MOST_EDGES = { total: 16, perNode: 1.5 };

/** `weight` is the number of imports that the edge represents. */
type Edge = GraphEdge & { weight: number };

/** The whole graph, before it is reduced to what fits in a picture. */
interface ImportGraph {
  nodes: Map<SymbolId, GraphNode>;
  /** By the ids of both ends. */
  edges: Map<string, Edge>;
  /** For each module of the library, the id of the node that represents it. */
  nodeIds: Map<SymbolId, SymbolId>;
}

/** Draws the modules at and below a library's `roots`, and the other libraries that they import. */
export function libraryGraph(
  context: ReferenceContext,
  name: string,
  roots: readonly Entry[],
): GraphView | undefined {
  const { strings, draw } = context;
  if (!draw) return undefined;
  const graph = importGraph(context, roots);
  if (graph.edges.size === 0 && graph.nodes.size < 2) return undefined;

  const allEdges = [...graph.edges.values()];
  const nodes = mostConnected([...graph.nodes.values()], allEdges);
  const edges = edgesToDraw(nodes, allEdges);
  const isReduced = edges.length < allEdges.length || nodes.length < graph.nodes.size;
  const svg = draw({ label: fill(strings.graphOfLibrary, { name }), nodes, edges });
  return {
    svg: svg.toString(),
    caption: graphCaption(strings, nodes, isReduced),
    lists: importLists(context, graph),
  };
}

function importGraph(context: ReferenceContext, roots: readonly Entry[]): ImportGraph {
  const graph: ImportGraph = { nodes: new Map(), edges: new Map(), nodeIds: new Map() };
  const modules = modulesBelow(roots);
  const onlyRoot = roots.length === 1 ? roots[0] : undefined;
  const isFolded = modules.length > MOST_UNFOLDED;
  // A folded graph omits a single root, which would have an arrow to all that it re-exports.
  const drawn = isFolded ? (onlyRoot?.children ?? roots).filter(isModule) : modules;

  for (const entry of drawn) {
    const { id, path } = entry.symbol;
    const represented = isFolded ? modulesBelow([entry]) : [entry];
    for (const { symbol } of represented) graph.nodeIds.set(symbol.id, id);
    const prefixLength = onlyRoot && entry !== onlyRoot ? onlyRoot.symbol.path.length : 0;
    const label = qualifiedName({ path: path.slice(prefixLength) });
    graph.nodes.set(id, moduleNode(context, entry.symbol, label, represented.length));
  }

  for (const { symbol } of modules) addImports(context, graph, symbol);
  return graph;
}

/** Returns the modules among the entries and all the modules below them, breadth first. */
function modulesBelow(entries: readonly Entry[]): Entry[] {
  const modules = entries.filter(isModule);
  // The loop also visits the modules that it appends.
  for (const { children } of modules) {
    for (const child of children) if (isModule(child)) modules.push(child);
  }
  return modules;
}

/** Adds the edges of one module's imports, and a node for each other library that it imports. */
function addImports(context: ReferenceContext, graph: ImportGraph, importer: CatalogSymbol): void {
  const from = graph.nodeIds.get(importer.id);
  if (from === undefined) return;
  const showsReexports = from === importer.id && hasReexports(importer);

  for (const { module, passedOn } of importer.module?.imports ?? []) {
    const imported = context.outline.symbol(module);
    let to = graph.nodeIds.get(module);
    if (imported && imported.library !== importer.library) {
      const root = rootOf(context.outline, imported);
      const node = moduleNode(context, root, qualifiedName(root));
      graph.nodes.set(root.id, { ...node, role: 'external' });
      to = root.id;
    }
    if (to === undefined || to === from) continue;

    const key = `${from}\n${to}`;
    const edge = graph.edges.get(key) ?? { from, to, weight: 0 };
    edge.weight += 1;
    if (passedOn && showsReexports) edge.kind = 'reexport';
    graph.edges.set(key, edge);
  }
}

function rootOf(outline: Outline, module: CatalogSymbol): CatalogSymbol {
  const parent = outline.symbol(module.parent ?? '');
  return parent ? rootOf(outline, parent) : module;
}

/** Keeps the nodes with the most edges, in their order. A crowded graph loses those with none. */
function mostConnected(nodes: readonly GraphNode[], edges: readonly Edge[]): GraphNode[] {
  const degrees = new Map<string, number>();
  for (const id of edges.flatMap(({ from, to }) => [from, to])) {
    degrees.set(id, (degrees.get(id) ?? 0) + 1);
  }
  const degreeOf = ({ id }: GraphNode): number => degrees.get(id) ?? 0;

  const isCrowded = nodes.length > MOST_UNFOLDED && edges.length > 0;
  const candidates = isCrowded ? nodes.filter((node) => degreeOf(node) > 0) : nodes;
  const ranked = candidates.toSorted((a, b) => degreeOf(b) - degreeOf(a));
  const kept = new Set(ranked.slice(0, MOST_NODES));
  return nodes.filter((node) => kept.has(node));
}

function edgesToDraw(nodes: readonly GraphNode[], edges: readonly Edge[]): GraphEdge[] {
  const ids = new Set(nodes.map(({ id }) => id));
  const amongNodes = edges.filter(({ from, to }) => ids.has(from) && ids.has(to));
  const limit = Math.max(MOST_EDGES.total, MOST_EDGES.perNode * nodes.length);
  return amongNodes.length > limit ? mainEdges(amongNodes) : amongNodes;
}

/** Lists what each node imports, including what the picture leaves out. */
function importLists(context: ReferenceContext, { nodes, edges }: ImportGraph): NameList[] {
  const byImporter = Map.groupBy(edges.values(), ({ from }) => from);
  return [...byImporter].slice(0, MOST_LISTS).flatMap(([from, outgoing]) => {
    const imported = outgoing.flatMap(({ to }) => context.outline.symbol(to) ?? []);
    return moduleList(context, nodes.get(from)?.label ?? '', imported);
  });
}
