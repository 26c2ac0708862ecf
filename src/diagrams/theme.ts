/** Gives a drawing the site's colours, as attributes, which the strict CSP allows. */
import type { SvgAttributes } from './inert-svg.ts';

/** The theme's custom property for each of the renderer's. */
const COLORS = new Map([
  ['--bg', '--surface'],
  ['--fg', '--text'],
  ['--_text', '--text'],
  ['--_text-sec', '--text'],
  ['--_text-muted', '--text-soft'],
  ['--_text-faint', '--text-soft'],
  ['--_line', '--line-strong'],
  ['--_arrow', '--text-soft'],
  ['--_node-fill', '--surface-2'],
  ['--_node-stroke', '--line-strong'],
  ['--_group-fill', '--surface'],
  ['--_group-hdr', '--surface-2'],
  ['--_inner-stroke', '--line'],
  ['--_key-badge', '--line'],
]);
const SERIES_COLORS = ['--accent', '--violet', '--amber', '--blue', '--pink', '--green', '--red'];

/** The renderer styles a chart by classes alone. */
function chartAttributes(classes: string): SvgAttributes {
  const series = Number(/xychart-color-(\d+)/.exec(classes)?.[1] ?? Number.NaN);
  if (Number.isNaN(series)) {
    return { fill: classes.includes('grid') ? 'var(--line)' : 'var(--text)' };
  }
  const color = `var(${SERIES_COLORS[series % SERIES_COLORS.length]})`;
  if (classes.includes('shadow')) return { fill: 'none' };
  if (classes.includes('xychart-bar')) return { fill: color, 'fill-opacity': '0.3', stroke: color };
  if (classes.includes('xychart-dot')) return { fill: color };
  return { fill: 'none', stroke: color, 'stroke-width': '2.5' };
}

/** `idPrefix` keeps the ids of one drawing's arrowheads apart from another's. */
export function themed(attributes: SvgAttributes, idPrefix: string): SvgAttributes {
  const { class: classes = '', id, ...others } = attributes;
  const result = classes.includes('xychart') ? chartAttributes(classes) : {};
  for (const [name, value] of Object.entries(others)) {
    result[name] = value
      .replace(/(?<=var\()--[\w-]+/g, (property) => COLORS.get(property) ?? property)
      .replace(/url\(#/g, (start) => start + idPrefix)
      .replace(/(\.\d\d)\d+/g, '$1');
  }
  if (id !== undefined) result.id = idPrefix + id;
  if (/\bmono\b/.test(classes)) result.class = 'diagram-code';
  return result;
}
