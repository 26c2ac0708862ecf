/** Converts text and code spans, and finds in them the references to symbols and the masks. */
import type * as Mdast from 'mdast';
import type { Span } from '../../model/source.ts';
import { hasMask, type Hidden } from '../dialects/masks.ts';
import { noteAt, shownAsText } from '../dialects/notes.ts';
import { hasExtension } from '../dialects/scanner.ts';
import { emptyElement, type Node, text } from '../tree/nodes.ts';
import { addElement, type Conversion } from './conversion.ts';
import { addHtml } from './raw-html.ts';
import { spanOf } from './satteri.ts';

/** `[Name]` or `[.Name some words]`, but not an index such as `a[i]`, and not part of a link. */
const BRACKETED_REFERENCE = /(?<![\w\])])\[([.\p{L}_][^[\]\n]{0,200})\](?![([])/gu;
/** How far past its expected place to look for a reference in the source. */
const MAX_SEARCH_DISTANCE = 2048;

/** Brackets around a code span are not a reference after, or before, one of these. */
const INDEXED_OR_ESCAPED = /[\w\\\]`]/;
const LINK_TARGET_START = /[[(]/;

const DUNDER_FILE_NAME = /^__\w+__\.(?:mojo|py|🔥)/u;
/** MkDocs takes the language of a code span from its start: `#!python print()`. */
const LANGUAGE_PREFIX = /^(?:#!|:::)[\w#.+-]+ +(?=\S)/;
const MAX_DUNDER_LENGTH = 40;
const MAX_EXTENSION_LENGTH = '.mojo'.length;

/** Adds text from the parser, with its references, and what its masks hide. */
export function addText(conversion: Conversion, value: string, span: Span): void {
  const previous = conversion.builder.siblings.at(-1);
  const closesReference = value.startsWith(']') && isExplicitReferenceBefore(previous, span);
  const rest = closesReference ? value.slice(1) : value;
  if (!hasMask(rest)) {
    addUnmaskedText(conversion, rest, span);
    return;
  }

  let { start } = span;
  for (const piece of conversion.masks.split(rest)) {
    if (typeof piece === 'string') {
      addUnmaskedText(conversion, piece, { start, end: span.end });
    } else {
      addHidden(conversion, piece);
      start = piece.span.end;
    }
  }
}

/** Whether a node is a ``[`Name`]`` whose closing backtick is just before a span. */
function isExplicitReferenceBefore(node: Node | undefined, span: Span): boolean {
  return (
    node?.type === 'reference' &&
    node.form === 'explicit' &&
    node.label === undefined &&
    node.span.end + 1 === span.start
  );
}

function addUnmaskedText({ builder, source }: Conversion, value: string, span: Span): void {
  const matches = value.includes('[') ? value.matchAll(BRACKETED_REFERENCE) : [];
  let addedLength = 0;
  // The source has indentation and escapes that the value lacks, so it runs ahead by this much.
  let drift = 0;

  for (const { 0: bracketed, 1: name = '', index } of matches) {
    const expected = span.start + drift + index;
    const searchEnd = Math.min(span.end, expected + MAX_SEARCH_DISTANCE);
    const distance = source.slice(expected, searchEnd).indexOf(bracketed);
    if (distance < 0) continue;
    drift += distance;

    const start = expected + distance;
    if (source[start - 1] === '\\') continue;

    const nameSpan = { start: start + 1, end: start + bracketed.length - 1 };
    builder.add(text(value.slice(addedLength, index)));
    builder.add({ type: 'reference', form: 'brackets', text: name, span: nameSpan });
    addedLength = index + bracketed.length;
  }
  if (addedLength < value.length) builder.add(text(value.slice(addedLength)));
}

/** Every code span may name a symbol, so it becomes a reference, whose span has no backticks. */
export function addCodeSpan(conversion: Conversion, node: Mdast.InlineCode): void {
  const { builder, generator, masks, source } = conversion;
  const written = masks.reveal(node.value);
  const code = generator?.id === 'mkdocs' ? written.replace(LANGUAGE_PREFIX, '') : written;
  const outer = spanOf(node);
  let backticks = 1;
  while (source[outer.start + backticks] === '`') backticks++;
  const span = { start: outer.start + backticks, end: outer.end - backticks };

  const previous = builder.siblings.at(-1);
  const followsBracket = previous?.type === 'text' && previous.value.endsWith('[');
  if (followsBracket && backticks === 1 && isInReferenceBrackets(source, outer)) {
    // The opening bracket goes here, and `addText` drops the closing one.
    previous.value = previous.value.slice(0, -1);
    builder.add({ type: 'reference', form: 'explicit', text: code, span });
  } else {
    const form = backticks === 2 ? 'double-backticks' : 'code';
    builder.add({ type: 'reference', form, text: code.replaceAll('\n', ' '), span });
  }
}

function isInReferenceBrackets(source: string, { start, end }: Span): boolean {
  return (
    source[start - 1] === '[' &&
    source[end] === ']' &&
    !INDEXED_OR_ESCAPED.test(source.charAt(start - 2)) &&
    !LINK_TARGET_START.test(source.charAt(end + 1))
  );
}

/** Adds bold text. But `__init__.mojo` is a file's name, whatever CommonMark says. */
export function addStrong(conversion: Conversion, node: Mdast.Strong): void {
  const { builder, source } = conversion;
  const { start, end } = spanOf(node);
  const searchEnd = Math.min(end, start + MAX_DUNDER_LENGTH) + MAX_EXTENSION_LENGTH;
  const isFileName = DUNDER_FILE_NAME.test(source.slice(start, searchEnd));
  if (isFileName) builder.add(text(source.slice(start, end)));
  else addElement(conversion, 'strong', [], node);
}

/** Adds text that is struck out. But with PyMdown's extension, one tilde means a subscript. */
export function addDeletion(conversion: Conversion, node: Mdast.Delete): void {
  const hasOneTilde = !conversion.source.startsWith('~~', spanOf(node).start);
  const isSubscript = hasOneTilde && hasExtension(conversion.generator, /pymdownx\.tilde/);
  addElement(conversion, isSubscript ? 'sub' : 'del', [], node);
}

/** Adds to the tree what a mask means. */
export function addHidden(conversion: Conversion, { meaning, span }: Hidden): void {
  const { builder, problems, source } = conversion;
  if (meaning.note) problems.push(noteAt(span, meaning.note));
  switch (meaning.kind) {
    case 'nodes':
      return meaning.nodes.forEach((node) => builder.add(node));
    case 'open':
      return builder.open(emptyElement(meaning.name, meaning.attributes, span), meaning.closer);
    case 'close':
      return builder.close(meaning.closer);
    case 'indented': {
      // The parser found no list item here, as in raw HTML or on an overindented line.
      const written = source.slice(span.start, span.end);
      problems.push(noteAt(span, shownAsText('block', written)));
      return builder.add(text(written));
    }
    case 'html':
      return addHtml(conversion, source.slice(span.start, span.end), span.start);
  }
}
