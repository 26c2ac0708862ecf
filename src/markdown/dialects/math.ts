/**
 * TeX between `$` or `$$`. Sätteri's own support is off, because it takes the text between two
 * prices for a formula, and likewise all that follows an unclosed `$$`.
 */
import { CODE_PLACEHOLDER } from './code-ranges.ts';
import type { SyntaxRule } from './scanner.ts';

const DOUBLE_DOLLAR = /\$\$/g;
const BLANK_LINE = /\n[ \t]*\n/;
const QUOTE_MARKERS = /\n[ \t]*(?:> ?)+/g;

/** `$x$` on one line, with no space just inside the signs and no letter or digit just outside. */
export const inlineMath: SyntaxRule = {
  pattern: /(?<![\w$])\$(?<tex>(?![\s{])(?:\\.|[^$\\\n]){1,1000}(?<!\s))\$(?![\w$])/,
  hint: /\$/,
  mask(scanner, span, { tex = '' }) {
    const crossesCodeOrLink = tex.includes(CODE_PLACEHOLDER) || tex.includes('](');
    if (!crossesCodeOrLink) scanner.replace(span, { type: 'math', tex, display: false });
    return span.end;
  },
};

/** `$$x$$`, which is a block if it starts its line. */
export const displayMath: SyntaxRule = {
  pattern: /\$\$/,
  hint: /\$/,
  mask(scanner, opener) {
    const closer = scanner.findNext(DOUBLE_DOLLAR, opener.end);
    if (!closer) return opener.end;

    const content = scanner.prose.slice(opener.end, closer.start);
    const display = scanner.startsLine(opener.start);
    if (!isFormula(content, display)) return opener.end;

    const tex = content.replace(QUOTE_MARKERS, '\n').trim();
    scanner.replace({ start: opener.start, end: closer.end }, { type: 'math', tex, display });
    return closer.end;
  },
};

/** A formula may contain a blank line only if its opening `$$` has a line to itself. */
function isFormula(content: string, startsLine: boolean): boolean {
  if (content.trim() === '' || content.includes(CODE_PLACEHOLDER)) return false;
  const isFenced = startsLine && content.startsWith('\n');
  return isFenced || !BLANK_LINE.test(content);
}
