import type { Problem } from '../model/diagnostic.ts';
import { adoptTags } from './dialects/adopt-tags.ts';
import { type Bindings, createBindings } from './mdx/bindings.ts';
import { convert } from './parse/convert.ts';
import { readFrontMatter } from './parse/front-matter.ts';
import { tooDeep } from './parse/nesting.ts';
import { parse } from './parse/parse.ts';
import { NestingError } from './tree/builder.ts';
import { element, type Node, text as textNode, walk } from './tree/nodes.ts';
import { type Outline, outline } from './tree/outline.ts';

export interface ReadOptions {
  format: 'md' | 'mdx';
  /** False for text that may be a stranger's: its HTML is shown as text, and it has no front matter, JSX or template tags. */
  trusted: boolean;
}

/** Markdown as read. Every span points into its text. Rendering never changes it, so it can be rendered again. */
export interface Document extends ReadOptions, Outline {
  frontMatter: Record<string, unknown>;
  problems: Problem[];
  nodes: Node[];
  /** By label. */
  footnotes: Map<string, Node[]>;
  bindings: Bindings;
}

/** One line with nothing that Markdown could take for markup, as most doc comments are. */
const PLAIN_SENTENCE = /^(?!.*www\.)[A-Za-z][\w ,.;'"()/+=%?-]*$/;

export function formatOf(path: string): 'md' | 'mdx' {
  return /\.mdx$/i.test(path) ? 'mdx' : 'md';
}

/** Never throws. Past the nesting limit, the document is empty and says why in `problems`. */
export function readDocument(text: string, { format, trusted }: ReadOptions): Document {
  const {
    data: frontMatter,
    end,
    problems,
  } = trusted ? readFrontMatter(text) : { data: {}, end: 0, problems: [] };
  const bindings = createBindings(frontMatter);
  const empty: Document = {
    format,
    trusted,
    frontMatter,
    problems,
    bindings,
    nodes: [],
    footnotes: new Map(),
    headings: [],
    blocks: [],
  };
  if (!trusted && !text.includes('_') && PLAIN_SENTENCE.test(text)) {
    return { ...empty, nodes: [element('p', {}, [textNode(text.trimEnd())])] };
  }
  const parsed = parse(text, end, format, trusted);
  try {
    const { nodes, footnotes } = convert(parsed, text, trusted, bindings);
    adoptTags(nodes);
    return excerpt({ ...empty, footnotes, problems: [...problems, ...parsed.problems] }, nodes);
  } catch (error) {
    if (error instanceof NestingError) {
      return { ...empty, problems: [...problems, tooDeep(error.offset)] };
    }
    throw error;
  }
}

/** A document of some of another's nodes and the footnotes that they use. Their headings get ids afresh, in place. */
export function excerpt(document: Document, nodes: Node[]): Document {
  const parts = new Set([nodes]);
  for (const part of document.footnotes.size > 0 ? parts : []) {
    walk(part, (node) => {
      const note = node.type === 'footnote' ? document.footnotes.get(node.label) : undefined;
      if (note) parts.add(note);
    });
  }
  return { ...document, nodes, ...outline(parts) };
}
