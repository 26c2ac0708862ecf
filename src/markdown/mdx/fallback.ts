/** What is shown in place of a component that is not available. */
import { details } from '../components/asides.ts';
import { fallbackComponent } from '../components/cards.ts';
import type { Component } from '../components/component.ts';
import { isBlock } from '../tree/blocks.ts';
import { attributeText, type Element, element } from '../tree/nodes.ts';

/** The props with which a component shows its children to only some readers. */
const CONDITION_PROPS = ['version', 'platform', 'os'];

function labelOf(node: Element): string | undefined {
  const conditions = CONDITION_PROPS.flatMap((name) => {
    const value = attributeText(node, name);
    return value ? [`${name}: ${value}`] : [];
  });
  return attributeText(node, 'title', 'summary', 'label') || conditions.join(', ') || undefined;
}

/**
 * Shows the children. Blocks keep their title or their condition as a label, or the instructions for
 * two versions would read as one.
 */
export const unavailableComponent: Component = (node, context) => {
  const shown = fallbackComponent(node, context);
  const title = labelOf(node);
  if (shown !== node.children || title === undefined || !shown.some(isBlock)) return shown;
  return details(element('details', { title, open: true }, shown, node.span), context);
};
