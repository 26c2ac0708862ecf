/** Components that show a piece of text, given as a prop or as their children. */
import { isBlock, withoutParagraphs } from '../tree/blocks.ts';
import { attributeText, element } from '../tree/nodes.ts';
import { type Component, propContent } from './component.ts';
import { linkFrom } from './links.ts';

const BADGE_VARIANTS = new Set(['note', 'tip', 'caution', 'danger', 'success']);
const VARIANTS_BY_ALIAS = new Map([
  ['info', 'note'],
  ['warning', 'caution'],
  ['error', 'danger'],
]);

export const badge: Component = (node) => {
  const requested = attributeText(node, 'variant', 'type') ?? '';
  const variant = BADGE_VARIANTS.has(requested)
    ? requested
    : (VARIANTS_BY_ALIAS.get(requested) ?? 'default');
  const content = propContent(node, 'text', 'content') ?? withoutParagraphs(node.children);
  const label = element('span', { class: `badge badge-${variant}` }, content);
  return [attributeText(node, 'link') === undefined ? label : linkFrom(node, [label])];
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
