import type * as HtmlParser from 'htmlparser2';
import { lazy } from '../../system/lazy-require.ts';
import type { TreeBuilder } from '../tree/builder.ts';
import { IMPLIED_ENDS, isHtmlElement, VOID_ELEMENTS } from '../tree/html-elements.ts';
import { type Attribute, element, text } from '../tree/nodes.ts';

const htmlparser = lazy<typeof HtmlParser>('htmlparser2');

export interface HtmlContext {
  builder: TreeBuilder;
  source: string;
  /** The names, as written, of the document's end tags. */
  closedNames(): Set<string>;
}

/** Adds a piece of raw HTML, found at `offset`. What only looks like a tag, as in `Array<T>` or `cd <folder>`, stays text. */
export function addHtml(
  { builder, source, closedNames }: HtmlContext,
  html: string,
  offset: number,
): void {
  // The piece lacks the indentation and `>` of its container, so the source may be further on.
  let drift = offset;
  const locate = (start: number, end: number): { start: number; end: number } => {
    const found = source.slice(start + drift, end + drift + 4096).indexOf(html.slice(start, end));
    drift += Math.max(0, found);
    return { start: start + drift, end: end + drift };
  };
  let tag = {
    start: 0,
    written: '',
    span: { start: offset, end: offset },
    attributes: [] as Attribute[],
  };
  let current: Attribute = { name: '', value: '' };
  const normal = (written: string): string => {
    if (written === 'image' && !builder.isOpen('svg')) return 'img';
    return written === written.toUpperCase() && isHtmlElement(written.toLowerCase())
      ? written.toLowerCase()
      : written;
  };

  const open = (end: number, selfClosing: boolean): void => {
    const name = normal(tag.written);
    const node = { ...element(name, {}, [], tag.span), attributes: tag.attributes };
    const isMeant =
      name === 'div' ||
      closedNames().has(tag.written) ||
      (isHtmlElement(name) && tag.attributes.some(({ value }) => value !== true));
    if (selfClosing || VOID_ELEMENTS.has(name)) builder.add(node);
    else if (isMeant || IMPLIED_ENDS.has(tag.written) || builder.isOpen('svg')) {
      builder.open(node, name);
    } else builder.add(text(html.slice(tag.start, end + 1)));
  };
  const ignore = (): void => undefined;
  const tokenizer = new (htmlparser().Tokenizer)(
    {},
    {
      ontext: (start, end) => builder.add(text(html.slice(start, end))),
      ontextentity: (point) => builder.add(text(String.fromCodePoint(point))),
      onopentagname(start, end) {
        tag = {
          start: start - 1,
          written: html.slice(start, end),
          span: locate(start - 1, end),
          attributes: [],
        };
      },
      onattribname(start, end) {
        const name = html.slice(start, end);
        current = { name: name === name.toUpperCase() ? name.toLowerCase() : name, value: '' };
      },
      onattribdata(start, end) {
        const span = locate(start, end);
        current.span = { start: current.span?.start ?? span.start, end: span.end };
        current.value = String(current.value) + html.slice(start, end);
      },
      onattribentity(point) {
        current.value = String(current.value) + String.fromCodePoint(point);
      },
      onattribend(quote) {
        tag.attributes.push(
          quote === htmlparser().QuoteType.NoValue ? { ...current, value: true } : current,
        );
      },
      onopentagend: (end) => open(end, false),
      onselfclosingtag: (end) => open(end, true),
      onclosetag: (start, end) => void builder.close(normal(html.slice(start, end))),
      oncomment: ignore,
      oncdata: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
}
