/** Converts headings, both real ones and the block masks that are disguised as headings. */
import type * as Mdast from 'mdast';
import { type Hidden, isBlockMask, maskedFence } from '../dialects/masks.ts';
import { element, type HeadingNode, isBlank, type Node } from '../tree/nodes.ts';
import type { Conversion } from './conversion.ts';
import { addHidden, addText } from './inline.ts';
import { spanOf } from './satteri.ts';

/** Docusaurus lets a heading end with its id in an MDX or HTML comment: `<!-- #id -->`. */
const ID_IN_COMMENT = /(?:\{\/\*|<!--) *#([^\s*]+?) *(?:\*\/\}|-->)\s*$/;

export function addHeading(conversion: Conversion, node: Mdast.Heading): void {
  const [first] = node.children;
  if (first?.type === 'text' && isBlockMask(first.value)) {
    addBlockMask(conversion, node, first.value);
    return;
  }

  const heading: HeadingNode = {
    type: 'heading',
    depth: node.depth,
    explicitId: explicitIdOf(conversion, node),
    id: '',
    text: '',
    children: [],
    span: spanOf(node),
  };
  conversion.builder.addContainer(heading, () => conversion.addNodes(node.children));
}

function explicitIdOf({ source, masks }: Conversion, node: Mdast.Heading): string | undefined {
  // Sätteri puts the id of `## Title {#id}` here.
  const data = node.data as { hProperties?: { id?: unknown } } | undefined;
  const id = data?.hProperties?.id;
  if (typeof id === 'string') return masks.reveal(id);

  const { start, end } = spanOf(node);
  return ID_IN_COMMENT.exec(source.slice(start, end))?.[1];
}

/** `firstText` is the value of the heading's first child, which starts with the mask. */
function addBlockMask(conversion: Conversion, node: Mdast.Heading, firstText: string): void {
  const fence = maskedFence(firstText);
  if (fence !== undefined) {
    conversion.builder.close(fence);
    return;
  }
  const [hidden] = conversion.masks.split(firstText);
  if (typeof hidden !== 'object') return;

  // The element of an indented block is already open: it is the list item around this heading.
  if (hidden.meaning.kind !== 'indented') addHidden(conversion, hidden);
  addTitle(conversion, node, firstText, hidden);
}

/** Adds the rest of a line such as `:::note Title` to the element that it opens, as a summary. */
function addTitle(
  conversion: Conversion,
  node: Mdast.Heading,
  firstText: string,
  { meaning, span: maskSpan }: Hidden,
): void {
  const titleEnd = 'titleEnd' in meaning ? meaning.titleEnd : undefined;
  if (titleEnd === undefined) return;

  const { builder } = conversion;
  const span = spanOf(node);
  const maskLength = maskSpan.end - spanOf(node.children[0] ?? node).start;
  const title: Node[] = [];
  builder.collectInto(title, span.start, () => {
    addText(conversion, firstText.slice(maskLength).trimStart(), span);
    conversion.addNodes(node.children.slice(1));
  });

  // The mask covers the opening bracket or quote, but not the closing one.
  const last = title.at(-1);
  if (titleEnd && last?.type === 'text' && last.value.endsWith(titleEnd)) {
    last.value = last.value.slice(0, -1);
  }
  if (!title.every(isBlank)) builder.add(element('summary', {}, title));
}
