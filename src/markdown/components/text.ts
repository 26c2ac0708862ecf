/** Components that show a piece of text, given as a prop or as their children. */
import { isBlock, withoutParagraphs } from '../tree/blocks.ts';
import { attributeText, element } from '../tree/nodes.ts';
import { type Component, propContent } from './component.ts';

const BADGE_VARIANTS = new Set(['note', 'tip', 'caution', 'danger', 'success']);

export const badge: Component = (node) => {
  const requested = attributeText(node, 'variant', 'type') ?? '';
  const variant = BADGE_VARIANTS.has(requested) ? requested : 'default';
  const content = propContent(node, 'text', 'content') ?? withoutParagraphs(node.children);
  return [element('span', { class: `badge badge-${variant}` }, content)];
};

/**
 * Shows, without highlighting, code whose text only the page's script knows. Any other `<Code>` has
 * already become a code block: see parse/code-component.ts.
 */
export const plainCode: Component = (node) => {
  const content =
    propContent(node, 'code') ??
    withoutParagraphs(node.children).filter((child) => !isBlock(child));
  return [element('pre', {}, [element('code', {}, content)])];
};
