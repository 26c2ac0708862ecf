import { LIMITS } from '../../model/limits.ts';
import type { Span } from '../../model/source.ts';

/** A signature as words and bracketed, comma-separated lists: as much as all languages share. */
export type Piece = string | Group;

export interface Group {
  open: string;
  items: Piece[][];
}

export interface Token extends Span {
  text: string;
}

const TOKEN = /"(?:[^"\\]|\\.){0,400}"|[\p{L}\p{M}\p{N}_]+|->|=>|[=!]=|\S/gu;
const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['<', '>'],
]);

export function tokenize(signature: string): Token[] {
  return [...signature.matchAll(TOKEN)].map(({ 0: text, index }) => ({
    text,
    start: index,
    end: index + text.length,
  }));
}

/** A bracket that nothing closes, such as the `<` of an operator, stays a word. */
export function toTree(words: readonly string[]): Piece[] {
  const paired = pairedBrackets(words);
  const top: Piece[] = [];
  const open: Group[] = [];
  words.forEach((word, index) => {
    const group = open.at(-1);
    const into = group?.items.at(-1) ?? top;
    if (!paired.has(index)) {
      if (word === ',' && group) group.items.push([]);
      else into.push(word);
    } else if (CLOSERS.has(word)) {
      const inner = { open: word, items: [[]] };
      into.push(inner);
      open.push(inner);
    } else {
      if (into.length === 0) group?.items.pop();
      open.pop();
    }
  });
  return top;
}

function pairedBrackets(words: readonly string[]): Set<number> {
  const paired = new Set<number>();
  const open: { index: number; closer: string }[] = [];
  words.forEach((word, index) => {
    const closer = CLOSERS.get(word);
    if (closer !== undefined) {
      if (open.length < LIMITS.nesting) open.push({ index, closer });
      return;
    }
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

export function print(pieces: readonly Piece[]): string {
  const list = ({ open, items }: Group): string =>
    `${open}${items.map(print).join(', ')}${CLOSERS.get(open)}`;
  return pieces.map((piece) => (typeof piece === 'string' ? piece : list(piece))).join(' ');
}

/** Parts a type's head from the traits that it lists, whose order means nothing: `T(A, B)` or `T: A, B`. */
export function splitBases(pieces: readonly Piece[]): { head: Piece[]; bases: string[] } {
  const start = pieces.findIndex(
    (piece, index) =>
      index > 0 &&
      (typeof piece === 'string' ? /^(?::|is|refines)$/.test(piece) : piece.open === '('),
  );
  const first = pieces[start];
  if (first === undefined) return { head: [...pieces], bases: [] };
  if (typeof first !== 'string') {
    return { head: pieces.toSpliced(start, 1), bases: first.items.map(print) };
  }
  const end = pieces.includes('where', start) ? pieces.indexOf('where', start) : pieces.length;
  const bases: Piece[][] = [[]];
  for (const piece of pieces.slice(start + 1, end)) {
    if (piece === ',' || piece === '&') bases.push([]);
    else bases.at(-1)?.push(piece);
  }
  return { head: pieces.toSpliced(start, end - start), bases: bases.map(print) };
}
