/** Draws a graph of modules as inline SVG. All sizes are in CSS pixels. */
import { attribute, type Html, html, NO_HTML } from '../model/html.ts';
import { arrange, type Arrow, NODE_HEIGHT, type Point } from './layout.ts';

export interface GraphNode {
  id: string;
  label: string;
  /** The link's URL, including the site's base. */
  href?: string;
  /**
   * `current` is the page's own module, `entry` is a program's entry module, `package` represents
   * several modules, and `external` belongs to another library.
   */
  role?: 'current' | 'entry' | 'package' | 'external';
  /** Text that follows the label in the tooltip and for screen readers. */
  description?: string;
}

export interface GraphEdge {
  from: string;
  to: string;
  /** Default: `import`. */
  kind?: 'import' | 'reexport';
}

export interface ModuleGraph {
  /** The picture's accessible name. */
  label: string;
  nodes: readonly GraphNode[];
  edges: readonly GraphEdge[];
  /** Default: left to right, unless that is too wide for a page. */
  direction?: 'right' | 'down';
}

interface DrawnArrow extends Arrow {
  kind: NonNullable<GraphEdge['kind']>;
}

const FONT_SIZE = 13;
const CHARACTER_WIDTH = FONT_SIZE * 0.61;
/** How far a label's baseline lies below the centre of its box. */
const BASELINE_OFFSET = FONT_SIZE / 3;
const LABEL_PADDING = 10;
const LONGEST_LABEL = 32;
/** From this code point on, characters are mostly East Asian or emoji, and take two columns. */
const FIRST_WIDE_CHARACTER = 0x2e80;
const ARROWHEAD_LENGTH = 7;
/** The angle between the line and each side of its head, in radians. */
const ARROWHEAD_ANGLE = 0.45;
/** A wider picture would be illegible if it were shrunk to fit the page, so it scrolls. */
const WIDEST_TO_SHRINK = 840;

/** Returns a static picture with linked nodes. It has no ids, so a page can hold any number. */
export function renderGraph({ label, nodes, edges, direction }: ModuleGraph): Html {
  if (nodes.length === 0) return NO_HTML;
  const arrows = arrowsOf(nodes, edges);
  const widths = nodes.map((node) => boxWidth(shorten(node.label)));
  const { width, height, centres, routes } = arrange(widths, arrows, direction);

  const lines = arrows.map(({ from, to, kind }, index) => {
    const title = `${nodes[from]?.label} → ${nodes[to]?.label}`;
    return html`
      <g class="graph-edge" data-kind="${kind}" role="img" aria-label="${title}">
        ${renderArrow(routes[index] ?? [])}
      </g>`;
  });
  const boxes = nodes.map((node, index) => renderBox(node, centres[index] ?? { x: 0, y: 0 }));

  const wide = attribute('data-wide', width > WIDEST_TO_SHRINK);
  const size = html`width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return html`
    <div class="graph" role="group" aria-label="${label}" tabindex="0"${wide}>
      <svg ${size} font-size="${FONT_SIZE}" text-anchor="middle">
        <title>${label}</title>${lines}${boxes}
      </svg>
    </div>`;
}

/**
 * Returns one arrow for each ordered pair of nodes that has an edge, where a re-export wins over an
 * import. Loops and edges to unknown nodes are left out.
 */
function arrowsOf(nodes: readonly GraphNode[], edges: readonly GraphEdge[]): DrawnArrow[] {
  const indices = new Map(nodes.map(({ id }, index) => [id, index]));
  const arrows = new Map<string, DrawnArrow>();
  for (const edge of edges) {
    const from = indices.get(edge.from);
    const to = indices.get(edge.to);
    if (from === undefined || to === undefined || from === to) continue;

    const pair = `${from} ${to}`;
    if (arrows.get(pair)?.kind === 'reexport') continue;
    arrows.set(pair, { from, to, kind: edge.kind ?? 'import' });
  }
  return [...arrows.values()];
}

/** Cuts a long label at its start, since the end of a module's path says the most. */
function shorten(label: string): string {
  const characters = [...label];
  if (characters.length <= LONGEST_LABEL) return label;
  const kept = characters.slice(-(LONGEST_LABEL - 1));
  return `…${kept.join('')}`;
}

/** Labels are set in a monospaced font, so their width is known without measuring them. */
function boxWidth(label: string): number {
  let columns = 0;
  for (const character of label) {
    const isWide = (character.codePointAt(0) ?? 0) >= FIRST_WIDE_CHARACTER;
    columns += isWide ? 2 : 1;
  }
  return Math.ceil(columns * CHARACTER_WIDTH) + 2 * LABEL_PADDING;
}

function renderBox({ label, href, role, description }: GraphNode, { x, y }: Point): Html {
  const text = shorten(label);
  const title = description ? `${label}: ${description}` : label;
  const width = boxWidth(text);
  const left = Math.round(x - width / 2);
  const top = Math.round(y - NODE_HEIGHT / 2);
  const shape = html`
    ${title !== text && html`<title>${title}</title>`}
    <rect x="${left}" y="${top}" width="${width}" height="${NODE_HEIGHT}" rx="6"></rect>
    <text x="${Math.round(x)}" y="${Math.round(y + BASELINE_OFFSET)}">${text}</text>`;

  const attributes = html`class="graph-node"${attribute('data-role', role)}`;
  return href === undefined
    ? html`<g ${attributes}>${shape}</g>`
    : html`<a ${attributes} href="${href}">${shape}</a>`;
}

function coordinates({ x, y }: Point): string {
  return `${Math.round(x)} ${Math.round(y)}`;
}

function midpoint(a: Point, b: Point): Point {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}

/** Returns the corners of the head of an arrow whose last stretch runs from `from` to `tip`. */
function arrowhead(from: Point, tip: Point): Point[] {
  const heading = Math.atan2(tip.y - from.y, tip.x - from.x);
  const corner = (angle: number): Point => ({
    x: tip.x - ARROWHEAD_LENGTH * Math.cos(angle),
    y: tip.y - ARROWHEAD_LENGTH * Math.sin(angle),
  });
  return [tip, corner(heading + ARROWHEAD_ANGLE), corner(heading - ARROWHEAD_ANGLE)];
}

/** Draws a smooth line with a head. The route's inner points are the controls of its curves. */
function renderArrow(route: readonly Point[]): Html {
  const start = route[0];
  const beforeTip = route.at(-2);
  const tip = route.at(-1);
  if (!start || !beforeTip || !tip) return NO_HTML;

  const curves = route.slice(1, -1).map((control, index) => {
    const next = route[index + 2] ?? tip;
    return `Q${coordinates(control)} ${coordinates(midpoint(control, next))}`;
  });
  const head = arrowhead(beforeTip, tip).map(coordinates).join(' ');
  return html`
    <path d="M${coordinates(start)}${curves}L${coordinates(tip)}" fill="none"></path>
    <polygon points="${head}"></polygon>`;
}
