import type { Span } from '../../../model/source.ts';

export type TokenKind =
  /** An identifier or a keyword. */
  | 'word'
  /** A name in backticks, which is never a keyword. */
  | 'quoted'
  | 'integer'
  | 'float'
  | 'string'
  /** A leading `<`, `>` or `*` is a token of its own, which the parser joins to what follows. */
  | 'operator'
  | 'punctuation'
  /** A word that starts with `@`. */
  | 'attribute'
  /** A word that starts with `#`, such as `#if` or `#file`. */
  | 'pound'
  | 'invalid'
  | 'end';

export interface Token extends Span {
  kind: TokenKind;
  /** The source text. The span and text of a quoted name include its backticks. */
  text: string;
  /** Whether white space or a comment precedes the token. */
  spaceBefore: boolean;
  startsLine: boolean;
  /** The column, from 0, of the first token on this token's line. */
  indent: number;
  /** For an opening bracket, the index of its closing bracket, else -1. `matchBrackets` sets it. */
  closerIndex: number;
  /** The lines of the `///` comment before the token, without their slashes. */
  doc: Span[] | undefined;
  /** For a string, the code inside each `${…}`. */
  interpolations: Span[] | undefined;
}

/** Hylo has two compilers, the original and the new one, whose syntax differs. */
export type Dialect = 'original' | 'new';

/** The keywords that can follow an operand, as in `x as T` and `for x in xs`. */
export const KEYWORD_AFTER_OPERAND = /^(?:as[!*]?|else|in|where)$/;

/** The words that start the name of an operator, as in `infix+`. */
export const NOTATIONS: ReadonlySet<string> = new Set(['infix', 'prefix', 'postfix']);
