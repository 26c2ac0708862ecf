/** The graph of one module, with its importers on the left and its imports on the right. */
import { type Entry, type Outline, qualifiedName } from '../../../api/symbols/outline.ts';
import type { GraphEdge, GraphNode } from '../../../graphs/svg.ts';
import type { GraphView } from '../../../model/reference-page.ts';
import { fill } from '../../../model/strings.ts';
import type { CatalogSymbol } from '../../../model/symbol.ts';
import { compareText } from '../../../model/text-order.ts';
import { backlinksOf } from './backlinks.ts';
import type { ReferenceContext } from './context.ts';
import { graphCaption, hasReexports, moduleList, moduleNode } from './graph-view.ts';

const MOST_NODES_IN_COLUMN = 10;
const CENTRE_ID = 'self';

/** A module that imports the one at the centre, or that is imported by it. */
interface Neighbour {
  module: CatalogSymbol;
  isReexport: boolean;
}

/** One side of the graph. */
interface Column {
  nodes: GraphNode[];
  edges: GraphEdge[];
  /** Whether some neighbours did not fit. */
  isReduced: boolean;
}

/** Returns undefined if the module imports nothing and nothing imports it. */
export function moduleGraph(context: ReferenceContext, { symbol }: Entry): GraphView | undefined {
  const { strings, outline, draw } = context;
  if (!draw) return undefined;
  const importers = importersOf(outline, symbol);
  const imports = importsOf(outline, symbol);
  if (importers.length === 0 && imports.length === 0) return undefined;

  const left = column(context, symbol, importers, 'in');
  const right = column(context, symbol, imports, 'out');
  const centre: GraphNode = { id: CENTRE_ID, label: symbol.name, role: 'current' };
  const nodes = [...left.nodes, centre, ...right.nodes];
  const edges = [...left.edges, ...right.edges];
  const label = fill(strings.graphOfModule, { name: qualifiedName(symbol) });
  return {
    svg: draw({ label, nodes, edges, direction: 'right' }).toString(),
    caption: graphCaption(strings, nodes, left.isReduced || right.isReduced),
    lists: [
      ...moduleList(context, strings.graphImports, modulesOf(imports)),
      ...moduleList(context, strings.graphImportedBy, modulesOf(importers)),
    ],
  };
}

function modulesOf(neighbours: readonly Neighbour[]): CatalogSymbol[] {
  return neighbours.map(({ module }) => module);
}

function importersOf(outline: Outline, centre: CatalogSymbol): Neighbour[] {
  const importers = backlinksOf(outline).importers.get(centre.id) ?? [];
  return importers
    .filter(({ module }) => module !== centre)
    .map(({ module, passedOn }) => ({ module, isReexport: passedOn && hasReexports(module) }));
}

function importsOf(outline: Outline, centre: CatalogSymbol): Neighbour[] {
  return (centre.module?.imports ?? []).flatMap(({ module: id, passedOn }) => {
    const module = outline.symbol(id);
    if (!module || module === centre) return [];
    return [{ module, isReexport: passedOn && hasReexports(centre) }];
  });
}

/** Too many neighbours are folded by package, and then the smallest packages are left out. */
function column(
  context: ReferenceContext,
  centre: CatalogSymbol,
  neighbours: readonly Neighbour[],
  side: 'in' | 'out',
): Column {
  const isFolded = neighbours.length > MOST_NODES_IN_COLUMN;
  const groups = Map.groupBy(neighbours, ({ module }) => {
    const representative = isFolded ? packageOf(context.outline, module) : module;
    return representative === centre ? module : representative;
  });
  const largestFirst = [...groups].sort(([, a], [, b]) => b.length - a.length);

  const drawn = largestFirst.slice(0, MOST_NODES_IN_COLUMN).map(([representative, members]) => {
    const onlyMember = members.length === 1 ? members[0] : undefined;
    const module = onlyMember?.module ?? representative;
    // One module can be on both sides, so the side is part of the id.
    const id = `${side} ${module.id}`;
    const node = { ...neighbourNode(context, centre, module, members.length), id };
    const kind = members.every(({ isReexport }) => isReexport) ? 'reexport' : 'import';
    const edge: GraphEdge =
      side === 'in' ? { from: id, to: CENTRE_ID, kind } : { from: CENTRE_ID, to: id, kind };
    return { node, edge };
  });
  drawn.sort((a, b) => compareText(a.node.label, b.node.label));

  return {
    nodes: drawn.map(({ node }) => node),
    edges: drawn.map(({ edge }) => edge),
    isReduced: groups.size > MOST_NODES_IN_COLUMN,
  };
}

/** Returns a module's package. A package, or a module that is in none, is returned itself. */
function packageOf(outline: Outline, module: CatalogSymbol): CatalogSymbol {
  if (module.kind !== 'module' || module.parent === undefined) return module;
  return outline.symbol(module.parent) ?? module;
}

/** The label leaves out a root package that the neighbour shares with the centre. */
function neighbourNode(
  context: ReferenceContext,
  centre: CatalogSymbol,
  module: CatalogSymbol,
  moduleCount: number,
): GraphNode {
  const { path, library } = module;
  const isSameLibrary = library === centre.library;
  const sharesRoot = isSameLibrary && path.length > 1 && path[0] === centre.path[0];
  const label = qualifiedName({ path: sharesRoot ? path.slice(1) : path });

  const node = moduleNode(context, module, label, moduleCount);
  if (!isSameLibrary) node.role ??= 'external';
  return node;
}
