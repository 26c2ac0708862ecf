/** Links the inline code of release notes, and finds the passages that mention each symbol. */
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
import { shorten } from './summary.ts';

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

/** A code span in a passage. */
interface CodeSpan {
  node: Reference;
  /** The words that follow it. */
  after: string;
  /** The target of the link around it. */
  href?: string;
}

/** What a passage holds: its own code spans, and the lists nested in it. */
interface PassageContent {
  spans: CodeSpan[];
  lists: Node[];
}

const MAX_EXCERPT_LENGTH = 200;
const FOLLOWING_TEXT_LENGTH = 40;
const CAPITALISED = /^\p{Lu}/u;
const NON_WORD = /[^\p{L}\p{N}_]+/u;

function existingIds(document: Document): string[] {
  const ids = document.headings.map(({ id }) => id);
  walk(document.nodes, (node) => {
    if (node.type === 'element') ids.push(attributeText(node, 'id', 'name') ?? '');
  });
  return ids;
}

function isPassage(node: Node): node is Element | HeadingNode {
  return node.type === 'heading' || isElement(node, 'li', 'p', 'tr', 'dt', 'dd');
}

/** `outerText` is what follows the parent, and so the last of `nodes` too. */
function textAfter(nodes: readonly Node[], index: number, outerText: string): string {
  const next = nodes[index + 1];
  if (!next) return outerText;
  return next.type === 'text' ? next.value.slice(0, FOLLOWING_TEXT_LENGTH) : '';
}

function collect(
  nodes: readonly Node[],
  content: PassageContent,
  href?: string,
  outerText = '',
): void {
  for (const [index, node] of nodes.entries()) {
    const after = textAfter(nodes, index, outerText);
    if (node.type === 'reference' && node.form !== 'brackets') {
      content.spans.push({ node, after, href });
    } else if (isElement(node, 'ul', 'ol')) {
      content.lists.push(node);
    } else if (node.type === 'element') {
      const innerHref = node.name === 'a' ? attributeText(node, 'href') : href;
      collect(node.children, content, innerHref, after);
    }
  }
}

/** The lesson for a keyword, or for a decorator with or without its arguments. */
function lessonOf(code: string, { lessonLink }: Linker): SymbolLink | undefined {
  const lesson = lessonLink(code);
  if (lesson || !code.startsWith('@')) return lesson;
  return lessonLink(code.replace(/[ (].*/s, ''));
}

/** The author's own link decides, if it leads to a symbol that the code names. */
function symbolsOf(
  { node, after, href }: CodeSpan,
  subject: SymbolId | undefined,
  linker: Linker,
): CatalogSymbol[] {
  const linked = (href === undefined ? undefined : linker.symbolsAt(href)) ?? [];
  const [first] = linked;
  if (first && node.text.split(NON_WORD).includes(first.name)) return linked;
  return linker.identify(node.text, { after, subject }) ?? [];
}

/**
 * Links the spans of one passage, and returns the site's own symbols among them. The passage's
 * subject is the first type that it names, or else that of the list item above it.
 */
function linkSpans(
  spans: readonly CodeSpan[],
  outerSubject: SymbolId | undefined,
  linker: Linker,
): { mentioned: CatalogSymbol[]; subject?: SymbolId } {
  const firstType = spans.find(({ node }) => CAPITALISED.test(node.text));
  let subject = firstType ? undefined : outerSubject;
  const mentioned: CatalogSymbol[] = [];
  for (const span of spans) {
    const lesson = lessonOf(span.node.text, linker);
    const symbols = lesson ? [] : symbolsOf(span, subject, linker);
    span.node.link = symbols.length > 0 ? linker.symbolLink(symbols.map(({ id }) => id)) : lesson;
    if (span === firstType) subject = symbols[0]?.id;
    mentioned.push(...symbols.filter(({ external }) => external === undefined));
  }
  return { mentioned, subject };
}

/** Returns the passage's id, and gives it one if it has none. */
function ensureId(node: Element | HeadingNode, newId: () => string): string {
  if (node.type === 'heading') return node.id;
  const id = attributeText(node, 'id') ?? newId();
  const others = node.attributes.filter(({ name }) => name !== 'id');
  node.attributes = [...others, { name: 'id', value: id }];
  return id;
}

function excerptOf({ children }: Element | HeadingNode): string {
  const ownText = lineOf(children.filter((child) => !isElement(child, 'ul', 'ol')));
  return shorten(ownText, MAX_EXCERPT_LENGTH);
}

/**
 * Edits the document: code whose meaning is certain gets a link, and each passage that names a
 * symbol gets an id. The id comes from the first such name, so edits elsewhere do not change it.
 */
export function linkNotes(document: Document, linker: Linker): Passage[] {
  const passages: Passage[] = [];
  const uniqueId = createIds(existingIds(document));

  function visitPassage(node: Element | HeadingNode, outerSubject: SymbolId | undefined): void {
    const content: PassageContent = { spans: [], lists: [] };
    collect(node.children, content);
    const { mentioned, subject } = linkSpans(content.spans, outerSubject, linker);
    const [first] = mentioned;
    if (first) {
      const id = ensureId(node, () => uniqueId(`about-${slug(first.name) || 'symbol'}`));
      const symbols = new Set(mentioned.map((symbol) => symbol.id));
      passages.push({ id, excerpt: excerptOf(node), symbols });
    }
    visit(content.lists, subject);
  }

  function visit(nodes: readonly Node[], subject?: SymbolId): void {
    for (const node of nodes) {
      const children = node.type === 'element' ? node.children : [];
      if (isPassage(node)) visitPassage(node, subject);
      else visit(children, subject);
    }
  }

  visit(document.nodes);
  return passages;
}
