import type { Span } from '../../../model/source.ts';
import { type ParseError, report } from './errors.ts';
import { blockCommentEnd, lineEnd, scanString, scanToken } from './scan.ts';
import type { Token, TokenKind } from './tokens.ts';

export interface LexedFile {
  /** The last token is of kind `end`. */
  tokens: Token[];
  /** The lines of every `///` comment, without their slashes. */
  docComments: Span[][];
  errors: ParseError[];
}

/** Bounds the memory for a file of nothing but punctuation. Real code has far fewer tokens. */
const MAX_TOKENS = 4_000_000;

const LINE_FEED = 10;
const SPACE = 32;
const QUOTE = 34;
const SLASH = 47;
const MAX_ASCII = 127;
const UNICODE_SPACE = /\s/;

/** Splits `text`, from `start` on, into tokens. Both dialects have the same tokens. */
export function tokenize(text: string, start = 0): LexedFile {
  return new Lexer(text, start).readAll();
}

class Lexer {
  private readonly text: string;
  private readonly tokens: Token[] = [];
  private readonly docComments: Span[][] = [];
  private readonly errors: ParseError[] = [];
  private at: number;
  private lineStart: number;
  /** Text before this offset had no closing quote for an earlier string, and is not rescanned. */
  private searchedForQuote = 0;

  // These become the fields of the next token.
  private indent = 0;
  private spaceBefore = true;
  private startsLine = true;
  private doc: Span[] | undefined;

  constructor(text: string, start: number) {
    this.text = text;
    this.at = start;
    this.lineStart = start;
  }

  readAll(): LexedFile {
    const { text, tokens, docComments, errors } = this;
    while (this.at < text.length && tokens.length < MAX_TOKENS) this.readNext();
    if (this.at < text.length) {
      this.reportHere(1, 'The file is too long to be read past this point. Split it.');
    }

    this.spaceBefore = true;
    this.startsLine = true;
    this.addToken('end', this.at);
    return { tokens, docComments, errors };
  }

  /** Reads one token, one comment or one character of white space. */
  private readNext(): void {
    const { text, at } = this;
    const code = text.charCodeAt(at);
    if (code <= SPACE || (code > MAX_ASCII && UNICODE_SPACE.test(text.charAt(at)))) {
      this.at++;
      this.spaceBefore = true;
      if (code === LINE_FEED) this.startLine(this.at);
    } else if (code === SLASH && text[at + 1] === '/') {
      this.readLineComment();
    } else if (code === SLASH && text[at + 1] === '*') {
      this.readBlockComment();
    } else if (code === QUOTE) {
      this.readString();
    } else {
      const afterDot = this.tokens.at(-1)?.text === '.';
      const [kind, end] = scanToken(text, at, afterDot);
      this.addToken(kind, end);
    }
  }

  private readLineComment(): void {
    const { text, at } = this;
    const end = lineEnd(text, at);
    const hasThreeSlashes = text[at + 2] === '/' && text[at + 3] !== '/';
    if (this.startsLine && hasThreeSlashes) this.addDocLine({ start: at + '///'.length, end });
    this.at = end;
  }

  /** Continues the doc comment of the previous line, or starts a new one. */
  private addDocLine(line: Span): void {
    const previousLineEnd = this.lineStart - 1;
    if (!this.doc || this.doc.at(-1)?.end !== previousLineEnd) {
      this.doc = [];
      this.docComments.push(this.doc);
    }
    this.doc.push(line);
  }

  private readBlockComment(): void {
    const { text, at } = this;
    const closedAt = blockCommentEnd(text, at);
    if (!closedAt) this.reportHere(2, 'This comment is never closed. End it with `*/`.');

    const end = closedAt ?? text.length;
    const lastBreak = text.slice(at, end).lastIndexOf('\n');
    if (lastBreak >= 0) this.startLine(at + lastBreak + 1);
    this.at = end;
    this.spaceBefore = true;
  }

  /** A string that is never closed is taken to end with its line. */
  private readString(): void {
    const { text, at } = this;
    const stopAtLineEnd = at < this.searchedForQuote;
    const { end, closed, interpolations } = scanString(text, at, stopAtLineEnd);
    if (closed) {
      this.addToken('string', end, interpolations.length > 0 ? interpolations : undefined);
      return;
    }
    this.searchedForQuote = Math.max(this.searchedForQuote, end - 1);
    this.reportHere(1, 'This string is never closed. End it with `"`.');
    this.addToken('string', lineEnd(text, at));
  }

  private startLine(offset: number): void {
    this.lineStart = offset;
    this.startsLine = true;
  }

  private addToken(kind: TokenKind, end: number, interpolations?: Span[]): void {
    if (this.startsLine) this.indent = this.at - this.lineStart;
    this.tokens.push({
      kind,
      text: this.text.slice(this.at, end),
      start: this.at,
      end,
      spaceBefore: this.spaceBefore,
      startsLine: this.startsLine,
      indent: this.indent,
      closerIndex: -1,
      doc: this.doc,
      interpolations,
    });
    this.at = end;
    this.spaceBefore = false;
    this.startsLine = false;
    this.doc = undefined;
  }

  private reportHere(length: number, message: string): void {
    report(this.errors, { start: this.at, end: this.at + length }, message);
  }
}
