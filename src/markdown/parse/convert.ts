/** Turns Sätteri's tree into ours. */
import type * as Mdast from 'mdast';
import type { Problem } from '../../model/diagnostic.ts';
import type { Span } from '../../model/source.ts';
import { addStatements, type Bindings, isComment, readExpression } from '../mdx/bindings.ts';
import { builtInName } from '../mdx/component-names.ts';
import { type Jsx, jsxAttributes } from '../mdx/jsx-attributes.ts';
import { TreeBuilder } from '../tree/builder.ts';
import {
  type Attribute,
  type Element,
  element,
  type HeadingNode,
  type Node,
  text,
} from '../tree/nodes.ts';
import { codeBlockOf, componentBlock } from './code-block.ts';
import { addBlockMask, addCodeSpan, addText, type InlineContext } from './inline.ts';
import type { Parsed } from './parse.ts';
import { addHtml } from './raw-html.ts';

type Content = Mdast.RootContent;

interface Context extends InlineContext {
  trusted: boolean;
  bindings: Bindings;
  problems: Problem[];
  footnotes: Map<string, Node[]>;
  definitions(): Map<string, Mdast.Definition>;
}

const ELEMENTS = new Map([
  ['emphasis', 'em'],
  ['delete', 'del'],
  ['break', 'br'],
  ['thematicBreak', 'hr'],
]);
const FLOW = new Set(['mdxJsxFlowElement', 'mdxFlowExpression']);
const UNRUNNABLE =
  'This expression cannot be run. Write it in plain JavaScript, and move any `await` to an `export const`.';
const ALERT = /^\[!([A-Za-z]+)\][+-]?[ \t]*([^\n]*)\n?/;

/** Throws a `NestingError` past the limit. */
export function convert(
  parsed: Parsed,
  source: string,
  trusted: boolean,
  bindings: Bindings,
): { nodes: Node[]; footnotes: Map<string, Node[]> } {
  const { root, masks, problems } = parsed;
  let definitions: Map<string, Mdast.Definition> | undefined;
  let closedNames: Set<string> | undefined;
  const context: Context = {
    builder: new TreeBuilder(),
    source,
    masks,
    trusted,
    bindings,
    problems,
    footnotes: new Map(),
    definitions: () => (definitions ??= findDefinitions(root)),
    closedNames: () =>
      (closedNames ??= new Set(
        Array.from(source.matchAll(/<\/([A-Za-z][\w.:-]*)/g), ([, name = '']) => name),
      )),
  };
  for (const node of root.children) {
    if (node.type !== 'mdxjsEsm' || addStatements(bindings, masks.reveal(node.value))) continue;
    problems.push({
      code: 'syntax',
      span: spanOf(node),
      message:
        'This `import` or `export` is not valid JavaScript. Mend it, and leave a blank line after it.',
    });
  }
  addAll(context, root.children);
  return { nodes: context.builder.root, footnotes: context.footnotes };
}

function spanOf({ position }: Pick<Content, 'position'>): Span {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}

function findDefinitions(root: Mdast.Root): Map<string, Mdast.Definition> {
  const definitions = new Map<string, Mdast.Definition>();
  const pending: (Content | Mdast.Root)[] = [root];
  // Visited last to first, so that the first definition of a label is the one that stays.
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'definition') definitions.set(node.identifier, node);
    else if ('children' in node && node.type !== 'paragraph') {
      for (const child of node.children) pending.push(child);
    }
  }
  return definitions;
}

function addAll(context: Context, nodes: readonly Content[]): void {
  nodes.forEach((node, index) => {
    // MDX drops the space between tags and expressions that have their lines to themselves.
    const follows = FLOW.has(node.type) && FLOW.has(nodes[index - 1]?.type ?? '');
    if (follows && /\s/.test(context.source.charAt(spanOf(node).start - 1))) {
      context.builder.add(text('\n'));
    }
    add(context, node);
  });
}

function addElement(
  context: Context,
  name: string,
  attributes: Attribute[],
  node: Content,
  children?: readonly Content[],
): Element {
  const made: Element = { type: 'element', name, attributes, children: [], span: spanOf(node) };
  context.builder.within(made, () =>
    addAll(context, children ?? ('children' in node ? node.children : [])),
  );
  return made;
}

