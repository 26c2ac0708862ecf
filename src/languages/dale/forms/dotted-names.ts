/** Names that are qualified by namespaces, such as `std.macros.let`. Each is read as one symbol. */
import type { Atom } from './forms.ts';

export interface DottedName {
  /** The name starts with a dot, and so is looked up at the top level only. */
  root: boolean;
  parts: Atom[];
}

/** Each part becomes a level of the syntax tree, so their number is limited. */
const MAX_PARTS = 32;

/** Splits `a.b.c` or `.a`. A symbol with an empty part, such as `...`, stays whole. */
export function splitDottedName(symbol: Atom): DottedName {
  if (!symbol.text.includes('.')) return { root: false, parts: [symbol] };
  const root = symbol.text.startsWith('.');
  const offset = root ? 1 : 0;
  const names = symbol.text.slice(offset).split('.');
  if (names.includes('') || names.length > MAX_PARTS) return { root: false, parts: [symbol] };

  const parts: Atom[] = [];
  let start = symbol.start + offset;
  for (const text of names) {
    const end = start + text.length;
    parts.push({ kind: 'symbol', text, start, end });
    start = end + 1;
  }
  return { root, parts };
}

export interface QualifiedName {
  namespaces: Atom[];
  name: Atom;
}

/** Separates the last part of a dotted name from the namespaces before it. */
export function splitNamespaces(symbol: Atom): QualifiedName {
  const { parts } = splitDottedName(symbol);
  return { namespaces: parts.slice(0, -1), name: parts.at(-1) ?? symbol };
}
