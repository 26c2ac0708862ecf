/** Tabs. The HTML shows every panel under its label, and a browser script makes tabs of them. */
import { paragraphs } from '../tree/blocks.ts';
import {
  attribute,
  attributeText,
  type Element,
  element,
  hasClass,
  type Node,
  text,
  withoutBlanks,
} from '../tree/nodes.ts';
import { type Component, forwardProp, propContent } from './component.ts';

/** What a group says about one of its tabs. */
interface TabEntry {
  label?: unknown;
  value?: unknown;
}

const LABEL_PROPS = ['label', 'title', 'name', 'header', 'value'];
/** The label of a block in a code group: ```` ```sh [npm] ````. */
const BLOCK_LABEL = /\[(.{1,200})\]|\btitle="([^"]{1,200})"/;

/** One panel. Its `data-` attributes carry its props to `tabs`, which is expanded after it. */
export const tabItem: Component = (node) => {
  const attributes = {
    class: 'tab',
    'data-value': attributeText(node, 'value'),
    'data-default': attribute(node, 'default')?.value ?? attributeText(node, 'selected') === 'true',
  };
  const label = labelElement(propContent(node, ...LABEL_PROPS) ?? []);
  const panel = element('div', attributes, [label, ...paragraphs(node.children)]);
  return [forwardProp(panel, 'data-label', node, LABEL_PROPS)];
};

/** A group of panels. With no panel, it is only its children. */
export const tabs: Component = (group) => {
  const entries = tabEntries(group);
  const children: Node[] = [];
  let panelCount = 0;
  for (const child of withoutBlanks(group.children)) {
    if (child.type === 'element' && hasClass(child, 'tab')) {
      children.push(finishPanel(child, panelCount, group, entries));
      panelCount++;
    } else {
      children.push(child);
    }
  }
  if (panelCount === 0) return children;

  const syncKey = attributeText(group, 'syncKey', 'groupId');
  return [element('div', { class: 'tabs', 'data-sync': syncKey }, children)];
};

/** VitePress's `::: code-group`, in which each code block is a tab. */
export const codeGroup: Component = (group, context) => {
  const children = group.children.flatMap((child) => {
    if (child.type !== 'block') return [child];
    const { language = '', meta } = child.block;
    const [, bracketed, title] = BLOCK_LABEL.exec(`${language} ${meta}`) ?? [];
    const label = bracketed ?? title ?? /^[\w+#-]+/.exec(language)?.[0];
    return tabItem(element('.TabItem', { label }, [child]), context);
  });
  return tabs({ ...group, children }, context);
};

/** A group may give the labels: as Docusaurus's `values`, or as `items` in the panels' order. */
function tabEntries(group: Element): TabEntry[] {
  const prop = attribute(group, 'values', 'items')?.value;
  const list = typeof prop === 'string' ? prop.split(',') : prop;
  if (!Array.isArray(list)) return [];
  return list.map((entry: unknown) =>
    typeof entry === 'object' && entry !== null ? entry : { label: entry },
  );
}

/** A panel's label is the one that the group gives, or else its own, or else its number. */
function finishPanel(
  panel: Element,
  index: number,
  group: Element,
  entries: readonly TabEntry[],
): Element {
  const value = attributeText(panel, 'data-value');
  const isDefault =
    attribute(panel, 'data-default')?.value === true ||
    (value !== undefined && value === attributeText(group, 'defaultValue'));

  const entry =
    value === undefined ? entries[index] : entries.find((candidate) => candidate.value === value);
  const groupLabel = typeof entry?.label === 'string' ? entry.label.trim() : undefined;
  const ownLabel = attribute(panel, 'data-label');
  if (groupLabel === undefined && ownLabel) {
    const attributes = [
      { name: 'class', value: 'tab' },
      ownLabel,
      { name: 'data-default', value: isDefault },
    ];
    return { ...element('div', {}, panel.children), attributes };
  }

  const label = groupLabel ?? String(index + 1);
  const children = [labelElement([text(label)]), ...panel.children.slice(1)];
  return element('div', { class: 'tab', 'data-label': label, 'data-default': isDefault }, children);
}

function labelElement(content: Node[]): Element {
  return element('p', { class: 'tab-label' }, content);
}
