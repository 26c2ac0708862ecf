/** Starlight's file tree: a nested list in which each item is a name and an optional comment. */
import { withoutParagraphs } from '../tree/blocks.ts';
import {
  attributeText,
  type Element,
  element,
  isBlank,
  isElement,
  lineOf,
  type Node,
  text,
} from '../tree/nodes.ts';
import type { Component } from './component.ts';

const FIRST_WORD_AND_REST = /^\s*(\S*)(.*)$/s;
const STARTS_WITH_WORD = /^\S/;
const ELLIPSES = new Set(['...', '…']);

export const fileTree: Component = (node) => {
  const children = node.children.map((child) => (isElement(child, 'ul') ? treeList(child) : child));
  return [element('div', { class: 'file-tree' }, children)];
};

/** Hextra's tree, whose entries are tags and not the items of a list. */
export const fileList: Component = (node, context) =>
  fileTree({ ...node, children: [element('ul', {}, node.children)] }, context);

export const fileEntry: Component = (node) => [element('li', {}, [entryName(node, '')])];

export const folderEntry: Component = (node) => {
  const entries = node.children.filter((child) => isElement(child, 'li'));
  const sublist = entries.length > 0 ? [element('ul', {}, entries)] : [];
  return [element('li', {}, [entryName(node, '/'), ...sublist])];
};

/** The name is an element, so that its second word is not taken for a comment. */
function entryName(entry: Element, suffix: string): Element {
  return element('span', {}, [text((attributeText(entry, 'name') ?? '') + suffix)]);
}

function treeList(list: Element): Element {
  const items = list.children.filter((child) => isElement(child, 'li'));
  return element('ul', {}, items.map(treeItem));
}

function treeItem(item: Element): Element {
  const sublist = item.children.find((child) => isElement(child, 'ul'));
  const line = withoutParagraphs(item.children.filter((child) => child !== sublist));
  const { name, comment } = splitName(line);
  const [first] = name;
  if (first?.type === 'text' && ELLIPSES.has(first.value)) {
    return element('li', { class: 'tree-more' }, [text('…')]);
  }

  const label: Node[] = [element('span', { class: 'tree-name' }, name)];
  if (!comment.every(isBlank)) {
    label.push(text(' '), element('span', { class: 'tree-comment' }, comment));
  }

  if (sublist) {
    const content = [element('summary', {}, label), treeList(sublist)];
    return element('li', { class: 'tree-folder' }, [element('details', { open: true }, content)]);
  }
  const isFolder = lineOf(name).endsWith('/');
  return element('li', { class: isFolder ? 'tree-folder' : 'tree-file' }, label);
}

/** The name is the first word, or the first element, as in `**main.mojo**`. */
function splitName(line: readonly Node[]): { name: Node[]; comment: Node[] } {
  const [first = text(''), ...others] = line;
  const { word, rest } = splitWord(first.type === 'text' ? first.value : '');
  const nameStart = first.type === 'text' ? text(word) : first;

  // Text that follows with no space belongs to the name, as the slash does in `**src**/`.
  const [next, ...afterNext] = others;
  if (rest === '' && next?.type === 'text' && STARTS_WITH_WORD.test(next.value)) {
    const suffix = splitWord(next.value);
    return { name: [nameStart, text(suffix.word)], comment: [text(suffix.rest), ...afterNext] };
  }
  return { name: [nameStart], comment: [text(rest), ...others] };
}

function splitWord(value: string): { word: string; rest: string } {
  const [, word = '', rest = ''] = FIRST_WORD_AND_REST.exec(value) ?? [];
  return { word, rest };
}
