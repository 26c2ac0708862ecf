/** Keeps paragraphs and blocks apart, as HTML demands. */
import { BLOCK_ELEMENTS } from './html-elements.ts';
import { type Element, element, isBlank, isElement, type Node, text } from './nodes.ts';

export function isBlock(node: Node): boolean {
  if (node.type === 'element') {
    return BLOCK_ELEMENTS.has(node.name) || (node.name === 'a' && node.children.some(isBlock));
  }
  return node.type === 'block' || node.type === 'heading' || (node.type === 'math' && node.display);
}

/** Puts each run of text among some blocks into a paragraph like `model`. */
export function paragraphs(nodes: readonly Node[], model: Element = element('p', {})): Node[] {
  const result: Node[] = [];
  let run: Node[] = [];
  const flush = (): void => {
    if (!run.every(isBlank)) result.push({ ...model, children: run });
    run = [];
  };
  for (const node of nodes) {
    if (isBlock(node)) {
      flush();
      result.push(node);
    } else run.push(node);
  }
  flush();
  return result;
}

export function withoutParagraphs(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node, index) =>
    isElement(node, 'p') ? [...(index > 0 ? [text(' ')] : []), ...node.children] : [node],
  );
}
