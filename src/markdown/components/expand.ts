/** The first step of rendering: replaces built-in components with HTML elements. */
import { isBlock, paragraphs, withoutParagraphs } from '../tree/blocks.ts';
import { isComponent, TEXT_ELEMENTS } from '../tree/html-elements.ts';
import { type Element, isBlank, type Node } from '../tree/nodes.ts';
import { details } from './asides.ts';
import type { Component, ComponentContext } from './component.ts';
import { media, youTube } from './videos.ts';

/** The HTML elements that need more than their own tag. */
const COMPONENTS_BY_TAG = new Map([
  ['details', details],
  ['iframe', media],
  ['video', media],
  ['audio', media],
  ['img', media],
  ['lite-youtube', youTube],
]);

export interface ExpandContext extends ComponentContext {
  /** Returns undefined for one of the author's own components, which stays in the tree. */
  componentFor(node: Element): Component | undefined;
}

/**
 * Returns a copy of the nodes in which built-in components are expanded, innermost first, and
 * paragraphs are only where HTML allows them. `inline` means that the parent allows none.
 */
export function expand(nodes: readonly Node[], context: ExpandContext, inline = false): Node[] {
  const result: Node[] = [];
  for (const node of nodes) {
    if (node.type === 'element') {
      for (const expanded of expandElement(node, context, inline)) result.push(expanded);
    } else if (node.type === 'heading') {
      result.push({ ...node, children: expand(node.children, context, true) });
    } else {
      result.push(node);
    }
  }
  return inline ? withoutParagraphs(result) : result;
}

function expandElement(node: Element, context: ExpandContext, inline: boolean): Node[] {
  if (isComponent(node.name)) return expandComponent(node, context);
  if (node.name === 'p') return expandParagraph(node, context);

  const children = expand(node.children, context, inline || TEXT_ELEMENTS.has(node.name));
  const expanded = { ...node, children };
  return COMPONENTS_BY_TAG.get(node.name)?.(expanded, context) ?? [expanded];
}

function expandComponent(node: Element, context: ExpandContext): Node[] {
  const component = context.componentFor(node);
  const expanded = { ...node, children: expand(node.children, context) };
  return component ? component(expanded, context) : [expanded];
}

/** Splits a paragraph around the blocks that it now contains, and drops it if it is empty. */
function expandParagraph(paragraph: Element, context: ExpandContext): Node[] {
  const children = expand(paragraph.children, context);
  if (children.some(isBlock)) return paragraphs(children, paragraph);

  const isEmpty = children.every(isBlank) && paragraph.attributes.length === 0;
  return isEmpty ? [] : [{ ...paragraph, children }];
}
