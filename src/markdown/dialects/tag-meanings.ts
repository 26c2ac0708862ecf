/** What each template tag and shortcode becomes: a built-in component, text or nothing. */
import type { Span } from '../../model/source.ts';
import { emptyElement, type Node, text, valueText } from '../tree/nodes.ts';
import { type Arguments, readArguments } from './arguments.ts';
import { type Meaning, type Note, NOTHING } from './masks.ts';
import { ICON_NOTE, leftOut } from './notes.ts';

export interface TemplateTag {
  syntax: 'liquid' | 'hugo' | 'mdbook';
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
  /** The named argument that is the component's title. */
  titleArgument?: string;
  note?: Note;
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
  ['admonition', { component: '.Aside', firstArgument: 'type' }],
  ['pageinfo', { component: '.Aside' }],
  ['tabpane', { component: '.Tabs' }],
  ['hextra/feature-grid', { component: '.CardGrid' }],
  ['hextra/feature-card', { component: '.Card' }],
  ['filetree/container', { component: '.FileList' }],
  ['filetree/folder', { component: '.FolderEntry' }],
  ['filetree/file', { component: '.FileEntry' }],
  ['updates', { component: '.Fragment' }],
  ['update', { component: '.Card', titleArgument: 'date' }],
  ['prompt', { component: '.Card', titleArgument: 'description' }],
  ['pdf', { component: '.Embed', firstArgument: 'url' }],
  ['youtube', { component: '.YouTube', firstArgument: 'id' }],
  ['vimeo', { component: '.Vimeo', firstArgument: 'id' }],
  ['icon', { component: '.Icon', note: ICON_NOTE }],
]);

/** Starts the closer of a template tag, so that it differs from that of an HTML tag. */
export const TAG_CLOSER_PREFIX = '%';

const TITLE_NOTE: Note = {
  topic: 'page title',
  message:
    "`{{#title}}` is left out, and the browser's tab shows the page's own title. " +
    'To change that, set `title` in the front matter.',
};

/**
 * Returns undefined for a tag that stays on the page as text. `isPaired` says whether the page has
 * a closing tag of this name; if not, the tag has no children.
 */
export function meaningOfTag(tag: TemplateTag, span: Span, isPaired: boolean): Meaning | undefined {
  const { syntax, name } = tag;
  if (syntax === 'liquid' && name === 'raw') return NOTHING;

  if (syntax === 'mdbook' && name === 'title') return { ...NOTHING, note: TITLE_NOTE };

  const { named, positional } = readArguments(tag.rest.replace(/\s\/$/, ''));
  const link = linkNode(tag, { named, positional }, span);
  if (link) return { kind: 'nodes', nodes: [link] };

  const known = TAG_COMPONENTS.get(name) ?? unknownComponent(tag);
  if (!known) return undefined;
  const closer = TAG_CLOSER_PREFIX + name;
  if (tag.isClosing) return { kind: 'close', closer };

  const { component, firstArgument, titleArgument, note } = known;
  const attributes = named.map((given) =>
    given.name === titleArgument ? { ...given, name: 'title' } : given,
  );
  if (firstArgument !== undefined && positional.length > 0) {
    attributes.push({ name: firstArgument, value: positional[0] });
  }

  const hasChildren = isPaired && !tag.rest.endsWith('/');
  if (hasChildren) return { kind: 'open', name: component, closer, attributes, note };
  return { kind: 'nodes', nodes: [emptyElement(component, attributes, span)], note };
}

/** Returns the path or the symbol reference that a linking tag gives, or undefined for others. */
function linkNode(
  { syntax, name }: TemplateTag,
  { named, positional }: Arguments,
  span: Span,
): Node | undefined {
  const path = valueText(named.find((argument) => argument.name === 'path')?.value);
  const [target = path, ...words] = positional;
  if (target === undefined) return undefined;
  if (syntax === 'liquid') {
    return name === 'link' ? text(`/${target.replace(/^\//, '')}`) : undefined;
  }
  if (syntax === 'mdbook') return undefined;
  if (/^(?:rel)?ref$/i.test(name)) return text(target);
  if (name !== 'api') return undefined;

  const label = words.join(' ') || target;
  return { type: 'reference', form: 'explicit', text: target, label, span };
}

/**
 * An unknown shortcode or a Liquid `include` leaves only its children. Other tags, such as
 * `{% if %}`, have no component and stay as text.
 */
function unknownComponent({ syntax, name }: TemplateTag): TagComponent | undefined {
  if (syntax !== 'hugo' && name !== 'include') return undefined;
  const note = leftOut(syntax === 'hugo' ? 'shortcode' : 'template tag', name);
  return { component: '.Unknown', note };
}
