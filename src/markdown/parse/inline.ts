/** Finds, in text and code spans, the references to symbols and what the masks hid. */
import type { Span } from '../../model/source.ts';
import { COLONS, type Hidden, type Masks } from '../dialects/masks.ts';
import { element, isBlank, type Node, text } from '../tree/nodes.ts';
import { addHtml, type HtmlContext } from './raw-html.ts';

export interface InlineContext extends HtmlContext {
  masks: Masks;
}

const REACH = 2048;
const BRACKETS = /(?<![\w\])])\[([.\p{L}_][^[\]\n]{0,200})\](?![([])/gu;

export function addText(context: InlineContext, value: string, span: Span): void {
  const last = context.builder.siblings.at(-1);
  const closesReference =
    last?.type === 'reference' &&
    last.form === 'explicit' &&
    last.span.end + 1 === span.start &&
    last.label === undefined;
  const rest = closesReference && value.startsWith(']') ? value.slice(1) : value;
  if (!context.masks.covers(rest)) return addPlainText(context, rest, span);
  let { start } = span;
  for (const piece of context.masks.split(rest)) {
    if (typeof piece === 'string') addPlainText(context, piece, { start, end: span.end });
    else {
      addHidden(context, piece);
      start = piece.span.end;
    }
  }
}

function addPlainText({ builder, source }: InlineContext, value: string, span: Span): void {
  let [done, drift] = [0, 0];
  for (const { 0: whole, 1: inside = '', index } of value.includes('[')
    ? value.matchAll(BRACKETS)
    : []) {
    // The source is at least as long as the text, but has the indentation and escapes that the text lacks.
    const from = span.start + drift + index;
    const found = source.slice(from, Math.min(span.end, from + REACH)).indexOf(whole);
    if (found < 0) continue;
    drift += found;
    const start = from + found;
    if (source[start - 1] === '\\') continue;
    builder.add(text(value.slice(done, index)));
    builder.add({
      type: 'reference',
      form: 'brackets',
      text: inside,
      span: { start: start + 1, end: start + whole.length - 1 },
    });
    done = index + whole.length;
  }
  if (done < value.length) builder.add(text(value.slice(done)));
}

/** The span of the reference is that of the code between the backticks. */
export function addCodeSpan(
  { builder, source }: InlineContext,
  value: string,
  { start, end }: Span,
): void {
  let ticks = 1;
  while (source[start + ticks] === '`') ticks++;
  const span = { start: start + ticks, end: end - ticks };
  const last = builder.siblings.at(-1);
  const bracketed =
    ticks === 1 &&
    source[start - 1] === '[' &&
    source[end] === ']' &&
    !/[\w\\\]`]/.test(source[start - 2] ?? '');
  if (
    bracketed &&
    last?.type === 'text' &&
    last.value.endsWith('[') &&
    !/[[(]/.test(source[end + 1] ?? '')
  ) {
    last.value = last.value.slice(0, -1);
    builder.add({ type: 'reference', form: 'explicit', text: value, span });
  } else {
    builder.add({
      type: 'reference',
      form: ticks === 2 ? 'double-backticks' : 'code',
      text: value.replaceAll('\n', ' '),
      span,
    });
  }
}

function addHidden(context: InlineContext, { meaning, span }: Hidden): void {
  const { builder, source } = context;
  if (meaning.kind === 'nodes') for (const node of meaning.nodes) builder.add(node);
  else if (meaning.kind === 'html') {
    addHtml(context, source.slice(span.start, span.end), span.start);
  } else if (meaning.kind === 'open') {
    builder.open(
      { ...element(meaning.name, {}, [], span), attributes: meaning.attributes },
      meaning.closer,
    );
  } else builder.close(meaning.closer);
}

/** Adds what a mask dressed as a heading hid. `value` is the heading's first text, and `addRest` adds its other nodes. */
export function addBlockMask(
  context: InlineContext,
  value: string,
  span: Span,
  addRest: () => void,
): void {
  const { builder, masks } = context;
  if (value.startsWith(COLONS)) return void builder.close(':::');
  const [hidden] = masks.split(value);
  if (typeof hidden !== 'object') return;
  addHidden(context, hidden);
  if (hidden.meaning.kind !== 'open' || !hidden.meaning.titled) return;
  const title: Node[] = [];
  builder.into(title, span.start, () => {
    addText(context, value.slice(hidden.span.end - hidden.span.start - 2).trimStart(), span);
    addRest();
  });
  const last = title.at(-1);
  if (hidden.meaning.titled === 'bracketed' && last?.type === 'text') {
    last.value = last.value.replace(/\]$/, '');
  }
  if (!title.every(isBlank)) builder.add(element('summary', {}, title));
}
