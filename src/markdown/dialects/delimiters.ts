/** Inline markup between a pair of delimiters. The parser still reads the Markdown inside it. */
import type { Span } from '../../model/source.ts';
import { element, text } from '../tree/nodes.ts';
import { shownAsText } from './notes.ts';
import { hasExtension, type Scanner, type SyntaxRule, writtenFor } from './scanner.ts';

const MAX_CONTENT_LENGTH = 1000;
/** A line break after which the paragraph cannot go on. */
const NEW_BLOCK = /\n[ \t>]*(?:\n|[-*+#] |\d+[.)] |\|)/;

/** Hangul, kana and Han characters, and the punctuation and full-width forms that go with them. */
const CJK = /[\u1100-\u11FF\u2E80-\u9FFF\uAC00-\uD7AF\uF900-\uFAFF\uFE30-\uFE4F\uFF00-\uFFEF]/;
const PUNCTUATION = /[\p{P}\p{S}]/u;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

const ELEMENTS_BY_DELIMITER = new Map([
  ['==', 'mark'],
  ['^^', 'ins'],
  ['++', 'ins'],
  ['--', 'del'],
]);

/**
 * Bold beside CJK text, such as `**提示：**先保存`. CommonMark wants a space outside a delimiter that
 * has punctuation inside it, and these scripts put no space there.
 */
export const cjkBold: SyntaxRule = {
  pattern: /(?<!\*)\*\*(?![\s*])/,
  hint: new RegExp(String.raw`${CJK.source}\*\*|\*\*${CJK.source}`),
  mask(scanner, opener) {
    const closer = findCloser(scanner, opener, '**');
    if (!closer || !isTight(scanner, closer)) return opener.end;

    const at = (offset: number): string => scanner.source.charAt(offset);
    const isMisread =
      blocksDelimiter(at(opener.end), at(opener.start - 1)) ||
      blocksDelimiter(at(closer.start - 1), at(closer.end));
    if (isMisread) scanner.hidePair(opener, closer, 'strong');
    else scanner.closers.add(closer.start);
    return opener.end;
  },
};

/** `==marked==` and `^^inserted^^`, in PyMdown Extensions. */
export const doubledDelimiter: SyntaxRule = {
  pattern: /(?<![\w=^/?&])(?:==|\^\^)(?![\s=^>])/,
  hint: /==|\^\^/,
  appliesTo: writtenFor('mkdocs'),
  mask(scanner, opener) {
    const delimiter = scanner.textOf(opener);
    const closer = findCloser(scanner, opener, delimiter);
    const name = ELEMENTS_BY_DELIMITER.get(delimiter);
    if (closer && name && isTight(scanner, closer)) scanner.hidePair(opener, closer, name);
    return opener.end;
  },
};

/** `x^2^`, in PyMdown Extensions. */
export const superscript: SyntaxRule = {
  pattern: /(?<![[^])\^[\w+().,-]{1,40}\^/,
  hint: /\^/,
  appliesTo: ({ generator }) => hasExtension(generator, /pymdownx\.caret/),
  mask(scanner, span) {
    scanner.replace(span, element('sup', {}, [text(scanner.textOf(span).slice(1, -1))], span));
    return span.end;
  },
};

/** VitePress's footnote in place, `^[text]`. */
export const inlineFootnote: SyntaxRule = {
  pattern: /\^\[[^[\]\n]{1,500}\](?![[(])/,
  hint: /\^\[/,
  appliesTo: writtenFor('vitepress'),
  mask(scanner, span) {
    const message = 'This footnote is shown in place. Write it as `[^1]`, and define that below.';
    scanner.keepAsText(span, { topic: 'inline footnote', message });
    return span.end;
  },
};

/** CriticMarkup's `{++added++}`, `{--removed--}` and `{==marked==}`. Its other forms are text. */
export const criticMarkup: SyntaxRule = {
  pattern: /\{(?:\+\+|--|==|~~|>>)/,
  hint: /\{[-+=~>]/,
  appliesTo: ({ generator }) => hasExtension(generator, /pymdownx\.critic/),
  mask(scanner, opener) {
    const delimiter = scanner.textOf(opener).slice(1);
    const closer = findCloser(scanner, opener, `${delimiter}}`);
    const name = ELEMENTS_BY_DELIMITER.get(delimiter);
    if (closer && name) scanner.hidePair(opener, closer, name);
    else scanner.keepAsText(opener, shownAsText('CriticMarkup', scanner.textOf(opener)));
    return opener.end;
  },
};

/** Finds the next closer in the same paragraph that no other opener has. */
export function findCloser(scanner: Scanner, opener: Span, closer: string): Span | undefined {
  const ahead = scanner.prose.slice(opener.end, opener.end + MAX_CONTENT_LENGTH);
  const distance = ahead.indexOf(closer);
  const start = opener.end + distance;
  if (distance < 1 || scanner.closers.has(start)) return undefined;
  return NEW_BLOCK.test(ahead.slice(0, distance))
    ? undefined
    : { start, end: start + closer.length };
}

/** Whether a closer directly follows text, and is no part of a longer run of its character. */
function isTight({ prose }: Scanner, { start, end }: Span): boolean {
  return !/[\s\\]/.test(prose.charAt(start - 1)) && prose[end] !== prose[start];
}

/** Whether CommonMark ignores a delimiter between these characters only because they are CJK. */
function blocksDelimiter(inside: string, outside: string): boolean {
  return PUNCTUATION.test(inside) && LETTER_OR_DIGIT.test(outside) && CJK.test(inside + outside);
}
