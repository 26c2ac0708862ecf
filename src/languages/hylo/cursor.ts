import { LIMITS } from '../../model/limits.ts';
import type { Span } from '../../model/source.ts';
import type { Expression, Item, Opaque, Word } from '../../model/syntax.ts';
import { isCloser, startsDeclaration } from './brackets.ts';
import type { Dialect } from './dialect.ts';
import { type Fault, nameOf, report, type Token } from './tokens.ts';

const SHARED =
  'as as! as* else extension false fun if import infix init inout let match postfix prefix public return set sink ' +
  'static subscript trait true type var where while yield';
const ORIGINAL_ONLY =
  'any break catch conformance continue do for in internal is namespace operator private property remote some ' +
  'spawn try typealias yielded';
const NEW_ONLY = 'auto case enum given module struct';

const RESERVED: Record<Dialect, ReadonlySet<string>> = {
  original: new Set(`${SHARED} ${ORIGINAL_ONLY}`.split(' ')),
  new: new Set(`${SHARED} ${NEW_ONLY}`.split(' ')),
};

/** What the parse of one file reads and collects. */
export interface FileState {
  text: string;
  dialect: Dialect;
  fragment: boolean;
  /** Whether trees keep the bodies of functions. They are read either way, so that a fault in one is reported. */
  bodies: boolean;
  /** The text is a signature, so a type has no body. */
  headOnly: boolean;
  keywords: Word[];
  faults: Fault[];
}

/** A position in balanced tokens. Nothing here throws: a fault is recorded, and reading goes on. */
export class Cursor {
  readonly file: FileState;
  readonly tokens: readonly Token[];
  index = 0;
  token: Token;
  /** The number of brackets, blocks and operators around the current token. */
  depth = 0;
  /** The declared result of the function whose body is being read. */
  result: Expression | undefined;
  /** The greatest depth in the current chain of suffixes or operators, each link of which buries those before it. */
  private peak = 0;
  private readonly last: Token;

  constructor(file: FileState, tokens: readonly Token[]) {
    const last = tokens.at(-1);
    if (!last) throw new RangeError('A list of tokens ends with an `end` token.');
    this.file = file;
    this.tokens = tokens;
    this.last = last;
    this.token = this.peek(0);
  }

  peek(ahead = 1): Token {
    return this.tokens[this.index + ahead] ?? this.last;
  }

  moveTo(index: number): void {
    this.index = Math.min(index, this.tokens.length - 1);
    this.token = this.peek(0);
  }

  next(): Token {
    const { token } = this;
    this.moveTo(this.index + 1);
    return token;
  }

  /** Passes one token, or a whole bracketed group. */
  skip(): void {
    this.moveTo(Math.max(this.index, this.token.partner) + 1);
  }

  /** The token after the group that opens `ahead` tokens from here. */
  afterGroup(ahead = 0): Token {
    return this.tokens[this.peek(ahead).partner + 1] ?? this.last;
  }

  is(text: string): boolean {
    return this.token.text === text;
  }

  /** At the end of the file or of the enclosing group. */
  atEnd(): boolean {
    return this.token.kind === 'end' || isCloser(this.token);
  }

  isName({ kind, text }: Token = this.token): boolean {
    return kind === 'quoted' || (kind === 'word' && !RESERVED[this.file.dialect].has(text));
  }

  /** Any word can be a label or a member's name. */
  isWord({ kind }: Token = this.token): boolean {
    return kind === 'word' || kind === 'quoted';
  }

  take(text: string): boolean {
    if (!this.is(text)) return false;
    if (this.token.kind === 'word') this.keyword();
    else this.next();
    return true;
  }

  expect(text: string): boolean {
    if (this.take(text)) return true;
    this.expected(`\`${text}\``);
    return false;
  }

  /** Takes the current token as a keyword. */
  keyword(): string {
    const word = this.word();
    this.file.keywords.push(word);
    return word.name;
  }

  word(): Word {
    const token = this.next();
    const quote = token.kind === 'quoted' ? 1 : 0;
    return { name: nameOf(token), span: { start: token.start + quote, end: token.end - quote } };
  }

  name(): Word | undefined {
    if (this.isName()) return this.word();
    this.expected('a name');
    return undefined;
  }

  /** From `start` to the end of the last token taken. */
  from(start: number): Span {
    return { start, end: Math.max(start, this.tokens[this.index - 1]?.end ?? start) };
  }

  opaque(start: number, parts: Item[] = []): Opaque {
    return { node: 'opaque', span: this.from(start), parts };
  }

  expected(what: string): void {
    const { kind, text } = this.token;
    // When the next declaration starts too soon, the fault lies with the one that was cut short.
    const cutShort = this.index > 0 && (kind === 'end' || startsDeclaration(this.token));
    const found = cutShort
      ? 'the end of the line'
      : kind === 'string'
        ? 'a string'
        : `\`${text.slice(0, 40)}\``;
    const message = `Expected ${what}, found ${found}. Mend the code, or leave the file out with \`exclude\`.`;
    report(this.file.faults, this.peek(cutShort ? -1 : 0), message);
  }

  /** Runs `read` one level deeper. Past the limit, it skips the rest of the enclosing group instead. */
  nested<T>(read: () => T): T | undefined {
    if (this.depth >= LIMITS.nesting) return this.abandon();
    this.peak = Math.max(this.peak, ++this.depth);
    const result = read();
    this.depth--;
    return result;
  }

  /** Runs `read`, which calls `link` each time that it wraps what it has read so far. */
  chain<T>(read: () => T): T {
    const outer = this.peak;
    this.peak = this.depth;
    const result = read();
    this.peak = Math.max(outer, this.peak);
    return result;
  }

  /** False past the limit, with the rest of the enclosing group skipped. */
  link(): boolean {
    if (this.peak++ < LIMITS.nesting) return true;
    this.abandon();
    return false;
  }

  /** Calls `read` until the group that opens here is used up. A token that it leaves is a fault, and is passed. */
  group(read: () => void): void {
    const { partner } = this.next();
    if (this.index < partner) this.nested(() => this.repeat(read));
    this.moveTo(partner + 1);
  }

  /** Reads a group of elements with commas between them. */
  list(read: () => void): void {
    this.group(() => {
      read();
      if (!this.atEnd()) this.expect(',');
    });
  }

  /** Calls `read` up to the end of the enclosing group or of the file. */
  repeat(read: () => void): void {
    while (!this.atEnd()) {
      const before = this.index;
      read();
      if (this.index > before) continue;
      this.expected('something else');
      this.skip();
    }
  }

  private abandon(): undefined {
    report(
      this.file.faults,
      this.token,
      `This is nested more than ${LIMITS.nesting} levels deep. Split it into smaller parts.`,
    );
    while (!this.atEnd() && !startsDeclaration(this.token)) this.skip();
    return undefined;
  }
}
