/** Converts the blocks that contain other blocks: lists, tables, quotes and footnotes. */
import type * as Mdast from 'mdast';
import { notCarriedOver } from '../../model/diagnostic.ts';
import { isBlockMask, type Opening } from '../dialects/masks.ts';
import { withoutParagraphs } from '../tree/blocks.ts';
import { type Attribute, element, isElement, type Node, text } from '../tree/nodes.ts';
import { addElement, type Conversion } from './conversion.ts';
import { hasDefinitionLists } from './parse.ts';
import { spanOf } from './satteri.ts';

/** The first line of GitHub's `> [!NOTE]`, which may have Obsidian's fold sign and title. */
const ALERT_MARKER = /^\[!([A-Za-z]+)\][+-]?[ \t]*([^\n]*)\n?/;

const DEFINITION_MARKER = /(?<=^ {0,16}):[ \t]/m;

/** Adds a list. Those of its items that are really indented blocks are added as what they mean. */
export function addList(conversion: Conversion, node: Mdast.List): void {
  let items: Mdast.ListItem[] = [];
  for (const item of node.children) {
    const opening = maskedOpening(conversion, item);
    if (!opening) {
      items.push(item);
      continue;
    }
    addPlainList(conversion, { ...node, children: items });
    items = [];
    addElement(conversion, opening.name, opening.attributes, item);
  }
  addPlainList(conversion, { ...node, children: items });
}

function maskedOpening({ masks }: Conversion, item: Mdast.ListItem): Opening | undefined {
  const [heading] = item.children;
  const first = heading?.type === 'heading' ? heading.children[0] : undefined;
  if (first?.type !== 'text' || !isBlockMask(first.value)) return undefined;
  const [hidden] = masks.split(first.value);
  return typeof hidden === 'object' && hidden.meaning.kind === 'indented'
    ? hidden.meaning
    : undefined;
}

function addPlainList(conversion: Conversion, node: Mdast.List): void {
  if (node.children.length === 0) return;
  const { builder } = conversion;
  const isLoose = Boolean(node.spread) || node.children.some((item) => item.spread);
  const start = node.ordered && node.start !== 1 ? node.start : undefined;
  const list = element(node.ordered ? 'ol' : 'ul', { start }, [], spanOf(node));
  builder.add(list);

  // Each item is built beside the list and then moved in, so the two count as one level of nesting.
  for (const item of node.children) {
    const { siblings } = builder;
    const countBefore = siblings.length;
    addListItem(conversion, item, isLoose);
    const added = siblings.splice(countBefore);
    list.children.push(...added);
  }
}

/** Only the items of a loose list, which has blank lines between them, keep their paragraphs. */
function addListItem(conversion: Conversion, node: Mdast.ListItem, isLoose: boolean): void {
  const item = addElement(conversion, 'li', [], node);

  if (typeof node.checked === 'boolean') {
    const [first] = item.children;
    const firstLine = isElement(first, 'p') ? first.children : item.children;
    firstLine.unshift(element('.Task', { checked: node.checked }), text(' '));
    item.attributes.push({ name: 'class', value: 'task' });
  }
  if (!isLoose) item.children = withoutParagraphs(item.children, '\n');
}

/** Adds a paragraph. One with a `: definition` in it is a list that the parser could not read. */
export function addParagraph(conversion: Conversion, node: Mdast.Paragraph): void {
  addElement(conversion, 'p', [], node);
  if (!hasDefinitionLists(conversion)) return;

  const { start, end } = spanOf(node);
  const index = conversion.source.slice(start, end).search(DEFINITION_MARKER);
  if (index < 0) return;
  const message =
    'This definition is shown as text. Give it one term, on a line of its own after a blank line.';
  const span = { start: start + index, end: start + index + 1 };
  conversion.problems.push(notCarriedOver(span, 'definition list', message));
}

