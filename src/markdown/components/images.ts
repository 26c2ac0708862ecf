import { attribute, attributeText, element } from '../tree/nodes.ts';
import { type Component, forwardProp, propContent } from './component.ts';

const THEMES = ['light', 'dark'] as const;
type ThemedSources = { light?: unknown; dark?: unknown } | null | undefined;

export const image: Component = (node) => {
  const sized = element('img', {
    width: attributeText(node, 'width'),
    height: attributeText(node, 'height'),
    class: attributeText(node, 'class', 'className'),
  });
  const withAlt = forwardProp(sized, 'alt', node, ['alt']);
  return [forwardProp(withAlt, 'src', node, ['src', 'img'])];
};

/** Docusaurus's pair of images, of which the style sheet shows the one for the reader's theme. */
export const themedImage: Component = (node) => {
  const sources = attribute(node, 'sources')?.value as ThemedSources;
  const alt = attributeText(node, 'alt');
  return THEMES.map((theme) =>
    element('img', { src: sources?.[theme], alt, class: `only-${theme}` }, [], node.span),
  );
};

export const figure: Component = (node, context) => {
  const children = image(node, context);
  const caption = propContent(node, 'caption', 'title');
  if (caption) children.push(element('figcaption', {}, caption));
  return [element('figure', {}, children)];
};
