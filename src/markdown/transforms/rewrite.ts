import type { Node } from '../tree/nodes.ts';

/**
 * Replaces nodes in place, children before their parent. `replacement` returns undefined to keep a
 * node. What it returns is not visited again.
 */
export function rewrite(nodes: Node[], replacement: (node: Node) => Node[] | undefined): void {
  for (const node of nodes.splice(0)) {
    if ('children' in node) rewrite(node.children, replacement);
    for (const result of replacement(node) ?? [node]) nodes.push(result);
  }
}
