/**
 * Reads Markdown or MDX into a tree, without running any of its JavaScript. The steps are:
 *
 * 1. parse/front-matter.ts reads the front matter.
 * 2. dialects/ masks other generators' syntax, and parse/parse.ts gives the text to Sätteri.
 * 3. parse/convert.ts turns Sätteri's tree, and what the masks hid, into that of tree/nodes.ts.
 * 4. transforms/ gives a meaning to the markup that needs the whole tree, such as attribute lists.
 * 5. tree/outline.ts lists the headings and code blocks.
 *
 * render.ts then makes HTML from the result.
 */
import type { Problem } from '../model/diagnostic.ts';
import type { Generator } from '../model/generator.ts';
import { footnoteId } from './html/footnotes.ts';
import { type Bindings, createBindings } from './mdx/bindings.ts';
import { convert } from './parse/convert.ts';
import { type FrontMatter, readFrontMatter } from './parse/front-matter.ts';
import { tooDeep } from './parse/nesting.ts';
import { parse } from './parse/parse.ts';
import { linkAnchorReferences } from './transforms/anchor-references.ts';
import {
  addHeadingAliases,
  addSummaryAnchors,
  addTermAnchors,
} from './transforms/heading-aliases.ts';
import { transform } from './transforms/transform.ts';
import { NestingError } from './tree/builder.ts';
import { attributeText, element, type Node, text as textNode, walk } from './tree/nodes.ts';
import { type Outline, outline } from './tree/outline.ts';

export interface ReadOptions {
  format: 'md' | 'mdx';
  /**
   * False for text that the site's author may not have written, such as a library's doc comments.
   * Its HTML is shown as text, but for a few tags such as `<br>`. It has no front matter, JSX or
   * template tags.
   */
  trusted: boolean;
  /**
   * The generator that the text was written for. Syntax that could also be ordinary Markdown is read
   * only under a generator that has it.
   */
  generator?: Generator;
  /** For a partial, the props whose values are known without running the page that shows it. */
  props?: Record<string, unknown>;
}

/** A parsed text, into which every span points. Rendering does not change it. */
export interface Document extends ReadOptions, Outline {
  frontMatter: Record<string, unknown>;
  problems: Problem[];
  nodes: Node[];
  /** The content of each footnote, by its label. */
  footnotes: Map<string, Node[]>;
  bindings: Bindings;
}

/** One line with nothing that Markdown could take for markup, apart from `_`. */
const PLAIN_SENTENCE = /^(?!.*www\.)[A-Za-z][\w ,.;'"()/+=%?-]*$/;

export function formatOf(path: string): 'md' | 'mdx' {
  return /\.mdx$/i.test(path) ? 'mdx' : 'md';
}

/** Never throws. Past the nesting limit, the document is empty and says why in `problems`. */
export function readDocument(text: string, options: ReadOptions): Document {
  const { format, trusted, generator } = options;
  const frontMatter: FrontMatter = trusted
    ? readFrontMatter(text)
    : { data: {}, end: 0, problems: [] };
  const empty: Document = {
    format,
    trusted,
    generator,
    frontMatter: frontMatter.data,
    problems: frontMatter.problems,
    bindings: createBindings(frontMatter.data, options.props),
    nodes: [],
    footnotes: new Map(),
    headings: [],
    blocks: [],
  };

  // Most doc comments are one plain sentence, which is not worth a call to the parser.
  if (!trusted && !text.includes('_') && PLAIN_SENTENCE.test(text)) {
    return { ...empty, nodes: [element('p', {}, [textNode(text.trimEnd())])] };
  }

  const parsed = parse(text, frontMatter, options);
  try {
    const { nodes, footnotes, problems } = convert(parsed, text, options, empty.bindings);
    const trees = [nodes, ...footnotes.values()];
    const notes = trees.flatMap((tree) => transform(tree, trusted, generator));
    const allProblems = [...empty.problems, ...parsed.problems, ...problems, ...notes];
    const document = excerpt({ ...empty, footnotes, problems: allProblems }, nodes);
    if (generator) addGeneratorAnchors(document, generator);
    return document;
  } catch (error) {
    if (!(error instanceof NestingError)) throw error;
    return { ...empty, problems: [...empty.problems, tooDeep(error.offset)] };
  }
}

/**
 * Makes a document from some of another's nodes. Its outline covers those nodes and the footnotes
 * that they use. The headings among them get new ids, in place.
 */
export function excerpt(document: Document, nodes: Node[]): Document {
  return { ...document, nodes, ...outline(withUsedFootnotes(nodes, document.footnotes)) };
}

/** Returns the ids that a link into a document may name. */
export function idsOf({ nodes, footnotes }: Document): Set<string> {
  const ids = new Set(Array.from(footnotes.keys(), footnoteId));
  walk(nodes, (node) => {
    if (node.type === 'heading') ids.add(node.id);
    if (node.type !== 'element') return;
    const id = attributeText(node, 'id', 'name');
    if (id !== undefined) ids.add(id);
  });
  return ids;
}

/** Makes the links work that name an anchor as the page's generator does. */
function addGeneratorAnchors(document: Document, { id }: Generator): void {
  const ids = idsOf(document);
  addHeadingAliases(document.headings, id, ids);
  if (id === 'mdbook') addTermAnchors(document.nodes, ids);
  if (id === 'gitbook') addSummaryAnchors(document.nodes, ids);
  if (id === 'mkdocs') linkAnchorReferences(document.nodes, ids);
}

function withUsedFootnotes(nodes: Node[], footnotes: Map<string, Node[]>): Set<Node[]> {
  const trees = new Set([nodes]);
  if (footnotes.size === 0) return trees;

  // The loop also visits the footnotes that it adds, since one may use another.
  for (const tree of trees) {
    walk(tree, (node) => {
      const footnote = node.type === 'footnote' ? footnotes.get(node.label) : undefined;
      if (footnote) trees.add(footnote);
    });
  }
  return trees;
}
