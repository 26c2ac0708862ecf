import { LIMITS } from '../../../model/limits.ts';
import type { Span } from '../../../model/source.ts';
import type { Expression, Item, Opaque, Scope, Word } from '../../../model/syntax.ts';
import { isCloser, startsDeclaration } from '../lexer/brackets.ts';
import { type ParseError, report } from '../lexer/errors.ts';
import type { Dialect, Token } from '../lexer/tokens.ts';

const SHARED_KEYWORDS =
  'as as! as* else extension false fun if import infix init inout let match postfix prefix ' +
  'public return set sink static subscript trait true type var where while yield';
const ORIGINAL_KEYWORDS =
  'any break catch conformance continue do for in internal is namespace operator private ' +
  'property remote some spawn try typealias yielded';
const NEW_KEYWORDS = 'auto case enum given module struct';

const RESERVED: Record<Dialect, ReadonlySet<string>> = {
  original: new Set(`${SHARED_KEYWORDS} ${ORIGINAL_KEYWORDS}`.split(' ')),
  new: new Set(`${SHARED_KEYWORDS} ${NEW_KEYWORDS}`.split(' ')),
};

/** How many characters of an unexpected token a message quotes. */
const MAX_QUOTED = 40;
const REMEDY = 'Mend the code, or leave the file out with `exclude`.';
const TOO_DEEP =
  `This is nested more than ${LIMITS.nesting} levels deep. ` + 'Split it into smaller parts.';

/** The input and options of one file's parse, and what it collects beside the tree. */
export interface FileState {
  text: string;
  dialect: Dialect;
  /** The text is an example, which may have statements at the top level and `...` for omissions. */
  fragment: boolean;
  /** Whether the tree keeps function bodies. They are parsed either way, to report their errors. */
  bodies: boolean;
  /** The text is a signature, so a type needs no body. */
  headOnly: boolean;
  keywords: Word[];
  errors: ParseError[];
  /** Set once conditional compilation leaves it open what the file declares. */
  incomplete?: boolean;
}

/** A position in tokens whose brackets match. A syntax error is recorded and never thrown. */
export class Cursor {
  readonly file: FileState;
  readonly tokens: readonly Token[];
  index = 0;
  token: Token;
  /** The number of brackets, blocks and operators around the current token. */
  depth = 0;
  /** The declared result type of the function whose body is being parsed. */
  resultType: Expression | undefined;
  /** The depth of the deepest node in the current chain. See `chain`. */
  private chainDepth = 0;
  private readonly endToken: Token;

  constructor(file: FileState, tokens: readonly Token[]) {
    const endToken = tokens.at(-1);
    if (!endToken) throw new RangeError('A list of tokens ends with an `end` token.');
    this.file = file;
    this.tokens = tokens;
    this.endToken = endToken;
    this.token = this.peek(0);
  }

  // Looking at tokens

  peek(ahead = 1): Token {
    return this.tokens[this.index + ahead] ?? this.endToken;
  }

  /** Returns how far ahead the token after a group is, given how far ahead the group opens. */
  distancePastGroup(ahead = 0): number {
    return this.peek(ahead).closerIndex + 1 - this.index;
  }

  is(text: string): boolean {
    return this.token.text === text;
  }

  /** Whether the current token is `text` and shares a line with the previous token. */
  isOnSameLine(text: string): boolean {
    return this.is(text) && !this.token.startsLine;
  }

  /** Whether the cursor is at the end of the file or of the enclosing group. */
  atEnd(): boolean {
    return this.token.kind === 'end' || isCloser(this.token);
  }

  /** Whether a token is an identifier in this file's dialect. */
  isName({ kind, text }: Token = this.token): boolean {
    return kind === 'quoted' || (kind === 'word' && !RESERVED[this.file.dialect].has(text));
  }

  /** Whether a token is an identifier or a keyword. Either can be a label or a member's name. */
  isWord({ kind }: Token = this.token): boolean {
    return kind === 'word' || kind === 'quoted';
  }

  /** Whether the cursor is at `label:`. */
  atLabel(): boolean {
    return this.isWord() && this.peek().text === ':';
  }

  // Consuming tokens

  advance(count = 1): void {
    this.moveTo(this.index + count);
  }

  /** Skips one token, or a whole bracketed group. */
  skip(): void {
    this.moveTo(Math.max(this.index, this.token.closerIndex) + 1);
  }