function add(context: Context, node: Content): void {
  const { builder, masks, source } = context;
  switch (node.type) {
    case 'text':
      return addText(context, node.value, spanOf(node));
    case 'inlineCode':
      return addCodeSpan(context, masks.reveal(node.value), spanOf(node));
    case 'strong': {
      // `__init__.mojo` is a file's name, whatever CommonMark says.
      const { start, end } = spanOf(node);
      const isName = /^__\w+__\.(?:mojo|py|🔥)/u.test(
        source.slice(start, Math.min(end, start + 40) + 5),
      );
      return isName
        ? builder.add(text(source.slice(start, end)))
        : void addElement(context, 'strong', [], node);
    }
    case 'paragraph':
      return void addElement(context, 'p', [], node);
    case 'heading':
      return addHeading(context, node);
    case 'code': {
      const block = codeBlockOf(node, spanOf(node), source, masks);
      return builder.add(
        block.language === 'math'
          ? { type: 'math', tex: block.code.text, display: true }
          : { type: 'block', block },
      );
    }
    case 'link':
    case 'image':
      return addLink(context, node, node);
    case 'linkReference':
    case 'imageReference':
      return addLink(context, node, context.definitions().get(node.identifier));
    case 'list':
      return addList(context, node);
    case 'table':
      return addTable(context, node);
    case 'blockquote':
      return addQuote(context, node);
    case 'footnoteReference':
      return builder.add({ type: 'footnote', label: node.identifier });
    case 'footnoteDefinition': {
      const children: Node[] = [];
      if (!context.footnotes.has(node.identifier)) context.footnotes.set(node.identifier, children);
      return builder.into(children, spanOf(node).start, () => addAll(context, node.children));
    }
    case 'html':
      if (context.trusted) return addHtml(context, masks.target(node.value), spanOf(node).start);
      return builder.add(
        builder.siblings === builder.root
          ? element('p', {}, [text(masks.reveal(node.value))])
          : text(masks.reveal(node.value)),
      );
    case 'mdxJsxFlowElement':
    case 'mdxJsxTextElement':
      return addJsx(context, node);
    case 'mdxFlowExpression':
    case 'mdxTextExpression': {
      const { code, value } = readExpression(context.bindings, masks.reveal(node.value)) ?? {};
      if (typeof value === 'string' || typeof value === 'number') builder.add(text(String(value)));
      else if (code) builder.add({ type: 'expression', code, span: spanOf(node) });
      else if (!isComment(node.value)) {
        context.problems.push({ code: 'syntax', span: spanOf(node), message: UNRUNNABLE });
      }
      return;
    }
    default: {
      const name = ELEMENTS.get(node.type);
      if (name) addElement(context, name, [], node);
    }
  }
}

function addHeading(context: Context, node: Mdast.Heading): void {
  const [first, ...rest] = node.children;
  if (first?.type === 'text' && context.masks.isBlock(first.value)) {
    return addBlockMask(context, first.value, spanOf(node), () => addAll(context, rest));
  }
  const heading: HeadingNode = {
    type: 'heading',
    depth: node.depth,
    id: '',
    text: '',
    children: [],
    span: spanOf(node),
  };
  const given = (node.data as { hProperties?: { id?: unknown } } | undefined)?.hProperties?.id;
  const commented = /(?:\{\/\*|<!--) *#([^\s*]+?) *(?:\*\/\}|-->)\s*$/.exec(
    context.source.slice(heading.span.start, heading.span.end),
  )?.[1];
  heading.explicitId = typeof given === 'string' ? context.masks.reveal(given) : commented;
  context.builder.within(heading, () => addAll(context, node.children));
}

type Link = Mdast.Link | Mdast.Image | Mdast.LinkReference | Mdast.ImageReference;

function addLink(
  context: Context,
  node: Link,
  target: Mdast.Link | Mdast.Image | Mdast.Definition | undefined,
): void {
  if (!target) return 'children' in node ? addAll(context, node.children) : undefined;
  const { masks, source } = context;
  const whole = spanOf(target);
  const written = source.slice(whole.start, whole.end);
  const at = written.indexOf(
    target.url,
    Math.max(written.lastIndexOf(']('), target.type === 'definition' ? written.indexOf(']:') : 0),
  );
  const span =
    at < 0 ? whole : { start: whole.start + at, end: whole.start + at + target.url.length };
  const attributes: Attribute[] = [
    { name: 'children' in node ? 'href' : 'src', value: masks.target(target.url), span },
  ];
  if (!('children' in node)) attributes.push({ name: 'alt', value: masks.reveal(node.alt ?? '') });
  if (target.title) attributes.push({ name: 'title', value: masks.reveal(target.title) });
  addElement(context, 'children' in node ? 'a' : 'img', attributes, node);
}

