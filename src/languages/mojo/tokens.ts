/**
 * The kinds of Mojo's tokens, and how tokens are stored. They are offsets in one flat array rather
 * than objects, because a large library has a million of them, mostly in bodies that are skipped.
 */

/** The last token of every list. */
export const END = 0;
/** Starts each logical line and holds its indentation. There are no indent or dedent tokens. */
export const LINE = 1;
/** An identifier, a keyword or a name in backticks. */
export const NAME = 2;
export const NUMBER = 3;
export const STRING = 4;
/** An operator, a bracket or any other punctuation. */
export const PUNCTUATION = 5;
/** A string or a backtick name that is never closed. */
export const UNCLOSED = 6;

/** Four numbers for each token: its kind, its start, its end and its indentation. */
export type Tokens = Int32Array;
const TOKEN_SIZE = 4;

/** Collects tokens in an array that grows as needed. */
export class TokenWriter {
  tokens: Tokens;
  count = 0;

  constructor(capacity: number) {
    this.tokens = new Int32Array(capacity * TOKEN_SIZE);
  }

  push(kind: number, start: number, end: number, indent: number): void {
    const offset = this.count * TOKEN_SIZE;
    if (offset === this.tokens.length) this.grow();
    const { tokens } = this;
    tokens[offset] = kind;
    tokens[offset + 1] = start;
    tokens[offset + 2] = end;
    tokens[offset + 3] = indent;
    this.count++;
  }

  private grow(): void {
    const larger = new Int32Array(this.tokens.length * 2);
    larger.set(this.tokens);
    this.tokens = larger;
  }
}

export function kindAt(tokens: Tokens, index: number): number {
  return tokens[index * TOKEN_SIZE] ?? END;
}

export function startAt(tokens: Tokens, index: number): number {
  return tokens[index * TOKEN_SIZE + 1] ?? 0;
}

export function endAt(tokens: Tokens, index: number): number {
  return tokens[index * TOKEN_SIZE + 2] ?? 0;
}

/** Returns the indentation of a `LINE`, -1 for `END`, and 0 for any other token. */
export function indentAt(tokens: Tokens, index: number): number {
  return tokens[index * TOKEN_SIZE + 3] ?? -1;
}

/** Whether a token of this kind is `LINE` or `END`. */
export function endsLine(kind: number): boolean {
  return kind <= LINE;
}

/** The closing bracket for each opening bracket. */
export const CLOSERS: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);
