/** Parses a docstring into its summary, its body and sections such as `Args:` and `Returns:`. */
import type { DocComment } from '../../model/doc-comment.ts';
import type { Span } from '../../model/source.ts';
import { standaloneSummary } from '../../model/standalone-summary.ts';
import type { Cursor } from './cursor.ts';
import { asMarkdown } from './docstring-blocks.ts';
import { isTitleLine } from './docstring-headings.ts';
import type { ToMarkdown } from './docstring-items.ts';
import { isBlank, joinLines, type Line, removeMargin, splitLines } from './docstring-lines.ts';
import { splitSections } from './docstring-sections.ts';
import { stringContent } from './string-value.ts';
import { endsLine, LINE, STRING } from './tokens.ts';

/** A blank line, a code fence, an aside, or the row under a title. */
const PARAGRAPH_END = /(?:^|\n)(?:\n|```|~~~|> \[!)|\n[-=]{3,} *(?:\n|$)/;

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
  const toMarkdown: ToMarkdown = (lines, isExample = false) =>
    joinLines(source, asMarkdown(lines, isExample), content.raw);
  const lines = splitLines(source, content);
  removeMargin(lines, marginOf(lines, blanksBefore(source, literal.start)));

  const { bodyLines, sections } = splitSections(lines, toMarkdown);
  const body = toMarkdown(bodyLines);
  if (body.text === '' && sections.length === 0) return undefined;
  const summary = standaloneSummary(summaryOf(body.text), source.slice(content.start, content.end));
  return { summary, body, sections };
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
  const startsWithTitle = isTitleLine(lines[0]?.text ?? '');
  return startsWithTitle ? Math.min(quoteColumn, leastIndent) : leastIndent;
}

function summaryOf(body: string): string {
  const end = body.search(PARAGRAPH_END);
  const firstParagraph = end < 0 ? body : body.slice(0, end);
  return firstParagraph.replace(/\s+/g, ' ').trim();
}
