/** Makes the hover card of a name that the page itself declares, from the page's own code. */
import { element } from './platform/dom.ts';

/** The most lines of a declaration that a card shows. */
const MAX_LINES = 8;

/** Where a declaration lies in the text of a code block. */
interface Declaration {
  start: number;
  end: number;
  /** The number of white space characters before `start` on its line. */
  indent: number;
}

/** The card shows the declaration, under the name of its file. */
export function localCard(name: HTMLAnchorElement): Node | undefined {
  const target = document.getElementById(decodeURIComponent(name.hash.slice(1)));
  const file = target?.closest('.file');
  const pre = file?.querySelector('pre');
  if (!target || !file || !pre) return undefined;

  const card = new DocumentFragment();
  const fileName = file.querySelector('.file-name')?.textContent;
  if (fileName) card.append(element('p', { className: 'card-head' }, fileName));

  // A module's name links to its whole file, which has no declaration to show.
  if (target !== file) {
    const declaration = declarationAt(pre.textContent, offsetIn(pre, target));
    const code = element('code', {}, ...copyCode(pre, declaration));
    card.append(element('div', { className: 'card-signature' }, code));
  }
  return card.hasChildNodes() ? card : undefined;
}

/** Returns the length of the block's text before an element, or 0 if that is outside it. */
function offsetIn(pre: Element, target: Element): number {
  if (!pre.contains(target)) return 0;
  const before = new Range();
  before.selectNodeContents(pre);
  before.setEndBefore(target);
  return before.toString().length;
}

/** Finds the line that holds an offset, with the further lines over which a bracket stays open. */
function declarationAt(code: string, offset: number): Declaration {
  const lineStart = code.lastIndexOf('\n', offset - 1) + 1;
  const lines = code.slice(lineStart).split('\n', MAX_LINES);
  let end = lineStart;
  let openBrackets = 0;
  for (const line of lines) {
    end += line.length + 1;
    openBrackets += line.split(/[([]/).length - line.split(/[)\]]/).length;
    if (openBrackets <= 0) break;
  }
  const indent = lines[0]?.search(/\S/) ?? 0;
  return { start: lineStart + indent, end: end - 1, indent };
}

/** Copies a declaration with its colours and marks, but without ids, links or its indentation. */
function copyCode(pre: Element, { start, end, indent }: Declaration): Node[] {
  const indentation = new RegExp(`\\n[ \\t]{0,${indent}}`, 'g');
  let offset = 0;

  function copy(node: Node): Node[] {
    if (node instanceof Text) {
      const nodeStart = offset;
      offset += node.length;
      if (offset <= start || nodeStart >= end) return [];
      const text = node.data.slice(Math.max(0, start - nodeStart), end - nodeStart);
      return [new Text(text.replace(indentation, '\n'))];
    }

    const children = [...node.childNodes].flatMap(copy);
    if (!(node instanceof HTMLElement) || children.length === 0 || node.matches('.line')) {
      return children;
    }
    const span = element('span', { className: node.className }, ...children);
    if (node.dataset.mutates) span.dataset.mutates = node.dataset.mutates;
    return [span];
  }

  return [...pre.childNodes].flatMap(copy);
}
