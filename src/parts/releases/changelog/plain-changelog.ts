/** Converts a plain-text changelog, such as Perl's `Changes`, to Markdown. */
import { assemble, type MappedText } from '../../../model/mapped-text.ts';
import type { Span } from '../../../model/source.ts';
import { readReleaseName } from './release-name.ts';

/** A line without the white space at its ends. */
interface Line extends Span {
  text: string;
  /** The width of its indentation, in columns. */
  indent: number;
}

/** A span of the original text, or new text. */
type Piece = Span | string;

const BULLET = /^[-*+•o] +/;
const UNDERLINE = /^[-=~*^#]{3,}$/;
const FILE_TITLE = /^(?:change ?log|changes|news|history|revision history.*)$/i;
/** Code spans and URLs, which stay as they are, or one character that Markdown takes for markup. */
const VERBATIM_OR_MARKUP = /`[^`]*`|\w:\/\/\S+|[*_[\]\\$|~]|^[#>=:-]/g;

const TAB = ' '.repeat(8);
const MAX_LIST_DEPTH = 9;
/** Limits on a line that has other words beside its version, beyond which it counts as prose. */
const MAX_HEADING_LENGTH = 99;
const MAX_UNDATED_HEADING_WORDS = 5;

/**
 * A release starts at a line that names one and is not indented. Its lines lose their indentation,
 * so that they do not become code, and the signs that Markdown would take for markup are escaped.
 */
export function plainToMarkdown(text: string): MappedText {
  const pieces: Piece[] = [];
  /** The indentation of each open list level, outermost first. */
  let listIndents: number[] = [];
  let afterBlank = true;
  let isFirstLine = true;

  const write = (prefix: string, start: number, end: number): void => {
    pieces.push(prefix);
    for (const piece of escapeMarkup(text, start, end)) pieces.push(piece);
    pieces.push('\n');
  };

  for (const line of linesOf(text)) {
    const isBlank = line.text === '';
    const isUnderline = UNDERLINE.test(line.text);
    const bullet = BULLET.exec(line.text)?.[0];

    if (isBlank || isUnderline) {
      pieces.push(isBlank ? '\n' : '');
    } else if (bullet !== undefined) {
      const outerIndents = listIndents.filter((indent) => indent < line.indent);
      listIndents = [...outerIndents.slice(0, MAX_LIST_DEPTH - 1), line.indent];
      write(`${'  '.repeat(listIndents.length - 1)}- `, line.start + bullet.length, line.end);
    } else if (isHeading(line, afterBlank, isFirstLine)) {
      write('\n## ', line.start, line.end);
      listIndents = [];
    } else if (line.indent > (listIndents[0] ?? Infinity)) {
      // The line continues a list item.
      write('  '.repeat(listIndents.length), line.start, line.end);
    } else {
      // The line is prose. A blank line before it ends any open list.
      write(listIndents.length > 0 ? '\n' : '', line.start, line.end);
      listIndents = [];
    }

    if (!isBlank) isFirstLine = false;
    afterBlank = isBlank || isUnderline;
  }
  return assemble(text, pieces);
}

function* linesOf(source: string): Generator<Line> {
  for (const { 1: indentation = '', 2: rest = '', index } of source.matchAll(/^([ \t]*)(.*)$/gm)) {
    const text = rest.trimEnd();
    const start = index + indentation.length;
    const indent = indentation.replaceAll('\t', TAB).length;
    yield { text, start, end: start + text.length, indent };
  }
}

/** Returns the text between two offsets, with a backslash before each sign of markup. */
function escapeMarkup(text: string, start: number, end: number): Piece[] {
  const pieces: Piece[] = [];
  let copied = start;
  for (const { 0: match, index } of text.slice(start, end).matchAll(VERBATIM_OR_MARKUP)) {
    const isVerbatim = match.length > 1;
    if (isVerbatim) continue;
    pieces.push({ start: copied, end: start + index }, '\\');
    copied = start + index;
  }
  pieces.push({ start: copied, end });
  return pieces;
}

function isHeading({ text, indent }: Line, afterBlank: boolean, isFirstLine: boolean): boolean {
  if (indent > 0) return false;
  return startsRelease(text, afterBlank) || (isFirstLine && FILE_TITLE.test(text));
}

function startsRelease(line: string, afterBlank: boolean): boolean {
  const name = readReleaseName(line);
  if (!name) return false;
  if (name.versionOnly) return true;

  // The line has other words too, so it may be a sentence that mentions a version.
  const endsSentence = /[a-z]\.$/.test(line);
  if (!afterBlank || endsSentence || line.length > MAX_HEADING_LENGTH) return false;
  return name.date !== undefined || line.split(/\s+/).length <= MAX_UNDATED_HEADING_WORDS;
}
