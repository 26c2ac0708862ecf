import type { Span } from '../../model/source.ts';

/** A `word` may be a keyword; a `quoted` name never is. `<`, `>` and `*` are single tokens, which the parser joins. */
export type TokenKind =
  | 'word'
  | 'quoted'
  | 'integer'
  | 'float'
  | 'string'
  | 'operator'
  | 'punctuation'
  | 'attribute'
  | 'pound'
  | 'invalid'
  | 'end';

export interface Token extends Span {
  kind: TokenKind;
  /** As written. The span and text of a quoted name include its backticks. */
  text: string;
  /** White space or a comment precedes it. */
  spaced: boolean;
  /** It is the first on its line. */
  first: boolean;
  /** The column, from 0, of the first token on its line. */
  indent: number;
  /** For an opening bracket, the index of its partner; set by `balance`. */
  partner: number;
  /** The lines of the `///` comment before it, without their slashes. */
  doc: Span[] | undefined;
  /** For a string, the code inside each `${…}`. */
  holes: Span[] | undefined;
}

export interface Fault {
  span: Span;
  message: string;
}

export interface Tokens {
  /** The last is of kind `end`. */
  tokens: Token[];
  /** Every `///` comment. */
  docs: Span[][];
  faults: Fault[];
}

/** Far more than real code has in the largest file allowed. It bounds the memory that a file of nothing but signs takes. */
const MOST_TOKENS = 4_000_000;
const MOST_FAULTS = 1000;

export function report(faults: Fault[], span: Span, message: string): void {
  if (faults.length < MOST_FAULTS && faults.at(-1)?.span !== span) faults.push({ span, message });
}

