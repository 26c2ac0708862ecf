/** Normalises signatures, so that the API diff ignores changes of layout and spelling. */
import { tokenize } from './lexer/tokenize.ts';

/** Spellings that do not change the meaning. They match tokens that are joined by single spaces. */
const RESPELLINGS: [pattern: RegExp, replacement: string][] = [
  // A trailing comma.
  [/ , (?=[)\]>])/g, ' '],
  // The default convention, on a parameter, on the receiver and as a bundle's only variant.
  [/([:(,]) let /g, '$1 '],
  [/\) let(?= ->| \{|$)/g, ')'],
  [/ \{ let \}$/, ''],
  // The keywords in which the dialects differ.
  [/^struct /, 'type '],
  [/^typealias /, 'type '],
];
/** The inside of a final `{ let inout }` that has several variants. Their order means nothing. */
const VARIANTS = /(?<=\{ )(?:let|inout|sink|set)(?: (?:let|inout|sink|set)){1,3}(?= \}$)/;

export function canonicalSignature(signature: string): string {
  const tokens = tokenize(signature).tokens.filter(({ kind }) => kind !== 'end');
  const words = withoutVoidResult(tokens.map(({ text }) => text));

  let text = words.join(' ').replace(VARIANTS, (variants) => variants.split(' ').sort().join(' '));
  for (const [pattern, replacement] of RESPELLINGS) text = text.replace(pattern, replacement);
  return text;
}

/** Drops a function's `-> Void`, which is the default. */
function withoutVoidResult(words: string[]): string[] {
  const isFunction = words[0] === 'fun' || words[1] === 'fun';
  const arrow = findResultArrow(words);
  if (!isFunction || arrow === undefined || words[arrow + 1] !== 'Void') return words;

  const afterVoid = words[arrow + 2];
  return afterVoid === undefined || afterVoid === '{' ? words.toSpliced(arrow, 2) : words;
}

/** Returns the index of the first `->` outside parentheses. */
function findResultArrow(words: readonly string[]): number | undefined {
  let depth = 0;
  for (const [index, word] of words.entries()) {
    if (word === '(') depth++;
    else if (word === ')') depth--;
    else if (word === '->' && depth === 0) return index;
  }
  return undefined;
}