function addList(context: Context, node: Mdast.List): void {
  const { builder } = context;
  const loose = node.spread || node.children.some((item) => item.spread);
  const start = node.ordered && node.start !== 1 ? node.start : undefined;
  const addItem = (item: Mdast.ListItem): void => {
    const made = addElement(context, 'li', [], item);
    if (typeof item.checked === 'boolean') {
      const [first] = made.children;
      made.attributes.push({ name: 'class', value: 'task' });
      (first?.type === 'element' && first.name === 'p' ? first : made).children.unshift(
        element('.Task', { checked: item.checked }),
        text(' '),
      );
    }
    if (loose) return;
    made.children = made.children.flatMap((child, index) =>
      child.type === 'element' && child.name === 'p'
        ? [...(index > 0 ? [text('\n')] : []), ...child.children]
        : [child],
    );
  };
  // A list and its item are one level of nesting.
  const list = element(node.ordered ? 'ol' : 'ul', { start }, [], spanOf(node));
  builder.add(list);
  for (const item of node.children) {
    const siblings = builder.siblings;
    const count = siblings.length;
    addItem(item);
    list.children.push(...siblings.splice(count));
  }
}

function addTable(context: Context, node: Mdast.Table): void {
  const aligns = node.align ?? [];
  const addRow = (row: Mdast.TableRow, name: string): void =>
    context.builder.within(element('tr', {}, [], spanOf(row)), () => {
      aligns.forEach((align, column) => {
        const attributes = [
          ...(name === 'th' ? [{ name: 'scope', value: 'col' }] : []),
          ...(align ? [{ name: 'align', value: align }] : []),
        ];
        const cell = row.children[column];
        // A header cell must have text.
        if (name === 'th' && !cell?.children.length) addElement(context, 'td', [], row, []);
        else addElement(context, name, attributes, cell ?? row, cell?.children ?? []);
      });
    });
  const [head, ...rows] = node.children;
  const span = spanOf(node);
  context.builder.within(element('table', {}, [], span), () => {
    if (head) context.builder.within(element('thead', {}, [], span), () => addRow(head, 'th'));
    if (rows.length > 0) {
      context.builder.within(element('tbody', {}, [], span), () =>
        rows.forEach((row) => addRow(row, 'td')),
      );
    }
  });
}

function addQuote(context: Context, node: Mdast.Blockquote): void {
  const [paragraph, ...rest] = node.children;
  const [first, ...others] = paragraph?.type === 'paragraph' ? paragraph.children : [];
  const [marker, type, title] =
    (first?.type === 'text' ? ALERT.exec(first.value) : undefined) ?? [];
  if (marker === undefined || first?.type !== 'text') {
    return void addElement(context, 'blockquote', [], node);
  }
  const isTitle = marker.endsWith('\n') || others.length === 0;
  const value = (isTitle ? '' : title) + first.value.slice(marker.length);
  const children = [
    { ...first, value },
    ...(value === '' && others[0]?.type === 'break' ? others.slice(1) : others),
  ];
  const attributes = [
    { name: 'type', value: type },
    ...(isTitle && title ? [{ name: 'title', value: context.masks.reveal(title) }] : []),
  ];
  addElement(context, '.Aside', attributes, node, [
    { type: 'paragraph', children, position: paragraph?.position },
    ...rest,
  ]);
}

function addJsx(context: Context, node: Jsx): void {
  const { bindings, masks, source } = context;
  const siblings = context.builder.siblings;
  const made = addElement(
    context,
    node.name ?? '.Fragment',
    jsxAttributes(node, spanOf(node), { bindings, masks, source }),
    node,
  );
  const block = /^Code(?:Block)?$/.test(builtInName(made.name, bindings) ?? '')
    ? componentBlock(made, source, bindings)
    : undefined;
  if (block) siblings[siblings.length - 1] = { type: 'block', block };
  made.span = { start: made.span.start, end: made.span.start + 1 + (node.name?.length ?? 0) };
}
