/** The parser's position in the tokens, with its error reporting, recovery and nesting limit. */
import type { Problem } from '../../model/diagnostic.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Span } from '../../model/source.ts';
import type { Word } from '../../model/syntax.ts';
import type { Dialect } from './dialect.ts';
import { tokenize } from './tokenizer.ts';
import {
  END,
  endAt,
  endsLine,
  indentAt,
  kindAt,
  NAME,
  startAt,
  STRING,
  type Tokens,
  UNCLOSED,
} from './tokens.ts';

/** The options and results that all cursors over one file share. */
export interface FileState {
  source: string;
  dialect: Dialect;
  /** Whether function bodies are parsed and keywords are recorded. */
  bodies: boolean;
  /** Whether the source is an example, which may have statements at the top level. */
  fragment: boolean;
  /** Whether the source is a single signature. */
  head: boolean;
  keywords: Word[];
  problems: Problem[];
}

/** Unwinds to the nearest `attempt`. The problem is recorded before this is thrown. */
const SYNTAX_ERROR = new Error('Mojo syntax error');
const MAX_PROBLEMS = 100;
/** How many characters of an unexpected token a message quotes. */
const MAX_QUOTED_LENGTH = 40;

export class Cursor {
  readonly file: FileState;
  readonly tokens: Tokens;
  /** The index of the current token. */
  index = 0;
  kind = END;
  /** The current token as written. It is empty for a string, so that none matches a keyword. */
  text = '';
  start = 0;
  end = 0;
  /** The end of the token before the current one. */
  lastEnd = 0;
  /** The depth in the tree of the node that is being read. */
  depth = 0;
  /** The depth of the deepest node in the current chain: see `startChain`. */
  maxDepth = 0;
  /** Whether the cursor is in the type after `raises`, where a brace starts a capture list. */
  inErrorType = false;
  /** The index of the line's last token, cached so that a long line is searched only once. */
  private lastOfLine = 0;

  constructor(file: FileState, range?: Span) {
    this.file = file;
    this.tokens = tokenize(file.source, range?.start, range?.end);
    this.moveTo(0);
  }

  moveTo(index: number): void {
    const { tokens } = this;
    this.index = index;
    this.kind = kindAt(tokens, index);
    this.start = startAt(tokens, index);
    this.end = endAt(tokens, index);
    this.lastEnd = index > 0 ? endAt(tokens, index - 1) : this.start;
    this.text = this.kind === STRING ? '' : this.file.source.slice(this.start, this.end);
  }

  advance(): void {
    if (this.kind !== END) this.moveTo(this.index + 1);
  }

  /** Use this rather than `text ===`, whose narrowing TypeScript keeps after the cursor moves. */
  is(text: string): boolean {
    return this.text === text;
  }

  atLineEnd(): boolean {
    return endsLine(this.kind);
  }

  /** At the end of a line, returns the indentation of the next one, or -1 if there is none. */
  nextIndent(): number {
    return indentAt(this.tokens, this.index);
  }

  peekKind(ahead = 1): number {
    return kindAt(this.tokens, this.index + ahead);
  }

  /** Returns the text of a later token. As in `text`, that of a string is empty. */
  peek(ahead = 1): string {
    const { tokens } = this;
    const index = this.index + ahead;
    if (kindAt(tokens, index) === STRING) return '';
    return this.file.source.slice(startAt(tokens, index), endAt(tokens, index));
  }

  /** Moves past the current token if it is this punctuation, and returns whether it was. */
  take(punctuation: string): boolean {
    if (this.text !== punctuation) return false;
    this.advance();
    return true;
  }

  expect(punctuation: string): void {
    if (!this.take(punctuation)) this.expected(`\`${punctuation}\``);
  }

  /** Reads the closing bracket of a list, where a comma would have been valid too. */
  expectListEnd(closer: string): void {
    if (!this.take(closer)) this.expected(`\`,\` or \`${closer}\``);
  }

  /** Moves past the current token, records it as a keyword and returns its text. */
  readKeyword(): string {
    const { text } = this;
    if (this.file.bodies) {
      this.file.keywords.push({ name: text, span: { start: this.start, end: this.end } });
    }
    this.advance();
    return text;
  }

