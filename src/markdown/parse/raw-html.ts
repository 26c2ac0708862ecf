/**
 * Reads the raw HTML in Markdown. Sätteri gives it in pieces that need not be balanced, such as a
 * lone `<div>`, so each piece is only tokenized, and the tree builder pairs the tags.
 */
import type * as HtmlParser from 'htmlparser2';
import type * as Mdast from 'mdast';
import type { Span } from '../../model/source.ts';
import { lazy } from '../../system/lazy-require.ts';
import { hasMask, type Hidden } from '../dialects/masks.ts';
import { noteAt, quote, unknownAddress } from '../dialects/notes.ts';
import { TAG_CLOSER_PREFIX } from '../dialects/tag-meanings.ts';
import { IMPLIED_ENDS, isHtmlElement, VOID_ELEMENTS } from '../tree/html-elements.ts';
import { type Attribute, element, emptyElement, text } from '../tree/nodes.ts';
import type { Conversion } from './conversion.ts';
import { spanOf } from './satteri.ts';

interface StartTag {
  /** The offset of its `<` in the piece of HTML. */
  start: number;
  writtenName: string;
  /** The span of its `<name` in the source. */
  span: Span;
  attributes: Attribute[];
}

const htmlparser = lazy<typeof HtmlParser>('htmlparser2');

const END_TAG_NAME = /<\/([A-Za-z][\w.:-]*)/g;
/** The elements whose text is shown as written, whatever syntax it has. */
const LITERAL_ELEMENTS = ['pre', 'code', 'script', 'style', 'textarea', 'svg'];
const URL_ATTRIBUTE = /^(?:href|src)$/;
/** How far past its expected place to look for a token in the source. */
const MAX_SEARCH_DISTANCE = 4096;

export function findEndTagNames(source: string): Set<string> {
  return new Set(Array.from(source.matchAll(END_TAG_NAME), ([, name = '']) => name));
}

/** Adds one of Sätteri's HTML nodes. In untrusted text, it is shown as written. */
export function addHtmlNode(conversion: Conversion, node: Mdast.Html): void {
  const { builder, masks } = conversion;
  if (conversion.trusted) {
    addHtml(conversion, node.value, spanOf(node).start);
    return;
  }
  const written = text(masks.reveal(node.value));
  const isTopLevel = builder.siblings === builder.root;
  builder.add(isTopLevel ? element('p', {}, [written]) : written);
}

/** Adds a piece of raw HTML, which may have masks, that starts at an offset of the source. */
export function addHtml(conversion: Conversion, html: string, offset: number): void {
  const { Tokenizer } = htmlparser();
  const tokenizer = new Tokenizer({}, new HtmlReader(conversion, html, offset));
  tokenizer.write(html);
  tokenizer.end();
}

const ignore = (): void => undefined;

/** Receives the tokens of one piece of HTML, as offsets into that piece. */
class HtmlReader implements HtmlParser.TokenizerCallbacks {
  readonly #conversion: Conversion;
  readonly #html: string;
  /** What to add to an offset in the piece to get the one in the source. */
  #shift: number;
  #tag: StartTag;
  #attribute: Attribute & { value: string } = { name: '', value: '' };

  readonly oncomment = ignore;
  readonly oncdata = ignore;
  readonly ondeclaration = ignore;
  readonly onprocessinginstruction = ignore;
  readonly onend = ignore;

  constructor(conversion: Conversion, html: string, offset: number) {
    this.#conversion = conversion;
    this.#html = html;
    this.#shift = offset;
    this.#tag = { start: 0, writtenName: '', span: { start: offset, end: offset }, attributes: [] };
  }

  ontext(start: number, end: number): void {
    const { builder, masks } = this.#conversion;
    const value = this.#html.slice(start, end);
    if (!hasMask(value) || LITERAL_ELEMENTS.some((name) => builder.isOpen(name))) {
      builder.add(text(masks.revealUrl(value)));
      return;
    }
    for (const piece of masks.split(value)) {
      if (typeof piece === 'string') builder.add(text(piece));
      else if (worksInHtml(piece)) this.#conversion.addHidden(piece);
      else this.#addAsText(piece);
    }
  }

  ontextentity(codePoint: number): void {
    this.#conversion.builder.add(text(String.fromCodePoint(codePoint)));
  }

