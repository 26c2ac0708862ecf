/** Finds where one token or comment ends. These functions keep no state; the lexer does. */
import type { Span } from '../../../model/source.ts';
import type { TokenKind } from './tokens.ts';

const WORD = /[\p{L}_][\p{L}\p{M}\p{Nd}_]*/uy;
const QUOTED = /`[^`\n]{1,256}`/y;
const INTEGER = /0x[\da-fA-F_]+|0o[0-7_]+|0b[01_]+|\d[\d_]*/y;
const FRACTION_OR_EXPONENT = /\.\d[\d_]*(?:[eE][-+]?\d[\d_]*)?|[eE][-+]?\d[\d_]*/y;
const OPERATOR = /[<>*]|\.\.[.<]|[-=+/%&|!?^~][-<>=+*/%&|!?^~]*/y;
/** `${…}` on one line. It may hold short strings, but no braces. */
const INTERPOLATION = /\$\{(?:[^{}"$\n]|"[^{}"$\n]{0,200}"){1,400}\}/y;
/** A character that usually follows a string, or the end of the file. */
const AFTER_STRING = /^[\s),.\]};]?$/;
/** The last character of the casts `as!` and `as*`. */
const CAST_SUFFIX = /[!*]/;
const MAX_SINGLE_CODE_UNIT = 0xffff;

/** Returns the end of a sticky pattern's match at `at`, or 0 if it does not match there. */
function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

export function lineEnd(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  return end < 0 ? text.length : end;
}

/** Returns undefined if the comment is never closed. Block comments nest. */
export function blockCommentEnd(text: string, start: number): number | undefined {
  let depth = 1;
  let at = start + 2;
  while (at < text.length) {
    if (text.startsWith('/*', at)) {
      depth++;
      at += 2;
    } else if (text.startsWith('*/', at)) {
      depth--;
      at += 2;
      if (depth === 0) return at;
    } else {
      at++;
    }
  }
  return undefined;
}

interface StringScan {
  end: number;
  closed: boolean;
  interpolations: Span[];
}

/**
 * Scans the string that opens at `start`. A string may span lines, but one whose closing quote was
 * forgotten looks the same: it runs up to the opening quote of the next string. So a `"` on a later
 * line closes the string only if the character after it is one that usually follows a string.
 */
export function scanString(text: string, start: number, stopAtLineEnd: boolean): StringScan {
  const quote = text.startsWith('"""', start) ? '"""' : '"';
  const interpolations: Span[] = [];
  let spansLines = false;
  let at = start + quote.length;

  while (at < text.length) {
    const character = text[at];
    if (character === '"' && text.startsWith(quote, at)) {
      const end = at + quote.length;
      const closed = !spansLines || quote === '"""' || AFTER_STRING.test(text.charAt(end));
      return { end, closed, interpolations };
    }
    if (character === '\n') {
      if (stopAtLineEnd) break;
      spansLines = true;
    }

    const interpolationEnd = character === '$' ? matchEnd(INTERPOLATION, text, at) : 0;
    if (interpolationEnd) {
      interpolations.push({ start: at + '${'.length, end: interpolationEnd - '}'.length });
      at = interpolationEnd;
    } else {
      const isEscape = character === '\\' && text[at + 1] !== '\n';
      at += isEscape ? 2 : 1;
    }
  }
  return { end: Math.min(at, text.length), closed: false, interpolations };
}

/**
 * Returns the kind and end of the token at `at`, which must not be a string. After a dot a number
 * has no fraction, so that `pair.0.1` is two member accesses.
 */
export function scanToken(text: string, at: number, afterDot: boolean): [TokenKind, number] {
  const character = text.charAt(at);
  if ('(){}[],;'.includes(character)) return ['punctuation', at + 1];

  const wordEnd = matchEnd(WORD, text, at);
  if (wordEnd) {
    const isAs = wordEnd === at + 2 && text.startsWith('as', at);
    return ['word', isAs && CAST_SUFFIX.test(text.charAt(wordEnd)) ? wordEnd + 1 : wordEnd];
  }

  if (character === ':') return ['punctuation', at + (text[at + 1] === ':' ? 2 : 1)];
  const operatorEnd = matchEnd(OPERATOR, text, at);
  if (operatorEnd) return ['operator', operatorEnd];
  if (character === '.') return ['punctuation', at + 1];

  const integerEnd = matchEnd(INTEGER, text, at);
  if (integerEnd) {
    const floatEnd = afterDot ? 0 : matchEnd(FRACTION_OR_EXPONENT, text, integerEnd);
    return floatEnd ? ['float', floatEnd] : ['integer', integerEnd];
  }

  const quotedEnd = matchEnd(QUOTED, text, at);
  if (quotedEnd) return ['quoted', quotedEnd];

  if (character === '@' || character === '#') {
    const nameEnd = matchEnd(WORD, text, at + 1);
    if (nameEnd) return [character === '@' ? 'attribute' : 'pound', nameEnd];
  }

  const isSurrogatePair = (text.codePointAt(at) ?? 0) > MAX_SINGLE_CODE_UNIT;
  return ['invalid', at + (isSurrogatePair ? 2 : 1)];
}
