/** What a built-in component is, and the ways in which components read their props. */
import type { Link } from '../../model/site.ts';
import type { Strings } from '../../model/strings.ts';
import { attribute, type Element, type Node, text, valueText } from '../tree/nodes.ts';

export interface ComponentContext {
  strings: Strings;
  /** Returns links to the document's headings. */
  contents(): Link[];
  /** Returns links to the pages below this one. */
  childPages(): (Link & { description?: string })[];
}

/** Turns a component's element into HTML elements. Its children are already expanded. */
export type Component = (node: Element, context: ComponentContext) => Node[];

/**
 * Returns the nodes that display the first of the named props: its text, or its expression if only
 * the page's script knows the value. Returns undefined if the prop is missing or empty.
 */
export function propContent(node: Element, ...names: string[]): Node[] | undefined {
  const prop = attribute(node, ...names);
  const value = valueText(prop?.value);
  if (value !== undefined) return value === '' ? undefined : [text(value)];
  return prop?.code && [{ type: 'expression', code: prop.code, span: node.span }];
}

/**
 * Returns a copy of `target` with the first of a component's named props as its attribute `name`.
 * The attribute keeps the prop's expression and position, so a broken link is reported there.
 */
export function forwardProp(
  target: Element,
  name: string,
  component: Element,
  propNames: readonly string[],
): Element {
  const prop = attribute(component, ...propNames);
  const attributes = prop ? [{ ...prop, name }, ...target.attributes] : target.attributes;
  return { ...target, attributes, span: component.span };
}
