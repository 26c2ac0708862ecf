/**
 * TeX between `$`, `$$` or escaped brackets. Sätteri's own support is off, because it takes the
 * text between two prices for a formula, and likewise all that follows an unclosed `$$`.
 */
import { CODE_PLACEHOLDER } from './code-ranges.ts';
import { hasExtension, type SyntaxRule } from './scanner.ts';

const DOUBLE_DOLLAR = /\$\$(?:\$(?=\n|$))?/g;
const BLANK_LINE = /\n[ \t]*\n/;
const QUOTE_MARKERS = /\n[ \t]*(?:> ?)+/g;

const CLOSERS_BY_OPENER = new Map([
  ['\\\\(', /\\\\\)/g],
  ['\\\\[', /\\\\\]/g],
  ['\\(', /\\\)/g],
  ['\\[', /\\\]/g],
]);
const ENVIRONMENT_END = /\\end\{(?:equation|align|alignat|gather|multline)\*?\}/g;
const MAX_FORMULA_LENGTH = 5000;
const MATH_EXTENSION = /arithmatex|mdx_math|passthrough/;
/** A command, a power or an index, which ordinary words in brackets do not have. */
const LOOKS_LIKE_TEX = /\\[a-zA-Z]{2}|\w\^[\w{]|_\{/;
/**
 * The escapes that keep Markdown from changing a formula. `\\` before a space is left, since it can
 * only be meant as TeX's line break.
 */
const MARKDOWN_ESCAPE = /\\\\(\\\\)|\\(\\(?=\S)|[_*[\]<])/g;

/** `$x$` on one line, with no space just inside the signs and no letter or digit just outside. */
export const inlineMath: SyntaxRule = {
  pattern: /(?<![\w$])\$(?<tex>(?![\s{])(?:\\.|[^$\\\n]){1,1000}(?<!\s))\$(?![\w$])/,
  hint: /\$/,
  mask(scanner, span, { tex = '' }) {
    const crossesCodeOrLink = tex.includes(CODE_PLACEHOLDER) || tex.includes('](');
    if (!crossesCodeOrLink) scanner.replace(span, { type: 'math', tex, display: false, span });
    return span.end;
  },
};

/** `$$x$$`, which is a block if it starts its line. A block's fences may have a third sign. */
export const displayMath: SyntaxRule = {
  pattern: /\$\$(?:\$(?=\n))?/,
  hint: /\$/,
  mask(scanner, opener) {
    const closer = scanner.findNext(DOUBLE_DOLLAR, opener.end);
    if (!closer) return opener.end;

    const content = scanner.prose.slice(opener.end, closer.start);
    const display = scanner.startsLine(opener.start);
    if (!isFormula(content, display)) return opener.end;

    const tex = content.replace(QUOTE_MARKERS, '\n').trim();
    const span = { start: opener.start, end: closer.end };
    scanner.replace(span, { type: 'math', tex, display, span });
    return closer.end;
  },
};

/**
 * MathJax's `\(x\)` and `\[x\]`. In mdBook their backslashes are doubled. Single ones are also how
 * Markdown escapes a bracket, so they need a maths extension, or content that is clearly TeX.
 */
export const bracketMath: SyntaxRule = {
  pattern: /(?<!\\)\\{1,2}[([]/,
  hint: /\\[([]/,
  mask(scanner, opener) {
    const written = scanner.textOf(opener);
    const closerPattern = CLOSERS_BY_OPENER.get(written);
    const closer = closerPattern && scanner.findNext(closerPattern, opener.end);
    const isDoubled = written.startsWith('\\\\');
    // After an escaped backslash, the bracket may start a link.
    const declined = isDoubled ? opener.end - 1 : opener.end;
    if (!closer || closer.start - opener.end > MAX_FORMULA_LENGTH) return declined;

    const span = { start: opener.start, end: closer.end };
    const content = scanner.prose.slice(opener.end, closer.start);
    const display = written.endsWith('[');
    if (
      !isFormula(content, scanner.startsLine(opener.start)) &&
      !(isDoubled && isEnvironment(content))
    ) {
      return declined;
    }
    if (!isDoubled) {
      const isMeant =
        hasExtension(scanner.generator, MATH_EXTENSION) || LOOKS_LIKE_TEX.test(content);
      if (!isMeant || (display && !scanner.isAlone(span))) return declined;
    }

    const lines = content.replace(QUOTE_MARKERS, '\n').trim();
    const tex = isDoubled ? lines.replace(MARKDOWN_ESCAPE, '$1$2') : lines;
    scanner.replace(span, { type: 'math', tex, display, span });
    return closer.end;
  },
};

/** `\begin{align}…\end{align}` with no delimiters around it. */
export const environmentMath: SyntaxRule = {
  pattern: /\\begin\{(?:equation|align|alignat|gather|multline)\*?\}/,
  hint: /\\begin\{/,
  mask(scanner, opener) {
    const closer = scanner.findNext(ENVIRONMENT_END, opener.end);
    if (!closer || closer.start - opener.end > MAX_FORMULA_LENGTH) return opener.end;

    const span = { start: opener.start, end: closer.end };
    const content = scanner.prose.slice(span.start, span.end);
    if (!scanner.isAlone(span) || !isFormula(content, true)) return opener.end;

    const tex = content.replace(QUOTE_MARKERS, '\n');
    scanner.replace(span, { type: 'math', tex, display: true, span });
    return span.end;
  },
};

/** An environment that starts and ends inside the delimiters is a formula, blank lines or not. */
function isEnvironment(content: string): boolean {
  const hasBothEnds = content.includes('\\begin{') && content.includes('\\end{');
  return hasBothEnds && !content.includes(CODE_PLACEHOLDER);
}

/** A formula may contain a blank line only if its opening `$$` has a line to itself. */
function isFormula(content: string, startsLine: boolean): boolean {
  if (content.trim() === '' || content.includes(CODE_PLACEHOLDER)) return false;
  const isFenced = startsLine && content.startsWith('\n');
  return isFenced || !BLANK_LINE.test(content);
}
