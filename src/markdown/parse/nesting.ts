/**
 * Refuses, before parsing, text that would stall the native parser or overflow its stack, which
 * would end the whole process. The checks take `TextWithoutCode.text`, so that code does not count.
 */
import type { Problem } from '../../model/diagnostic.ts';
import { LIMITS } from '../../model/limits.ts';
import { anyOf } from '../../model/pattern.ts';

/** What starts a block quote, a list item, a definition or a footnote. */
const CONTAINER_MARKER = /[ \t]*(?:>|(?:[-*+:]|\d{1,9}[.)])[ \t]|\[\^[^\]\n]{1,99}\]:)/;
/** A line that starts with too many markers, unless it is a rule such as `- - -`. */
const TOO_MANY_CONTAINERS = new RegExp(
  String.raw`^(?![-* \t]*$)(?:${CONTAINER_MARKER.source}){${LIMITS.nesting + 1}}`,
  'm',
);

const INLINE_MARKUP = /[[*~<{]|\b_/;
const NEW_BLOCK = /\n(?=[ \t>]*(?:\n|[-*+#] |\d+[.)] |\||<\/?(?:t[rd]|li|p|div)\b))/;
const MARKUP_OR_NEW_BLOCK = anyOf('g', INLINE_MARKUP, NEW_BLOCK);
const MAX_MARKUP_IN_PARAGRAPH = 20_000;

const ESCAPE = /\\./;
const STATEMENT_START = /^(?:import|export)\b/;
const BLANK_LINE = /\n[ \t]*\n/;
const TAG_DELIMITER = /<\/|\/>|<(?=[A-Za-z>])/;
const BRACKET_OR_SEPARATOR = /[()[\]{},;]/;
/** Each of these takes all that follows as its operand, so it nests though no bracket shows it. */
const OPERATOR = /[-+!~?=]|\*\*|\b(?:new|typeof|void|await|delete|yield|if|while|for|do)\b/;
const MDX_TOKEN = anyOf(
  'gm',
  ESCAPE,
  STATEMENT_START,
  BLANK_LINE,
  TAG_DELIMITER,
  BRACKET_OR_SEPARATOR,
  OPERATOR,
);
const MAX_OPERATOR_DEPTH = 2 * LIMITS.nesting;

/** Returns the problem for nesting that passes the limit at an offset. */
export function tooDeep(offset: number): Problem {
  return limitExceeded(offset, `This nests more than ${LIMITS.nesting} levels deep. Flatten it.`);
}

function limitExceeded(offset: number, message: string): Problem {
  return { code: 'limit-exceeded', span: { start: offset, end: offset + 1 }, message };
}

/** A quick test. If it is false, `checkMarkdownLimits` finds nothing. */
export function mayExceedLimits(text: string): boolean {
  if (text.length > MAX_MARKUP_IN_PARAGRAPH) return true;
  return text.length > LIMITS.nesting && TOO_MANY_CONTAINERS.test(text);
}

/** Finds block quotes and lists that nest too deep, or a paragraph with too much markup. */
export function checkMarkdownLimits(prose: string): Problem | undefined {
  const deepLine = TOO_MANY_CONTAINERS.exec(prose);
  return deepLine ? tooDeep(deepLine.index) : checkParagraphs(prose);
}

/** The parser's time grows with the square of the markup in one paragraph. */
function checkParagraphs(prose: string): Problem | undefined {
  if (prose.length <= MAX_MARKUP_IN_PARAGRAPH) return undefined;

  let paragraphStart = 0;
  let markupCount = 0;
  for (const { 0: token, index } of prose.matchAll(MARKUP_OR_NEW_BLOCK)) {
    if (token === '\n') {
      paragraphStart = index + 1;
      markupCount = 0;
      continue;
    }
    markupCount++;
    if (markupCount > MAX_MARKUP_IN_PARAGRAPH) {
      const message =
        `This paragraph has more than ${MAX_MARKUP_IN_PARAGRAPH} signs of markup. ` +
        'Split it, or put it in a code block.';
      return limitExceeded(paragraphStart, message);
    }
  }
  return undefined;
}

/** An estimate of how deep the parser would be at some point of an MDX text. */
interface MdxDepth {
  tags: number;
  operators: number;
  /** For each open bracket of JavaScript, the value of `operators` when it opened. */
  brackets: number[];
  /** Whether the point is in an `import` or `export` statement. */
  inStatement: boolean;
}

/** Finds tags or JavaScript that nest too deep. */
export function checkMdxLimits(prose: string): Problem | undefined {
  const depth: MdxDepth = { tags: 0, operators: 0, brackets: [], inStatement: false };
  for (const { 0: token, index } of prose.matchAll(MDX_TOKEN)) {
    countToken(depth, token, prose, index);
    const isTooDeep =
      depth.tags > LIMITS.nesting ||
      depth.brackets.length > LIMITS.nesting ||
      depth.operators > MAX_OPERATOR_DEPTH;
    if (isTooDeep) return tooDeep(index);
  }
  return undefined;
}

function countToken(depth: MdxDepth, token: string, prose: string, index: number): void {
  if (token.startsWith('\\')) return;

  const inBrackets = depth.brackets.length > 0;
  if (token === '<') {
    depth.tags++;
  } else if (token === '</' || token === '/>') {
    depth.tags = Math.max(0, depth.tags - 1);
  } else if (token === 'import' || token === 'export') {
    depth.inStatement = true;
  } else if (token.startsWith('\n')) {
    // A blank line ends a statement, unless a bracket is still open.
    if (!inBrackets) depth.inStatement = false;
    depth.operators = depth.brackets.at(-1) ?? 0;
  } else if (depth.inStatement || inBrackets || token === '{') {
    countJavaScriptToken(depth, token, prose, index);
  }
}

function countJavaScriptToken(depth: MdxDepth, token: string, prose: string, index: number): void {
  if ('([{'.includes(token)) depth.brackets.push(depth.operators);
  else if (')]}'.includes(token)) depth.operators = depth.brackets.pop() ?? 0;
  else if (',;'.includes(token)) depth.operators = depth.brackets.at(-1) ?? 0;
  else if (isOperator(token, prose, index)) depth.operators++;
}

/** The `=` of a JSX attribute and the hyphen in a word only look like operators. */
function isOperator(token: string, prose: string, index: number): boolean {
  if (token === '=') return !/["'{]/.test(prose.charAt(index + 1));
  if (token === '-') return !/\w/.test(prose.charAt(index - 1));
  return true;
}
