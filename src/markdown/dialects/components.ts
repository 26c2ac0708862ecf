/** The components of Starlight, Docusaurus and their kin, as plain elements. */
import type { Link } from '../../model/site.ts';
import type { Strings } from '../../model/strings.ts';
import { isBlock, paragraphs, withoutParagraphs } from '../tree/blocks.ts';
import {
  attribute,
  attributeText,
  type Element,
  element,
  isBlank,
  isElement,
  lineOf,
  type Node,
  text,
} from '../tree/nodes.ts';
import { fileTree } from './file-tree.ts';

export interface ComponentContext {
  strings: Strings;
  /** Links to the document's headings. */
  contents(): Link[];
  /** Links to the pages below this one. */
  childPages(): (Link & { description?: string })[];
}

/** Gets an element whose children are already plain. */
export type Component = (node: Element, context: ComponentContext) => Node[];

type Tone = 'note' | 'tip' | 'caution' | 'danger';
const ASIDES = new Map<string, [Tone, keyof Strings]>([
  ['note', ['note', 'asideNote']],
  ['default', ['note', 'asideNote']],
  ['secondary', ['note', 'asideNote']],
  ['info', ['note', 'asideInfo']],
  ['tip', ['tip', 'asideTip']],
  ['hint', ['tip', 'asideTip']],
  ['success', ['tip', 'asideTip']],
  ['important', ['caution', 'asideImportant']],
  ['caution', ['caution', 'asideCaution']],
  ['warning', ['caution', 'asideWarning']],
  ['danger', ['danger', 'asideDanger']],
  ['error', ['danger', 'asideDanger']],
]);

/** What a property shows, be it text or an expression. */
function shown(node: Element, ...names: string[]): Node[] | undefined {
  const { value, code } = attribute(node, ...names) ?? {};
  if (typeof value === 'string' || typeof value === 'number') {
    return value === '' ? undefined : [text(String(value))];
  }
  return code && [{ type: 'expression', code, span: node.span }];
}

/** An element with one more attribute, taken from a property under another name. */
function passing(made: Element, name: string, node: Element, ...names: string[]): Element {
  const found = attribute(node, ...names);
  return {
    ...made,
    span: node.span,
    attributes: found ? [{ ...found, name }, ...made.attributes] : made.attributes,
  };
}

function takeSummary({ children }: Element): [Node[] | undefined, Node[]] {
  const summary = children.find((child) => isElement(child, 'summary'));
  return [summary?.children, children.filter((child) => child !== summary)];
}

const aside: Component = (node, { strings }) => {
  const type = (attributeText(node, 'type', 'style') ?? 'note').toLowerCase();
  const [tone, word] = ASIDES.get(type) ?? ['note'];
  const [summary, body] = takeSummary(node);
  const title = summary ??
    shown(node, 'title') ?? [
      text(word ? strings[word] : type.charAt(0).toUpperCase() + type.slice(1)),
    ];
  return [
    element('div', { class: `aside aside-${tone}`, role: 'note' }, [
      element('p', { class: 'aside-title' }, title),
      ...paragraphs(body),
    ]),
  ];
};

export const details: Component = (node, { strings }) => {
  const [summary, body] = takeSummary(node);
  const title = summary ?? shown(node, 'summary', 'title') ?? [text(strings.detailsSummary)];
  const made = element('details', {
    class: 'details',
    id: attributeText(node, 'id'),
    open: attribute(node, 'open')?.value,
  });
  return [{ ...made, children: [element('summary', {}, title), ...paragraphs(body)] }];
};

const tabItem: Component = (node) => {
  const label = shown(node, 'label', 'title', 'name', 'value') ?? [];
  const values = {
    class: 'tab',
    'data-value': attributeText(node, 'value'),
    'data-default': attribute(node, 'default')?.value,
  };
  const made = element('div', values, [
    element('p', { class: 'tab-label' }, label),
    ...paragraphs(node.children),
  ]);
  return [passing(made, 'data-label', node, 'label', 'title', 'name', 'value')];
};

/** The labels may be the group's to give: as Docusaurus's `values`, or as `items` in order. */
const tabs: Component = (node) => {
  const given = attribute(node, 'values', 'items')?.value;
  const list: unknown[] = Array.isArray(given)
    ? given
    : typeof given === 'string'
      ? given.split(',')
      : [];
  const entries = list.map(
    (entry) =>
      (typeof entry === 'object' && entry !== null ? entry : { label: entry }) as {
        label?: unknown;
        value?: unknown;
      },
  );
  let count = 0;
  const children = node.children
    .filter((child) => !isBlank(child))
    .map((child) => {
      if (child.type !== 'element' || attributeText(child, 'class') !== 'tab') return child;
      const value = attributeText(child, 'data-value');
      const entry =
        value === undefined
          ? entries[count]
          : entries.find((candidate) => candidate.value === value);
      count++;
      const isDefault =
        attribute(child, 'data-default')?.value === true ||
        (value !== undefined && value === attributeText(node, 'defaultValue'));
      const own = attribute(child, 'data-label');
      const label =
        typeof entry?.label === 'string' ? entry.label.trim() : own ? undefined : String(count);
      const body =
        label === undefined
          ? child.children
          : [element('p', { class: 'tab-label' }, [text(label)]), ...child.children.slice(1)];
      const made = element(
        'div',
        { class: 'tab', 'data-label': label, 'data-default': isDefault },
        body,
      );
      return label === undefined && own
        ? { ...made, attributes: made.attributes.toSpliced(1, 0, own) }
        : made;
    });
  return count === 0
    ? children
    : [
        element(
          'div',
          { class: 'tabs', 'data-sync': attributeText(node, 'syncKey', 'groupId') },
          children,
        ),
      ];
};

