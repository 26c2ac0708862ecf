/** Parses the YAML of `langtour.yaml`, and tolerates what editors and copying do to it. */
import { type Document, isMap, isNode, isPair, isScalar, parseDocument, visit } from 'yaml';
import { type KeyPath, keysAt } from './config-schema.ts';

export interface ParsedYaml {
  document: Document;
  /** The repaired text, which the document's offsets point into. */
  text: string;
}

/**
 * The keys that count as absent when they have no value. `accent` is not among them: YAML reads the
 * colour in `accent: #0b6e5f` as a comment, and the author needs an error that says so.
 */
const MAY_BE_EMPTY = new Set<unknown>(
  [...keysAt([]), ...keysAt(['libraries', 0])].filter((key) => key !== 'accent'),
);
const NUMERIC_KEYS = new Set<unknown>(['seconds', 'outputBytes']);

/** A line's indentation, list markers and key, with the spaces after the colon. */
const LINE_START = /^[ \u00A0-]*(?:\w+\u00A0?:[ \u00A0]*)?/gm;
const CLOSING_DASHES = /\n---\s*$/;
const TAB_INDENT = /^ *\t/m;

/**
 * Removes a closing `---`, and replaces the no-break spaces of text copied from a web page.
 * No position changes.
 */
function repair(text: string): string {
  return text
    .replace(LINE_START, (start) => start.replaceAll('\u00A0', ' '))
    .replace(CLOSING_DASHES, '\n');
}

function expandTabs(text: string, width: number): string {
  return text.replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', ' '.repeat(width)));
}

function parse(text: string): ParsedYaml {
  return { document: parseDocument(text, { prettyErrors: false }), text };
}

function isValid({ document }: ParsedYaml): boolean {
  return document.errors.length === 0;
}

/**
 * YAML forbids indenting with tabs, but some editors insert them, so a tab gets the first width
 * that parses. Syntax errors are left in `document.errors`.
 */
export function parseYaml(source: string): ParsedYaml {
  const text = repair(source);
  const asWritten = parse(text);
  if (isValid(asWritten) || !TAB_INDENT.test(text)) return asWritten;

  const narrowest = parse(expandTabs(text, 2));
  const wider = [4, 8].map((width) => parse(expandTabs(text, width)));
  return [narrowest, ...wider].find(isValid) ?? narrowest;
}

/**
 * Converts the document to plain data. Numbers stay text, so that `version: 1.10` keeps its zero,
 * and keys with no value are dropped. Throws on an alias that is not defined.
 */
export function toPlainValue(document: Document): unknown {
  visit(document, {
    Pair(_, { key, value }) {
      const isEmpty = value === null || (isScalar(value) && value.value === null);
      return isEmpty && isScalar(key) && MAY_BE_EMPTY.has(key.value) ? visit.REMOVE : undefined;
    },
    Scalar(_, scalar, ancestors) {
      const pair = ancestors.at(-1);
      const takesNumber = isPair(pair) && isScalar(pair.key) && NUMERIC_KEYS.has(pair.key.value);
      if (typeof scalar.value === 'number' && !takesNumber) scalar.value = scalar.source;
    },
  });
  return document.toJS() ?? {};
}

/** Returns the offset of a key or list item, or else that of its nearest ancestor in the text. */
export function offsetOf(document: Document, path: KeyPath): number {
  for (let length = path.length; length > 0; length--) {
    const parent = document.getIn(path.slice(0, length - 1), true);
    const key = isMap(parent)
      ? parent.items.find((pair) => String(pair.key) === path[length - 1])?.key
      : undefined;
    const node = key ?? document.getIn(path.slice(0, length), true);
    if (isNode(node) && node.range) return node.range[0];
  }
  return 0;
}
