/** Makes ordinary code blocks of Starlight's `<Code>` and Docusaurus's `<CodeBlock>`. */
import type { CodeBlock } from '../../model/document.ts';
import type { MappedText } from '../../model/mapped-text.ts';
import type { Span } from '../../model/source.ts';
import type { Bindings } from '../mdx/bindings.ts';
import { builtInName } from '../mdx/component-names.ts';
import {
  attribute,
  attributeText,
  type Code,
  type Element,
  plainText,
  walk,
} from '../tree/nodes.ts';

/** An import of a file's text, as webpack and as Vite write it. */
const RAW_IMPORT = /^(?:!!raw-loader!(.*)|(.*)\?raw)$/;
const BLANK_FIRST_LINE = /^ *\n/;

/** Returns undefined for any other element, and if only running the page can give the code. */
export function codeComponentBlock(
  node: Element,
  source: string,
  bindings: Bindings,
): CodeBlock | undefined {
  const name = builtInName(node.name, bindings);
  if (name !== 'Code' && name !== 'CodeBlock') return undefined;

  const expression = computedCode(node);
  const includedFile = expression && rawImportPath(expression, bindings);
  if (expression && includedFile === undefined) return undefined;

  const text = includedFile === undefined ? writtenCode(node) : '';
  return {
    language: attributeText(node, 'lang', 'language'),
    meta: fenceMeta(node, includedFile),
    code: locateIn(source, node.span, text),
    span: node.span,
    fenced: false,
  };
}

/** Returns the expression that gives the code, as a child or as the `code` prop, if any. */
function computedCode(node: Element): Code | undefined {
  const prop = attribute(node, 'code');
  let expression = prop?.value === undefined ? prop?.code : undefined;
  walk(node.children, (child) => {
    if (child.type === 'expression') expression = child.code;
  });
  return expression;
}

/** Returns the file's path if the expression is the name of a raw import. */
function rawImportPath(expression: Code, { imports }: Bindings): string | undefined {
  const specifier = imports.get(expression.source.trim())?.specifier ?? '';
  const [, webpackPath, vitePath] = RAW_IMPORT.exec(specifier) ?? [];
  return webpackPath ?? vitePath;
}

function writtenCode(node: Element): string {
  const code = attributeText(node, 'code') ?? plainText(node.children);
  return code.replace(BLANK_FIRST_LINE, '').trimEnd();
}

/** Returns the options as they would be written after a fence's language. */
function fenceMeta(node: Element, includedFile: string | undefined): string {
  const title = attributeText(node, 'title');
  const otherOptions = attributeText(node, 'meta', 'metastring');

  const options: string[] = [];
  if (includedFile !== undefined) options.push(`include="${includedFile}"`);
  if (title) options.push(`title="${title}"`);
  if (otherOptions) options.push(otherOptions);
  return options.join(' ');
}

/** Maps code to its place in a span, or to the span's start if it is not written literally. */
function locateIn(source: string, span: Span, text: string): MappedText {
  const index = source.slice(span.start, span.end).indexOf(text);
  const segment =
    index < 0
      ? { at: 0, from: span.start, length: 0 }
      : { at: 0, from: span.start + index, length: text.length };
  return { text, segments: [segment] };
}
