/** From attributes as authors write them, in HTML or JSX, to those of valid HTML. */
import type { Element } from '../tree/nodes.ts';

const JSX_NAMES = new Map([
  ['className', 'class'],
  ['htmlFor', 'for'],
  ['xlinkHref', 'xlink:href'],
]);
const SVG_CAMEL_CASE =
  /^(?:viewBox|preserveAspectRatio|\w+Units|(?:gradient|pattern)Transform|marker[WH]\w+|ref[XY]|stdDeviation)$/;
const SVG_HYPHENATED = /^(?:stroke|fill|clip|stop|font|text|dominant|marker)[A-Z]/;
/** Obsolete ones, and those that only Kramdown or JSX reads. */
const DROPPED = new Set([
  ...'valign border cellpadding cellspacing bgcolor frameborder scrolling hspace vspace nowrap clear'.split(
    ' ',
  ),
  ...'markdown key ref slot children'.split(' '),
]);
const UNITLESS =
  /^(?:--|(?:flex\w*|grid\w*|fontWeight|lineHeight|opacity|order|zIndex|zoom|scale|aspectRatio)$)/;
const SIZED = /^(?:img|video|iframe|canvas|embed|object|source|input)$/;

const hyphenate = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

export function htmlName(name: string): string {
  if (SVG_CAMEL_CASE.test(name)) return name;
  return JSX_NAMES.get(name) ?? (SVG_HYPHENATED.test(name) ? hyphenate(name) : name.toLowerCase());
}

function styleText(style: object): string {
  const declarations = Object.entries(style).map(([key, value]) => {
    const unit = typeof value === 'number' && value !== 0 && !UNITLESS.test(key) ? 'px' : '';
    return `${key.startsWith('--') ? key : hyphenate(key)}:${value}${unit}`;
  });
  return declarations.join(';');
}

/** The attributes whose values are known. `true` stands for one that has no value. */
export function htmlAttributes(
  { name: tag, attributes }: Element,
  inSvg: boolean,
): Map<string, string | true> {
  const result = new Map<string, string | true>();
  const append = (name: string, separator: string, value: string): void => {
    const before = result.get(name);
    result.set(name, typeof before === 'string' ? before + separator + value : value);
  };
  if (tag === 'center') result.set('class', 'align-center');
  for (const { name: written, value } of attributes) {
    const name = htmlName(written);
    if (
      value === undefined ||
      value === null ||
      !/^[a-z][\w:.-]*$/i.test(name) ||
      DROPPED.has(name) ||
      typeof value === 'function'
    ) {
      continue;
    }
    if (typeof value === 'boolean' && !name.startsWith('aria-')) {
      if (value) result.set(name, true);
    } else if (name === 'style') {
      append(name, ';', typeof value === 'object' ? styleText(value) : String(value));
    } else if (name === 'class') append(name, ' ', String(value));
    else if (name === 'align') append('class', ' ', `align-${String(value).toLowerCase()}`);
    else if (name === 'name' && tag === 'a') result.set('id', result.get('id') ?? String(value));
    else if ((name === 'width' || name === 'height') && !inSvg && tag !== 'svg') {
      const pixels = /^(\d+)(?:px)?$/.exec(String(value))?.[1];
      if (pixels !== undefined && SIZED.test(tag)) result.set(name, pixels);
    } else if (tag !== 'font') result.set(name, String(value));
  }
  return result;
}

/** Browsers ignore control characters and spaces in a scheme. */
function schemeOf(url: string): string | undefined {
  return /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/[^!-\uFFFF]/g, ''))?.[1]?.toLowerCase();
}

/** Whether a URL can run no script. A stranger's may only be of the web or of mail. */
export function isSafeUrl(
  url: string,
  { trusted, media }: { trusted: boolean; media: boolean },
): boolean {
  const scheme = url.includes(':') ? schemeOf(url) : undefined;
  if (scheme === undefined || /^(?:https?|mailto)$/.test(scheme)) return true;
  return trusted && (scheme === 'data' ? media : !/^(?:javascript|vbscript)$/.test(scheme));
}