/** Adds the `: definition` of a term. A lone paragraph needs no tag of its own. */
export function addDescription(
  conversion: Conversion,
  node: Extract<Mdast.RootContent, { type: 'descriptionDetails' }>,
): void {
  const description = addElement(conversion, 'dd', [], node);
  if (description.children.length === 1) {
    description.children = withoutParagraphs(description.children);
  }
}

export function addTable(conversion: Conversion, node: Mdast.Table): void {
  const { builder } = conversion;
  const span = spanOf(node);
  const alignments = node.align ?? [];
  const addSection = (name: 'thead' | 'tbody', rows: readonly Mdast.TableRow[]): void => {
    if (rows.length === 0) return;
    builder.addContainer(element(name, {}, [], span), () => {
      for (const row of rows) addRow(conversion, row, alignments, name === 'thead');
    });
  };

  builder.addContainer(element('table', {}, [], span), () => {
    addSection('thead', node.children.slice(0, 1));
    addSection('tbody', node.children.slice(1));
  });
}

/** Adds one cell for each column, however many the row has. */
function addRow(
  conversion: Conversion,
  row: Mdast.TableRow,
  alignments: readonly Mdast.AlignType[],
  isHeader: boolean,
): void {
  const addCell = (alignment: Mdast.AlignType, column: number): void => {
    const cell = row.children[column];
    const content = cell?.children ?? [];
    if (isHeader && content.length === 0) {
      // A `<th>` must have text for a screen reader to announce.
      addElement(conversion, 'td', [], row, []);
      return;
    }

    const attributes: Attribute[] = [];
    if (isHeader) attributes.push({ name: 'scope', value: 'col' });
    if (alignment) attributes.push({ name: 'align', value: alignment });
    addElement(conversion, isHeader ? 'th' : 'td', attributes, cell ?? row, content);
  };
  const rowElement = element('tr', {}, [], spanOf(row));
  conversion.builder.addContainer(rowElement, () => alignments.forEach(addCell));
}

/** Adds a block quote, or an aside if the quote is an alert. */
export function addQuote(conversion: Conversion, node: Mdast.Blockquote): void {
  const alert = readAlert(node);
  if (!alert) {
    addElement(conversion, 'blockquote', [], node);
    return;
  }

  const attributes: Attribute[] = [{ name: 'type', value: alert.type }];
  if (alert.title) attributes.push({ name: 'title', value: conversion.masks.reveal(alert.title) });
  addElement(conversion, '.Aside', attributes, node, alert.body);
}

interface Alert {
  type: string;
  /** Empty if the alert has none. */
  title: string;
  body: Mdast.RootContent[];
}

function readAlert(quote: Mdast.Blockquote): Alert | undefined {
  const [paragraph, ...otherBlocks] = quote.children;
  if (paragraph?.type !== 'paragraph') return undefined;
  const [first, ...otherInlines] = paragraph.children;
  if (first?.type !== 'text') return undefined;
  const match = ALERT_MARKER.exec(first.value);
  if (!match) return undefined;

  // The words after the marker are a title only if their line has no markup. If it has, they are
  // the start of the body.
  const [firstLine, type = '', words = ''] = match;
  const isTitle = firstLine.endsWith('\n') || otherInlines.length === 0;
  const bodyText = isTitle ? first.value.slice(firstLine.length) : words;

  const startsWithBreak = bodyText === '' && otherInlines[0]?.type === 'break';
  const inlines = startsWithBreak ? otherInlines.slice(1) : otherInlines;
  const firstParagraph = { ...paragraph, children: [{ ...first, value: bodyText }, ...inlines] };
  return { type, title: isTitle ? words : '', body: [firstParagraph, ...otherBlocks] };
}

/** A footnote's content is kept apart from the tree. The first definition of a label wins. */
export function addFootnoteDefinition(
  conversion: Conversion,
  node: Mdast.FootnoteDefinition,
): void {
  const { builder, footnotes } = conversion;
  const content: Node[] = [];
  if (!footnotes.has(node.identifier)) footnotes.set(node.identifier, content);
  builder.collectInto(content, spanOf(node).start, () => conversion.addNodes(node.children));
}
