import { isBlock, paragraphs, withoutParagraphs } from '../tree/blocks.ts';
import { isComponent, TEXT_ELEMENTS } from '../tree/html-elements.ts';
import { type Element, isBlank, type Node } from '../tree/nodes.ts';
import { type Component, type ComponentContext, details } from './components.ts';

export interface ExpandContext extends ComponentContext {
  /** Undefined for a component of the page's own, which stays in the tree. */
  component(node: Element): Component | undefined;
}

/** A copy of the nodes in which built-in components are plain elements, and paragraphs stand only where HTML allows. */
export function expand(nodes: readonly Node[], context: ExpandContext, inText = false): Node[] {
  const result: Node[] = [];
  for (const node of nodes) {
    if (node.type === 'heading') {
      result.push({ ...node, children: expand(node.children, context, true) });
    } else if (node.type !== 'element') result.push(node);
    else for (const made of expandElement(node, context, inText)) result.push(made);
  }
  return inText ? withoutParagraphs(result) : result;
}

function expandElement(node: Element, context: ExpandContext, inText: boolean): Node[] {
  if (isComponent(node.name)) {
    const component = context.component(node);
    const filled = { ...node, children: expand(node.children, context) };
    return component ? component(filled, context) : [filled];
  }
  const children = expand(
    node.children,
    context,
    node.name !== 'p' && (inText || TEXT_ELEMENTS.has(node.name)),
  );
  if (node.name === 'details') return details({ ...node, children }, context);
  if (node.name !== 'p') return [{ ...node, children }];
  if (children.some(isBlock)) return paragraphs(children, node);
  return children.every(isBlank) && node.attributes.length === 0 ? [] : [{ ...node, children }];
}
