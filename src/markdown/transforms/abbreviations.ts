/** Marks each use of a term that a page defines with `*[term]: meaning`. */
import { ABBREVIATION } from '../dialects/abbreviations.ts';
import { attributeText, element, isElement, type Node, text } from '../tree/nodes.ts';
import { rewrite } from './rewrite.ts';

/** Every term is tried at every word, so their number has a limit. */
const MAX_TERMS = 1000;
const PATTERN_SYNTAX = /[\\^$.*+?()[\]{}|/]/g;
const LITERAL_ELEMENTS = ['abbr', 'code', 'pre', 'kbd', 'script', 'style', 'svg', 'textarea'];

export function applyAbbreviations(nodes: Node[]): void {
  const titles = new Map<string, string>();
  rewrite(nodes, (node) => {
    if (!isElement(node, ABBREVIATION)) return undefined;
    const term = attributeText(node, 'term');
    if (term && titles.size < MAX_TERMS) titles.set(term, attributeText(node, 'title') ?? '');
    return [];
  });
  if (titles.size === 0) return;

  const longestFirst = [...titles.keys()].sort((a, b) => b.length - a.length);
  const terms = longestFirst.map((term) => term.replace(PATTERN_SYNTAX, '\\$&')).join('|');
  const anyTerm = new RegExp(String.raw`(?<![\p{L}\p{N}_])(${terms})(?![\p{L}\p{N}_])`, 'u');
  markTerms(nodes, anyTerm, titles);
}

function markTerms(nodes: Node[], anyTerm: RegExp, titles: ReadonlyMap<string, string>): void {
  for (const node of nodes.splice(0)) {
    if (node.type !== 'text') {
      const isLiteral = node.type === 'element' && LITERAL_ELEMENTS.includes(node.name);
      if ('children' in node && !isLiteral) markTerms(node.children, anyTerm, titles);
      nodes.push(node);
      continue;
    }
    // Splitting on a pattern with one group puts the terms at the odd indexes.
    node.value.split(anyTerm).forEach((piece, index) => {
      const title = index % 2 === 1 ? titles.get(piece) : undefined;
      nodes.push(title ? element('abbr', { title }, [text(piece)]) : text(piece));
    });
  }
}
