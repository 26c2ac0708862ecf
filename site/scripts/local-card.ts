import { element } from './platform/dom.ts';

/** The most lines of a declaration that a card shows. */
const MOST_LINES = 8;

/** The offsets of the line that holds `at`, and of further lines while a bracket of its head is open. */
function declarationAround(code: string, at: number): [number, number] {
  const start = code.lastIndexOf('\n', at - 1) + 1;
  const lines = code.slice(start).split('\n', MOST_LINES);
  let [end, open] = [start, 0];
  for (const line of lines) {
    end += line.length + 1;
    open += line.split(/[([]/).length - line.split(/[)\]]/).length;
    if (open <= 0) break;
  }
  return [start + (lines[0]?.search(/\S/) ?? 0), end - 1];
}

/** The text between two offsets with its colours and marks, but no ids or links, and without the first line's indentation. */
function excerpt(pre: Element, start: number, end: number, indent: number): Node[] {
  const dedent = new RegExp(`\\n[ \\t]{0,${indent}}`, 'g');
  let offset = 0;
  const copy = (node: Node): Node[] => {
    const from = offset;
    if (node instanceof Text) {
      offset += node.length;
      if (offset <= start || from >= end) return [];
      return [
        new Text(node.data.slice(Math.max(0, start - from), end - from).replace(dedent, '\n')),
      ];
    }
    const children = [...node.childNodes].flatMap(copy);
    if (!(node instanceof HTMLElement) || children.length === 0 || node.matches('.line')) {
      return children;
    }
    const span = element('span', { className: node.className }, ...children);
    if (node.dataset.mutates) span.dataset.mutates = node.dataset.mutates;
    return [span];
  };
  return [...pre.childNodes].flatMap(copy);
}

/** The card of a name that the page itself declares: its declaration, under the name of its file. */
export function localCard(name: HTMLAnchorElement): Node | undefined {
  const target = document.getElementById(decodeURIComponent(name.hash.slice(1)));
  const file = target?.closest('.file');
  const pre = file?.querySelector('pre');
  if (!target || !file || !pre) return undefined;
  const before = new Range();
  before.selectNodeContents(pre);
  if (pre.contains(target)) before.setEndBefore(target);
  else before.collapse(true);
  const code = pre.textContent;
  const [start, end] = declarationAround(code, before.toString().length);
  const indent = start - code.lastIndexOf('\n', start - 1) - 1;
  const fileName = file.querySelector('.file-name')?.textContent;
  const card = new DocumentFragment();
  if (fileName) card.append(element('p', { className: 'card-head' }, fileName));
  if (target !== file) {
    card.append(
      element(
        'div',
        { className: 'card-signature' },
        element('code', {}, ...excerpt(pre, start, end, indent)),
      ),
    );
  }
  return card.hasChildNodes() ? card : undefined;
}
