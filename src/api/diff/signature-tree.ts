/**
 * Reads a signature as words and bracketed, comma-separated lists. That is as much structure as all
 * languages share.
 */
import { LIMITS } from '../../model/limits.ts';
import type { Span } from '../../model/source.ts';

/** A word, a sign or a list in brackets. */
export type Piece = string | Group;

export interface Group {
  /** The opening bracket. */
  open: string;
  /** The pieces between the commas. */
  items: Piece[][];
}

export interface Token extends Span {
  text: string;
}

/** A string, a word, an arrow, a comparison, or any other one sign. */
const TOKEN = /"(?:[^"\\]|\\.){0,400}"|[\p{L}\p{M}\p{N}_]+|->|=>|[=!]=|\S/gu;
const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['<', '>'],
]);
/** The words after which a type lists its traits. */
const BASES_KEYWORDS: ReadonlySet<string> = new Set([':', 'is', 'refines']);

export function tokenize(signature: string): Token[] {
  return [...signature.matchAll(TOKEN)].map(({ 0: text, index }) => ({
    text,
    start: index,
    end: index + text.length,
  }));
}

/** Returns the text of each token. */
export function wordsOf(signature: string): string[] {
  return signature.match(TOKEN) ?? [];
}

/** Nests words by their brackets. One that nothing closes, such as an operator's `<`, is a word. */
export function toTree(words: readonly string[]): Piece[] {
  const paired = pairedBrackets(words);
  const top: Piece[] = [];
  const openGroups: Group[] = [];
  words.forEach((word, index) => {
    const group = openGroups.at(-1);
    const item = group?.items.at(-1) ?? top;
    if (!paired.has(index)) {
      if (word === ',' && group) group.items.push([]);
      else item.push(word);
    } else if (CLOSERS.has(word)) {
      const inner = { open: word, items: [[]] };
      item.push(inner);
      openGroups.push(inner);
    } else {
      // The last item is empty in `()` and after a trailing comma.
      if (item.length === 0) group?.items.pop();
      openGroups.pop();
    }
  });
  return top;
}

/** Returns the indexes of the brackets that have a matching one. */
function pairedBrackets(words: readonly string[]): Set<number> {
  const paired = new Set<number>();
  const open: { index: number; closer: string }[] = [];
  words.forEach((word, index) => {
    const closer = CLOSERS.get(word);
    if (closer !== undefined) {
      if (open.length < LIMITS.nesting) open.push({ index, closer });
      return;
    }

    // A `<` that is still open when the brackets around it close was an operator.
    if (word === ')' || word === ']' || word === '}') {
      while (open.at(-1)?.closer === '>') open.pop();
    }
    const last = open.at(-1);
    if (last?.closer !== word) return;
    paired.add(last.index).add(index);
    open.pop();
  });
  return paired;
}

/** Writes pieces with uniform spacing, so that equal trees give equal text. */
export function print(pieces: readonly Piece[]): string {
  return pieces.map((piece) => (typeof piece === 'string' ? piece : printGroup(piece))).join(' ');
}

function printGroup({ open, items }: Group): string {
  return `${open}${items.map(print).join(', ')}${CLOSERS.get(open)}`;
}

/**
 * Separates a type's head from the traits that it lists, as in `T(A, B)` or `T: A, B`, because
 * their order means nothing.
 */
export function splitBases(pieces: readonly Piece[]): { head: Piece[]; bases: string[] } {
  const start = pieces.findIndex((piece, index) => index > 0 && startsBases(piece));
  const opener = pieces[start];
  if (opener === undefined) return { head: [...pieces], bases: [] };
  if (typeof opener !== 'string') {
    return { head: pieces.toSpliced(start, 1), bases: opener.items.map(print) };
  }

  const where = pieces.indexOf('where', start);
  const end = where < 0 ? pieces.length : where;
  const bases: Piece[][] = [[]];
  for (const piece of pieces.slice(start + 1, end)) {
    if (piece === ',' || piece === '&') bases.push([]);
    else bases.at(-1)?.push(piece);
  }
  return { head: pieces.toSpliced(start, end - start), bases: bases.map(print) };
}

function startsBases(piece: Piece): boolean {
  return typeof piece === 'string' ? BASES_KEYWORDS.has(piece) : piece.open === '(';
}
