export interface WeightedEdge {
  from: string;
  to: string;
  weight: number;
}

/**
 * The edges that show a dense graph's layers. The heaviest are kept first, unless they would close a
 * cycle; then those go that a longer path already implies. Meant for graphs of a few dozen nodes.
 */
export function mainEdges<Edge extends WeightedEdge>(edges: readonly Edge[]): Edge[] {
  const reach = new Map(
    edges.flatMap(({ from, to }) => [from, to]).map((node) => [node, new Set([node])]),
  );
  const acyclic = edges
    .toSorted((a, b) => b.weight - a.weight)
    .filter(({ from, to }) => {
      const beyond = reach.get(to) ?? new Set<string>();
      if (beyond.has(from)) return false;
      if (reach.get(from)?.has(to)) return true;
      for (const reached of reach.values()) {
        if (reached.has(from)) for (const node of beyond) reached.add(node);
      }
      return true;
    });
  const leaving = Map.groupBy(acyclic, ({ from }) => from);
  return acyclic.filter(
    ({ from, to }) =>
      !leaving.get(from)?.some((other) => other.to !== to && reach.get(other.to)?.has(to)),
  );
}
