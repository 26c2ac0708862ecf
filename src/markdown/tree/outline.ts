/** Lists a document's headings and code blocks, and gives the headings their ids. */
import { slug } from 'github-slugger';
import type { CodeBlock } from '../../model/document.ts';
import { attributeText, type Element, type HeadingNode, lineOf, type Node, walk } from './nodes.ts';

/** Both lists are in document order. */
export interface Outline {
  headings: HeadingNode[];
  blocks: CodeBlock[];
}

const TRAILING_ID = /\{#([^\s{}]+)\}$/;

/** Returns a function that makes ids unique: a repeat gets `-1`, `-2` and so on, as on GitHub. */
export function createIds(taken: Iterable<string> = []): (preferred: string) => string {
  const repeats = new Map<string, number>(Array.from(taken, (id) => [id, 0]));
  return (preferred) => {
    let id = preferred;
    while (repeats.has(id)) {
      const count = (repeats.get(preferred) ?? 0) + 1;
      repeats.set(preferred, count);
      id = `${preferred}-${count}`;
    }
    repeats.set(id, 0);
    return id;
  };
}

/** Lists the headings and code blocks of some trees, and sets each heading's text and id. */
export function outline(trees: Iterable<readonly Node[]>): Outline {
  const headings: HeadingNode[] = [];
  const blocks: CodeBlock[] = [];
  const elementIds: string[] = [];
  for (const nodes of trees) {
    walk(nodes, (node) => {
      if (node.type === 'heading') headings.push(node);
      else if (node.type === 'block') blocks.push(node.block);
      else if (node.type === 'element' && node.attributes.length > 0) {
        const id = idOf(node);
        if (id) elementIds.push(id);
      }
    });
  }
  if (headings.length > 0) nameHeadings(headings, elementIds);
  return { headings, blocks };
}

function idOf(node: Element): string | undefined {
  return node.name === 'a' ? attributeText(node, 'id', 'name') : attributeText(node, 'id');
}

/** Ids that the author chose are given out first, so that no generated id takes one of them. */
function nameHeadings(headings: readonly HeadingNode[], takenIds: readonly string[]): void {
  const uniqueId = createIds(takenIds);
  for (const heading of headings) {
    takeEscapedId(heading);
    heading.text = lineOf(heading.children);
    heading.id = heading.explicitId ? uniqueId(heading.explicitId.replace(/\s/g, '-')) : '';
  }
  for (const heading of headings) {
    heading.id ||= uniqueId(slug(heading.text) || 'section');
  }
}

/** Docusaurus accepts `## Title \{#id\}` in MDX, which the parser leaves in the heading's text. */
function takeEscapedId(heading: HeadingNode): void {
  const last = heading.children.at(-1);
  if (last?.type !== 'text') return;
  const match = TRAILING_ID.exec(last.value);
  if (!match) return;
  heading.explicitId = match[1];
  last.value = last.value.slice(0, match.index).trimEnd();
}