const TARGETS = ['href', 'url', 'to', 'link'];

export function looksLikeLinkCard(node: Element): boolean {
  return attribute(node, 'title') !== undefined && attribute(node, ...TARGETS) !== undefined;
}

export const card: Component = (node) => {
  const title = shown(node, 'title', 'label', ...TARGETS);
  const linked = attribute(node, ...TARGETS) !== undefined;
  const head = title
    ? [
        element(
          'p',
          { class: 'card-title' },
          linked ? [passing(element('a', {}, title), 'href', node, ...TARGETS)] : title,
        ),
      ]
    : [];
  const body = paragraphs([
    ...paragraphs(shown(node, 'description', 'subtitle') ?? []),
    ...node.children,
  ]);
  return [element('div', { class: linked ? 'card link-card' : 'card' }, [...head, ...body])];
};

export const cardGrid: Component = (node) => [
  element('div', { class: 'card-grid' }, paragraphs(node.children)),
];

const image: Component = (node) => {
  const size = {
    width: attributeText(node, 'width'),
    height: attributeText(node, 'height'),
    class: attributeText(node, 'class', 'className'),
  };
  return [passing(passing(element('img', size), 'alt', node, 'alt'), 'src', node, 'src', 'img')];
};

const themedImage: Component = (node) => {
  const sources = attribute(node, 'sources')?.value as
    { light?: unknown; dark?: unknown } | null | undefined;
  return (['light', 'dark'] as const).map((theme) =>
    element(
      'img',
      { src: sources?.[theme], alt: attributeText(node, 'alt'), class: `only-${theme}` },
      [],
      node.span,
    ),
  );
};

const figure: Component = (node, context) => {
  const caption = shown(node, 'caption', 'title');
  return [
    element('figure', {}, [
      ...image(node, context),
      ...(caption ? [element('figcaption', {}, caption)] : []),
    ]),
  ];
};

const badge: Component = (node) => {
  const variant =
    /^(?:note|tip|caution|danger|success)$/.exec(
      attributeText(node, 'variant', 'type') ?? '',
    )?.[0] ?? 'default';
  return [
    element(
      'span',
      { class: `badge badge-${variant}` },
      shown(node, 'text', 'content') ?? withoutParagraphs(node.children),
    ),
  ];
};

const link = (node: Element, className?: string): Node[] => [
  passing(
    element('a', { class: className }, withoutParagraphs(node.children)),
    'href',
    node,
    ...TARGETS,
  ),
];

const steps: Component = (node) => {
  const children = node.children.filter((child) => !isBlank(child));
  return [
    element(
      'div',
      { class: 'steps' },
      children.some((child) => isElement(child, 'li')) ? [element('ol', {}, children)] : children,
    ),
  ];
};

const directive: Component = (node, context) => {
  const type = attributeText(node, 'type');
  if (type === 'code-group') return takeSummary(node)[1];
  return (type === 'details' ? details : aside)(node, context);
};

const embed: Component = (node) => {
  const label =
    lineOf(node.children) === '' ? shown(node, 'url', 'src') : withoutParagraphs(node.children);
  return [element('p', {}, [passing(element('a', {}, label), 'href', node, 'url', 'src')])];
};

/** Code whose text only the page's script knows is shown plain. */
const plainCode: Component = (node) => [
  element('pre', {}, [
    element(
      'code',
      {},
      shown(node, 'code') ?? withoutParagraphs(node.children).filter((child) => !isBlock(child)),
    ),
  ]),
];

const docCardList: Component = (node, context) =>
  cardGrid(
    {
      ...node,
      children: context
        .childPages()
        .flatMap(({ label, url, description }) =>
          card(
            element('LinkCard', { title: label, href: url, description }, [], node.span),
            context,
          ),
        ),
    },
    context,
  );

const tocInline: Component = (_, { contents }) => [
  element(
    'ul',
    {},
    contents().map(({ label, url }) =>
      element('li', {}, [element('a', { href: url }, [text(label)])]),
    ),
  ),
];

const task: Component = (node, { strings }) => {
  const checked = attribute(node, 'checked')?.value === true;
  return [
    element('input', {
      type: 'checkbox',
      disabled: true,
      checked,
      'aria-label': checked ? strings.taskDone : strings.taskOpen,
    }),
  ];
};

export const COMPONENTS = new Map<string, Component>(
  Object.entries({
    Aside: aside,
    Admonition: aside,
    Callout: aside,
    Directive: directive,
    Details: details,
    Tabs: tabs,
    TabItem: tabItem,
    Tab: tabItem,
    Card: card,
    LinkCard: card,
    CardGrid: cardGrid,
    Cards: cardGrid,
    DocCardList: docCardList,
    TOCInline: tocInline,
    FileTree: (node) => fileTree(node.children),
    Steps: steps,
    Badge: badge,
    Task: task,
    Embed: embed,
    Code: plainCode,
    CodeBlock: plainCode,
    Image: image,
    Picture: image,
    IdealImage: image,
    ThemedImage: themedImage,
    Figure: figure,
    Link: (node) => link(node),
    LinkButton: (node) =>
      link(
        node,
        `button button-${(attributeText(node, 'variant') ?? 'primary') === 'primary' ? 'primary' : 'secondary'}`,
      ),
    Fragment: (node) => node.children,
    Translate: (node) => node.children,
    Icon: () => [],
    Head: () => [],
  } satisfies Record<string, Component>),
);
