import { CONTENT_TAB } from '../dialects/indented-blocks.ts';
import { attribute, type Element, element, isBlank, isElement, type Node } from '../tree/nodes.ts';

/** MkDocs has no markup for a group of tabs: it is the tabs that follow one another. */
export function groupContentTabs(nodes: Node[]): void {
  for (const node of nodes) {
    if ('children' in node) groupContentTabs(node.children);
  }
  if (!nodes.some((node) => isElement(node, CONTENT_TAB))) return;

  let group: Element | undefined;
  for (const node of nodes.splice(0)) {
    if (isElement(node, CONTENT_TAB)) {
      if (!group || attribute(node, 'new')) {
        group = element('.Tabs', {}, [], node.span);
        nodes.push(group);
      }
      group.children.push({ ...node, name: '.TabItem' });
    } else if (!group || !isBlank(node)) {
      group = undefined;
      nodes.push(node);
    }
  }
}
