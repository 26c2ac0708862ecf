/** Renders one line of Markdown, such as a summary, with only its emphasis, code and references. */
import { bracketParts } from '../../../api/symbols/summary.ts';
import { readDocument } from '../../../markdown/document.ts';
import { lineOf, type Node, plainText, type Reference } from '../../../markdown/tree/nodes.ts';
import { type Html, html, joinHtml } from '../../../model/html.ts';
import type { CatalogSymbol } from '../../../model/symbol.ts';
import { symbolAnchor, type SymbolLink } from '../../../model/symbol-link.ts';
import { applyRoles } from '../../../prose/roles.ts';
import type { ReferenceContext, ReferenceForm, RenderedDoc } from './context.ts';

const LONGEST_LINE = 1000;

/** A line without any of these characters is plain text, and is not parsed. */
const MARKDOWN_SYNTAX = /[`*_[\\&$]/;

const KEPT_ELEMENTS = new Set(['em', 'strong', 'code']);

type ResolveReference = (reference: {
  form: ReferenceForm;
  text: string;
}) => SymbolLink | undefined;

/** The only links are the references that `resolve` finds, so the result works on any page. */
export function inlineMarkdown(markdown: string, resolve?: ResolveReference): RenderedDoc {
  const line = markdown.length > LONGEST_LINE ? `${markdown.slice(0, LONGEST_LINE)}…` : markdown;
  if (!MARKDOWN_SYNTAX.test(line)) return { html: html`${line}`, text: line };
  const { nodes } = readDocument(line, { format: 'md', trusted: false });
  applyRoles(nodes, (text) => resolve?.({ form: 'role', text }));
  return { html: nodesHtml(nodes, resolve), text: lineOf(nodes) };
}

/**
 * Renders a line of a symbol's doc comment. Its references are resolved in the symbol's scope,
 * whichever page shows the line.
 */
export function docLine(
  context: ReferenceContext,
  symbol: CatalogSymbol,
  markdown: string = symbol.summary,
): Html {
  return inlineMarkdown(markdown, ({ form, text }) => context.docLink(symbol, form, text)).html;
}

function nodesHtml(nodes: readonly Node[], resolve: ResolveReference | undefined): Html {
  return joinHtml(nodes.map((node) => nodeHtml(node, resolve)));
}

function nodeHtml(node: Node, resolve: ResolveReference | undefined): Html {
  if (node.type === 'reference') return referenceHtml(node, node.link ?? resolve?.(node));
  if (node.type === 'math') return html`<code>${node.tex}</code>`;
  if (!('children' in node)) return html`${plainText([node])}`;

  const children = nodesHtml(node.children, resolve);
  const isKept = node.type === 'element' && KEPT_ELEMENTS.has(node.name);
  return isKept ? html`<${node.name}>${children}</${node.name}>` : children;
}

function referenceHtml(node: Reference, link: SymbolLink | undefined): Html {
  if (node.form !== 'brackets') {
    const code = html`<code>${plainText([node])}</code>`;
    return link ? symbolAnchor(link, code) : code;
  }
  // Brackets that name no symbol are ordinary text, as in `a[0]`.
  if (!link) return html`${plainText([node])}`;
  const { name, words } = bracketParts(node.text);
  return symbolAnchor(link, words === undefined ? html`<code>${name}</code>` : html`${words}`);
}