const WORD = /[\p{L}_][\p{L}\p{M}\p{Nd}_]*/uy;
const QUOTED = /`[^`\n]{1,256}`/y;
const INTEGER = /0x[\da-fA-F_]+|0o[0-7_]+|0b[01_]+|\d[\d_]*/y;
const FRACTION = /\.\d[\d_]*(?:[eE][-+]?\d[\d_]*)?|[eE][-+]?\d[\d_]*/y;
const OPERATOR = /[<>*]|\.\.[.<]|[-=+/%&|!?^~][-<>=+*/%&|!?^~]*/y;
const HOLE = /\$\{(?:[^{}"$\n]|"[^{}"$\n]{0,200}"){1,400}\}/y;
const SPACE = /\s/;
const AFTER_STRING = /^[\s),.\]};]?$/;

/** Where a sticky pattern's match at `at` ends; 0 if there is none. */
function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

function lineEnd(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  return end < 0 ? text.length : end;
}

/** Block comments nest. Undefined if this one is never closed. */
function blockCommentEnd(text: string, start: number): number | undefined {
  let open = 1;
  for (let at = start + 2; at < text.length; at++) {
    const step = text.startsWith('/*', at) ? 1 : text.startsWith('*/', at) ? -1 : 0;
    if (step === 0) continue;
    at++;
    open += step;
    if (open === 0) return at + 1;
  }
  return undefined;
}

interface StringScan {
  end: number;
  closed: boolean;
  holes: Span[];
}

/**
 * A string may run over several lines, but so does one whose closing quote was forgotten. The quote that ends
 * such a string opens the next one, so it is told by the text that follows it.
 */
function scanString(text: string, start: number, oneLine: boolean): StringScan {
  const quote = text.startsWith('"""', start) ? '"""' : '"';
  const holes: Span[] = [];
  let broken = false;
  let at = start + quote.length;
  while (at < text.length) {
    const character = text[at];
    if (character === '"' && text.startsWith(quote, at)) {
      const end = at + quote.length;
      return {
        end,
        holes,
        closed: !broken || quote.length > 1 || AFTER_STRING.test(text.charAt(end)),
      };
    }
    if (character === '\n' && oneLine) break;
    broken ||= character === '\n';
    const hole = character === '$' ? endOf(HOLE, text, at) : 0;
    if (hole) holes.push({ start: at + 2, end: hole - 1 });
    at = hole || at + (character === '\\' && text[at + 1] !== '\n' ? 2 : 1);
  }
  return { end: Math.min(at, text.length), holes, closed: false };
}

/** The kind and end of the token at `at`, which is not a string. `member`: it follows a dot, as in `pair.0.1`. */
function scan(text: string, at: number, member: boolean): [TokenKind, number] {
  const character = text.charAt(at);
  if ('(){}[],;'.includes(character)) return ['punctuation', at + 1];
  let end = endOf(WORD, text, at);
  if (end) {
    return [
      'word',
      end === at + 2 && text.startsWith('as', at) && /[!*]/.test(text.charAt(end)) ? end + 1 : end,
    ];
  }
  if (character === ':') return ['punctuation', at + (text[at + 1] === ':' ? 2 : 1)];
  if ((end = endOf(OPERATOR, text, at))) return ['operator', end];
  if (character === '.') return ['punctuation', at + 1];
  if ((end = endOf(INTEGER, text, at))) {
    const fraction = member ? 0 : endOf(FRACTION, text, end);
    return fraction ? ['float', fraction] : ['integer', end];
  }
  if ((end = endOf(QUOTED, text, at))) return ['quoted', end];
  if ('@#'.includes(character) && (end = endOf(WORD, text, at + 1))) {
    return [character === '@' ? 'attribute' : 'pound', end];
  }
  return ['invalid', at + ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1)];
}

/** Splits `text`, from `start` on, into tokens. Both dialects have the same ones. */
export function tokenize(text: string, start = 0): Tokens {
  const result: Tokens = { tokens: [], docs: [], faults: [] };
  const { tokens, docs, faults } = result;
  let [at, lineStart, indent] = [start, start, 0];
  let [spaced, first] = [true, true];
  let doc: Span[] | undefined;
  // Text before this offset has been searched in vain for a closing quote, and is not searched again.
  let searched = 0;

  const push = (kind: TokenKind, end: number, holes?: Span[]): void => {
    if (first) indent = at - lineStart;
    tokens.push({
      kind,
      text: text.slice(at, end),
      start: at,
      end,
      spaced,
      first,
      indent,
      partner: -1,
      doc,
      holes,
    });
    at = end;
    spaced = first = false;
    doc = undefined;
  };

  const lineComment = (): void => {
    const end = lineEnd(text, at);
    if (first && text[at + 2] === '/' && text[at + 3] !== '/') {
      if (!doc || doc.at(-1)?.end !== lineStart - 1) docs.push((doc = []));
      doc.push({ start: at + 3, end });
    }
    at = end;
  };

  const blockComment = (): void => {
    const end = blockCommentEnd(text, at);
    if (!end) {
      report(faults, { start: at, end: at + 2 }, 'This comment is never closed. End it with `*/`.');
    }
    const stop = end ?? text.length;
    const lastBreak = text.slice(at, stop).lastIndexOf('\n');
    if (lastBreak >= 0) [lineStart, first] = [at + lastBreak + 1, true];
    [at, spaced] = [stop, true];
  };

  const string = (): void => {
    const { end, closed, holes } = scanString(text, at, at < searched);
    if (closed) return push('string', end, holes.length > 0 ? holes : undefined);
    searched = Math.max(searched, end - 1);
    report(faults, { start: at, end: at + 1 }, 'This string is never closed. End it with `"`.');
    push('string', lineEnd(text, at));
  };

  while (at < text.length && tokens.length < MOST_TOKENS) {
    const code = text.charCodeAt(at);
    if (code <= 32 || (code > 127 && SPACE.test(text.charAt(at)))) {
      at++;
      spaced = true;
      if (code === 10) [lineStart, first] = [at, true];
    } else if (code === 47 && text[at + 1] === '/') lineComment();
    else if (code === 47 && text[at + 1] === '*') blockComment();
    else if (code === 34) string();
    else {
      const [kind, end] = scan(text, at, tokens.at(-1)?.text === '.');
      push(kind, end);
    }
  }
  if (at < text.length) {
    report(
      faults,
      { start: at, end: at + 1 },
      'The file is too long to be read past this point. Split it.',
    );
  }
  spaced = first = true;
  push('end', at);
  return result;
}

/** The name that a word or a quoted name stands for. */
export function nameOf(token: Token): string {
  return token.kind === 'quoted' ? token.text.slice(1, -1) : token.text;
}
