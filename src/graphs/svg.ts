import { attribute, type Html, html, NO_HTML } from '../model/html.ts';
import { arrange, type Arrow, NODE_HEIGHT, type Point } from './layout.ts';

export interface GraphNode {
  id: string;
  label: string;
  /** With the base. */
  href?: string;
  /** `current`: the page's own module. `entry`: a program's entry module. `package`: stands for several modules. */
  role?: 'current' | 'entry' | 'package' | 'external';
  /** Said after the label to those who cannot see the picture, and shown on hover. */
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

const FONT_SIZE = 13;
const CHARACTER_WIDTH = FONT_SIZE * 0.61;
const LONGEST_LABEL = 32;
const ARROW = 7;
const WIDEST_TO_SHRINK = 840;

/** A static picture with linked nodes. It has no ids, so a page can hold any number. */
export function renderGraph({ label, nodes, edges, direction }: ModuleGraph): Html {
  if (nodes.length === 0) return NO_HTML;
  const places = new Map(nodes.map(({ id }, index) => [id, index]));
  const drawn = new Map<string, Arrow & { kind: string }>();
  for (const { kind = 'import', ...edge } of edges) {
    const [from, to] = [places.get(edge.from), places.get(edge.to)];
    if (
      from === undefined ||
      to === undefined ||
      from === to ||
      drawn.get(`${from} ${to}`)?.kind === 'reexport'
    ) {
      continue;
    }
    drawn.set(`${from} ${to}`, { from, to, kind });
  }
  const arrows = [...drawn.values()];
  const widths = nodes.map((node) => widthOf(shorten(node.label)));
  const { width, height, centres, routes } = arrange(widths, arrows, direction);

  const lines = arrows.map(({ from, to, kind }, index) => {
    const title = `${nodes[from]?.label} → ${nodes[to]?.label}`;
    return html`
      <g class="graph-edge" data-kind="${kind}" role="img" aria-label="${title}">
        ${arrow(routes[index] ?? [])}
      </g>`;
  });
  const boxes = nodes.map((node, index) => box(node, centres[index] ?? { x: 0, y: 0 }));
  const wide = attribute('data-wide', width > WIDEST_TO_SHRINK);
  const size = html`width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return html`
    <div class="graph" role="group" aria-label="${label}" tabindex="0"${wide}>
      <svg ${size} font-size="${FONT_SIZE}" text-anchor="middle">
        <title>${label}</title>${lines}${boxes}
      </svg>
    </div>`;
}

function shorten(label: string): string {
  const characters = [...label];
  return characters.length > LONGEST_LABEL
    ? `…${characters.slice(1 - LONGEST_LABEL).join('')}`
    : label;
}

/** In a monospaced font, East Asian characters and emoji take two columns. */
function widthOf(label: string): number {
  const columns = [...label].reduce(
    (sum, character) => sum + ((character.codePointAt(0) ?? 0) >= 0x2e80 ? 2 : 1),
    0,
  );
  return Math.ceil(columns * CHARACTER_WIDTH) + 20;
}

function box({ label, href, role, description }: GraphNode, { x, y }: Point): Html {
  const text = shorten(label);
  const width = widthOf(text);
  const title = description ? `${label}: ${description}` : label;
  const left = Math.round(x - width / 2);
  const top = Math.round(y - NODE_HEIGHT / 2);
  const shape = html`
    ${title !== text && html`<title>${title}</title>`}
    <rect x="${left}" y="${top}" width="${width}" height="${NODE_HEIGHT}" rx="6"></rect>
    <text x="${Math.round(x)}" y="${Math.round(y + FONT_SIZE / 3)}">${text}</text>`;
  const attributes = html`class="graph-node"${attribute('data-role', role)}`;
  return href === undefined
    ? html`<g ${attributes}>${shape}</g>`
    : html`<a ${attributes} href="${href}">${shape}</a>`;
}

/** A smooth line through the layout's points, and its head. */
function arrow(points: readonly Point[]): Html {
  const [first, before, tip] = [points[0], points.at(-2), points.at(-1)];
  if (!first || !before || !tip) return NO_HTML;
  const at = ({ x, y }: Point): string => `${Math.round(x)} ${Math.round(y)}`;
  const curves = points.slice(1, -1).map((control, index) => {
    const next = points[index + 2] ?? tip;
    return `Q${at(control)} ${at({ x: (control.x + next.x) / 2, y: (control.y + next.y) / 2 })}`;
  });
  const angle = Math.atan2(tip.y - before.y, tip.x - before.x);
  const barb = (turn: number): Point => ({
    x: tip.x - ARROW * Math.cos(angle + turn),
    y: tip.y - ARROW * Math.sin(angle + turn),
  });
  return html`
    <path d="M${at(first)}${curves}L${at(tip)}" fill="none"></path>
    <polygon points="${at(tip)} ${at(barb(0.45))} ${at(barb(-0.45))}"></polygon>`;
}
