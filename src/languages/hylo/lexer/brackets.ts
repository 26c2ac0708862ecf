/** Matches brackets before parsing, so that the parser can skip or leave any group in one step. */
import { LIMITS } from '../../../model/limits.ts';
import { type ParseError, report } from './errors.ts';
import type { Token } from './tokens.ts';

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);
const DECLARATION_KEYWORDS = new Set([
  ...'public internal private fun init type struct enum trait typealias'.split(' '),
  ...'extension conformance given'.split(' '),
]);
const ATTRIBUTE = /^@\w+$/;

/** Whether a token starts both a line and a declaration. Error recovery resumes at such a token. */
export function startsDeclaration({ startsLine, text }: Token): boolean {
  return startsLine && (DECLARATION_KEYWORDS.has(text) || ATTRIBUTE.test(text));
}

export function isCloser({ kind, text }: Token): boolean {
  return kind === 'punctuation' && (text === ')' || text === ']' || text === '}');
}

/**
 * Gives every opening bracket its `closerIndex`. If the brackets do not match, the indentation
 * decides which is wrong: a missing one is inserted with no width, and a stray one becomes
 * `invalid`. So one mistake loses a declaration, not the rest of the file.
 */
export function matchBrackets(tokens: Token[], errors: ParseError[]): Token[] {
  if (tryMatching(tokens)) return tokens;
  const repair = new BracketRepair(errors);
  for (const token of tokens) repair.add(token);
  return repair.tokens;
}

/** The fast path for correct code. Returns false if a bracket has no match. */
function tryMatching(tokens: readonly Token[]): boolean {
  const open: Token[] = [];
  for (const [index, token] of tokens.entries()) {
    if (token.kind !== 'punctuation') continue;
    if (CLOSERS.has(token.text)) {
      open.push(token);
    } else if (isCloser(token)) {
      const opener = open.pop();
      if (!opener || !closes(token, opener)) return false;
      opener.closerIndex = index;
    }
  }
  return open.length === 0;
}

function closerOf(opener: Token): string {
  return CLOSERS.get(opener.text) ?? '';
}

function closes(token: Token, opener: Token): boolean {
  return isCloser(token) && token.text === closerOf(opener);
}

/** Whether the indentation shows that `opener` should have been closed before `token`. */
function isOutsideGroup(token: Token, opener: Token): boolean {
  if (token.kind === 'end') return true;
  if (!token.startsLine || token.indent > opener.indent) return false;
  if (isCloser(token)) return token.indent < opener.indent;
  return opener.text !== '{' || startsDeclaration(token);
}

function invalidate(bracket: Token): void {
  bracket.kind = 'invalid';
  bracket.closerIndex = -1;
}

/** Copies tokens one by one into a list in which all brackets match. */
class BracketRepair {
  readonly tokens: Token[] = [];
  private readonly errors: ParseError[];
  private readonly open: Token[] = [];
  /** For each kind of closing bracket, how many of the open brackets it would close. */
  private readonly openCounts = new Map<string, number>();

  constructor(errors: ParseError[]) {
    this.errors = errors;
  }

  add(token: Token): void {
    let opener = this.open.at(-1);
    while (opener && (isOutsideGroup(token, opener) || this.closesOuterGroup(token, opener))) {
      this.insertCloser(opener);
      opener = this.open.at(-1);
    }
    if (opener && closes(token, opener)) {
      this.close(opener, token);
      return;
    }

    this.tokens.push(token);
    if (isCloser(token)) {
      const remedy = 'Remove it, or add its opening bracket.';
      report(this.errors, token, `This \`${token.text}\` closes nothing. ${remedy}`);
      invalidate(token);
    } else if (CLOSERS.has(token.text)) {
      this.openGroup(token);
    }
  }

  private closesOuterGroup(token: Token, innermost: Token): boolean {
    return isCloser(token) && !closes(token, innermost) && this.openCount(token.text) > 0;
  }

  private openCount(closer: string): number {
    return this.openCounts.get(closer) ?? 0;
  }

  private openGroup(opener: Token): void {
    if (this.open.length > LIMITS.nesting) {
      invalidate(opener);
      return;
    }
    const closer = closerOf(opener);
    this.open.push(opener);
    this.openCounts.set(closer, this.openCount(closer) + 1);
  }

  private close(opener: Token, closer: Token): void {
    this.open.pop();
    this.openCounts.set(closer.text, this.openCount(closer.text) - 1);
    opener.closerIndex = this.tokens.length;
    this.tokens.push(closer);
  }

  private insertCloser(opener: Token): void {
    const text = closerOf(opener);
    const end = this.tokens.at(-1)?.end ?? opener.end;
    report(this.errors, opener, `This \`${opener.text}\` is never closed. Add a \`${text}\`.`);
    this.close(opener, {
      ...opener,
      text,
      start: end,
      end,
      spaceBefore: false,
      startsLine: false,
      closerIndex: -1,
      doc: undefined,
    });
  }
}
