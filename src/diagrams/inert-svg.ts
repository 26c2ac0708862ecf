/** Rewrites an SVG so that it can only draw: no script, no handler, and nothing fetched. */
import { Parser } from 'htmlparser2';
import { attribute, type Html, html, joinHtml } from '../model/html.ts';

export type SvgAttributes = Record<string, string>;

export interface InertOptions {
  /** False drops `<style>` and `style=`, which the strict CSP blocks in an inline SVG. */
  keepStyles: boolean;
  /** Changes an element's attributes before they are checked. */
  adjust?(name: string, attributes: SvgAttributes): SvgAttributes;
  /** Changes a run of text. */
  text?(text: string): string;
}

const DRAWING_ELEMENTS = new Set(
  `svg g defs symbol use switch title desc path rect circle ellipse line polyline polygon text tspan
  textPath image marker pattern clipPath mask linearGradient radialGradient stop filter`.split(
    /\s+/,
  ),
);
const FILTER_PRIMITIVE = /^fe(?!Image)[A-Z]\w*$/;
/** Plain attribute names, and the few with a prefix that drawing needs. */
const ATTRIBUTE_NAME = /^(?!on|data-)([a-z][a-z\d-]*|xlink:href|xmlns:xlink|xml:space)$/i;
/** A part of the same picture, or an embedded raster image. */
const INERT_REFERENCE = /^(#|data:image\/(png|jpeg|gif|webp);base64,)/;
/** CSS that could fetch something. A backslash could spell any of the others. */
const FETCHING_CSS = /url\(\s*(?!["']?#)|@import|image(-set)?\(|src\(|\\/i;
const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

function isInert(name: string, value: string, { keepStyles }: InertOptions): boolean {
  if (!ATTRIBUTE_NAME.test(name) || /^(xmlns|src)$/i.test(name)) return false;
  if (/href$/i.test(name)) return INERT_REFERENCE.test(value);
  if (name.toLowerCase() === 'style' && !keepStyles) return false;
  return !FETCHING_CSS.test(value);
}

/** Returns the name under which to write an element, or undefined to drop it with its content. */
function writtenName(name: string, { keepStyles }: InertOptions): string | undefined {
  if (name === 'a') return 'g';
  if (name === 'style') return keepStyles ? name : undefined;
  return DRAWING_ELEMENTS.has(name) || FILTER_PRIMITIVE.test(name) ? name : undefined;
}

function startTag(name: string, attributes: SvgAttributes, options: InertOptions): Html {
  const entries = Object.entries(options.adjust?.(name, attributes) ?? attributes);
  const kept = entries.filter(([key, value]) => isInert(key, value, options));
  if (name === 'svg') kept.unshift(['xmlns', SVG_NAMESPACE]);
  return html`<${name}${kept.map(([key, value]) => attribute(key, value))}>`;
}

/** Returns undefined if the text is not one `<svg>` element. */
export function inertSvg(source: string, options: InertOptions): Html | undefined {
  const pieces: Html[] = [];
  /** The open elements. One that is dropped, or is inside one that is, is undefined. */
  const open: (string | undefined)[] = [];
  let css = '';

  const parser = new Parser(
    {
      onopentag(name, attributes) {
        const isRoot = name === 'svg' && open.length === 0 && pieces.length === 0;
        const parent = open.at(-1);
        const mayOpen = isRoot || (parent !== undefined && parent !== 'style');
        const written = mayOpen ? writtenName(name, options) : undefined;
        open.push(written);
        if (written) pieces.push(startTag(written, attributes, options));
      },
      ontext(text) {
        const parent = open.at(-1);
        if (parent === 'style') css += text;
        else if (parent) pieces.push(html`${options.text?.(text) ?? text}`);
      },
      onclosetag() {
        const name = open.pop();
        if (name === 'style') {
          if (!FETCHING_CSS.test(css)) pieces.push(html`${css}`);
          css = '';
        }
        if (name) pieces.push(html`</${name}>`);
      },
    },
    { xmlMode: true },
  );
  parser.end(source);
  return pieces.length > 0 ? joinHtml(pieces) : undefined;
}
