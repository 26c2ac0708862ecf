/** Converts fenced and indented code blocks, and maps their text back to the source. */
import type * as Mdast from 'mdast';
import type { CodeBlock } from '../../model/document.ts';
import { assemble, type MappedText } from '../../model/mapped-text.ts';
import type { Span } from '../../model/source.ts';
import { hasMask, type Masks } from '../dialects/masks.ts';
import { writtenFor } from '../dialects/scanner.ts';
import type { Conversion } from './conversion.ts';
import { addHtml } from './raw-html.ts';
import { spanOf } from './satteri.ts';

const hasLongHtmlBlocks = writtenFor('mkdocs', 'jekyll');
const STARTS_WITH_TAG = /^\s*<[a-z/!]/;
const HTML_CONTAINERS = ['div', 'section', 'table', 'ul', 'ol', 'figure', 'center', 'form', 'svg'];

/** Adds a code block, or a formula if the language is `math`, as on GitHub. */
export function addCodeBlock(conversion: Conversion, node: Mdast.Code): void {
  const { builder, source, masks } = conversion;
  const block = codeBlockOf(node, source, masks);
  if (continuesHtml(conversion, block)) {
    addHtml(conversion, node.value, block.span.start);
  } else if (block.language === 'math') {
    builder.add({ type: 'math', tex: block.code.text, display: true });
  } else {
    builder.add({ type: 'block', block });
  }
}

/** In Python-Markdown and kramdown, raw HTML lasts until its end tag, past any blank lines. */
function continuesHtml(conversion: Conversion, { fenced, code }: CodeBlock): boolean {
  if (fenced || !hasLongHtmlBlocks(conversion) || !STARTS_WITH_TAG.test(code.text)) return false;
  return HTML_CONTAINERS.some((name) => conversion.builder.isOpen(name));
}

function codeBlockOf(node: Mdast.Code, source: string, masks: Masks): CodeBlock {
  const span = spanOf(node);
  const fenced =
    typeof node.lang === 'string' ||
    source.startsWith('```', span.start) ||
    source.startsWith('~~~', span.start);
  const codeStart = fenced ? nextLineStart(source, span.start) : lineStart(source, span.start);
  const code = hasMask(node.value) ? unmask(node.value, source, codeStart, masks) : node.value;

  const block: CodeBlock = {
    meta: masks.reveal(node.meta ?? '').trim(),
    code: mapToSource(code, source, codeStart),
    span,
    fenced,
  };
  if (fenced) block.fenceLength = source.slice(span.start, codeStart).trimEnd().length;
  if (node.lang) block.language = masks.reveal(node.lang);
  return block;
}

function lineStart(source: string, offset: number): number {
  return source.lastIndexOf('\n', offset) + 1;
}

function nextLineStart(source: string, offset: number): number {
  const newline = source.indexOf('\n', offset);
  return newline < 0 ? source.length : newline + 1;
}

/**
 * Restores the text that masks hid in code. A mask that spans lines also hid their indentation from
 * the parser, so that is removed here: as much as the parser removed from the first line.
 */
function unmask(code: string, source: string, codeStart: number, masks: Masks): string {
  const lines = code.split('\n').map((line) => masks.reveal(line));
  const [firstLine = ''] = (lines[0] ?? '').split('\n', 1);
  const firstSourceLineLength = source.indexOf('\n', codeStart) - codeStart;
  const indent = Math.max(0, firstSourceLineLength - firstLine.length);

  const indentedLineBreak = new RegExp(String.raw`\n[ \t>]{0,${indent}}`, 'g');
  return lines.map((line) => line.replace(indentedLineBreak, '\n')).join('\n');
}

/**
 * Each line of the code is the end of a line of the source, whose start is indentation and quote
 * markers. The exception is the spaces that remain of a tab which the indentation split.
 */
function mapToSource(code: string, source: string, codeStart: number): MappedText {
  const characterAfter = source[codeStart + code.length] ?? '\n';
  if (characterAfter === '\n' && source.startsWith(code, codeStart)) {
    return { text: code, segments: [{ at: 0, from: codeStart, length: code.length }] };
  }

  const pieces: (Span | string)[] = [];
  let start = codeStart;
  code.split('\n').forEach((line, index) => {
    if (index > 0) {
      const lineBreak = start <= source.length ? { start: start - 1, end: start } : '\n';
      pieces.push(lineBreak);
    }
    const newline = source.indexOf('\n', start);
    const end = newline < 0 ? source.length : newline;
    const shared = commonSuffixLength(line, source, { start, end });
    pieces.push(line.slice(0, line.length - shared), { start: end - shared, end });
    start = end + 1;
  });
  return assemble(source, pieces);
}

function commonSuffixLength(line: string, source: string, { start, end }: Span): number {
  const limit = Math.min(line.length, end - start);
  let length = 0;
  while (length < limit && line[line.length - 1 - length] === source[end - 1 - length]) length++;
  return length;
}