  takeKeyword(keyword: string): boolean {
    if (this.text !== keyword) return false;
    this.readKeyword();
    return true;
  }

  expectKeyword(keyword: string): void {
    if (!this.takeKeyword(keyword)) this.expected(`\`${keyword}\``);
  }

  /** Reads a name. Backticks are part of neither the name nor its span. */
  readName(): Word {
    if (this.kind !== NAME) this.expected('a name');
    const { text, start, end } = this;
    this.advance();
    return text[0] === '`'
      ? { name: text.slice(1, -1), span: { start: start + 1, end: end - 1 } }
      : { name: text, span: { start, end } };
  }

  /** Returns the span from `start` to the end of the last token that was read. */
  spanFrom(start: number): Span {
    return { start, end: Math.max(start, this.lastEnd) };
  }

  /** Moves to the end of the logical line. */
  skipLine(): void {
    let { index } = this;
    while (!endsLine(kindAt(this.tokens, index))) index++;
    this.moveTo(index);
  }

  /** Moves past the rest of the line, and the next lines that are indented more than `indent`. */
  skipBlock(indent: number): void {
    const { tokens } = this;
    let { index } = this;
    while (!endsLine(kindAt(tokens, index)) || indentAt(tokens, index) > indent) index++;
    this.moveTo(index);
  }

  lineEndsWithColon(): boolean {
    this.lastOfLine = Math.max(this.lastOfLine, this.index);
    while (!endsLine(kindAt(this.tokens, this.lastOfLine + 1))) this.lastOfLine++;
    return this.peek(this.lastOfLine - this.index) === ':';
  }

  /** Goes one level down the tree. Fails past the nesting limit. */
  enter(): void {
    this.depth++;
    if (this.depth > this.maxDepth) this.maxDepth = this.depth;
    if (this.depth > LIMITS.nesting) this.tooDeep();
  }

  leave(): void {
    this.depth--;
  }

  /**
   * Starts a chain such as `a.b().c`. A loop builds its tree from the bottom up, so `enter` cannot
   * measure its depth. Pass the result to `endChain`.
   */
  startChain(): number {
    const outerMaxDepth = this.maxDepth;
    this.maxDepth = this.depth;
    return outerMaxDepth;
  }

  /** Counts a new node above the chain so far. Fails past the nesting limit. */
  extendChain(): void {
    this.maxDepth++;
    if (this.maxDepth > LIMITS.nesting) this.tooDeep();
  }

  endChain(outerMaxDepth: number): void {
    if (outerMaxDepth > this.maxDepth) this.maxDepth = outerMaxDepth;
  }

  /** Records a syntax problem at the current token, unless it has one. Parsing continues. */
  report(message: string): void {
    const { problems } = this.file;
    if (problems.length >= MAX_PROBLEMS) return;
    if (problems.some(({ span }) => span.start === this.start)) return;
    problems.push({ code: 'syntax', span: { start: this.start, end: this.end }, message });
  }

  /** Reports that the current token is not `what`, and unwinds to the nearest `attempt`. */
  expected(what: string): never {
    if (this.kind === UNCLOSED) {
      const literal = this.text[0] === '`' ? 'name' : 'string';
      this.fail(`This ${literal} is never closed. Add its closing quote.`);
    }
    this.fail(
      `Expected ${what} but found ${this.describeToken()}. ` +
        'The statement is skipped until that is mended.',
    );
  }

  /** Runs `read`. After a syntax error, moves to the end of the line and returns false. */
  attempt(read: () => void): boolean {
    const { depth } = this;
    try {
      read();
      return true;
    } catch (error) {
      if (error !== SYNTAX_ERROR) throw error;
      this.depth = depth;
      this.inErrorType = false;
      this.skipLine();
      return false;
    }
  }

  private describeToken(): string {
    if (this.atLineEnd()) return 'the end of the line';
    return this.kind === STRING ? 'a string' : `\`${this.text.slice(0, MAX_QUOTED_LENGTH)}\``;
  }

  private tooDeep(): never {
    this.fail(
      `This is nested more than ${LIMITS.nesting} levels deep, and is skipped. ` +
        'Split it into smaller parts.',
    );
  }

  private fail(message: string): never {
    this.report(message);
    throw SYNTAX_ERROR;
  }
}
