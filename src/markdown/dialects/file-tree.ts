import { withoutParagraphs } from '../tree/blocks.ts';
import {
  type Element,
  element,
  isBlank,
  isElement,
  lineOf,
  type Node,
  text,
} from '../tree/nodes.ts';

/** Starlight's file tree: a list whose items are a name and then, perhaps, a comment. */
export function fileTree(children: readonly Node[]): Node[] {
  return [
    element(
      'div',
      { class: 'file-tree' },
      children.map((child) => (isElement(child, 'ul') ? entries(child) : child)),
    ),
  ];
}

function entries(list: Element): Element {
  return element('ul', {}, list.children.filter((child) => isElement(child, 'li')).map(entry));
}

function entry(item: Element): Element {
  const nested = item.children.find((child) => isElement(child, 'ul'));
  const [first = text(''), ...rest] = withoutParagraphs(
    item.children.filter((child) => child !== nested),
  );
  const [, word = '', after = ''] =
    first.type === 'text' ? (/^\s*(\S*)(.*)$/s.exec(first.value) ?? []) : [];
  if (word === '...' || word === '…') return element('li', { class: 'tree-more' }, [text('…')]);
  const name = first.type === 'text' ? [text(word)] : [first];
  const suffix =
    after === '' && rest[0]?.type === 'text' ? /^(\S+)(.*)$/s.exec(rest[0].value) : null;
  if (suffix) name.push(text(suffix[1] ?? ''));
  const comment = suffix ? [text(suffix[2] ?? ''), ...rest.slice(1)] : [text(after), ...rest];
  const label: Node[] = [element('span', { class: 'tree-name' }, name)];
  if (!comment.every(isBlank)) {
    label.push(text(' '), element('span', { class: 'tree-comment' }, comment));
  }
  if (nested) {
    return element('li', { class: 'tree-folder' }, [
      element('details', { open: true }, [element('summary', {}, label), entries(nested)]),
    ]);
  }
  return element('li', { class: lineOf(name).endsWith('/') ? 'tree-folder' : 'tree-file' }, label);
}
