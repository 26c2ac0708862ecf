/** Refuses, before parsing, the nesting that would stall the native parser or overflow its stack. */
import type { Problem } from '../../model/diagnostic.ts';
import { LIMITS } from '../../model/limits.ts';
import { anyOf } from '../../model/pattern.ts';

const MARKER = /[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)])[ \t]|\[\^[^\]\n]{1,99}\]:)/;
const CONTAINERS = new RegExp(
  String.raw`^(?![-* \t]*$)(?:${MARKER.source}){${LIMITS.nesting + 1}}`,
  'm',
);
const SIGN_OR_NEW_BLOCK =
  /[[*~<{]|\b_|\n(?=[ \t>]*(?:\n|[-*+#] |\d+[.)] |\||<\/?(?:t[rd]|li|p|div)\b))/g;
const TOKENS = anyOf(
  'gm',
  /\\.|^(?:import|export)\b|\n[ \t]*\n/,
  /<\/|\/>|<(?=[A-Za-z>])|[()[\]{},;]/,
  /[-+!~?=]|\*\*|\b(?:new|typeof|void|await|delete|yield|if|while|for|do)\b/,
);
/** Operators that take all that follows as their operand nest too, though no bracket shows it. */
const LONGEST_CHAIN = 2 * LIMITS.nesting;
const MOST_SIGNS = 20_000;

export function tooDeep(start: number): Problem {
  const message = `This nests more than ${LIMITS.nesting} levels deep. Flatten it.`;
  return { code: 'limit-exceeded', span: { start, end: start + 1 }, message };
}

/** A quick test that is true of every text that the others may refuse. */
export function mayPassLimits(text: string): boolean {
  return text.length > MOST_SIGNS || (text.length > LIMITS.nesting && CONTAINERS.test(text));
}

/** The parser's time grows with the square of the markup in one paragraph. */
export function crowdedParagraph(prose: string): Problem | undefined {
  let [start, signs] = [0, 0];
  for (const { 0: token, index } of prose.length > MOST_SIGNS
    ? prose.matchAll(SIGN_OR_NEW_BLOCK)
    : []) {
    if (token === '\n') [start, signs] = [index + 1, 0];
    else if (++signs > MOST_SIGNS) {
      const message = `This paragraph has more than ${MOST_SIGNS} signs of markup. Split it, or put it in a code block.`;
      return { code: 'limit-exceeded', span: { start, end: start + 1 }, message };
    }
  }
  return undefined;
}

/** Where block quotes and lists nest too deep. */
export function deepContainers(prose: string): number | undefined {
  return CONTAINERS.exec(prose)?.index;
}

/** Where the tags or the JavaScript of an MDX text nest too deep. */
export function deepScript(prose: string): number | undefined {
  const chainAtBracket: number[] = [];
  let [tags, chain, inModule] = [0, 0, false];
  for (const { 0: token, index } of prose.matchAll(TOKENS)) {
    if (token === '<') tags++;
    else if (token === '</' || token === '/>') tags = Math.max(0, tags - 1);
    else if (token === 'import' || token === 'export') inModule = true;
    else if (token.startsWith('\n')) {
      inModule &&= chainAtBracket.length > 0;
      chain = chainAtBracket.at(-1) ?? 0;
    } else if (
      token.startsWith('\\') ||
      (!inModule && chainAtBracket.length === 0 && token !== '{')
    ) {
      continue;
    } else if ('([{'.includes(token)) chainAtBracket.push(chain);
    else if (')]}'.includes(token)) chain = chainAtBracket.pop() ?? 0;
    else if (',;'.includes(token)) chain = chainAtBracket.at(-1) ?? 0;
    else if (token !== '=' || !/["'{]/.test(prose[index + 1] ?? '')) {
      chain += token === '-' && /\w/.test(prose[index - 1] ?? '') ? 0 : 1;
    }
    if (tags > LIMITS.nesting || chainAtBracket.length > LIMITS.nesting || chain > LONGEST_CHAIN) {
      return index;
    }
  }
  return undefined;
}
