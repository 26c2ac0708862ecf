/** Gives the attributes of each list, such as `{: .note #id }`, to the node that it describes. */
import { ATTRIBUTE_LIST } from '../dialects/attribute-lists.ts';
import { isBlock } from '../tree/blocks.ts';
import {
  type Attribute,
  attribute,
  attributeText,
  type Element,
  element,
  type HeadingNode,
  isBlank,
  isElement,
  type Node,
  valueText,
} from '../tree/nodes.ts';
import { becomeCallout } from './callouts.ts';
import { becomeButtonOrBadge } from './theme-classes.ts';

/** Each list makes an element's classes be read again, so their number has a limit. */
const MAX_ATTRIBUTES = 64;

export function applyAttributeLists(nodes: Node[], parent?: Element | HeadingNode): void {
  for (const node of nodes) {
    if ('children' in node) applyAttributeLists(node.children, node);
  }
  if (!nodes.some((node) => isElement(node, ATTRIBUTE_LIST))) return;

  // The lists that describe the next block.
  let waiting: Attribute[] = [];
  for (const node of nodes.splice(0)) {
    if (!isElement(node, ATTRIBUTE_LIST)) {
      if (waiting.length > 0 && !isBlank(node)) {
        nodes.push(...describe(node, waiting));
        waiting = [];
      }
      nodes.push(node);
      continue;
    }

    const list = attribute(node, 'list')?.value as Attribute[];
    const target = attributeText(node, 'target');
    const previous =
      target === 'previous' ? nodes.findLast((sibling) => !isBlank(sibling)) : undefined;
    if (target === 'next' || (target === 'previous' && !previous)) {
      waiting.push(...list);
    } else if (target === 'inline') {
      nodes.push(...describe(nodes.at(-1), list));
    } else {
      const isAfterBlock = previous && (isBlock(previous) || isComponentNode(previous));
      nodes.push(...describe(isAfterBlock ? previous : parent, list));
    }
  }
  nodes.push(...describe(undefined, waiting));
}

function isComponentNode(node: Node): boolean {
  return node.type === 'element' && node.name.startsWith('.');
}

/** Changes the target in place. If it cannot take the list's id, this returns an anchor for that. */
function describe(target: Node | undefined, list: readonly Attribute[]): Node[] {
  const id = valueText(list.find(({ name }) => name === 'id')?.value);
  if (target?.type === 'heading') {
    target.explicitId = id ?? target.explicitId;
    return [];
  }
  if (target?.type !== 'element' || isComponentNode(target)) {
    return id === undefined ? [] : [element('span', { id })];
  }

  // kramdown replaces a list that is marked `{:toc}` with the table of contents.
  if (list.some(({ name }) => name === 'toc')) {
    Object.assign(target, element('.TOCInline', {}, [], target.span));
    return [];
  }
  if (target.attributes.length >= MAX_ATTRIBUTES) return [];
  target.attributes = [...target.attributes, ...list];
  if (isElement(target, 'p', 'blockquote')) becomeCallout(target);
  becomeButtonOrBadge(target);
  return [];
}
