/** Thins out a dense dependency graph, so that a picture of it shows its layers. */

export interface WeightedEdge {
  from: string;
  to: string;
  weight: number;
}

/** For each node, the nodes that a path leads to from it. That includes the node itself. */
type Reachable = Map<string, Set<string>>;

/** Updates `reachable` for a new edge. */
function addEdge(reachable: Reachable, { from, to }: WeightedEdge): void {
  if (reachable.get(from)?.has(to)) return;
  const newlyReachable = reachable.get(to) ?? [];
  for (const nodes of reachable.values()) {
    if (!nodes.has(from)) continue;
    for (const node of newlyReachable) nodes.add(node);
  }
}

/**
 * Returns a transitive reduction. To break cycles it takes the edges from the heaviest down, and
 * skips each one that would close a cycle. It is meant for graphs of a few dozen nodes.
 */
export function mainEdges<Edge extends WeightedEdge>(edges: readonly Edge[]): Edge[] {
  const nodes = edges.flatMap(({ from, to }) => [from, to]);
  const reachable: Reachable = new Map(nodes.map((node) => [node, new Set([node])]));
  const hasPath = (from: string, to: string): boolean => reachable.get(from)?.has(to) ?? false;

  const acyclic: Edge[] = [];
  for (const edge of edges.toSorted((a, b) => b.weight - a.weight)) {
    if (hasPath(edge.to, edge.from)) continue;
    acyclic.push(edge);
    addEdge(reachable, edge);
  }

  const outgoing = Map.groupBy(acyclic, ({ from }) => from);
  const hasLongerPath = ({ from, to }: Edge): boolean =>
    (outgoing.get(from) ?? []).some((first) => first.to !== to && hasPath(first.to, to));
  return acyclic.filter((edge) => !hasLongerPath(edge));
}
