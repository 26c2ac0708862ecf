import type { CodeBlock } from '../../model/document.ts';
import type { Span } from '../../model/source.ts';
import type { SymbolLink } from '../../model/symbol-link.ts';

/** A JavaScript expression of an MDX page. */
export interface Code {
  source: string;
  /** The names that it uses and does not declare. */
  names: string[];
  jsx: boolean;
}

export interface Attribute {
  /** `...` for a spread. */
  name: string;
  /** Undefined when only running `code` can tell. */
  value: unknown;
  code?: Code;
  span?: Span;
}

/** An HTML element, or a component if its name starts with a capital or holds a dot. */
export interface Element {
  type: 'element';
  name: string;
  attributes: Attribute[];
  children: Node[];
  /** Of the opening tag, or of the Markdown that it stands for. */
  span: Span;
}

export interface HeadingNode {
  type: 'heading';
  depth: number;
  /** The id that the author gave it. */
  explicitId?: string;
  id: string;
  text: string;
  children: Node[];
  span: Span;
}

/** A code span, or text in brackets, that may name a symbol. */
export interface Reference {
  type: 'reference';
  form: 'explicit' | 'brackets' | 'double-backticks' | 'code';
  text: string;
  /** What to show, where that is not `text`. */
  label?: string;
  /** Its target, if that is settled before rendering. */
  link?: SymbolLink;
  span: Span;
}

/** One tree for every dialect. It nests at most `LIMITS.nesting` deep. */
export type Node =
  | Element
  | HeadingNode
  | Reference
  | { type: 'text'; value: string }
  | { type: 'block'; block: CodeBlock }
  | { type: 'math'; tex: string; display: boolean }
  | { type: 'footnote'; label: string }
  | { type: 'expression'; code: Code; span: Span };

export const NOWHERE: Span = { start: 0, end: 0 };

export function text(value: string): Node {
  return { type: 'text', value };
}

/** Attributes whose value is undefined are left out. */
export function element(
  name: string,
  values: Record<string, unknown>,
  children: Node[] = [],
  span: Span = NOWHERE,
): Element {
  const attributes = Object.entries(values).flatMap(([key, value]) =>
    value === undefined ? [] : [{ name: key, value }],
  );
  return { type: 'element', name, attributes, children, span };
}

/** The first of the named attributes that the element has. */
export function attribute({ attributes }: Element, ...names: string[]): Attribute | undefined {
  for (const name of names) {
    const found = attributes.find((candidate) => candidate.name === name);
    if (found) return found;
  }
  return undefined;
}

export function attributeText(node: Element, ...names: string[]): string | undefined {
  const value = attribute(node, ...names)?.value;
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

export function isElement<Name extends string>(
  node: Node | undefined,
  ...names: Name[]
): node is Element & { name: Name } {
  return node?.type === 'element' && (names as string[]).includes(node.name);
}

export function isBlank(node: Node): boolean {
  return node.type === 'text' && node.value.trim() === '';
}

/** What a reader sees of some nodes, code blocks aside. */
export function plainText(nodes: readonly Node[]): string {
  let result = '';
  for (const node of nodes) {
    if (node.type === 'text') result += node.value;
    else if (node.type === 'reference') {
      result += node.label ?? (node.form === 'brackets' ? `[${node.text}]` : node.text);
    } else if (node.type === 'math') result += node.tex;
    else if (node.type === 'element' && /^(?:p|li|br|t[dh])$/.test(node.name)) {
      result += ` ${plainText(node.children)} `;
    } else if ('children' in node) result += plainText(node.children);
  }
  return result;
}

/** `plainText` on one line. */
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
