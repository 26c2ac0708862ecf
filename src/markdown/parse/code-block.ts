import type { Code as MdastCode } from 'mdast';
import type { CodeBlock } from '../../model/document.ts';
import { assemble, type MappedText } from '../../model/mapped-text.ts';
import type { Span } from '../../model/source.ts';
import type { Masks } from '../dialects/masks.ts';
import type { Bindings } from '../mdx/bindings.ts';
import { attribute, attributeText, type Element, plainText, walk } from '../tree/nodes.ts';

export function codeBlockOf(node: MdastCode, span: Span, source: string, masks: Masks): CodeBlock {
  const fenced =
    typeof node.lang === 'string' || /^(?:```|~~~)/.test(source.slice(span.start, span.start + 3));
  const firstLine = fenced
    ? source.indexOf('\n', span.start) + 1 || source.length
    : source.lastIndexOf('\n', span.start) + 1;
  const value = masks.covers(node.value)
    ? unmasked(node.value, source, firstLine, masks)
    : node.value;
  const block: CodeBlock = {
    meta: masks.reveal(node.meta ?? '').trim(),
    code: mapLines(value, source, firstLine),
    span,
    fenced,
  };
  if (node.lang) block.language = masks.reveal(node.lang);
  return block;
}

/** A mask that spans lines also hid their indentation from the parser. */
function unmasked(value: string, source: string, firstLine: number, masks: Masks): string {
  const lines = value.split('\n').map((line) => masks.reveal(line));
  const indent =
    source.indexOf('\n', firstLine) - firstLine - (lines[0]?.split('\n', 1)[0]?.length ?? 0);
  const margin = new RegExp(String.raw`\n[ \t>]{0,${Math.max(0, indent)}}`, 'g');
  return lines.map((line) => line.replace(margin, '\n')).join('\n');
}

/** Each line of the code is the end of a line of the source, but for the spaces left of a tab that its container split. */
function mapLines(value: string, source: string, firstLine: number): MappedText {
  if (source.startsWith(value, firstLine) && (source[firstLine + value.length] ?? '\n') === '\n') {
    return { text: value, segments: [{ at: 0, from: firstLine, length: value.length }] };
  }
  const pieces: (Span | string)[] = [];
  let start = firstLine;
  value.split('\n').forEach((line, index) => {
    if (index > 0) pieces.push(start <= source.length ? { start: start - 1, end: start } : '\n');
    const newline = source.indexOf('\n', start);
    const end = newline < 0 ? source.length : newline;
    let shared = 0;
    while (
      shared < line.length &&
      end - shared > start &&
      line[line.length - 1 - shared] === source[end - 1 - shared]
    ) {
      shared++;
    }
    pieces.push(line.slice(0, line.length - shared), { start: end - shared, end });
    start = end + 1;
  });
  return assemble(source, pieces);
}

/** The block that Starlight's `<Code>` or Docusaurus's `<CodeBlock>` stands for, if its text is known without running the page. */
export function componentBlock(
  node: Element,
  source: string,
  bindings: Bindings,
): CodeBlock | undefined {
  const given = attribute(node, 'code');
  let expression = given?.value === undefined ? given?.code : undefined;
  walk(node.children, (child) => {
    if (child.type === 'expression') expression = child.code;
  });
  const file =
    expression &&
    /^(?:!!raw-loader!(.*)|(.*)\?raw)$/.exec(
      bindings.imports.get(expression.source.trim())?.specifier ?? '',
    );
  if (expression && !file) return undefined;
  const value = file
    ? ''
    : (attributeText(node, 'code') ?? plainText(node.children)).replace(/^[ ]*\n/, '').trimEnd();
  const title = attributeText(node, 'title');
  const meta = [
    file && `include="${file[1] ?? file[2]}"`,
    title && `title="${title}"`,
    attributeText(node, 'meta', 'metastring'),
  ];
  const at = source.slice(node.span.start, node.span.end).indexOf(value);
  const segment = {
    at: 0,
    from: node.span.start + Math.max(0, at),
    length: at < 0 ? 0 : value.length,
  };
  const code = { text: value, segments: [segment] };
  return {
    language: attributeText(node, 'lang', 'language'),
    meta: meta.filter(Boolean).join(' '),
    code,
    span: node.span,
    fenced: false,
  };
}
