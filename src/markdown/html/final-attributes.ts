/** Completes an element's attributes: resolves its URLs, makes its id unique, and adds defaults. */
import type { Element } from '../tree/nodes.ts';
import { type HtmlAttributes, htmlAttributes, htmlName, isSafeUrl } from './attributes.ts';
import type { Output } from './output.ts';

const LINK_ATTRIBUTES = new Set(['href', 'xlink:href', 'action', 'formaction', 'cite']);
const MEDIA_ATTRIBUTES = new Set(['src', 'poster', 'data']);

/** Marks an image for one theme: GitHub's `#gh-dark-mode-only`, Material's `#only-dark`, or a plain `#dark`. */
const THEME_FRAGMENT = /#(?:gh-|only-)?(light|dark)(?:-mode-only)?$/;

const DEFAULT_ATTRIBUTES = new Map<string, Record<string, string>>([
  ['img', { alt: '', loading: 'lazy', decoding: 'async' }],
  // A block that scrolls sideways must be reachable by keyboard.
  ['pre', { tabindex: '0' }],
]);

/**
 * Returns the attributes to write, or undefined for the common element that has none. A URL that is
 * unsafe, or that the hooks refuse, is left out.
 */
export function finalAttributes(out: Output, node: Element): HtmlAttributes | undefined {
  const defaults = DEFAULT_ATTRIBUTES.get(node.name);
  if (node.attributes.length === 0 && !defaults && node.name !== 'center') return undefined;

  const attributes = htmlAttributes(node, out.inSvg ?? false);
  if (node.name === 'img') moveThemeToClass(attributes);

  for (const [name, value] of attributes) {
    const final = finalValue(out, node, name, value);
    if (final === undefined) attributes.delete(name);
    else attributes.set(name, final);
  }

  for (const [name, value] of Object.entries(defaults ?? {})) {
    if (typeof attributes.get(name) !== 'string') attributes.set(name, value);
  }
  return attributes;
}

function moveThemeToClass(attributes: HtmlAttributes): void {
  const src = String(attributes.get('src'));
  const match = THEME_FRAGMENT.exec(src);
  if (!match) return;

  const theme = match[1];
  attributes.set('src', src.slice(0, match.index));
  attributes.set('class', `${attributes.get('class') ?? ''} only-${theme}`.trim());
}

/** Returns undefined to leave the attribute out. */
function finalValue(
  out: Output,
  node: Element,
  name: string,
  value: string | true,
): string | true | undefined {
  const trimmed = value === true ? '' : value.trim();
  if (name === 'id') return out.claimId(trimmed);
  if (name === 'srcset' && !trimmed.startsWith('data:')) return resolveSrcset(out, node, trimmed);

  const isLink = LINK_ATTRIBUTES.has(name) || (name === 'src' && node.name === 'iframe');
  if (!isLink && !MEDIA_ATTRIBUTES.has(name)) return value;
  if (trimmed === '') return undefined;
  return resolveUrl(out, node, name, trimmed, isLink ? 'link' : 'image');
}

/** Resolves each image of a list such as `a.png 1x, b.png 2x`. */
function resolveSrcset(out: Output, node: Element, srcset: string): string | undefined {
  const candidates: string[] = [];
  for (const candidate of srcset.split(/,\s+/)) {
    const [url = '', ...descriptors] = candidate.split(/\s+/);
    const resolved = resolveUrl(out, node, 'srcset', url.replace(THEME_FRAGMENT, ''), 'image');
    if (resolved !== undefined) candidates.push([resolved, ...descriptors].join(' '));
  }
  return candidates.join(', ') || undefined;
}

function resolveUrl(
  out: Output,
  node: Element,
  attributeName: string,
  url: string,
  hook: 'link' | 'image',
): string | undefined {
  if (!isSafeUrl(url, { trusted: out.trusted, media: hook === 'image' })) return undefined;
  const written = node.attributes.find(({ name }) => htmlName(name) === attributeName);
  return out.hooks[hook](url, written?.span ?? node.span);
}
