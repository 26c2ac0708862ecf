/** Converts links and images, and finds where each URL is written, for reporting a broken one. */
import type * as Mdast from 'mdast';
import type { Span } from '../../model/source.ts';
import { noteAt, unknownAddress } from '../dialects/notes.ts';
import type { Attribute } from '../tree/nodes.ts';
import { addElement, type Conversion } from './conversion.ts';
import { spanOf } from './satteri.ts';

type LinkOrImage = Mdast.Link | Mdast.Image | Mdast.LinkReference | Mdast.ImageReference;
/** The node that has the URL: the link itself, or the definition that it refers to. */
type Target = Mdast.Link | Mdast.Image | Mdast.Definition;

/**
 * Adds a link or an image. With no target, or one that has a variable whose value is unknown, a
 * link leaves its text and an image nothing.
 */
export function addLink(
  conversion: Conversion,
  node: LinkOrImage,
  target: Target | undefined,
): void {
  const isLink = 'children' in node;
  const variable = target && conversion.masks.findNoted(target.url);
  if (variable) {
    conversion.problems.push(
      noteAt(
        variable.span,
        unknownAddress(conversion.source.slice(variable.span.start, variable.span.end)),
      ),
    );
  }
  if (!target || variable) {
    if (isLink) conversion.addNodes(node.children);
    return;
  }

  const { masks, source } = conversion;
  const url = masks.revealUrl(target.url);
  const attributes: Attribute[] = [
    { name: isLink ? 'href' : 'src', value: url, span: urlSpan(target, source) },
  ];
  if (!isLink) attributes.push({ name: 'alt', value: masks.reveal(node.alt ?? '') });
  if (target.title) attributes.push({ name: 'title', value: masks.reveal(target.title) });
  addElement(conversion, isLink ? 'a' : 'img', attributes, node);
}

/** Returns the span of the whole target if its URL is not written literally, as with escapes. */
function urlSpan(target: Target, source: string): Span {
  const whole = spanOf(target);
  const written = source.slice(whole.start, whole.end);

  // The search starts after the link's text, which may repeat the URL.
  const labelEnd = target.type === 'definition' ? written.indexOf(']:') : 0;
  const textEnd = Math.max(written.lastIndexOf(']('), labelEnd);
  const index = written.indexOf(target.url, textEnd);
  if (index < 0) return whole;

  const start = whole.start + index;
  return { start, end: start + target.url.length };
}

/** Returns the first definition of each label. */
export function findDefinitions(root: Mdast.Root): Map<string, Mdast.Definition> {
  const definitions = new Map<string, Mdast.Definition>();
  const pending: (Mdast.RootContent | Mdast.Root)[] = [root];
  // Nodes are visited from last to first, so an earlier definition overwrites a later one.
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'definition') {
      definitions.set(node.identifier, node);
    } else if ('children' in node && node.type !== 'paragraph') {
      for (const child of node.children) pending.push(child);
    }
  }
  return definitions;
}
