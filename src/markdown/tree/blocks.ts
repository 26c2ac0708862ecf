/** Adds and removes paragraphs, since HTML allows no block inside a `<p>`. */
import { BLOCK_ELEMENTS } from './html-elements.ts';
import { type Element, element, isBlank, isElement, type Node, text } from './nodes.ts';

/** Whether a node becomes HTML that cannot be inside a paragraph. */
export function isBlock(node: Node): boolean {
  switch (node.type) {
    case 'element':
      return BLOCK_ELEMENTS.has(node.name) || (node.name === 'a' && node.children.some(isBlock));
    case 'math':
      return node.display;
    default:
      return node.type === 'block' || node.type === 'heading';
  }
}

/** Wraps each run of inline nodes in a copy of `paragraph`, and leaves the blocks between them. */
export function paragraphs(nodes: readonly Node[], paragraph: Element = element('p', {})): Node[] {
  const result: Node[] = [];
  let run: Node[] = [];
  const endRun = (): void => {
    if (!run.every(isBlank)) result.push({ ...paragraph, children: run });
    run = [];
  };

  for (const node of nodes) {
    if (isBlock(node)) {
      endRun();
      result.push(node);
    } else {
      run.push(node);
    }
  }
  endRun();
  return result;
}

/** Replaces each paragraph with its children, after `separator` unless it is the first node. */
export function withoutParagraphs(nodes: readonly Node[], separator = ' '): Node[] {
  return nodes.flatMap((node, index) => {
    if (!isElement(node, 'p')) return [node];
    return index === 0 ? node.children : [text(separator), ...node.children];
  });
}
