/** The HTML tags that the parser would read otherwise than their authors mean them. */
import type { Span } from '../../model/source.ts';
import { BLOCK_ELEMENTS, isHtmlElement } from '../tree/html-elements.ts';
import { element } from '../tree/nodes.ts';
import { CODE_PLACEHOLDER } from './code-ranges.ts';
import { findCloser } from './delimiters.ts';
import { literalMask } from './masks.ts';
import { isMarkdownPage, type Scanner, type SyntaxRule, writtenFor } from './scanner.ts';

const ATTRIBUTE = /[^\s"'<>=]{1,100}(?:=(?:"[^"]{0,1000}"|'[^']{0,1000}'|[^\s"'<>]{1,1000}))?/;
const QUOTED_VALUE = /"[^"]*"|'[^']*'/g;
const MARKDOWN_ATTRIBUTE = /\smarkdown(?:=["']?(?:1|block|span)\b|(?=[\s>]))/;
/** An unquoted value with a character that the parser refuses there, and that browsers allow. */
const UNQUOTED_URL = /=[^\s>]*?(?:=|\/(?!>))/;
/** Vue's `@click` and `#slot`, which are no attribute names to the parser. */
const VUE_SHORTHAND = /\s[@#]\w/;
/** The rest of a `<div>` with no blank line, template tag or other `<div>`, if text follows it. */
const PLAIN_DIV_BEFORE_MARKDOWN = /^(?:(?!<\/?div|\n\n|\{[{%]| markdown)[^])*\n<\/div>(?=\n[^\s<])/;
const MAX_DIV_LENGTH = 2000;
const FENCE_BELOW = /^\n *(?:```|~~~)/;
const MAX_FENCE_DISTANCE = 20;
const END_TAG_NAME = /<\/([A-Za-z]+)/g;

/**
 * A start tag that has the attribute `markdown`, which lets Markdown follow it with no blank line,
 * or attributes that the parser refuses.
 */
export const startTag: SyntaxRule = {
  pattern: new RegExp(
    String.raw`<(?<tagName>[A-Za-z][\w-]{0,40})(?:\s{1,80}${ATTRIBUTE.source}){1,30}\s{0,80}\/?>`,
  ),
  hint: /\smarkdown\b|=[^\s"'<>]{0,200}[/=]|\s[@#]\w[\w.:-]{0,40}[=>]/,
  appliesTo: isMarkdownPage,
  mask(scanner, span, { tagName = '' }) {
    const written = scanner.textOf(span);
    if (MARKDOWN_ATTRIBUTE.test(written) && BLOCK_ELEMENTS.has(tagName)) {
      maskMarkdownContainer(scanner, span, tagName);
      return span.end;
    }

    const unquoted = written.replace(QUOTED_VALUE, '');
    const isRefused =
      (isHtmlElement(tagName.toLowerCase()) && UNQUOTED_URL.test(unquoted)) ||
      (scanner.generator?.id === 'vitepress' && VUE_SHORTHAND.test(unquoted));
    // A line that starts with a block's tag is HTML to the parser, whatever follows the name.
    const startsHtmlBlock = BLOCK_ELEMENTS.has(tagName) && scanner.startsLine(span.start);
    if (!isRefused || startsHtmlBlock || /^(?:script|style)$/i.test(tagName)) return span.start + 1;

    scanner.hide(span, { kind: 'html' });
    return span.end;
  },
};

/** After a block mask, indented content would be code. After an inline one, it is a paragraph. */
function maskMarkdownContainer(scanner: Scanner, span: Span, name: string): void {
  const hasIndentedContent =
    scanner.isAlone(span) &&
    scanner.indentedLine(span.start, scanner.restOfLine(span.end).end) !== undefined;
  if (hasIndentedContent && name === 'figure') scanner.hideInline(span, { kind: 'html' });
  else scanner.hide(span, { kind: 'html' });
  scanner.opened.add(name);
}

/**
 * In CommonMark, a tag on a line of its own makes raw HTML of all up to the next blank line. In
 * kramdown and Python-Markdown, Markdown goes on after a `<span>`, and after the end of a `<div>`.
 */
export const loneTag: SyntaxRule = {
  pattern: /<(?<loneName>span|div)(?![^<>\n]{0,300}\smarkdown\b)(?: [^<>{\n]{1,300})?>(?=\n)/,
  hint: /<(?:span|div)\b/,
  appliesTo: (options) => isMarkdownPage(options) && writtenFor('jekyll', 'mkdocs')(options),
  mask(scanner, span, { loneName }) {
    if (!scanner.startsLine(span.start)) return span.end;
    if (loneName === 'span') {
      scanner.hideInline(span, { kind: 'html' });
      return span.end;
    }
    const ahead = scanner.source.slice(span.end, span.end + MAX_DIV_LENGTH);
    const rest = PLAIN_DIV_BEFORE_MARKDOWN.exec(ahead)?.[0];
    if (rest === undefined) return span.end;
    scanner.hideBlock({ start: span.start, end: span.end + rest.length }, { kind: 'html' });
    return span.end + rest.length;
  },
};

/** With no blank line between them, the parser would take the fence for more of the HTML. */
export const endTagBeforeFence: SyntaxRule = {
  pattern: new RegExp(
    String.raw`<\/(?:div|details|summary|figure|table|center)>(?=\n {0,16}${CODE_PLACEHOLDER})`,
  ),
  hint: />\n {0,16}(?:```|~~~)/,
  appliesTo: isMarkdownPage,
  mask(scanner, span) {
    const after = scanner.source.slice(span.end, span.end + MAX_FENCE_DISTANCE);
    if (FENCE_BELOW.test(after)) scanner.hideBeforeBlankLine(span, { kind: 'html' });
    return span.end;
  },
};

/** The end of a container with Markdown. Unmasked, it would make the lines after it raw HTML. */
export const endTag: SyntaxRule = {
  pattern: /<\/(?<endTagName>[a-z]{2,10})>/,
  appliesTo: isMarkdownPage,
  mask(scanner, span, { endTagName = '' }) {
    if (scanner.opened.has(endTagName) && scanner.isAlone(span)) {
      scanner.hide(span, { kind: 'html' });
    }
    return span.end;
  },
};

/** A tag such as `<title>` that is never closed is a word. As a tag, it would hide all after it. */
export const rawTextTag: SyntaxRule = {
  pattern: /<(?<rawTextName>title|script|style|textarea|xmp|iframe|noembed|noframes|plaintext)>/,
  hint: /<(?:title|script|style|textarea|xmp|iframe|noembed|noframes|plaintext)>/,
  appliesTo: isMarkdownPage,
  mask(scanner, span, { rawTextName = '' }) {
    // Scripts and style sheets may hold backticks, which hide their end tag from the scan.
    const isClosed =
      scanner.capturesOf(END_TAG_NAME).has(rawTextName) ||
      (scanner.startsLine(span.start) && scanner.endsLine(span.end));
    const patch = isClosed ? undefined : literalMask('<', span.start);
    if (patch) scanner.patches.push(patch);
    return span.end;
  },
};

/** The only tags that work in untrusted text. They have no attributes, and hold only text. */
export const harmlessTag: SyntaxRule = {
  pattern:
    /<(?:br ?\/?|BR|(?<harmlessName>b|i|u|s|em|strong|sub|sup|kbd|code|mark|small|del|ins|var|samp))>/,
  hint: /<(?:br|BR|\/[a-z]{1,6}>)/,
  appliesTo: ({ trusted }) => !trusted,
  mask(scanner, span, { harmlessName }) {
    if (harmlessName === undefined) {
      scanner.replace(span, element('br', {}, [], span));
      return span.end;
    }
    const closer = findCloser(scanner, span, `</${harmlessName}>`);
    if (closer) scanner.hidePair(span, closer, harmlessName);
    return span.end;
  },
};
