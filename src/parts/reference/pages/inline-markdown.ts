import { bracketParts } from '../../../api/symbols/summary.ts';
import { readDocument } from '../../../markdown/document.ts';
import { lineOf, type Node, plainText, type Reference } from '../../../markdown/tree/nodes.ts';
import { escapeHtml } from '../../../model/html.ts';
import type { Html } from '../../../model/reference-page.ts';
import type { CatalogSymbol } from '../../../model/symbol.ts';
import type { SymbolLink } from '../../../model/symbol-link.ts';
import type { ReferenceContext, RenderedDoc } from './context.ts';

const LONGEST = 1000;

type Follow = (reference: Reference) => SymbolLink | undefined;

/** One line of Markdown with its code spans and emphasis. Only the references that `follow` knows are links, so it can stand anywhere. */
export function inlineMarkdown(markdown: string, follow?: Follow): RenderedDoc {
  const line = markdown.length > LONGEST ? `${markdown.slice(0, LONGEST)}…` : markdown;
  if (!/[`*_[\\&$]/.test(line)) return { html: escapeHtml(line), text: line };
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
  if (node.form === 'brackets' && !link) return escapeHtml(plainText([node]));
  const { name, words } =
    node.form === 'brackets'
      ? bracketParts(node.text)
      : { name: plainText([node]), words: undefined };
  const shown = words === undefined ? `<code>${escapeHtml(name)}</code>` : escapeHtml(words);
  return link
    ? `<a class="symbol" href="${escapeHtml(link.href)}"${link.card ? ` data-card="${link.card}"` : ''}>${shown}</a>`
    : shown;
}

function htmlOf(nodes: readonly Node[], follow: Follow | undefined): Html {
  return nodes
    .map((node) => {
      if (node.type === 'reference') return referenceHtml(node, follow?.(node));
      if (node.type === 'math') return `<code>${escapeHtml(node.tex)}</code>`;
      const inside =
        'children' in node ? htmlOf(node.children, follow) : escapeHtml(plainText([node]));
      return node.type === 'element' && /^(?:em|strong|code)$/.test(node.name)
        ? `<${node.name}>${inside}</${node.name}>`
        : inside;
    })
    .join('');
}
