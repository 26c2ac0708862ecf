/**
 * Calls Sätteri's parsers, and reads their errors.
 *
 * An error from Sätteri has no kind or position, only a message such as
 * "3:1: Expected a closing tag for `<div>` (3:1) (mdx-jsx:unexpected-character)". So the patterns
 * here depend on its wording, and no other file does. test/markdown/satteri.test.ts runs each of
 * them on the installed Sätteri, and fails if an upgrade rewords a message.
 */
import type { Root } from 'mdast';
import { markdownToMdast, mdxToMdast } from 'satteri';
import { lineStarts, type Span } from '../../model/source.ts';

export interface MdxError {
  offset: number;
  /** What is wrong, in words that can follow a colon in our own message. */
  reason: string;
  /** The name of the tag, if the error is that it was never closed. */
  unclosedTag: string | undefined;
  /** Whether the error is in a `{…}` expression. */
  inExpression: boolean;
  /** Whether the error is in an `import` or `export` statement. */
  inStatement: boolean;
}

const OPTIONS = { features: { frontmatter: false, headingAttributes: true } };

const LINE_COLUMN_AND_REASON = /^(\d+):(\d+): (.*)$/s;
/** What authors need not see: a note, a second position, the rule's id and the JS parser's name. */
const INTERNAL_DETAILS = / \((?:note: .*|\d+:\d+|mdx[\w-]*:[\w-]+)\)| with oxc/g;
const UNCLOSED_TAG = /expected (?:corresponding|a) closing tag for `<([^>`]+)>`/;
const ABOUT_EXPRESSION = /expression/;
/** Only the words before a colon or a quotation count. Those after it are not Sätteri's own. */
const ABOUT_STATEMENT = /^[^:`]*\b(?:import|export|esm)\b/i;

/** Never throws, since every text is valid Markdown. */
export function parseMarkdown(text: string, definitionList = false): Root {
  return markdownToMdast(text, { features: { ...OPTIONS.features, definitionList } });
}

/** Returns the tree, or else the first syntax error. */
export function parseMdx(text: string): { root: Root } | { error: MdxError } {
  // Sätteri aborts the process on an `export` that ends the text with a backslash.
  const safeText = text.endsWith('\\') ? `${text}\n` : text;
  try {
    return { root: mdxToMdast(safeText, OPTIONS) };
  } catch (error) {
    return { error: readMdxError((error as Error).message, safeText) };
  }
}

/** Takes apart the message that Sätteri gave for a text. */
export function readMdxError(message: string, text: string): MdxError {
  const [, line = '1', column = '1', detail = message] = LINE_COLUMN_AND_REASON.exec(message) ?? [];
  const sentence = detail.replace(INTERNAL_DETAILS, '');
  const reason = sentence.charAt(0).toLowerCase() + sentence.slice(1);
  return {
    offset: offsetAt(text, Number(line), Number(column)),
    reason,
    unclosedTag: UNCLOSED_TAG.exec(reason)?.[1],
    inExpression: ABOUT_EXPRESSION.test(reason),
    inStatement: ABOUT_STATEMENT.test(reason),
  };
}

/** Returns the offset of a position. Sätteri's columns count UTF-16 units, as offsets do. */
function offsetAt(text: string, line: number, column: number): number {
  const lineStart = lineStarts(text)[line - 1] ?? text.length;
  return Math.min(lineStart + column - 1, text.length);
}

/** Returns the span of a node of Sätteri's tree. */
export function spanOf({ position }: Pick<Root, 'position'>): Span {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}
