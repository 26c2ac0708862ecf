import type { Problem } from '../../model/diagnostic.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Span } from '../../model/source.ts';
import type { Word } from '../../model/syntax.ts';
import type { Dialect } from './dialect.ts';
import { CELLS, END, LINE, NAME, STRING, tokenize, UNCLOSED } from './tokens.ts';

/** What all cursors over one file share. */
export interface Reading {
  source: string;
  dialect: Dialect;
  bodies: boolean;
  fragment: boolean;
  /** The source is one signature. */
  head: boolean;
  keywords: Word[];
  problems: Problem[];
}

/** Unwinds to the nearest `attempt`. The problem is recorded before it is thrown. */
const FAULT = new Error('Mojo syntax fault');
const MOST_PROBLEMS = 100;

export class Cursor {
  readonly file: Reading;
  readonly cells: Int32Array;
  /** The first cell of the current token. */
  at = -CELLS;
  kind = END;
  /** The current token as written. Empty for a string, so that none is taken for a keyword. */
  text = '';
  start = 0;
  end = 0;
  /** Where the last token that was read ends. */
  lastEnd = 0;
  /** How deep the node being read lies in the tree, and how deep the deepest node of the current chain does. */
  depth = 0;
  peak = 0;
  /** In the type after `raises`, where a brace starts a capture list. */
  inErrorType = false;
  /** Kept so that a line of many statements is searched only once. */
  private lastOfLine = 0;

  constructor(file: Reading, range?: Span) {
    this.file = file;
    this.cells = tokenize(file.source, range?.start, range?.end);
    this.moveTo(0);
  }

  moveTo(at: number): void {
    const { cells } = this;
    this.at = at;
    this.kind = cells[at] ?? END;
    this.start = cells[at + 1] ?? 0;
    this.end = cells[at + 2] ?? 0;
    this.lastEnd = at > 0 ? (cells[at - CELLS + 2] ?? 0) : this.start;
    this.text = this.kind === STRING ? '' : this.file.source.slice(this.start, this.end);
  }

  advance(): void {
    if (this.kind !== END) this.moveTo(this.at + CELLS);
  }

  /** A method, since the type checker would take a comparison of `text` to hold after the cursor has moved. */
  is(text: string): boolean {
    return this.text === text;
  }

  atLineEnd(): boolean {
    return this.kind <= LINE;
  }

  /** At the end of a line: the indentation of the next one, or -1 if there is none. */
  nextIndent(): number {
    return this.cells[this.at + 3] ?? -1;
  }

  peekKind(ahead = 1): number {
    return this.cells[this.at + ahead * CELLS] ?? END;
  }

  peek(ahead = 1): string {
    const at = this.at + ahead * CELLS;
    return this.cells[at] === STRING
      ? ''
      : this.file.source.slice(this.cells[at + 1] ?? 0, this.cells[at + 2] ?? 0);
  }

  take(sign: string): boolean {
    if (this.text !== sign) return false;
    this.advance();
    return true;
  }

  expect(sign: string): void {
    if (!this.take(sign)) this.expected(`\`${sign}\``);
  }

  /** Reads the current token as a keyword. */
  keyword(): string {
    const { text } = this;
    if (this.file.bodies) {
      this.file.keywords.push({ name: text, span: { start: this.start, end: this.end } });
    }
    this.advance();
    return text;
  }

  takeKeyword(word: string): boolean {
    if (this.text !== word) return false;
    this.keyword();
    return true;
  }

  /** Reads a name. Backticks are part of neither the name nor its span. */
  word(): Word {
    if (this.kind !== NAME) this.expected('a name');
    const { text, start, end } = this;
    this.advance();
    return text[0] === '`'
      ? { name: text.slice(1, -1), span: { start: start + 1, end: end - 1 } }
      : { name: text, span: { start, end } };
  }

  since(start: number): Span {
    return { start, end: Math.max(start, this.lastEnd) };
  }

  /** Moves to the end of the logical line. */
  skipLine(): void {
    let { at } = this;
    while ((this.cells[at] ?? END) > LINE) at += CELLS;
    this.moveTo(at);
  }

  /** Moves past the rest of the line, and all lines after it that are indented further than `indent`. */
  skipBlock(indent: number): void {
    const { cells } = this;
    let { at } = this;
    while ((cells[at] ?? END) > LINE || (cells[at + 3] ?? -1) > indent) at += CELLS;
    this.moveTo(at);
  }

  lineEndsWithColon(): boolean {
    this.lastOfLine = Math.max(this.lastOfLine, this.at);
    while ((this.cells[this.lastOfLine + CELLS] ?? END) > LINE) this.lastOfLine += CELLS;
    return this.peek((this.lastOfLine - this.at) / CELLS) === ':';
  }

  /** Goes one level down the tree. */
  enter(): void {
    if (++this.depth > this.peak) this.peak = this.depth;
    if (this.depth > LIMITS.nesting) this.tooDeep();
  }

  leave(): void {
    this.depth--;
  }

  /** Starts a chain such as `a.b().c`, whose first link ends up deepest. Give the result to `endChain`. */
  startChain(): number {
    const outer = this.peak;
    this.peak = this.depth;
    return outer;
  }

  /** Puts the chain so far under a new node. */
  link(): void {
    if (++this.peak > LIMITS.nesting) this.tooDeep();
  }

  endChain(outer: number): void {
    if (outer > this.peak) this.peak = outer;
  }

  report(message: string, span: Span = { start: this.start, end: this.end }): void {
    const { problems } = this.file;
    if (problems.length < MOST_PROBLEMS) problems.push({ code: 'syntax', span, message });
  }

  expected(what: string): never {
    if (this.kind === UNCLOSED) {
      this.report(
        `This ${this.text[0] === '`' ? 'name' : 'string'} is never closed. Add its closing quote.`,
      );
    } else {
      const found = this.atLineEnd()
        ? 'the end of the line'
        : this.kind === STRING
          ? 'a string'
          : `\`${this.text.slice(0, 40)}\``;
      this.report(
        `Expected ${what} but found ${found}. The statement is skipped until that is mended.`,
      );
    }
    throw FAULT;
  }

  /** Runs `read`. After a fault it gives false, with the cursor at the end of the line. */
  attempt(read: () => void): boolean {
    const { depth } = this;
    try {
      read();
      return true;
    } catch (error) {
      if (error !== FAULT) throw error;
      this.depth = depth;
      this.inErrorType = false;
      this.skipLine();
      return false;
    }
  }

  private tooDeep(): never {
    this.report(
      `This is nested more than ${LIMITS.nesting} levels deep, and is skipped. Split it into smaller parts.`,
    );
    throw FAULT;
  }
}
