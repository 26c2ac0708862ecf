/** The tree into which Markdown, MDX, raw HTML and every dialect are read. */
import type { CodeBlock } from '../../model/document.ts';
import type { Span } from '../../model/source.ts';
import type { SymbolLink } from '../../model/symbol-link.ts';

/** A piece of an MDX page's JavaScript. */
export interface Code {
  source: string;
  /** The names that it uses and does not declare. */
  names: string[];
  hasJsx: boolean;
}

export interface Attribute {
  /** `...` for a spread. */
  name: string;
  /** Undefined if the value cannot be known without running `code`. */
  value: unknown;
  code?: Code;
  /** The span of the value. */
  span?: Span;
}

/**
 * An HTML element, or a component if its name starts with a capital or contains a dot. A leading
 * dot, as in `.Aside`, always means the built-in component, whatever the page imports.
 */
export interface Element {
  type: 'element';
  name: string;
  attributes: Attribute[];
  children: Node[];
  /** The span of the opening tag, or of the Markdown that the element was made from. */
  span: Span;
}

export interface HeadingNode {
  type: 'heading';
  depth: number;
  /** The id that the author gave it. */
  explicitId?: string;
  /** Unique in the document. Like `text`, it is empty until `outline` sets it. */
  id: string;
  text: string;
  children: Node[];
  span: Span;
}

/** A code span, or text in brackets, that may name a symbol. */
export interface Reference {
  type: 'reference';
  /**
   * `explicit` is ``[`Name`]``, `brackets` is `[Name]`, `autoref` is mkdocstrings' `[text][a.b]` or
   * `::: a.b`, and the others are code spans.
   */
  form: 'explicit' | 'autoref' | 'brackets' | 'double-backticks' | 'code';
  text: string;
  /** What to show, where that is not `text`. */
  label?: string;
  /** Whether the label is words, and not code. */
  isProse?: boolean;
  /** Its target, if that was resolved before rendering. */
  link?: SymbolLink;
  span: Span;
}

export interface MathNode {
  type: 'math';
  tex: string;
  /** Whether the formula is a block of its own. */
  display: boolean;
  span?: Span;
}

/** A node of the tree, which nests at most `LIMITS.nesting` deep, so it is safe to recurse on. */
export type Node =
  | Element
  | HeadingNode
  | Reference
  | MathNode
  | { type: 'text'; value: string }
  | { type: 'block'; block: CodeBlock }
  | { type: 'footnote'; label: string }
  | { type: 'expression'; code: Code; span: Span };

const NO_SPAN: Span = { start: 0, end: 0 };

export function text(value: string): Node {
  return { type: 'text', value };
}

/** Makes an element. Attributes whose value is undefined are left out. */
export function element(
  name: string,
  values: Record<string, unknown>,
  children: Node[] = [],
  span: Span = NO_SPAN,
): Element {
  const attributes = Object.entries(values).flatMap(([key, value]) =>
    value === undefined ? [] : [{ name: key, value }],
  );
  return { type: 'element', name, attributes, children, span };
}

/** Makes an element with no children yet, from attributes that a parser has read. */
export function emptyElement(name: string, attributes: Attribute[], span: Span): Element {
  return { type: 'element', name, attributes, children: [], span };
}

/** Returns the first of the named attributes that the element has. */
export function attribute({ attributes }: Element, ...names: string[]): Attribute | undefined {
  for (const name of names) {
    const found = attributes.find((candidate) => candidate.name === name);
    if (found) return found;
  }
  return undefined;
}

/** Whether only the page's script can give an attribute's value. */
export function isComputed({ value, code }: Attribute): boolean {
  return code !== undefined && value === undefined;
}

/** Returns a string or a number as text, and undefined for any other value. */
export function valueText(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

/** Returns the value of the first of the named attributes, if that is a string or a number. */
export function attributeText(node: Element, ...names: string[]): string | undefined {
  return valueText(attribute(node, ...names)?.value);
}

export function isElement<Name extends string>(
  node: Node | undefined,
  ...names: Name[]
): node is Element & { name: Name } {
  return node?.type === 'element' && (names as string[]).includes(node.name);
}

/** Whether a node is an element whose `class` is exactly this. */
export function hasClass(node: Node, className: string): boolean {
  return node.type === 'element' && attributeText(node, 'class') === className;
}

/** Returns an element's classes, from all of its `class` attributes. */
export function classesOf({ attributes }: Element): string[] {
  const lists = attributes.filter(({ name }) => name === 'class');
  return lists.flatMap(({ value }) => valueText(value)?.match(/\S+/g) ?? []);
}

/** Whether a node is text with nothing but white space. */
export function isBlank(node: Node): boolean {
  return node.type === 'text' && node.value.trim() === '';
}

export function withoutBlanks(nodes: readonly Node[]): Node[] {
  return nodes.filter((node) => !isBlank(node));
}

/** Elements whose text must not run into that of their neighbours. */
const WORD_SEPARATORS = new Set(['p', 'li', 'br', 'td', 'th']);

/** Returns the text that a reader sees, without code blocks. */
export function plainText(nodes: readonly Node[]): string {
  let result = '';
  for (const node of nodes) result += plainTextOf(node);
  return result;
}

function plainTextOf(node: Node): string {
  switch (node.type) {
    case 'text':
      return node.value;
    case 'reference':
      return node.label ?? (node.form === 'brackets' ? `[${node.text}]` : node.text);
    case 'math':
      return node.tex;
    case 'heading':
      return plainText(node.children);
    case 'element': {
      const inside = plainText(node.children);
      return WORD_SEPARATORS.has(node.name) ? ` ${inside} ` : inside;
    }
    default:
      return '';
  }
}

/** Returns `plainText` on one line, with single spaces. */
export function lineOf(nodes: readonly Node[]): string {
  return plainText(nodes).replace(/\s+/g, ' ').trim();
}

/** Visits nodes in document order, parents first. */
export function walk(nodes: readonly Node[], visit: (node: Node) => void): void {
  for (const node of nodes) {
    visit(node);
    if ('children' in node) walk(node.children, visit);
  }
}
