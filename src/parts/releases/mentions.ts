/** Links a note's inline code, and records where each symbol is mentioned. */
import { slug } from 'github-slugger';
import type { SymbolsAt } from '../../links/former-reference.ts';
import type { Document } from '../../markdown/document.ts';
import {
  attributeText,
  type Element,
  type HeadingNode,
  isElement,
  lineOf,
  type Node,
  type Reference,
  walk,
} from '../../markdown/tree/nodes.ts';
import { createIds } from '../../markdown/tree/outline.ts';
import type { CatalogSymbol, SymbolId } from '../../model/symbol.ts';
import type { SymbolLink } from '../../model/symbol-link.ts';
import type { Identify } from './certainty.ts';

/** A note that names a symbol. */
export interface Mention {
  /** The release's name. */
  release: string;
  date?: string;
  /** Without the base. Its fragment leads to the list item, paragraph or heading. */
  url: string;
  /** Plain text. */
  excerpt: string;
}

export interface Linker {
  identify: Identify;
  symbolsAt: SymbolsAt;
  symbolLink(symbols: SymbolId[]): SymbolLink | undefined;
  /** The lesson for a keyword or a decorator. */
  lessonLink(keyword: string): SymbolLink | undefined;
}

/** A passage that names symbols. */
export interface Passage {
  id: string;
  excerpt: string;
  symbols: Set<SymbolId>;
}

interface Use {
  node: Reference;
  after: string;
  /** The target of the link around it. */
  href?: string;
}

const EXCERPT = 200;

export function shorten(text: string, most: number): string {
  if (text.length <= most) return text;
  const space = text.lastIndexOf(' ', most - 1);
  return `${text
    .slice(0, space > most / 2 ? space : most - 1)
    .toWellFormed()
    .replace(/[,;:]$/, '')}…`;
}

/**
 * Edits the document: code that is sure of its target gets a link, and each passage that names a symbol an id.
 * The id comes from the first such name, so it outlasts edits elsewhere in the note.
 */
export function linkNotes(document: Document, linker: Linker): Passage[] {
  const passages: Passage[] = [];
  const taken = document.headings.map(({ id }) => id);
  walk(
    document.nodes,
    (node) => void (node.type === 'element' && taken.push(attributeText(node, 'id', 'name') ?? '')),
  );
  const distinct = createIds(taken);

  const visit = (nodes: readonly Node[], outer?: SymbolId): void => {
    for (const node of nodes) {
      if (node.type !== 'heading' && !isElement(node, 'li', 'p', 'tr', 'dt', 'dd')) {
        if (node.type === 'element') visit(node.children, outer);
        continue;
      }
      const uses: Use[] = [];
      const nested: Node[] = [];
      gather(node.children, uses, nested);
      const { found, subject } = linkUses(uses, outer, linker);
      const symbols = new Set(found.map(({ id }) => id));
      if (found[0]) {
        passages.push({
          id: idOf(node, () => distinct(`about-${slug(found[0]?.name ?? '') || 'symbol'}`)),
          excerpt: excerptOf(node),
          symbols,
        });
      }
      visit(nested, subject);
    }
  };
  visit(document.nodes);
  return passages;
}

function gather(
  nodes: readonly Node[],
  uses: Use[],
  nested: Node[],
  href?: string,
  following = '',
): void {
  nodes.forEach((node, index) => {
    const next = nodes[index + 1];
    const after = next?.type === 'text' ? next.value.slice(0, 40) : next ? '' : following;
    if (node.type === 'reference' && node.form !== 'brackets') uses.push({ node, after, href });
    else if (isElement(node, 'ul', 'ol')) nested.push(node);
    else if (node.type === 'element') {
      gather(
        node.children,
        uses,
        nested,
        node.name === 'a' ? attributeText(node, 'href') : href,
        after,
      );
    }
  });
}

/** A passage is about the first type that it names, or else about that of the list item above it. */
function linkUses(
  uses: readonly Use[],
  outer: SymbolId | undefined,
  linker: Linker,
): { found: CatalogSymbol[]; subject?: SymbolId } {
  const { identify, symbolsAt, symbolLink, lessonLink } = linker;
  const namesType = ({ node }: Use): boolean => /^\p{Lu}/u.test(node.text);
  const first = uses.find(namesType);
  let subject = first ? undefined : outer;
  const found = uses.flatMap((use) => {
    const { node, after, href } = use;
    const lesson =
      lessonLink(node.text) ??
      (node.text.startsWith('@') ? lessonLink(node.text.replace(/[ (].*/s, '')) : undefined);
    const linked = href === undefined ? undefined : symbolsAt(href);
    const isLinked =
      linked?.[0] !== undefined && node.text.split(/[^\p{L}\p{N}_]+/u).includes(linked[0].name);
    const symbols =
      (lesson ? undefined : isLinked ? linked : identify(node.text, { after, subject })) ?? [];
    node.link =
      lesson ?? (symbols.length > 0 ? symbolLink(symbols.map(({ id }) => id)) : undefined);
    if (use === first) subject = symbols[0]?.id;
    return symbols.filter(({ external }) => external === undefined);
  });
  return { found, subject };
}

function idOf(node: Element | HeadingNode, fresh: () => string): string {
  if (node.type === 'heading') return node.id;
  const id = attributeText(node, 'id') ?? fresh();
  node.attributes = [
    ...node.attributes.filter(({ name }) => name !== 'id'),
    { name: 'id', value: id },
  ];
  return id;
}

function excerptOf({ children }: Element | HeadingNode): string {
  return shorten(lineOf(children.filter((child) => !isElement(child, 'ul', 'ol'))), EXCERPT);
}
