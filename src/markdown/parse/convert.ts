/** Turns Sätteri's tree (mdast) into ours. This file sends each kind of node to its converter. */
import type * as Mdast from 'mdast';
import type { Problem } from '../../model/diagnostic.ts';
import type { Generator } from '../../model/generator.ts';
import { once } from '../../model/once.ts';
import type { Bindings } from '../mdx/bindings.ts';
import { TreeBuilder } from '../tree/builder.ts';
import { type Node, text } from '../tree/nodes.ts';
import { addCodeBlock } from './code-block.ts';
import {
  addDescription,
  addFootnoteDefinition,
  addList,
  addParagraph,
  addQuote,
  addTable,
} from './containers.ts';
import { addElement, type Conversion } from './conversion.ts';
import { addHeading } from './headings.ts';
import { addCodeSpan, addDeletion, addHidden, addStrong, addText } from './inline.ts';
import { addExpression, addJsx, readStatements } from './jsx.ts';
import { addLink, findDefinitions } from './links.ts';
import type { Parsed } from './parse.ts';
import { addHtmlNode, findEndTagNames } from './raw-html.ts';
import { spanOf } from './satteri.ts';

export interface Converted {
  nodes: Node[];
  footnotes: Map<string, Node[]>;
  problems: Problem[];
}

/** The kinds of node that need nothing but an HTML element's name. */
const ELEMENT_NAMES = new Map([
  ['emphasis', 'em'],
  ['descriptionList', 'dl'],
  ['descriptionTerm', 'dt'],
  ['break', 'br'],
  ['thematicBreak', 'hr'],
]);

/** Also adds the page's imports and exports to `bindings`. Throws `NestingError` past the limit. */
export function convert(
  { root, masks }: Parsed,
  source: string,
  { trusted, generator }: { trusted: boolean; generator?: Generator },
  bindings: Bindings,
): Converted {
  const conversion: Conversion = {
    source,
    trusted,
    generator,
    masks,
    bindings,
    builder: new TreeBuilder(),
    footnotes: new Map(),
    problems: [],
    addNodes: (nodes) => addNodes(conversion, nodes),
    addHidden: (hidden) => addHidden(conversion, hidden),
    definitions: once(() => findDefinitions(root)),
    endTagNames: once(() => findEndTagNames(source)),
  };

  // Statements come first, because a page may use a name above the line that imports it.
  for (const node of root.children) {
    if (node.type === 'mdxjsEsm') readStatements(conversion, node);
  }
  addNodes(conversion, root.children);

  const { builder, footnotes, problems } = conversion;
  return { nodes: builder.root, footnotes, problems };
}

function addNodes(conversion: Conversion, nodes: readonly Mdast.RootContent[]): void {
  nodes.forEach((node, index) => {
    // MDX drops the white space between tags and expressions that have their lines to themselves.
    if (isMdxBlock(node) && isMdxBlock(nodes[index - 1])) {
      const characterBefore = conversion.source.charAt(spanOf(node).start - 1);
      if (/\s/.test(characterBefore)) conversion.builder.add(text('\n'));
    }
    addNode(conversion, node);
  });
}

function isMdxBlock(node: Mdast.RootContent | undefined): boolean {
  return node?.type === 'mdxJsxFlowElement' || node?.type === 'mdxFlowExpression';
}

function addNode(conversion: Conversion, node: Mdast.RootContent): void {
  switch (node.type) {
    case 'text':
      return addText(conversion, node.value, spanOf(node));
    case 'paragraph':
      return addParagraph(conversion, node);
    case 'inlineCode':
      return addCodeSpan(conversion, node);
    case 'strong':
      return addStrong(conversion, node);
    case 'delete':
      return addDeletion(conversion, node);
    case 'descriptionDetails':
      return addDescription(conversion, node);
    case 'heading':
      return addHeading(conversion, node);
    case 'code':
      return addCodeBlock(conversion, node);
    case 'link':
    case 'image':
      return addLink(conversion, node, node);
    case 'linkReference':
    case 'imageReference':
      return addLink(conversion, node, conversion.definitions().get(node.identifier));
    case 'list':
      return addList(conversion, node);
    case 'table':
      return addTable(conversion, node);
    case 'blockquote':
      return addQuote(conversion, node);
    case 'footnoteReference':
      return conversion.builder.add({ type: 'footnote', label: node.identifier });
    case 'footnoteDefinition':
      return addFootnoteDefinition(conversion, node);
    case 'html':
      return addHtmlNode(conversion, node);
    case 'mdxJsxFlowElement':
    case 'mdxJsxTextElement':
      return addJsx(conversion, node);
    case 'mdxFlowExpression':
    case 'mdxTextExpression':
      return addExpression(conversion, node);
    default: {
      // Link definitions and statements have no element: they show nothing.
      const name = ELEMENT_NAMES.get(node.type);
      if (name) addElement(conversion, name, [], node);
    }
  }
}
