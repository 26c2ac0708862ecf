/** Tells code that has no fence from the prose around it, by the look of its lines. */
import { anyOf } from '../../model/pattern.ts';
import { isBlank, type Line } from './docstring-lines.ts';

/** Only this many characters of a line are judged. */
const JUDGED_LENGTH = 300;
/** The most comment lines that may precede the first statement. */
const LONGEST_OPENING_COMMENT = 20;

const STRING_OR_COMMENT = /"[^"]*"|(?<!\w)'[^']*'|#.*/g;
const STATEMENT = anyOf(
  '',
  /^(?:var|let|ref|alias|comptime) \w+(?:, \w+)*(?:$|\[|:| ?=)/,
  /^(?:async )?(?:def|fn|struct|trait) \w+[[(:]/,
  /^(?:from [\w.]+ import |import [\w.]+(?:$|,| as ))/,
  /^(?:comptime )?(?:for|if|elif|else|while|with|try|except|finally)\b.*[:(]$/,
  /^@\w+(?:$|\()/,
);
const EXPRESSION = anyOf(
  '',
  /^[\w.]+[[(]/,
  /^[\w.]+(?:, \w+)*(?:: \S+)? ?[-+*/|&]?=/,
  /^[\w"([{-].* (?:->|=>|==|→) /,
);
/** A list item, a table row, a quote, a formula, a fence or a directive. */
const MARKUP_START = /^(?:[-*+] |\d+[.)] |[|>]|\$\$|~~~|\.\. |\*\*|!?\[[^\]]*\][(:])/;
const WORDS_IN_A_ROW = /^(?:[\p{L}'-]+,? ){2}\p{L}|(?: [\p{L}'-]+,?){4}/u;
/** Keywords can stand in a row in code too. */
const KEYWORD = /\b(?:if|else|for|in|not|is|and|or|as|return|raise|raises|var|mut|out|await)\b/g;
const SENTENCE_END = /(?<!\.)[.:]$/;

/** Returns a line without its comment and the insides of its strings. */
function bareCode({ text }: Line): string {
  const judged = text.slice(0, JUDGED_LENGTH);
  return judged.replace(STRING_OR_COMMENT, (found) => (found[0] === '#' ? '' : '""')).trimEnd();
}

function isProse(line: Line): boolean {
  const code = bareCode(line);
  if (code.includes('`') || MARKUP_START.test(code)) return true;
  if (STATEMENT.test(code)) return false;
  return SENTENCE_END.test(code) || WORDS_IN_A_ROW.test(code.replace(KEYWORD, '0'));
}

/** A comment counts only if code follows it, since Markdown's headings look the same. */
export function startsCode(lines: readonly Line[], index: number): boolean {
  const opening = lines.slice(index, index + LONGEST_OPENING_COMMENT);
  const first = opening.find((line) => !isBlank(line) && !/^#(?!#)/.test(line.text));
  if (!first || first.fenced || isProse(first)) return false;
  const code = bareCode(first);
  return STATEMENT.test(code) || EXPRESSION.test(code);
}

/** Returns the index after the code that starts at `from`. It goes on until prose is met. */
export function endOfCode(lines: readonly Line[], from: number): number {
  const indent = lines[from]?.indent ?? 0;
  let end = from + 1;
  for (let index = end; index < lines.length; index++) {
    const line = lines[index];
    if (!line || isBlank(line)) continue;
    const closesBracket = /^[)\]}]/.test(line.text);
    const isOutside = line.indent === indent && !closesBracket && isProse(line);
    const isHeading = line.indent === indent && line.text.startsWith('##');
    if (line.indent < indent || isOutside || isHeading || line.text.startsWith('```')) break;
    end = index + 1;
  }
  return end;
}
