/** Places the boxes and arrows of a graph with dagre. All sizes are in CSS pixels. */
import { Graph, layout } from '@dagrejs/dagre';

export const NODE_HEIGHT = 28;
/** The width of a page's text column. */
const PAGE_WIDTH = 736;
const MARGIN = 4;

export interface Point {
  x: number;
  y: number;
}

/**
 * An edge between two nodes, given by their indices. Dagre keeps nodes in plain objects, so it must
 * never be given a name from the sources, which could be `__proto__`.
 */
export interface Arrow {
  from: number;
  to: number;
}

export interface Arrangement {
  width: number;
  height: number;
  /** The centre of each box. */
  centres: Point[];
  /** The points that each arrow passes through. */
  routes: Point[][];
}

type Direction = 'right' | 'down';

interface Style {
  direction: Direction;
  /** The number of rows over which to spread the boxes that only import or are only imported. */
  rows: number;
  /** Dagre's alignment of the boxes in a row: up and left, or down and right. */
  align?: 'UL' | 'DR';
}

/** Dagre's settings: the direction, and the gaps between ranks, boxes and arrows. */
const SPACING = {
  right: { rankdir: 'LR', ranksep: 48, nodesep: 10, edgesep: 6 },
  down: { rankdir: 'TB', ranksep: 30, nodesep: 10, edgesep: 6 },
};

/** The styles to try if left to right is too wide, from the plainest to the most compact. */
const NARROWER_STYLES = [1, 2, 3].flatMap((rows): Style[] => [
  { direction: 'down', rows },
  { direction: 'down', rows, align: 'UL' },
  { direction: 'down', rows, align: 'DR' },
]);

/**
 * Places boxes of the given widths. Without a direction, it takes the first style that fits the
 * page, or else the narrowest.
 */
export function arrange(
  widths: readonly number[],
  arrows: readonly Arrow[],
  direction?: Direction,
): Arrangement {
  if (direction) return arrangeInStyle(widths, arrows, { direction, rows: 1 });

  let narrowest = arrangeInStyle(widths, arrows, { direction: 'right', rows: 1 });
  for (const style of NARROWER_STYLES) {
    if (narrowest.width <= PAGE_WIDTH) break;
    const candidate = arrangeInStyle(widths, arrows, style);
    if (candidate.width < narrowest.width) narrowest = candidate;
  }
  return narrowest;
}

function nodeId(index: number): string {
  return `n${index}`;
}

function arrangeInStyle(
  widths: readonly number[],
  arrows: readonly Arrow[],
  { direction, rows, align }: Style,
): Arrangement {
  const importers = new Set(arrows.map(({ from }) => from));
  const imported = new Set(arrows.map(({ to }) => to));

  /** Lengthening an arrow moves the box at its loose end, if it has one, to another row. */
  function extraLength({ from, to }: Arrow): number {
    if (!imported.has(from)) return from % rows;
    if (!importers.has(to)) return to % rows;
    return 0;
  }

  const graph = new Graph();
  graph.setGraph(align ? { ...SPACING[direction], align } : { ...SPACING[direction] });
  for (const [index, width] of widths.entries()) {
    graph.setNode(nodeId(index), { width, height: NODE_HEIGHT });
  }
  // Of two equal neighbours dagre puts the later one first, so the arrows are added in reverse.
  for (const arrow of arrows.toReversed()) {
    graph.setEdge(nodeId(arrow.from), nodeId(arrow.to), { minlen: 1 + extraLength(arrow) });
  }
  layout(graph);

  const centres = widths.map((_, index) => graph.node(nodeId(index)) as Point);
  const routes = arrows.map(({ from, to }) => graph.edge(nodeId(from), nodeId(to)).points ?? []);
  return fitFrame(widths, centres, routes);
}

/** Returns the range of one axis that covers the points, with a margin on both sides. */
function extent(points: readonly Point[], axis: keyof Point): { start: number; size: number } {
  const least = points.reduce((value, point) => Math.min(value, point[axis]), Infinity);
  const most = points.reduce((value, point) => Math.max(value, point[axis]), -Infinity);
  return { start: least - MARGIN, size: Math.ceil(most - least) + 2 * MARGIN };
}

/** Sizes the picture. Dagre's own size counts only boxes, but an arrow may pass outside them. */
function fitFrame(
  widths: readonly number[],
  centres: readonly Point[],
  routes: readonly Point[][],
): Arrangement {
  const corners = centres.flatMap(({ x, y }, index) => {
    const halfWidth = (widths[index] ?? 0) / 2;
    const topLeft = { x: x - halfWidth, y: y - NODE_HEIGHT / 2 };
    const bottomRight = { x: x + halfWidth, y: y + NODE_HEIGHT / 2 };
    return [topLeft, bottomRight];
  });
  const points = [...corners, ...routes.flat()];
  const horizontal = extent(points, 'x');
  const vertical = extent(points, 'y');

  const move = ({ x, y }: Point): Point => ({ x: x - horizontal.start, y: y - vertical.start });
  return {
    width: horizontal.size,
    height: vertical.size,
    centres: centres.map(move),
    routes: routes.map((route) => route.map(move)),
  };
}
