/** Reads `///` comments, which the lexer gives as the spans of their lines. */
import type { DocComment } from '../../../model/doc-comment.ts';
import type { Span } from '../../../model/source.ts';
import { standaloneSummary } from '../../../model/standalone-summary.ts';
import { hasText, joinLines, type Line, readLines } from './lines.ts';
import { splitSections } from './sections.ts';

/** The heading with which hylodoc marks a comment about the whole file. */
const FILE_LEVEL = /^\s*# +File-level\b:?[ \t]*/i;
const INTERRUPTS_PARAGRAPH = /^\s*(?:[-*+] |#+ |```|~~~)/;
/** The indentation from which Markdown takes a line as code. */
const CODE_INDENT = 4;

/** Reads the comment before a declaration. Returns undefined if it is about the whole file. */
export function declarationDoc(
  source: string,
  comment: readonly Span[] | undefined,
): DocComment | undefined {
  if (!comment || fileLevelHeading(source, comment)) return undefined;
  return readComment(source, comment);
}

/** Reads the first comment that starts with `# File-level:`. */
export function fileDoc(source: string, comments: readonly Span[][]): DocComment | undefined {
  for (const comment of comments) {
    const [first] = comment;
    const heading = fileLevelHeading(source, comment);
    if (!first || !heading) continue;
    const afterHeading = { start: first.start + heading.length, end: first.end };
    return readComment(source, comment.with(0, afterHeading));
  }
  return undefined;
}

function fileLevelHeading(source: string, [first]: readonly Span[]): string | undefined {
  return first && FILE_LEVEL.exec(source.slice(first.start, first.end))?.[0];
}

function readComment(source: string, comment: readonly Span[]): DocComment {
  const { prose, sections } = splitSections(source, readLines(source, comment));
  const body = joinLines(source, prose);
  return { summary: standaloneSummary(summaryOf(prose), body.text), body, sections };
}

/** Returns the opening paragraph on one line, or '' if the prose opens with something else. */
function summaryOf(prose: readonly Line[]): string {
  const start = prose.findIndex(hasText);
  const first = prose[start];
  if (!first || first.indent >= CODE_INDENT) return '';

  const paragraph: string[] = [];
  for (const line of prose.slice(start)) {
    if (!hasText(line) || INTERRUPTS_PARAGRAPH.test(line.text)) break;
    paragraph.push(line.text.trim());
  }
  return paragraph.join(' ');
}