  /** Consumes the current token if it is `text`. A word is recorded as a keyword. */
  take(text: string): boolean {
    if (!this.is(text)) return false;
    if (this.token.kind === 'word') this.takeKeyword();
    else this.advance();
    return true;
  }

  /** Like `take`, but reports an error if the token is another. */
  expect(text: string): boolean {
    if (this.take(text)) return true;
    this.reportExpected(`\`${text}\``);
    return false;
  }

  /** Consumes the current token, records it as a keyword and returns its text. */
  takeKeyword(): string {
    const word = this.takeWord();
    this.file.keywords.push(word);
    return word.name;
  }

  /** Consumes the current token. A quoted name loses its backticks. */
  takeWord(): Word {
    const { kind, text, start, end } = this.token;
    this.advance();
    if (kind !== 'quoted') return { name: text, span: { start, end } };
    return { name: text.slice(1, -1), span: { start: start + 1, end: end - 1 } };
  }

  /** Consumes an identifier, or reports an error and returns undefined. */
  expectName(): Word | undefined {
    if (this.isName()) return this.takeWord();
    this.reportExpected('a name');
    return undefined;
  }

  private moveTo(index: number): void {
    this.index = Math.min(index, this.tokens.length - 1);
    this.token = this.peek(0);
  }

  // Spans and nodes that run from `start` to the end of the last consumed token

  spanFrom(start: number): Span {
    return { start, end: Math.max(start, this.tokens[this.index - 1]?.end ?? start) };
  }

  opaqueFrom(start: number, parts: Item[] = []): Opaque {
    return { node: 'opaque', span: this.spanFrom(start), parts };
  }

  scopeFrom(start: number, items: Item[]): Scope {
    return { node: 'scope', span: this.spanFrom(start), items };
  }

  // Repetition

  /** Calls `parse` until the end of the enclosing group. A token that it refuses is an error. */
  repeat(parse: () => void): void {
    while (!this.atEnd()) {
      const before = this.index;
      parse();
      if (this.index > before) continue;
      this.reportExpected('something else');
      this.skip();
    }
  }

  /** Consumes the group that opens here, and calls `parse` repeatedly for its contents. */
  group(parse: () => void): void {
    const { closerIndex } = this.token;
    this.advance();
    if (this.index < closerIndex) this.nested(() => this.repeat(parse));
    this.moveTo(closerIndex + 1);
  }

  /** Like `group`, for elements with commas between them. */
  list(parseElement: () => void): void {
    this.group(() => {
      parseElement();
      if (!this.atEnd()) this.expect(',');
    });
  }

  // The nesting limit

  /** Runs `parse` one level deeper. Past the limit, skips the rest of the group instead. */
  nested<T>(parse: () => T): T | undefined {
    if (this.depth >= LIMITS.nesting) {
      this.skipTooDeep();
      return undefined;
    }
    this.depth++;
    this.chainDepth = Math.max(this.chainDepth, this.depth);
    const result = parse();
    this.depth--;
    return result;
  }

  /**
   * Runs `parse` for a chain such as `a.b.c` or `a + b + c`. A loop parses a chain, but each step
   * still deepens the tree, so `parse` must call `extendChain` before each.
   */
  chain<T>(parse: () => T): T {
    const outer = this.chainDepth;
    this.chainDepth = this.depth;
    const result = parse();
    this.chainDepth = Math.max(outer, this.chainDepth);
    return result;
  }

  /** Counts one step of a chain. Past the limit, skips the rest of the group and returns false. */
  extendChain(): boolean {
    this.chainDepth++;
    if (this.chainDepth <= LIMITS.nesting) return true;
    this.skipTooDeep();
    return false;
  }

  // Errors

  reportExpected(what: string): void {
    const { token } = this;
    // If the next declaration starts too soon, the error belongs to the one that was cut short.
    const isCutShort = this.index > 0 && (token.kind === 'end' || startsDeclaration(token));
    const found = isCutShort ? 'the end of the line' : describeToken(token);
    const message = `Expected ${what}, found ${found}. ${REMEDY}`;
    report(this.file.errors, isCutShort ? this.peek(-1) : token, message);
  }

  private skipTooDeep(): void {
    report(this.file.errors, this.token, TOO_DEEP);
    while (!this.atEnd() && !startsDeclaration(this.token)) this.skip();
  }
}

function describeToken({ kind, text }: Token): string {
  return kind === 'string' ? 'a string' : `\`${text.slice(0, MAX_QUOTED)}\``;
}
