/** A pass over the finished tree, for tags that mean what Markdown has its own nodes for. */
import { attributeText, type Element, type HeadingNode, type Node, walk } from '../tree/nodes.ts';

const HEADING_TAG = /^h[1-6]$/;

/** Turns `<h1>` to `<h6>` into headings, and moves titles onto code blocks. It edits in place. */
export function adoptTags(nodes: Node[]): void {
  nodes.forEach((node, index) => {
    if (node.type !== 'element') return;
    adoptTags(node.children);
    if (node.name.length === 2 && HEADING_TAG.test(node.name)) nodes[index] = headingFromTag(node);
    else if (node.name === '.Fragment') passTitleToBlocks(node);
  });
}

function headingFromTag(tag: Element): HeadingNode {
  return {
    type: 'heading',
    depth: Number(tag.name[1]),
    explicitId: attributeText(tag, 'id'),
    id: '',
    text: '',
    children: tag.children,
    span: tag.span,
  };
}

/** GitBook titles a code block by wrapping it in `{% code title="…" %}`, which is a fragment. */
function passTitleToBlocks(fragment: Element): void {
  const title = attributeText(fragment, 'title');
  if (title === undefined) return;
  walk(fragment.children, (child) => {
    if (child.type === 'block') child.block.meta = `title="${title}" ${child.block.meta}`.trim();
  });
}
