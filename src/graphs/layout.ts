import { Graph, layout } from '@dagrejs/dagre';

export const NODE_HEIGHT = 28;
const PAGE_WIDTH = 736;
const MARGIN = 4;

export interface Point {
  x: number;
  y: number;
}

/** Between the nodes at two positions. The layout keeps nodes in plain objects, so it never sees a name from sources. */
export interface Arrow {
  from: number;
  to: number;
}

export interface Arrangement {
  width: number;
  height: number;
  centres: Point[];
  routes: Point[][];
}

interface Style {
  direction: 'right' | 'down';
  /** Over how many rows the boxes that only import, or are only imported, are spread. */
  rows: number;
  align?: 'UL' | 'DR';
}

/** For what is too wide from left to right: from the plainest to the most compact. */
const NARROWER = [1, 2, 3].flatMap((rows) =>
  ([undefined, 'UL', 'DR'] as const).map((align): Style => ({ direction: 'down', rows, align })),
);

/** Places boxes of these widths. Without a direction, it takes the first style that fits a page, else the narrowest. */
export function arrange(
  widths: readonly number[],
  arrows: readonly Arrow[],
  direction?: Style['direction'],
): Arrangement {
  let best = arrangeAs(widths, arrows, { direction: direction ?? 'right', rows: 1 });
  for (const style of direction ? [] : NARROWER) {
    if (best.width <= PAGE_WIDTH) break;
    const other = arrangeAs(widths, arrows, style);
    if (other.width < best.width) best = other;
  }
  return best;
}

function arrangeAs(
  widths: readonly number[],
  arrows: readonly Arrow[],
  { direction, rows, align }: Style,
): Arrangement {
  const graph = new Graph();
  const spacing =
    direction === 'right' ? { rankdir: 'LR', ranksep: 48 } : { rankdir: 'TB', ranksep: 30 };
  graph.setGraph({ ...spacing, ...(align && { align }), nodesep: 10, edgesep: 6 });
  widths.forEach((width, index) => graph.setNode(`n${index}`, { width, height: NODE_HEIGHT }));
  const [importers, imported] = [
    new Set(arrows.map(({ from }) => from)),
    new Set(arrows.map(({ to }) => to)),
  ];
  // The layout stacks the later of two equal neighbours first.
  for (const { from, to } of arrows.toReversed()) {
    const outer = !imported.has(from) ? from : !importers.has(to) ? to : 0;
    graph.setEdge(`n${from}`, `n${to}`, { minlen: 1 + (outer % rows) });
  }
  layout(graph);
  const centres = widths.map((_, index) => graph.node(`n${index}`) as Point);
  return framed(
    widths,
    centres,
    arrows.map(({ from, to }) => graph.edge(`n${from}`, `n${to}`).points ?? []),
  );
}

/** The layout's own size counts only the boxes, and an arrow may pass outside them. */
function framed(
  widths: readonly number[],
  centres: readonly Point[],
  routes: readonly Point[][],
): Arrangement {
  const corners = centres.flatMap(({ x, y }, index) =>
    [-0.5, 0.5].map((side) => ({ x: x + side * (widths[index] ?? 0), y: y + side * NODE_HEIGHT })),
  );
  const points = [...corners, ...routes.flat()];
  const extent = (axis: keyof Point): [start: number, size: number] => {
    const least = points.reduce((value, point) => Math.min(value, point[axis]), Infinity);
    const most = points.reduce((value, point) => Math.max(value, point[axis]), -Infinity);
    return [least - MARGIN, Math.ceil(most - least) + 2 * MARGIN];
  };
  const [[left, width], [top, height]] = [extent('x'), extent('y')];
  const move = ({ x, y }: Point): Point => ({ x: x - left, y: y - top });
  return {
    width,
    height,
    centres: centres.map(move),
    routes: routes.map((route) => route.map(move)),
  };
}
