/**
 * Finds a text's fenced blocks and code spans before it is parsed, so that the scan for dialects
 * can skip them. The result is approximate. Code that is missed here, such as an indented block,
 * comes to no harm: masks are removed from whatever the parser finds to be code.
 */
import type { Span } from '../../model/source.ts';

/** Replaces each character of code in `TextWithoutCode.text`. */
export const CODE_PLACEHOLDER = '\u0001';

export interface TextWithoutCode {
  /** The text, at its full length, with its fenced blocks and code spans replaced. */
  text: string;
  /** The fence lines of Docusaurus's `mdx-code-block`, whose content is MDX and not code. */
  mdxCodeBlockFences: Span[];
  /** The fence lines of mdbook-admonish's blocks, whose content is Markdown. */
  admonishFences: Span[];
}

type Fences = Omit<TextWithoutCode, 'text'> & { blocks: Span[] };

/** A line with a fence, or with the start of an HTML comment. */
interface FenceLine {
  /** The indentation, quote markers and list markers before the fence. */
  prefix: string;
  fence: string;
  /** What follows the fence, trimmed. */
  info: string;
  /** From the fence to the end of the line. */
  span: Span;
}

const FENCE_OR_COMMENT = /^([ \t>]*(?:(?:[-*+]|\d{1,9}[.)])[ \t]+){0,8})(`{3,}|~{3,}|<!--)(.*)$/gm;
const INDENT_AND_QUOTES_ONLY = /^[ \t>]*$/;
/** In Markdown, a line that is indented by this much is code and cannot be a fence. */
const CODE_INDENT = 4;
/** A run of backticks, or a line break before a new block, which no code span can cross. */
const BACKTICKS_OR_NEW_BLOCK = /`+|\n(?=[ \t>]*(?:\n|[-*+#|:]))/g;

/** Separates a text's prose from its code. */
export function hideCode(text: string, mdx: boolean): TextWithoutCode {
  const { blocks, ...proseFences } = findFences(text, mdx);
  let prose = '';
  for (const { start, end } of blocks) {
    prose += hideCodeSpans(text.slice(prose.length, start)) + CODE_PLACEHOLDER.repeat(end - start);
  }
  prose += hideCodeSpans(text.slice(prose.length));
  return { text: prose, ...proseFences };
}

function findFences(text: string, mdx: boolean): Fences {
  const fences: Fences = { blocks: [], mdxCodeBlockFences: [], admonishFences: [] };
  const lastCommentEnd = text.lastIndexOf('-->');
  let commentEnd = 0;
  let opener: FenceLine | undefined;

  for (const match of text.matchAll(FENCE_OR_COMMENT)) {
    if (match.index < commentEnd) continue;
    const line = readFenceLine(match);
    if (line.fence === '<!--') {
      if (!opener && match.index < lastCommentEnd) commentEnd = text.indexOf('-->', match.index);
    } else if (!opener) {
      if (isCodeSpan(line)) continue;
      opener = line;
      proseFencesOf(fences, opener)?.push(line.span);
    } else if (closes(line, opener, mdx)) {
      const proseFences = proseFencesOf(fences, opener);
      if (proseFences) proseFences.push(line.span);
      else fences.blocks.push({ start: opener.span.start, end: line.span.end });
      opener = undefined;
    }
  }

  if (opener && !proseFencesOf(fences, opener)) {
    fences.blocks.push({ start: opener.span.start, end: text.length });
  }
  return fences;
}

function readFenceLine(match: RegExpExecArray): FenceLine {
  const [line, prefix = '', fence = '', rest = ''] = match;
  const span = { start: match.index + prefix.length, end: match.index + line.length };
  return { prefix, fence, info: rest.trim(), span };
}

function isCodeSpan({ fence, info }: FenceLine): boolean {
  return fence.startsWith('`') && info.includes('`');
}

/** Returns the list for the fence lines of a block whose content is not code. */
function proseFencesOf(fences: Fences, { info }: FenceLine): Span[] | undefined {
  if (info === 'mdx-code-block') return fences.mdxCodeBlockFences;
  return /^admonish(?: |$)/.test(info) ? fences.admonishFences : undefined;
}

/** MDX has no indented code, so there a closing fence may have any indentation. */
function closes(line: FenceLine, opener: FenceLine, mdx: boolean): boolean {
  return (
    line.fence.startsWith(opener.fence) &&
    line.info === '' &&
    INDENT_AND_QUOTES_ONLY.test(line.prefix) &&
    line.prefix.includes('>') === opener.prefix.includes('>') &&
    (mdx || line.prefix.length < opener.prefix.length + CODE_INDENT)
  );
}

function hideCodeSpans(text: string): string {
  if (!text.includes('`')) return text;
  const runs = [...text.matchAll(BACKTICKS_OR_NEW_BLOCK)];
  const closers = findClosers(runs);

  let result = '';
  for (const run of runs) {
    const closer = closers.get(run);
    const isInsideSpan = run.index < result.length;
    const isEscaped = text[run.index - 1] === '\\';
    if (!closer || isInsideSpan || isEscaped) continue;

    const end = closer.index + closer[0].length;
    result += text.slice(result.length, run.index) + CODE_PLACEHOLDER.repeat(end - run.index);
  }
  return result + text.slice(result.length);
}

/** Pairs each run of backticks with the next one of the same length in its block. */
function findClosers(
  runs: readonly RegExpExecArray[],
): Map<RegExpExecArray, RegExpExecArray | undefined> {
  const closers = new Map<RegExpExecArray, RegExpExecArray | undefined>();
  const nextByBackticks = new Map<string, RegExpExecArray>();
  for (const run of runs.toReversed()) {
    const token = run[0];
    if (token === '\n') {
      nextByBackticks.clear();
    } else {
      closers.set(run, nextByBackticks.get(token));
      nextByBackticks.set(token, run);
    }
  }
  return closers;
}
