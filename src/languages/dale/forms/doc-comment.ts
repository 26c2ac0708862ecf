/** Reads a `#| … |#` comment: Markdown, with lines of tags such as `@fn name` and `@param x`. */
import type { DocComment, DocItem, DocSection } from '../../../model/doc-comment.ts';
import { assemble, type MappedText } from '../../../model/mapped-text.ts';
import type { Span } from '../../../model/source.ts';
import type { SymbolKind } from '../../../model/symbol.ts';
import { COMMENT_MARKER_LENGTH } from './forms.ts';

/** What a comment's tags say about the thing that it documents. Spans point into the source. */
interface Tags {
  /** The first tag that says what is documented, such as `@fn name`. */
  subject?: { tag: string; kind: SymbolKind; name: Span };
  linkage?: Span;
  returnType?: Span;
  parameters: { name: Span; type?: Span }[];
}

export interface TaggedComment extends Tags {
  /** The whole comment, with its markers. */
  span: Span;
  doc: DocComment;
}

interface Line extends Span {
  text: string;
}

/** A comment's lines, sorted by where they go. */
interface Parts {
  tags: Tags;
  body: Line[];
  parameters: { name: Line; description: Line[] }[];
  returns: Line[];
}

const SUBJECT_TAGS = new Map<string, SymbolKind>([
  ['module', 'module'],
  ['fn', 'function'],
  ['function', 'function'],
  ['macro', 'macro'],
  ['concept-macro', 'macro'],
  ['struct', 'struct'],
  ['enum', 'enum'],
  ['concept', 'concept'],
  ['var', 'variable'],
]);
const DETAIL_TAGS = ['param', 'param-type', 'linkage', 'return-type', 'return', 'returns'];

const TAG = new RegExp(`^\\s*@(${[...SUBJECT_TAGS.keys(), ...DETAIL_TAGS].join('|')})(?:\\s+|$)`);
const FENCE = /^\s*(?:```|~~~)/;
/** The indentation from which Markdown takes a line as code. */
const CODE_INDENT = 4;

/** Reads the comment whose text, without its markers, is at `content`. */
export function readComment(text: string, content: Span): TaggedComment {
  const parts = sortLines(linesOf(text, content));
  const span = {
    start: content.start - COMMENT_MARKER_LENGTH,
    end: content.end + COMMENT_MARKER_LENGTH,
  };
  const doc = {
    summary: summaryOf(parts.body),
    body: joinLines(text, parts.body),
    sections: sectionsOf(text, parts),
  };
  return { span, doc, ...parts.tags };
}

function sortLines(lines: readonly Line[]): Parts {
  const parts: Parts = { tags: { parameters: [] }, body: [], parameters: [], returns: [] };
  // The description of a `@param` or `@return` continues up to a blank line or the next tag.
  let description: Line[] | undefined;
  let inFence = false;

  for (const line of lines) {
    if (FENCE.test(line.text)) inFence = !inFence;
    if (line.text === '') description = undefined;
    const isCode = inFence || (!description && indentOf(line) >= CODE_INDENT);
    const match = isCode ? null : TAG.exec(line.text);

    if (match) {
      const [prefix, tag = ''] = match;
      description = addTag(parts, tag, sliceLine(line, prefix.length));
    } else if (description) {
      description.push(withoutIndent(line));
    } else {
      parts.body.push(line);
    }
  }
  return parts;
}

/** Records a tag. Returns the description that the following lines continue, if it has one. */
function addTag(parts: Parts, tag: string, value: Line): Line[] | undefined {
  const { tags } = parts;
  if (tag === 'return' || tag === 'returns') {
    parts.returns.push(value);
    return parts.returns;
  }
  if (value.text === '') return undefined;

  if (tag === 'param') {
    const name = sliceLine(value, 0, value.text.search(/\s|$/));
    const description = [withoutIndent(sliceLine(value, name.text.length))];
    parts.parameters.push({ name, description });
    tags.parameters.push({ name });
    return description;
  }

  const kind = SUBJECT_TAGS.get(tag);
  const lastParameter = tags.parameters.at(-1);
  if (kind) tags.subject ??= { tag, kind, name: value };
  else if (tag === 'linkage') tags.linkage = value;
  else if (tag === 'return-type') tags.returnType = value;
  else if (tag === 'param-type' && lastParameter) lastParameter.type = value;
  return undefined;
}

function sectionsOf(text: string, { parameters, returns }: Parts): DocSection[] {
  const items = parameters.map(({ name, description }): DocItem => ({
    name: name.text,
    span: { start: name.start, end: name.end },
    body: joinLines(text, description),
  }));

  const sections: DocSection[] = [];
  if (items.length > 0) sections.push({ kind: 'parameters', title: 'Parameters', items });
  if (returns.length > 0) {
    sections.push({ kind: 'returns', title: 'Returns', body: joinLines(text, returns) });
  }
  return sections;
}

/** Returns the opening paragraph on one line, or '' if the body opens with code. */
function summaryOf(body: Line[]): string {
  const lines = withoutBlankEnds(body);
  if (lines[0] && indentOf(lines[0]) >= CODE_INDENT) return '';
  const end = lines.findIndex(({ text }) => text === '' || FENCE.test(text));
  const paragraph = end < 0 ? lines : lines.slice(0, end);
  return paragraph.map(({ text }) => text.trim()).join(' ');
}

/** Splits a comment into lines, without trailing space and without their common indentation. */
function linesOf(text: string, { start, end }: Span): Line[] {
  const lines: Line[] = [];
  let at = start;
  for (const raw of text.slice(start, end).split('\n')) {
    const trimmed = raw.trimEnd();
    lines.push({ text: trimmed, start: at, end: at + trimmed.length });
    at += raw.length + 1;
  }

  // The first line follows the opening marker, so its indentation is unrelated to the others'.
  const indents = lines.slice(1).filter(hasText).map(indentOf);
  const margin = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  return lines.map((line, index) =>
    index === 0 ? withoutIndent(line) : sliceLine(line, Math.min(margin, line.text.length)),
  );
}

function hasText({ text }: Line): boolean {
  return text !== '';
}

function indentOf({ text }: Line): number {
  return text.length - text.trimStart().length;
}

function sliceLine(line: Line, from: number, to = line.text.length): Line {
  return { text: line.text.slice(from, to), start: line.start + from, end: line.start + to };
}

function withoutIndent(line: Line): Line {
  return sliceLine(line, indentOf(line));
}

function withoutBlankEnds(lines: Line[]): Line[] {
  return lines.slice(Math.max(0, lines.findIndex(hasText)), lines.findLastIndex(hasText) + 1);
}

function joinLines(text: string, lines: Line[]): MappedText {
  const kept = withoutBlankEnds(lines);
  const pieces = kept.flatMap((line, index) => (index === 0 ? [line] : ['\n', line]));
  return assemble(text, pieces);
}
