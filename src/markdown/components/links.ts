import { withoutParagraphs } from '../tree/blocks.ts';
import { attributeText, type Element, element, lineOf, type Node, text } from '../tree/nodes.ts';
import { type Component, forwardProp, propContent } from './component.ts';

/** The names that different themes give to the prop with a link's URL. */
export const URL_PROPS = ['href', 'url', 'to', 'link'];
const EMBED_URL_PROPS = ['url', 'src'];

/** Makes an `<a>` that leads to a component's URL. */
export function linkFrom(component: Element, content: Node[], className?: string): Element {
  return forwardProp(element('a', { class: className }, content), 'href', component, URL_PROPS);
}

export const link: Component = (node) => [linkFrom(node, withoutParagraphs(node.children))];

export const linkButton: Component = (node) => {
  const variant = attributeText(node, 'variant') ?? 'primary';
  const className = variant === 'primary' ? 'button button-primary' : 'button button-secondary';
  return [linkFrom(node, withoutParagraphs(node.children), className)];
};

/** GitBook's embedded page or file, which is shown as a link to it. */
export const embed: Component = (node) => {
  const hasCaption = lineOf(node.children) !== '';
  const label = hasCaption
    ? withoutParagraphs(node.children)
    : propContent(node, ...EMBED_URL_PROPS);
  const anchor = forwardProp(element('a', {}, label), 'href', node, EMBED_URL_PROPS);
  return [element('p', {}, [anchor])];
};

/** A table of contents inside a page. */
export const inlineContents: Component = (_node, { contents }) => {
  const links = contents().map(({ label, url }) => element('a', { href: url }, [text(label)]));
  const items = links.map((anchor) => element('li', {}, [anchor]));
  return items.length > 0 ? [element('ul', {}, items)] : [];
};
