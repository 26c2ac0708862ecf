/** Boxes with a title: asides, also called admonitions or callouts, and collapsible details. */
import type { Strings } from '../../model/strings.ts';
import { paragraphs } from '../tree/blocks.ts';
import {
  attribute,
  attributeText,
  type Element,
  element,
  isElement,
  type Node,
  text,
} from '../tree/nodes.ts';
import { type Component, propContent } from './component.ts';

interface AsideType {
  /** Which of the theme's four styles it has. */
  tone: 'note' | 'tip' | 'caution' | 'danger';
  defaultTitle: keyof Strings;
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
]);

/** An aside of an unknown type looks like a note, with the type as its default title. */
export const aside: Component = (node, { strings }) => {
  const typeName = (attributeText(node, 'type', 'style') ?? 'note').toLowerCase();
  const type = ASIDE_TYPES.get(typeName);
  const tone = type?.tone ?? 'note';
  const defaultTitle = type ? strings[type.defaultTitle] : capitalize(typeName);

  const { summary, body } = splitSummary(node);
  const title = summary ?? propContent(node, 'title') ?? [text(defaultTitle)];
  const children = [element('p', { class: 'aside-title' }, title), ...paragraphs(body)];
  return [element('div', { class: `aside aside-${tone}`, role: 'note' }, children)];
};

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
  return { summary: summary?.children, body: children.filter((child) => child !== summary) };
}

function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
