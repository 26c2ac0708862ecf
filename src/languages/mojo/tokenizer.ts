import {
  END,
  endAt,
  kindAt,
  LINE,
  NAME,
  NUMBER,
  PUNCTUATION,
  startAt,
  STRING,
  type Tokens,
  TokenWriter,
  UNCLOSED,
} from './tokens.ts';

// Character codes.
const TAB = 9;
const NEWLINE = 10;
const SPACE = 32;
const HASH = 35;
const DOT = 46;
const BACKSLASH = 92;
const BACKTICK = 96;
const LEFT_BRACE = 123;
const RIGHT_BRACE = 125;
const FIRST_NON_ASCII = 128;
const NO_BREAK_SPACE = 160;

// Character classes.
const OTHER = 0;
const LETTER = 1;
const DIGIT = 2;
const QUOTE = 3;
const OPENER = 4;
const CLOSER = 5;
const OPERATOR = 6;

const ASCII_CLASSES = new Uint8Array(FIRST_NON_ASCII);
for (const [characterClass, members] of [
  [LETTER, 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_$'],
  [DIGIT, '0123456789'],
  [QUOTE, '"\''],
  [OPENER, '([{'],
  [CLOSER, ')]}'],
  [OPERATOR, '+-*/%@&|^<>=!:.'],
] as const) {
  for (const member of members) ASCII_CLASSES[member.charCodeAt(0)] = characterClass;
}

const TAB_WIDTH = 8;
/** An estimate, which sets the first size of the token array. */
const CHARACTERS_PER_TOKEN = 8;
const SPARE_TOKENS = 8;

/** A dot belongs to the number unless it starts `...` or a member's name, as in `1.abs()`. */
const NUMERAL =
  /0[xXoObB]\w*|[\d_]*(?:\.(?!\.\.)(?![A-DF-Za-df-z_])[\d_]*)?(?:[eE][+-]?\d[\d_]*)?/y;
const LONG_OPERATOR = /\.\.\.|->|\*\*=?|\/\/=?|<<=?|>>=?|[-+*/%@&|^<>=!:]=|/y;
const STRING_PREFIX = /^(?:[rtfb]|r[tfb]|[tfb]r)$/i;
const MAX_PREFIX_LENGTH = 2;
/** A token at the end of a line that leaves its statement unfinished. */
const CONTINUES_AFTER =
  /^(?:[-+/%&|=,<>]|->|\*\*|\/\/|<<|>>|[-+*/%&|^<>=!]=|and|or|not|in|is|if|where)$/;
/** Text at the start of a line that continues the statement above it. */
const CONTINUES_BEFORE = /->|[-+*/%&|^<>=] |[=!<>]=|\.[A-Za-z_]|(?:where|raises|and|or)\b/y;

function classOf(code: number): number {
  if (code < FIRST_NON_ASCII) return ASCII_CLASSES[code] ?? OTHER;
  return code === NO_BREAK_SPACE ? OTHER : LETTER;
}

/** Returns where a sticky pattern's match at `at` ends, or `at` if there is no match. */
function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

function isTripleQuote(text: string, at: number): boolean {
  const quote = text.charCodeAt(at);
  return text.charCodeAt(at + 1) === quote && text.charCodeAt(at + 2) === quote;
}

/**
 * Returns the end of the string or backtick name whose opening quote is at `at`. The result is
 * negated if the quote is never closed. In a template, strings may be nested between braces.
 */
export function stringEnd(text: string, at: number, to: number, template: boolean): number {
  const quote = text.charCodeAt(at);
  const triple = quote !== BACKTICK && isTripleQuote(text, at);
  if (triple && !template && to === text.length) {
    // Docstrings are much of a library's text, and `indexOf` is faster than the loop below.
    const closer = text.indexOf(text.slice(at, at + 3), at + 3);
    if (closer >= 0 && text.charCodeAt(closer - 1) !== BACKSLASH) return closer + 3;
  }

  // MLIR in backticks, as after `__mlir_attr.`, may span lines.
  const multiline = triple || (quote === BACKTICK && text.charCodeAt(at - 1) === DOT);
  let braces = 0;
  for (let next = at + (triple ? 3 : 1); next < to; next++) {
    const code = text.charCodeAt(next);
    if (code === BACKSLASH && quote !== BACKTICK) {
      next++;
    } else if (code === NEWLINE && !multiline) {
      return -next;
    } else if (braces > 0 && classOf(code) === QUOTE) {
      next = Math.abs(stringEnd(text, next, to, false)) - 1;
    } else if (code === quote) {
      if (!triple) return next + 1;
      if (isTripleQuote(text, next)) return Math.min(next + 3, to);
    } else if (template && code === LEFT_BRACE) {
      const isEscaped = braces === 0 && text.charCodeAt(next + 1) === LEFT_BRACE;
      if (isEscaped) next++;
      else braces++;
    } else if (braces > 0 && code === RIGHT_BRACE) {
      braces--;
    }
  }
  return -to;
}

function columnOf(text: string, lineStart: number, at: number): number {
  let column = 0;
  for (let blank = lineStart; blank < at; blank++) {
    column += text.charCodeAt(blank) === TAB ? TAB_WIDTH - (column % TAB_WIDTH) : 1;
  }
  return column;
}

/** One pass over a range of text. */
class Scanner {
  private readonly writer: TokenWriter;
  private readonly text: string;
  private readonly from: number;
  private readonly to: number;
  /** Whether a line that is not indented closes the brackets that were left open before it. */
  private readonly recover: boolean;
  /** The end of the last token. */
  private lastEnd: number;
  /** The indentation of the current logical line. */
  private indent = 0;
  private openBrackets = 0;
  private sawStrayCloser = false;

  constructor(text: string, from: number, to: number, recover: boolean) {
    const capacity = Math.floor((to - from) / CHARACTERS_PER_TOKEN) + SPARE_TOKENS;
    this.writer = new TokenWriter(capacity);
    this.text = text;
    this.from = from;
    this.to = to;
    this.recover = recover;
    this.lastEnd = from;
  }

  isBalanced(): boolean {
    return this.openBrackets === 0 && !this.sawStrayCloser;
  }

  scan(): Tokens {
    const { text, to } = this;
    let at = this.from;
    let lineStart = at;
    let isFirstOnLine = true;
    while (at < to) {
      const code = text.charCodeAt(at);
      if (code <= SPACE || code === NO_BREAK_SPACE) {
        at++;
        if (code === NEWLINE) {
          lineStart = at;
          isFirstOnLine = true;
        }
      } else if (code === HASH) {
        at = text.indexOf('\n', at);
        if (at < 0) break;
      } else if (code === BACKSLASH && text.charCodeAt(at + 1) === NEWLINE) {
        at += 2;
      } else {
        if (isFirstOnLine) this.startLine(lineStart, at);
        isFirstOnLine = false;
        if (classOf(code) === LETTER) this.scanName(at);
        else this.scanOtherToken(code, at);
        at = this.lastEnd;
      }
    }
    this.writer.push(END, this.lastEnd, this.lastEnd, -1);
    return this.writer.tokens;
  }

  /** Adds a `LINE` before the first token of a physical line, if that starts a logical line. */
  private startLine(lineStart: number, at: number): void {
    if (this.openBrackets > 0 && !this.recover) return;
    const column = columnOf(this.text, lineStart, at);
    const isIndented = column > this.indent;
    if (!isIndented && classOf(this.text.charCodeAt(at)) !== CLOSER) this.openBrackets = 0;
    if (this.openBrackets > 0 || (isIndented && this.continuesStatement(at))) return;

    this.indent = column;
    this.writer.push(LINE, this.lastEnd, this.lastEnd, column);
  }

  /** Whether the indented line at `at` continues the last statement, and so opens no block. */
  private continuesStatement(at: number): boolean {
    const { text } = this;
    const { tokens, count } = this.writer;
    const last = count - 1;
    if (last < 0) return false;
    const lastText = text.slice(startAt(tokens, last), endAt(tokens, last));
    if (lastText === ':') return false;
    if (matchEnd(CONTINUES_BEFORE, text, at) > at) return true;
    if (kindAt(tokens, last) === STRING) return classOf(text.charCodeAt(at)) === QUOTE;
    return CONTINUES_AFTER.test(lastText);
  }

  /** Scans a token that does not start with a letter. */
  private scanOtherToken(code: number, at: number): void {
    const { text, to } = this;
    const first = classOf(code);
    let kind = PUNCTUATION;
    let end = at + 1;
    if (first === QUOTE || code === BACKTICK) {
      kind = first === QUOTE ? STRING : NAME;
      end = stringEnd(text, at, to, false);
    } else if (first === DIGIT || (code === DOT && classOf(text.charCodeAt(end)) === DIGIT)) {
      kind = NUMBER;
      end = Math.max(end, matchEnd(NUMERAL, text, at));
    } else if (first === OPENER) {
      this.openBrackets++;
    } else if (first === CLOSER) {
      if (this.openBrackets > 0) this.openBrackets--;
      else this.sawStrayCloser = true;
    } else if (first === OPERATOR && classOf(text.charCodeAt(end)) === OPERATOR) {
      end = Math.max(end, matchEnd(LONG_OPERATOR, text, at));
    }

    this.addToken(kind, at, end);
  }

  /** Scans a name, or a string with a prefix. */
  private scanName(start: number): void {
    const { text, to } = this;
    const end = this.nameEnd(start);
    if (end - start <= MAX_PREFIX_LENGTH && this.isStringPrefix(start, end)) {
      const isTemplate = /t/i.test(text.slice(start, end));
      this.addToken(STRING, start, stringEnd(text, end, to, isTemplate));
    } else {
      this.addToken(NAME, start, end);
    }
  }

  /** A negative `end`, as `stringEnd` returns it, makes the token `UNCLOSED`. */
  private addToken(kind: number, start: number, end: number): void {
    this.lastEnd = Math.min(Math.abs(end), this.to);
    this.writer.push(end < 0 ? UNCLOSED : kind, start, this.lastEnd, 0);
  }

  private nameEnd(start: number): number {
    const { text, to } = this;
    let end = start + 1;
    while (end < to) {
      const next = classOf(text.charCodeAt(end));
      if (next !== LETTER && next !== DIGIT) break;
      end++;
    }
    return end;
  }

  /** Whether the name in this range is the prefix of a string, like the `r` of `r"…"`. */
  private isStringPrefix(start: number, end: number): boolean {
    const { text, to } = this;
    if (end >= to || classOf(text.charCodeAt(end)) !== QUOTE) return false;
    return STRING_PREFIX.test(text.slice(start, end));
  }
}

/**
 * Returns the tokens of a range of text, without its comments. A text with unbalanced brackets is
 * scanned a second time, so that an unclosed bracket does not swallow the rest of the file.
 */
export function tokenize(text: string, from = 0, to = text.length): Tokens {
  const scanner = new Scanner(text, from, to, false);
  const tokens = scanner.scan();
  return scanner.isBalanced() ? tokens : new Scanner(text, from, to, true).scan();
}
