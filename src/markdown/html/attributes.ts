/** Turns attributes as authors write them, in HTML or JSX, into those of valid HTML. */
import { anyOf } from '../../model/pattern.ts';
import type { Element } from '../tree/nodes.ts';

/** Attributes by name. The value `true` is an attribute with no value, such as `open`. */
export type HtmlAttributes = Map<string, string | true>;

const JSX_NAMES = new Map([
  ['className', 'class'],
  ['htmlFor', 'for'],
  ['xlinkHref', 'xlink:href'],
]);
/** SVG attributes whose real names are in camel case. */
const SVG_CAMEL_CASE = anyOf(
  '',
  /^(?:viewBox|preserveAspectRatio|stdDeviation|ref[XY])$/,
  /^(?:\w+Units|(?:gradient|pattern)Transform|marker[WH]\w+)$/,
);
/** SVG attributes that have hyphens, but that JSX writes in camel case, such as `strokeWidth`. */
const SVG_HYPHENATED = /^(?:stroke|fill|clip|stop|font|text|dominant|marker)[A-Z]/;
const VALID_NAME = /^[a-z][\w:.-]*$/i;

const OBSOLETE_NAMES =
  'valign border cellpadding cellspacing bgcolor frameborder scrolling hspace vspace nowrap clear';
const KRAMDOWN_AND_JSX_NAMES = 'markdown key ref slot children';
const DROPPED_NAMES = new Set(`${OBSOLETE_NAMES} ${KRAMDOWN_AND_JSX_NAMES}`.split(' '));

/** The CSS properties for which a number in JSX's `style` does not mean pixels. */
const UNITLESS_PROPERTY =
  /^(?:--|(?:flex\w*|grid\w*|fontWeight|lineHeight|opacity|order|zIndex|zoom|scale|aspectRatio)$)/;
/** The elements on which HTML allows `width` and `height`, and then only in pixels. */
const SIZED_ELEMENT = /^(?:img|video|iframe|canvas|embed|object|source|input)$/;
const PIXELS = /^(\d+)(?:px)?$/;

const SCHEME = /^([a-z][a-z\d+.-]*):/i;
const SPACES_AND_CONTROLS = /[^!-\uFFFF]/g;
const ALWAYS_SAFE_SCHEMES = new Set(['http', 'https', 'mailto']);
const SCRIPT_SCHEMES = new Set(['javascript', 'vbscript']);

/** Returns the HTML or SVG name of an attribute that may be written as in JSX. */
export function htmlName(name: string): string {
  if (SVG_CAMEL_CASE.test(name)) return name;
  if (SVG_HYPHENATED.test(name)) return hyphenate(name);
  return JSX_NAMES.get(name) ?? name.toLowerCase();
}

function hyphenate(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** Returns an element's attributes as valid HTML, leaving out those that need the page's script. */
export function htmlAttributes(node: Element, inSvg: boolean): HtmlAttributes {
  const result: HtmlAttributes = new Map();
  if (node.name === 'center') result.set('class', 'align-center');

  for (const attribute of node.attributes) {
    const name = htmlName(attribute.name);
    const { value } = attribute;
    const hasValue = value !== undefined && value !== null && typeof value !== 'function';
    if (!hasValue || !VALID_NAME.test(name) || DROPPED_NAMES.has(name)) continue;

    // ARIA spells out "true" and "false". Other boolean attributes are present or absent.
    if (typeof value === 'boolean' && !name.startsWith('aria-')) {
      if (value) result.set(name, true);
    } else if (name === 'style') {
      appendTo(result, 'style', ';', typeof value === 'object' ? cssText(value) : String(value));
    } else {
      addTextAttribute(result, name, String(value), node.name, inSvg);
    }
  }
  return result;
}

/** Adds an attribute, or what has replaced it in today's HTML. */
function addTextAttribute(
  result: HtmlAttributes,
  name: string,
  value: string,
  tag: string,
  inSvg: boolean,
): void {
  if (name === 'class') {
    appendTo(result, 'class', ' ', value);
  } else if (name === 'align') {
    appendTo(result, 'class', ' ', `align-${value.toLowerCase()}`);
  } else if (name === 'name' && tag === 'a') {
    if (!result.has('id')) result.set('id', value);
  } else if ((name === 'width' || name === 'height') && !inSvg && tag !== 'svg') {
    const pixels = PIXELS.exec(value)?.[1];
    if (pixels !== undefined && SIZED_ELEMENT.test(tag)) result.set(name, pixels);
  } else if (tag !== 'font') {
    result.set(name, value);
  }
}

function appendTo(result: HtmlAttributes, name: string, separator: string, value: string): void {
  const before = result.get(name);
  result.set(name, typeof before === 'string' ? before + separator + value : value);
}

/** Turns JSX's style object into CSS declarations. */
function cssText(style: object): string {
  const declarations = Object.entries(style).map(([key, value]) => {
    const property = key.startsWith('--') ? key : hyphenate(key);
    const isPixels = typeof value === 'number' && value !== 0 && !UNITLESS_PROPERTY.test(key);
    return `${property}:${value}${isPixels ? 'px' : ''}`;
  });
  return declarations.join(';');
}

/**
 * Whether a URL cannot run a script. Untrusted text may only use relative, web and mail URLs.
 * `media` means that the URL is of an image or the like, which may be a `data:` URL.
 */
export function isSafeUrl(
  url: string,
  { trusted, media }: { trusted: boolean; media: boolean },
): boolean {
  const scheme = schemeOf(url);
  if (scheme === undefined || ALWAYS_SAFE_SCHEMES.has(scheme)) return true;
  if (!trusted) return false;
  return scheme === 'data' ? media : !SCRIPT_SCHEMES.has(scheme);
}

/** Browsers ignore control characters and spaces in a scheme, so this does too. */
function schemeOf(url: string): string | undefined {
  if (!url.includes(':')) return undefined;
  return SCHEME.exec(url.replace(SPACES_AND_CONTROLS, ''))?.[1]?.toLowerCase();
}
