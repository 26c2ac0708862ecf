import { attributeText, type Node, walk } from '../tree/nodes.ts';

/** Makes headings of the `<h2>` and the like written as tags, and gives the title of GitBook's `{% code %}` to its block. */
export function adoptTags(nodes: Node[]): void {
  nodes.forEach((node, index) => {
    if (node.type !== 'element') return;
    adoptTags(node.children);
    if (node.name.length === 2 && /^h[1-6]$/.test(node.name)) {
      const { children, span } = node;
      nodes[index] = {
        type: 'heading',
        depth: Number(node.name[1]),
        explicitId: attributeText(node, 'id'),
        id: '',
        text: '',
        children,
        span,
      };
    }
    const title = node.name === '.Fragment' ? attributeText(node, 'title') : undefined;
    if (title === undefined) return;
    walk(node.children, (child) => {
      if (child.type === 'block') child.block.meta = `title="${title}" ${child.block.meta}`.trim();
    });
  });
}
