/**
 * Mojo's tokens, as offsets in one flat array: a large library has a million of them, and most lie in bodies
 * that nobody asks about. There are no indent tokens: each logical line starts with a `LINE` that holds its indentation.
 */
export const END = 0;
export const LINE = 1;
export const NAME = 2;
export const NUMBER = 3;
export const STRING = 4;
export const SIGN = 5;
/** A string or a backtick name that is never closed. */
export const UNCLOSED = 6;

/** Each token takes this many cells: kind, start, end and, for `LINE` and `END`, the indentation. */
export const CELLS = 4;

const [TAB, NEWLINE, SPACE, HASH, DOT, BACKSLASH, BACKTICK] = [9, 10, 32, 35, 46, 92, 96];
const [LETTER, DIGIT, QUOTE, OPENER, CLOSER, OPERATOR] = [1, 2, 3, 4, 5, 6];
const CLASSES = new Uint8Array(128);
for (const [kind, members] of [
  [LETTER, 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_$'],
  [DIGIT, '0123456789'],
  [QUOTE, '"\''],
  [OPENER, '([{'],
  [CLOSER, ')]}'],
  [OPERATOR, '+-*/%@&|^<>=!:.'],
] as const) {
  for (const member of members) CLASSES[member.charCodeAt(0)] = kind;
}

const NUMERAL =
  /0[xXoObB]\w*|[\d_]*(?:\.(?!\.\.)(?![A-DF-Za-df-z_])[\d_]*)?(?:[eE][+-]?\d[\d_]*)?/y;
const LONG_SIGN = /\.\.\.|->|\*\*=?|\/\/=?|<<=?|>>=?|[-+*/%@&|^<>=!:]=|/y;
const STRING_PREFIX = /^(?:[rtfb]|r[tfb]|[tfb]r)$/i;
const CONTINUES_AFTER =
  /^(?:[-+/%&|=,<>]|->|\*\*|\/\/|<<|>>|[-+*/%&|^<>=!]=|and|or|not|in|is|if|where)$/;
const CONTINUES_BEFORE = /->|[-+*/%&|^<>=] |[=!<>]=|\.[A-Za-z_]|(?:where|raises|and|or)\b/y;

const classOf = (code: number): number =>
  code < 128 ? (CLASSES[code] ?? 0) : code === 0xa0 ? 0 : LETTER;

function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** The end of the literal whose opening quote is at `at`, negated if it is never closed. */
export function stringEnd(text: string, at: number, to: number, template: boolean): number {
  const quote = text.charCodeAt(at);
  const triple =
    quote !== BACKTICK && text.charCodeAt(at + 1) === quote && text.charCodeAt(at + 2) === quote;
  // MLIR in backticks, as after `__mlir_attr.`, may span lines.
  const multiline = triple || (quote === BACKTICK && text.charCodeAt(at - 1) === DOT);
  let braces = 0;
  for (let next = at + (triple ? 3 : 1); next < to; next++) {
    const code = text.charCodeAt(next);
    if (code === BACKSLASH && quote !== BACKTICK) next++;
    else if (code === NEWLINE && !multiline) return -next;
    else if (braces > 0 && classOf(code) === QUOTE) {
      next = Math.abs(stringEnd(text, next, to, false)) - 1;
    } else if (code === quote) {
      if (!triple) return next + 1;
      if (text.charCodeAt(next + 1) === quote && text.charCodeAt(next + 2) === quote) {
        return Math.min(next + 3, to);
      }
    } else if (template && code === 123) {
      if (braces === 0 && text.charCodeAt(next + 1) === 123) next++;
      else braces++;
    } else if (braces > 0 && code === 125) braces--;
  }
  return -to;
}

/** Whether a line that is indented further carries on the statement whose last token so far is at `cell`. */
function continues(text: string, cells: Int32Array, cell: number, at: number): boolean {
  const kind = cells[cell];
  const last = text.slice(cells[cell + 1], cells[cell + 2]);
  if (last === ':') return false;
  if (kind === STRING) {
    return classOf(text.charCodeAt(at)) === QUOTE || matchEnd(CONTINUES_BEFORE, text, at) > at;
  }
  return CONTINUES_AFTER.test(last) || matchEnd(CONTINUES_BEFORE, text, at) > at;
}

/** With `mend`, a line that is not indented closes the brackets that were left open before it. */
function scan(
  text: string,
  from: number,
  to: number,
  mend: boolean,
): { cells: Int32Array; balanced: boolean } {
  let cells = new Int32Array((((to - from) >> 3) + 8) * CELLS);
  let [size, depth, indent, lineStart, lastEnd] = [0, 0, 0, from, from];
  let [fresh, balanced] = [true, true];
  for (let at = from; at < to;) {
    const code = text.charCodeAt(at);
    if (code <= SPACE || code === 0xa0) {
      at++;
      if (code === NEWLINE) {
        fresh = true;
        lineStart = at;
      }
      continue;
    }
    if (code === HASH) {
      at = text.indexOf('\n', at);
      if (at < 0) break;
      continue;
    }
    if (code === BACKSLASH && text.charCodeAt(at + 1) === NEWLINE) {
      at += 2;
      continue;
    }
    if (size + 3 * CELLS > cells.length) {
      const larger = new Int32Array(cells.length * 2);
      larger.set(cells);
      cells = larger;
    }
    const type = classOf(code);
    if (fresh && (depth === 0 || mend)) {
      let column = 0;
      for (let blank = lineStart; blank < at; blank++) {
        column += text.charCodeAt(blank) === TAB ? 8 - (column % 8) : 1;
      }
      if (column <= indent && type !== CLOSER) depth = 0;
      if (
        depth === 0 &&
        !(size > 0 && column > indent && continues(text, cells, size - CELLS, at))
      ) {
        cells[size] = LINE;
        cells[size + 1] = cells[size + 2] = lastEnd;
        cells[size + 3] = indent = column;
        size += CELLS;
      }
    }
    fresh = false;

    let kind = SIGN;
    let end = at + 1;
    if (type === LETTER) {
      let following = 0;
      while (
        end < to &&
        ((following = classOf(text.charCodeAt(end))) === LETTER || following === DIGIT)
      ) {
        end++;
      }
      kind = NAME;
      if (following === QUOTE && end - at <= 2 && STRING_PREFIX.test(text.slice(at, end))) {
        kind = STRING;
        end = stringEnd(text, end, to, /t/i.test(text.slice(at, end)));
      }
    } else if (type === QUOTE || code === BACKTICK) {
      kind = type === QUOTE ? STRING : NAME;
      end = stringEnd(text, at, to, false);
    } else if (type === DIGIT || (code === DOT && classOf(text.charCodeAt(end)) === DIGIT)) {
      kind = NUMBER;
      end = Math.max(end, matchEnd(NUMERAL, text, at));
    } else if (type === OPENER) depth++;
    else if (type === CLOSER) {
      if (depth > 0) depth--;
      else balanced = false;
    } else if (type === OPERATOR && classOf(text.charCodeAt(end)) === OPERATOR) {
      end = Math.max(end, matchEnd(LONG_SIGN, text, at));
    }

    cells[size] = end < 0 ? UNCLOSED : kind;
    cells[size + 1] = at;
    cells[size + 2] = at = lastEnd = Math.min(Math.abs(end), to);
    size += CELLS;
  }
  cells.set([END, lastEnd, lastEnd, -1], size);
  return { cells, balanced: balanced && depth === 0 };
}

/** The tokens of a range of text. The last is `END`. Comments are left out. */
export function tokenize(text: string, from = 0, to = text.length): Int32Array {
  const { cells, balanced } = scan(text, from, to, false);
  return balanced ? cells : scan(text, from, to, true).cells;
}
