/**
 * Finds a `{` that Sätteri must not see. While it looks for the end of an expression, each tag that
 * is never closed doubles its time.
 */
import { anyOf } from '../../model/pattern.ts';
import { hideCode } from '../dialects/code-ranges.ts';
import { parseExpression, parseModule } from '../mdx/javascript.ts';

const MAX_UNCLOSED_TAGS = 10;

const ESCAPE = /\\./;
const BRACE = /[{}]/;
/** An attribute may hold an arrow function. */
const TAG = /<(\/?)([A-Za-z][\w.:-]{0,99})?(?:\s(?:=>|[^<>]){0,500}?)?(\/?)>/;
const TOKEN = anyOf('g', ESCAPE, BRACE, TAG);

/** The outermost `{` that is open, and the tags since then. */
interface OpenBrace {
  start: number;
  depth: number;
  tags: string[];
}

/** Strings and comments may hold any tags. The braces may be an expression's, or in a statement. */
function isJavaScript(inBraces: string): boolean {
  const isExpression = parseExpression(inBraces.slice(1, -1)) ?? parseExpression(inBraces);
  return Boolean(isExpression ?? parseModule(`async () => ${inBraces}`));
}

function findIn(prose: string, text: string): number | undefined {
  let open: OpenBrace | undefined;
  for (const { 0: token, 1: closes, 2: name = '', 3: isEmpty, index } of prose.matchAll(TOKEN)) {
    if (token === '{') {
      open ??= { start: index, depth: 0, tags: [] };
      open.depth++;
    } else if (open && token === '}') {
      open.depth--;
      if (open.depth > 0) continue;
      const isSuspect = open.tags.length > MAX_UNCLOSED_TAGS;
      if (isSuspect && !isJavaScript(text.slice(open.start, index + 1))) return open.start;
      open = undefined;
    } else if (open && token.startsWith('<') && !isEmpty) {
      if (!closes) open.tags.push(name);
      else if (open.tags.at(-1) === name) open.tags.pop();
    }
  }
  return open && open.tags.length > MAX_UNCLOSED_TAGS ? open.start : undefined;
}

/** Returns the offset of the first `{`, outside code, that too many unclosed tags follow. */
export function findRunawayBrace(text: string): number | undefined {
  return text.includes('{') ? findIn(hideCode(text, true).text, text) : undefined;
}
