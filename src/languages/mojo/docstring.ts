/** Parses a docstring into its summary, its body and sections such as `Args:` and `Returns:`. */
import type { DocComment, DocItem, DocSection } from '../../model/doc-comment.ts';
import type { MappedText } from '../../model/mapped-text.ts';
import type { Span } from '../../model/source.ts';
import type { Cursor } from './cursor.ts';
import {
  dedent,
  hasText,
  isBlank,
  joinLines,
  type Line,
  removeMargin,
  restOfLine,
  splitLines,
} from './docstring-lines.ts';
import { stringContent } from './string-value.ts';
import { endsLine, LINE, STRING } from './tokens.ts';

interface Heading {
  title: string;
  /** The text after the title on the same line, as in `Returns: The sum.` */
  inline?: Line;
}

type ToMarkdown = (lines: readonly Line[]) => MappedText;

const SECTION_KINDS = new Map<string, DocSection['kind']>([
  ['Args', 'parameters'],
  ['Arguments', 'parameters'],
  ['Parameters', 'type-parameters'],
  ['Returns', 'returns'],
]);
/** These start a section whatever follows them. Any other title needs indented text under it. */
const STANDARD_TITLES = new Set([
  ...SECTION_KINDS.keys(),
  ...['Raises', 'Constraints', 'Example', 'Examples', 'Note', 'Notes', 'Safety', 'Performance'],
  ...['References', 'See', 'See also', 'See Also'],
]);
/** A title of up to three words, alone on its line. */
const TITLE_LINE = /^([A-Z][A-Za-z]*(?: (?:[A-Z][A-Za-z]*|also|usage)){0,2}):$/;
/** A title whose text follows on the same line. */
const INLINE_TITLE = /^(Returns|Raises|Constraints): +(?=\S)/;
/** `name:`, `*name:` or `name (Type):`. It captures any stars and backtick, and then the name. */
const ITEM = /^(\*{0,2}`?)([\p{L}_][\p{L}\p{N}_]*|(?<=`)[^`]+)`?(?: \([^()]*\))? ?:(?: +|$)/u;
/** A blank line or a code fence. */
const PARAGRAPH_END = /(?:^|\n)(?:\n|```|~~~)/;

/**
 * Reads a docstring, if a string stands as a whole statement at the cursor, or on the next line
 * with an indentation of at least `minIndent`.
 */
export function takeDocstring(cursor: Cursor, minIndent: number): DocComment | undefined {
  const onNextLine = cursor.kind === LINE;
  if (onNextLine && cursor.nextIndent() < minIndent) return undefined;
  const ahead = onNextLine ? 1 : 0;
  if (cursor.peekKind(ahead) !== STRING || !endsLine(cursor.peekKind(ahead + 1))) return undefined;

  if (onNextLine) cursor.advance();
  const doc = readDocstring(cursor.file.source, { start: cursor.start, end: cursor.end });
  cursor.advance();
  return doc;
}

/** Reads the string token at `literal` as a docstring. Returns undefined if it is empty. */
export function readDocstring(source: string, literal: Span): DocComment | undefined {
  const content = stringContent(source, literal);
  const toMarkdown: ToMarkdown = (lines) => joinLines(source, lines, content.raw);
  const lines = splitLines(source, content);
  removeMargin(lines, marginOf(lines, blanksBefore(source, literal.start)));

  const { bodyLines, sections } = splitSections(lines, toMarkdown);
  const body = toMarkdown(bodyLines);
  if (body.text === '' && sections.length === 0) return undefined;
  return { summary: summaryOf(body.text), body, sections };
}

function blanksBefore(source: string, offset: number): number {
  let start = offset;
  while (source[start - 1] === ' ' || source[start - 1] === '\t') start--;
  return offset - start;
}

/** Returns the column of the docstring's unindented text. */
function marginOf(lines: readonly Line[], quoteColumn: number): number {
  let leastIndent = Infinity;
  for (const line of lines.slice(1)) {
    if (isBlank(line)) continue;
    if (line.indent === quoteColumn) return quoteColumn;
    leastIndent = Math.min(leastIndent, line.indent);
  }
  // Under a title on the first line, all other lines may be the indented text of its section.
  const firstLine = lines[0]?.text ?? '';
  const startsWithTitle = TITLE_LINE.test(firstLine) || INLINE_TITLE.test(firstLine);
  return startsWithTitle ? Math.min(quoteColumn, leastIndent) : leastIndent;
}

function summaryOf(body: string): string {
  const end = body.search(PARAGRAPH_END);
  const firstParagraph = end < 0 ? body : body.slice(0, end);
  return firstParagraph.replace(/\s+/g, ' ').trim();
}

/** Separates the sections from the lines of the body, which may go on after a section. */
function splitSections(
  lines: readonly Line[],
  toMarkdown: ToMarkdown,
): { bodyLines: Line[]; sections: DocSection[] } {
  const bodyLines: Line[] = [];
  const sections: DocSection[] = [];
  let sectionEnd = 0;
  lines.forEach((line, index) => {
    if (index < sectionEnd) return;
    const heading = headingAt(lines, index);
    if (!heading) {
      bodyLines.push(line);
      return;
    }

    const indentedEnd = endOfIndented(lines, index + 1);
    const indented = lines.slice(index + 1, indentedEnd);
    // Text at the margin ends a section, except in an example or a section with no other text.
    const takesUnindented =
      heading.title.startsWith('Example') || (!heading.inline && indented.every(isBlank));
    sectionEnd = takesUnindented ? nextHeading(lines, indentedEnd) : indentedEnd;
    if (!takesUnindented && bodyLines.at(-1)?.text) {
      // A blank line keeps the paragraphs before and after the section apart.
      bodyLines.push(restOfLine(line, line.text.length));
    }

    dedent(indented);
    const sectionLines = lines.slice(index + 1, sectionEnd);
    if (heading.inline) sectionLines.unshift(heading.inline);
    sections.push(sectionOf(heading.title, sectionLines, toMarkdown));
  });
  return { bodyLines, sections };
}

function headingAt(lines: readonly Line[], index: number): Heading | undefined {
  const line = lines[index];
  if (!line || line.indent > 0 || line.fenced || !line.text.includes(':')) return undefined;
  const text = line.text.trimEnd();

  const [prefix = '', inlineTitle] = INLINE_TITLE.exec(text) ?? [];
  if (inlineTitle) {
    // In the first paragraph, `Returns: …` is the summary.
    const startsLaterParagraph = index > 1 && lines[index - 1]?.text === '';
    if (!startsLaterParagraph) return undefined;
    return { title: inlineTitle, inline: restOfLine(line, prefix.length) };
  }

  const title = TITLE_LINE.exec(text)?.[1];
  if (!title) return undefined;
  const next = lines[index + 1];
  const hasIndentedText = next !== undefined && hasText(next) && next.indent > 0;
  return STANDARD_TITLES.has(title) || hasIndentedText ? { title } : undefined;
}

/** Returns the index of the next line with prose at the margin, or else the number of lines. */
function endOfIndented(lines: readonly Line[], from: number): number {
  for (let index = from; index < lines.length; index++) {
    const line = lines[index];
    if (line && hasText(line) && line.indent === 0 && !line.fenced) return index;
  }
  return lines.length;
}

/** Returns the index of the next heading, or else the number of lines. */
function nextHeading(lines: readonly Line[], from: number): number {
  let index = from;
  while (index < lines.length && !headingAt(lines, index)) index++;
  return index;
}

function sectionOf(title: string, lines: Line[], toMarkdown: ToMarkdown): DocSection {
  const kind = SECTION_KINDS.get(title) ?? 'other';
  const isList = kind === 'parameters' || kind === 'type-parameters';
  if (isList) return { kind, title, ...itemsOf(lines, toMarkdown) };
  return { kind, title, body: toMarkdown(lines) };
}

/** Reads a list of `name: text` items. Any text before the first item is the section's body. */
function itemsOf(lines: Line[], toMarkdown: ToMarkdown): Pick<DocSection, 'body' | 'items'> {
  const introduction: Line[] = [];
  const entries: { name: string; span: Span; firstLine: Line; laterLines: Line[] }[] = [];
  let current = introduction;
  for (const line of lines) {
    const match = line.indent === 0 && !line.fenced ? ITEM.exec(line.text) : null;
    if (!match) {
      current.push(line);
      continue;
    }
    const [label, prefix = '', name = ''] = match;
    const start = line.start + prefix.length;
    const span = { start, end: start + name.length };
    current = [];
    entries.push({ name, span, firstLine: restOfLine(line, label.length), laterLines: current });
  }

  const items = entries.map(({ name, span, firstLine, laterLines }): DocItem => {
    dedent(laterLines);
    return { name, span, body: toMarkdown([firstLine, ...laterLines]) };
  });
  return introduction.some(hasText) ? { body: toMarkdown(introduction), items } : { items };
}
