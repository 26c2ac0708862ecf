/** What each Liquid tag and Hugo shortcode becomes: a built-in component, text or nothing. */
import type { Span } from '../../model/source.ts';
import { emptyElement, type Node, text } from '../tree/nodes.ts';
import { readArguments } from './arguments.ts';
import { type Meaning, NOTHING } from './masks.ts';

export interface TemplateTag {
  syntax: 'liquid' | 'hugo';
  /** The name, without the `end` or `/` of a closing tag. */
  name: string;
  isClosing: boolean;
  /** All that follows the name. */
  rest: string;
}

interface TagComponent {
  component: string;
  /** The attribute that takes the tag's first positional argument. */
  firstArgument?: string;
}

const TAG_COMPONENTS = new Map<string, TagComponent>([
  ['hint', { component: '.Aside', firstArgument: 'type' }],
  ['callout', { component: '.Aside', firstArgument: 'type' }],
  ['notice', { component: '.Aside', firstArgument: 'type' }],
  ['alert', { component: '.Aside', firstArgument: 'type' }],
  ['tabs', { component: '.Tabs' }],
  ['tab', { component: '.TabItem', firstArgument: 'label' }],
  ['details', { component: '.Details', firstArgument: 'summary' }],
  ['expand', { component: '.Details', firstArgument: 'summary' }],
  ['stepper', { component: '.Steps' }],
  ['steps', { component: '.Steps' }],
  ['step', { component: 'li' }],
  ['cards', { component: '.CardGrid' }],
  ['card', { component: '.Card', firstArgument: 'title' }],
  ['columns', { component: '.Fragment' }],
  ['column', { component: '.Fragment' }],
  ['content-ref', { component: '.Fragment' }],
  ['code', { component: '.Fragment' }],
  ['badge', { component: '.Badge', firstArgument: 'text' }],
  ['embed', { component: '.Embed', firstArgument: 'url' }],
  ['file', { component: '.Embed', firstArgument: 'url' }],
  ['figure', { component: '.Figure', firstArgument: 'src' }],
]);

/** Starts the element name of a tag that has no component. No JSX name can start like this. */
export const UNKNOWN_TAG_PREFIX = '%.';

/**
 * Returns undefined for a tag that stays on the page as text. `isPaired` says whether the page has
 * a closing tag of this name; if not, the tag has no children.
 */
export function meaningOfTag(tag: TemplateTag, span: Span, isPaired: boolean): Meaning | undefined {
  const { syntax, name } = tag;
  if (syntax === 'liquid' && name === 'raw') return NOTHING;

  const { named, positional } = readArguments(tag.rest);
  const link = linkNode(tag, positional, span);
  if (link) return { kind: 'nodes', nodes: [link] };

  const known = TAG_COMPONENTS.get(name) ?? unknownComponent(tag);
  if (!known) return undefined;
  const closer = `%${name}`;
  if (tag.isClosing) return { kind: 'close', closer };

  const { component, firstArgument } = known;
  const attributes = [...named];
  if (firstArgument !== undefined && positional.length > 0) {
    attributes.push({ name: firstArgument, value: positional[0] });
  }

  const hasChildren = isPaired && !tag.rest.endsWith('/');
  if (hasChildren) return { kind: 'open', name: component, closer, attributes };
  return { kind: 'nodes', nodes: [emptyElement(component, attributes, span)] };
}

/** Returns the path or the symbol reference that a linking tag gives, or undefined for others. */
function linkNode(
  { syntax, name }: TemplateTag,
  [target, ...words]: readonly string[],
  span: Span,
): Node | undefined {
  if (target === undefined) return undefined;
  if (syntax === 'liquid') {
    return name === 'link' ? text(`/${target.replace(/^\//, '')}`) : undefined;
  }
  if (name === 'ref' || name === 'relref') return text(target);
  if (name !== 'api') return undefined;

  const label = words.join(' ') || target;
  return { type: 'reference', form: 'explicit', text: target, label, span };
}

/**
 * An unknown shortcode or a Liquid `include` becomes a component that rendering will report. Other
 * Liquid tags, such as `{% if %}`, have none and stay as text.
 */
function unknownComponent({ syntax, name }: TemplateTag): TagComponent | undefined {
  if (syntax === 'liquid' && name !== 'include') return undefined;
  return { component: UNKNOWN_TAG_PREFIX + name };
}
