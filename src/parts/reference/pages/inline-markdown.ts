import { bracketParts } from '../../../api/symbols/summary.ts';
import { readDocument } from '../../../markdown/document.ts';
import { lineOf, type Node, plainText, type Reference } from '../../../markdown/tree/nodes.ts';
import { type Html, html, joinHtml } from '../../../model/html.ts';
import type { CatalogSymbol } from '../../../model/symbol.ts';
import { symbolAnchor, type SymbolLink } from '../../../model/symbol-link.ts';
import type { ReferenceContext, RenderedDoc } from './context.ts';

const LONGEST = 1000;

type Follow = (reference: Reference) => SymbolLink | undefined;

/** One line of Markdown with its code spans and emphasis. Only the references that `follow` knows are links, so it can stand anywhere. */
export function inlineMarkdown(markdown: string, follow?: Follow): RenderedDoc {
  const line = markdown.length > LONGEST ? `${markdown.slice(0, LONGEST)}…` : markdown;
  if (!/[`*_[\\&$]/.test(line)) return { html: html`${line}`, text: line };
  const { nodes } = readDocument(line, { format: 'md', trusted: false });
  return { html: htmlOf(nodes, follow), text: lineOf(nodes) };
}

/** A line of a symbol's doc comment. Its references are resolved where it was written, on whichever page it is shown. */
export function docLine(
  context: Pick<ReferenceContext, 'docLink'>,
  symbol: CatalogSymbol,
  markdown: string = symbol.summary,
): Html {
  return inlineMarkdown(markdown, ({ form, text }) => context.docLink(symbol, form, text)).html;
}

function referenceHtml(node: Reference, link: SymbolLink | undefined): Html {
  if (node.form === 'brackets' && !link) return html`${plainText([node])}`;
  const { name, words } =
    node.form === 'brackets'
      ? bracketParts(node.text)
      : { name: plainText([node]), words: undefined };
  const shown = words === undefined ? html`<code>${name}</code>` : html`${words}`;
  return link ? symbolAnchor(link, shown) : shown;
}

function htmlOf(nodes: readonly Node[], follow: Follow | undefined): Html {
  const pieces = nodes.map((node) => {
    if (node.type === 'reference') return referenceHtml(node, follow?.(node));
    if (node.type === 'math') return html`<code>${node.tex}</code>`;
    const inside = 'children' in node ? htmlOf(node.children, follow) : plainText([node]);
    const isKept = node.type === 'element' && /^(?:em|strong|code)$/.test(node.name);
    return isKept ? html`<${node.name}>${inside}</${node.name}>` : inside;
  });
  return joinHtml(pieces);
}
