/** Marks the children that go to a named slot of an Astro component, as `<b slot="icon">` does. */
import type { Component } from '../components/component.ts';
import { isComponent } from '../tree/html-elements.ts';
import {
  attributeText,
  type Element,
  element,
  isBlank,
  isElement,
  type Node,
} from '../tree/nodes.ts';

/** The element around such a child. No page can write this name. */
export const NAMED_SLOT = '.slot';

function slotNameOf(node: Node): string | undefined {
  return node.type === 'element' ? attributeText(node, 'slot') : undefined;
}

function inSlot(name: string, nodes: Node[]): Element {
  return element(NAMED_SLOT, { name }, nodes);
}

/** A tag with its text on one line is parsed as part of a paragraph, from which it is taken out. */
function liftNamed(node: Node): Node[] {
  if (!isElement(node, 'p') || slotNameOf(node) !== undefined) return [node];
  const isNamed = (child: Node): boolean =>
    isElement(child, NAMED_SLOT) || slotNameOf(child) !== undefined;
  const rest = node.children.filter((child) => !isNamed(child));
  const paragraph = rest.every(isBlank) ? [] : [{ ...node, children: rest }];
  return [...node.children.filter(isNamed), ...paragraph];
}

export class NamedSlots {
  /** Components lose their attributes when they are expanded, so these are known beforehand. */
  readonly #namedComponents = new Map<Node, string>();

  /** Returns what expands one of the author's components. Call it before expanding the children. */
  parent(node: Element): Component {
    for (const child of node.children.flatMap(liftNamed)) {
      const name = slotNameOf(child);
      const isExpanded = child.type === 'element' && isComponent(child.name);
      if (isExpanded && name !== undefined) this.#namedComponents.set(child, name);
    }
    return (expanded) => {
      const children = expanded.children.flatMap(liftNamed).map((child) => {
        const name = slotNameOf(child);
        return name === undefined ? child : inSlot(name, [child]);
      });
      return [{ ...expanded, children }];
    };
  }

  /** Returns `component`, changed to mark its result if the node goes to a named slot. */
  keepingName(node: Element, component: Component): Component {
    const name = this.#namedComponents.get(node);
    if (name === undefined) return component;
    return (expanded, context) => [inSlot(name, component(expanded, context))];
  }
}
