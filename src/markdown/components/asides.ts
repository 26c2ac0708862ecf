/** Boxes with a title: asides, also called admonitions or callouts, and collapsible details. */
import type { Strings } from '../../model/strings.ts';
import { paragraphs } from '../tree/blocks.ts';
import {
  attribute,
  attributeText,
  type Element,
  element,
  isBlank,
  isElement,
  type Node,
  text,
} from '../tree/nodes.ts';
import { type Component, propContent } from './component.ts';
import { codeGroup } from './tabs.ts';

interface AsideType {
  /** Which of the theme's four styles it has. */
  tone: 'note' | 'tip' | 'caution' | 'danger';
  /** Without one, the title is the type's name. */
  defaultTitle?: keyof Strings;
}

const ASIDE_TYPES = new Map<string, AsideType>([
  ['note', { tone: 'note', defaultTitle: 'asideNote' }],
  ['default', { tone: 'note', defaultTitle: 'asideNote' }],
  ['secondary', { tone: 'note', defaultTitle: 'asideNote' }],
  ['info', { tone: 'note', defaultTitle: 'asideInfo' }],
  ['tip', { tone: 'tip', defaultTitle: 'asideTip' }],
  ['hint', { tone: 'tip', defaultTitle: 'asideTip' }],
  ['success', { tone: 'tip', defaultTitle: 'asideTip' }],
  ['important', { tone: 'caution', defaultTitle: 'asideImportant' }],
  ['caution', { tone: 'caution', defaultTitle: 'asideCaution' }],
  ['warning', { tone: 'caution', defaultTitle: 'asideWarning' }],
  ['danger', { tone: 'danger', defaultTitle: 'asideDanger' }],
  ['error', { tone: 'danger', defaultTitle: 'asideDanger' }],
  ['notice', { tone: 'note', defaultTitle: 'asideNote' }],
  ['check', { tone: 'tip' }],
  ['done', { tone: 'tip' }],
  ['new', { tone: 'tip' }],
  ['attention', { tone: 'caution' }],
  ['failure', { tone: 'danger' }],
  ['fail', { tone: 'danger' }],
  ['missing', { tone: 'danger' }],
  ['bug', { tone: 'danger' }],
]);

export const aside: Component = (node, { strings }) => {
  const { tone, defaultTitle } = readType(node, strings);
  const { summary, body } = splitSummary(node);
  const title = summary ?? propContent(node, 'title') ?? [text(defaultTitle)];
  const heading = attribute(node, 'no-title')
    ? []
    : [element('p', { class: 'aside-title' }, title)];
  const attributes = { class: `aside aside-${tone}`, role: 'note', id: attributeText(node, 'id') };
  return [element('div', attributes, [...heading, ...paragraphs(body)])];
};

/** An aside that the reader opens, such as MkDocs's `??? note`. */
export const collapsibleAside: Component = (node, context) => {
  const { defaultTitle } = readType(node, context.strings);
  const hasTitle = propContent(node, 'title') !== undefined;
  const title = hasTitle ? [] : [{ name: 'summary', value: defaultTitle }];
  return details({ ...node, attributes: [...node.attributes, ...title] }, context);
};

/** An aside of an unknown type looks like a note, with the type as its default title. */
function readType(
  node: Element,
  strings: Strings,
): { tone: AsideType['tone']; defaultTitle: string } {
  const typeName = (attributeText(node, 'type', 'style', 'color') ?? 'note').toLowerCase();
  const { tone = 'note', defaultTitle } = ASIDE_TYPES.get(typeName) ?? {};
  return { tone, defaultTitle: defaultTitle ? strings[defaultTitle] : capitalize(typeName) };
}

export const details: Component = (node, { strings }) => {
  const { summary, body } = splitSummary(node);
  const title = summary ?? propContent(node, 'summary', 'title') ?? [text(strings.detailsSummary)];
  const attributes = {
    class: 'details',
    id: attributeText(node, 'id'),
    open: attribute(node, 'open')?.value,
  };
  return [element('details', attributes, [element('summary', {}, title), ...paragraphs(body)])];
};

/** What `:::type` becomes. Every type but those named here is an aside. */
export const directive: Component = (node, context) => {
  switch (attributeText(node, 'type')) {
    case 'code-group':
      return codeGroup({ ...node, children: splitSummary(node).body }, context);
    case 'raw':
    case 'v-pre':
      return splitSummary(node).body;
    case 'details':
      return details(node, context);
    default:
      return aside(node, context);
  }
};

/** Separates the content of a `<summary>` child, which is also where a directive's title is. */
function splitSummary({ children }: Element): { summary: Node[] | undefined; body: Node[] } {
  const summary = children.find((child) => isElement(child, 'summary'));
  // A summary is empty if the other theme's CSS gave it its text.
  const title = summary?.children.every(isBlank) ? undefined : summary?.children;
  return { summary: title, body: children.filter((child) => child !== summary) };
}

function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
