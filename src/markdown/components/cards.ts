import { paragraphs } from '../tree/blocks.ts';
import {
  attribute,
  type Element,
  element,
  hasClass,
  type Node,
  text,
  withoutBlanks,
} from '../tree/nodes.ts';
import { type Component, propContent } from './component.ts';
import { linkFrom, URL_PROPS } from './links.ts';

const LINK_CARD_CLASS = 'card link-card';
const STYLE_ELEMENT = /<(code|b|i|em|strong|kbd|sub|sup)>([^<>]{1,300})<\/\1>/g;

/** A card with a URL is a link card, whose title is the link. */
export const card: Component = (node) => {
  const isLink = hasUrl(node);
  const description = paragraphs(
    propContent(node, 'description', 'subtitle')?.flatMap(withStyleTags) ?? [],
  );
  const children = paragraphs([...description, ...node.children]);

  const title = propContent(node, 'title', 'label', ...URL_PROPS)?.flatMap(withStyleTags);
  if (title) {
    const content = isLink ? [linkFrom(node, title)] : title;
    children.unshift(element('p', { class: 'card-title' }, content));
  }
  return [element('div', { class: isLink ? LINK_CARD_CLASS : 'card' }, children)];
};

export const cardGrid: Component = (node) => [
  element('div', { class: 'card-grid' }, paragraphs(node.children)),
];

/** Docusaurus's grid with a card for each page below this one. */
export const docCardList: Component = (node, context) => {
  const cards = context.childPages().flatMap(({ label, url, description }) => {
    const props = { title: label, href: url, description };
    return card(element('LinkCard', props, [], node.span), context);
  });
  return cardGrid({ ...node, children: cards }, context);
};

/**
 * Replaces a component that is not available, and shows only its children. But one with a title and
 * a URL is most likely a link card, and one that holds only link cards is most likely their grid.
 */
export const fallbackComponent: Component = (node, context) => {
  if (attribute(node, 'title') && hasUrl(node)) return card(node, context);

  const children = withoutBlanks(node.children);
  const isGrid = children.length > 1 && children.every((child) => hasClass(child, LINK_CARD_CLASS));
  return isGrid ? cardGrid(node, context) : node.children;
};

function hasUrl(node: Element): boolean {
  return attribute(node, ...URL_PROPS) !== undefined;
}

/** Starlight's cards take HTML in their props. Only the tags that style words are read. */
function withStyleTags(node: Node): Node[] {
  if (node.type !== 'text') return [node];
  const nodes: Node[] = [];
  let end = 0;
  for (const { 0: whole, 1: name = '', 2: words = '', index } of node.value.matchAll(
    STYLE_ELEMENT,
  )) {
    nodes.push(text(node.value.slice(end, index)), element(name, {}, [text(words)]));
    end = index + whole.length;
  }
  return [...nodes, text(node.value.slice(end))];
}
