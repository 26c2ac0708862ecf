import type { Document } from '../markdown/document.ts';
import { attributeText, walk } from '../markdown/tree/nodes.ts';

/** Marks the blocks of code groups, so that a block does not repeat the label of its tab. */
export function markTabs({ nodes, blocks }: Document): void {
  if (!blocks.some(({ language = '', meta }) => `${language}${meta}`.includes('['))) return;
  walk(nodes, (node) => {
    if (node.type !== 'element' || attributeText(node, 'type') !== 'code-group') return;
    for (const child of node.children) {
      if (child.type === 'block') child.block.isTab = true;
    }
  });
}