  onopentagname(nameStart: number, nameEnd: number): void {
    const start = nameStart - '<'.length;
    const writtenName = this.#written(nameStart, nameEnd);
    this.#tag = { start, writtenName, span: this.#locate(start, nameEnd), attributes: [] };
  }

  onattribname(start: number, end: number): void {
    const name = this.#written(start, end);
    this.#attribute = { name: isUpperCase(name) ? name.toLowerCase() : name, value: '' };
  }

  onattribdata(start: number, end: number): void {
    const attribute = this.#attribute;
    const span = this.#locate(start, end);
    attribute.span = { start: attribute.span?.start ?? span.start, end: span.end };
    attribute.value += this.#html.slice(start, end);
  }

  onattribentity(codePoint: number): void {
    this.#attribute.value += String.fromCodePoint(codePoint);
  }

  onattribend(quoteType: HtmlParser.QuoteType): void {
    const { masks, problems } = this.#conversion;
    const { name, value } = this.#attribute;
    const variable = URL_ATTRIBUTE.test(name) ? masks.findNoted(value) : undefined;
    if (variable) {
      problems.push(noteAt(variable.span, unknownAddress(masks.reveal(value))));
      return;
    }
    const hasValue = quoteType !== htmlparser().QuoteType.NoValue;
    this.#tag.attributes.push({
      ...this.#attribute,
      value: hasValue ? masks.revealUrl(value) : true,
    });
  }

  onopentagend(lastIndex: number): void {
    const { builder } = this.#conversion;
    const { start, writtenName, attributes, span } = this.#tag;
    const name = this.#elementName(writtenName);
    const node = emptyElement(name, attributes, span);

    if (VOID_ELEMENTS.has(name)) builder.add(node);
    else if (this.#isRealTag(name)) builder.open(node, name);
    else builder.add(text(this.#written(start, lastIndex + 1)));
  }

  onselfclosingtag(): void {
    const { writtenName, attributes, span } = this.#tag;
    this.#conversion.builder.add(emptyElement(this.#elementName(writtenName), attributes, span));
  }

  onclosetag(start: number, end: number): void {
    this.#conversion.builder.close(this.#elementName(this.#written(start, end)));
  }

  #written(start: number, end: number): string {
    return this.#conversion.masks.reveal(this.#html.slice(start, end));
  }

  #addAsText({ span }: Hidden): void {
    const { builder, problems, source } = this.#conversion;
    const written = source.slice(span.start, span.end);
    builder.add(text(written));
    if (!/\w/.test(written)) return;
    const message =
      `${quote(written)} is inside HTML, so it is shown as text. ` +
      'Leave a blank line after the tag before it.';
    problems.push(noteAt(span, { topic: 'Markdown in HTML', message }));
  }

  /** False for what only looks like a start tag, as in `Array<T>` or `cd <folder>`. */
  #isRealTag(name: string): boolean {
    const { builder, endTagNames } = this.#conversion;
    const { writtenName, attributes } = this.#tag;
    return (
      name === 'div' ||
      endTagNames().has(writtenName) ||
      (isHtmlElement(name) && attributes.some(({ value }) => value !== true)) ||
      IMPLIED_ENDS.has(writtenName) ||
      builder.isOpen('svg')
    );
  }

  /** Reads `<BR>` as `br`, and `<image>` as `img` as browsers do. `<Tabs>` keeps its capital. */
  #elementName(written: string): string {
    if (written === 'image' && !this.#conversion.builder.isOpen('svg')) return 'img';
    const lowerCase = written.toLowerCase();
    return isUpperCase(written) && isHtmlElement(lowerCase) ? lowerCase : written;
  }

  /** The piece lacks its container's indentation and `>`, so the source may be further ahead. */
  #locate(start: number, end: number): Span {
    const { source } = this.#conversion;
    const nearby = source.slice(start + this.#shift, end + this.#shift + MAX_SEARCH_DISTANCE);
    const distance = nearby.indexOf(this.#html.slice(start, end));
    if (distance > 0) this.#shift += distance;
    return { start: start + this.#shift, end: end + this.#shift };
  }
}

/** Template tags and formulas work in raw HTML. What extends Markdown's own syntax does not. */
function worksInHtml({ meaning }: Hidden): boolean {
  if (meaning.kind === 'open' || meaning.kind === 'close') {
    return meaning.closer.startsWith(TAG_CLOSER_PREFIX);
  }
  return meaning.kind !== 'indented';
}

function isUpperCase(name: string): boolean {
  return name === name.toUpperCase();
}
