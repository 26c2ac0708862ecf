import { slug } from 'github-slugger';
import type { CodeBlock } from '../../model/document.ts';
import { attributeText, type HeadingNode, lineOf, type Node, walk } from './nodes.ts';

export interface Outline {
  /** In document order. */
  headings: HeadingNode[];
  blocks: CodeBlock[];
}

/** Hands out distinct ids. A repeated one gets `-1`, `-2` and so on, as on GitHub. */
export function createIds(taken: Iterable<string> = []): (wanted: string) => string {
  const repeats = new Map<string, number>(Array.from(taken, (id) => [id, 0]));
  return (wanted) => {
    let id = wanted;
    while (repeats.has(id)) {
      const count = (repeats.get(wanted) ?? 0) + 1;
      repeats.set(wanted, count);
      id = `${wanted}-${count}`;
    }
    repeats.set(id, 0);
    return id;
  };
}

/** Lists headings and code blocks, and gives each heading its text and id. Ids that the author chose come first. */
export function outline(parts: Iterable<readonly Node[]>): Outline {
  const headings: HeadingNode[] = [];
  const blocks: CodeBlock[] = [];
  const authored: string[] = [];
  for (const nodes of parts) {
    walk(nodes, (node) => {
      if (node.type === 'heading') headings.push(node);
      else if (node.type === 'block') blocks.push(node.block);
      else if (node.type === 'element' && node.attributes.length > 0) {
        const id = attributeText(node, 'id', node.name === 'a' ? 'name' : 'id');
        if (id) authored.push(id);
      }
    });
  }
  if (headings.length === 0) return { headings, blocks };
  const distinct = createIds(authored);
  for (const heading of headings) {
    // Docusaurus lets MDX escape the braces of an id.
    const last = heading.children.at(-1);
    const escaped = last?.type === 'text' ? /\{#([^\s{}]+)\}$/.exec(last.value) : null;
    if (last?.type === 'text' && escaped) {
      [heading.explicitId, last.value] = [escaped[1], last.value.slice(0, escaped.index).trimEnd()];
    }
    heading.text = lineOf(heading.children);
    heading.id = heading.explicitId ? distinct(heading.explicitId.replace(/\s/g, '-')) : '';
  }
  for (const heading of headings) heading.id ||= distinct(slug(heading.text) || 'section');
  return { headings, blocks };
}
