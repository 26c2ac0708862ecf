/**
 * Guesses whether code is written for the original compiler or for the new one. It matters because
 * `x: T` and `_ x: T` swap their meanings between the two.
 *
 * Each piece of evidence adds 1 to a score for the new dialect, or subtracts 1 for the original.
 */
import type { SourceFile } from '../../model/source.ts';
import { tokenize } from './lexer/tokenize.ts';
import { type Dialect, KEYWORD_AFTER_OPERAND, type Token } from './lexer/tokens.ts';

/** Words that show a dialect when another word follows them. */
const DIALECT_OF_KEYWORD = new Map<string, Dialect>([
  ['struct', 'new'],
  ['enum', 'new'],
  ['given', 'new'],
  ['refines', 'new'],
  ['is', 'new'],
  ['lazy', 'new'],
  ['conformance', 'original'],
  ['typealias', 'original'],
  ['property', 'original'],
  ['namespace', 'original'],
  ['internal', 'original'],
  ['yielded', 'original'],
  ['operator', 'original'],
]);
/** Tokens that show a dialect when they follow `type Name`. */
const DIALECT_AFTER_TYPE_NAME = new Map<string, Dialect>([
  ['{', 'original'],
  [':', 'original'],
  ['=', 'new'],
]);
const AFTER_ACCESS_MODIFIER =
  /^(?:let|var|fun|init|memberwise|static|subscript|struct|enum|trait|type|given)$/;
const CONVENTION = /^(?:let|inout|sink|set)$/;
/** How many tokens are searched for a closing bracket. A miss only loses one piece of evidence. */
const MAX_LOOKAHEAD = 100;

/** Returns undefined without evidence, so that a page takes the dialect of the project's library. */
export function detectDialect(files: readonly SourceFile[]): Dialect | undefined {
  let score = 0;
  for (const { text } of files) score += syntaxScore(tokenize(text).tokens);
  if (score === 0) score = callScore(files);
  if (score === 0) return undefined;
  return score > 0 ? 'new' : 'original';
}

/** Scores the constructs that only one dialect has: above 0 for new, below 0 for original. */
export function syntaxScore(tokens: readonly Token[]): number {
  let score = 0;
  for (let at = 0; at < tokens.length; at++) {
    const dialect = dialectAt(tokens, at);
    if (dialect) score += dialect === 'new' ? 1 : -1;
  }
  return score;
}

function textAt(tokens: readonly Token[], at: number): string {
  return tokens[at]?.text ?? '';
}

/** Returns the dialect of the construct that starts at this token, if only one dialect has it. */
function dialectAt(tokens: readonly Token[], at: number): Dialect | undefined {
  const word = textAt(tokens, at);
  if (word === '@inline' || word === '@_symbol') return 'new';

  const next = tokens[at + 1];
  if (tokens[at]?.kind !== 'word' || !next) return undefined;
  const previous = textAt(tokens, at - 1);
  const wordFollows = next.kind === 'word' && !next.startsLine;
  // Any word may be a member's name, or a label as in `f(given x: Int)`.
  const isLabel = wordFollows && (previous === '(' || previous === ',');
  if (previous === '.' || isLabel) return undefined;

  switch (word) {
    case 'module': // `module fun`
      return wordFollows && AFTER_ACCESS_MODIFIER.test(next.text) ? 'new' : undefined;
    case 'auto': // `f() auto` or `x: auto T`
      return previous === ')' || (wordFollows && previous === ':') ? 'new' : undefined;
    case 'given': // `given <T>`
      if (next.text === '<' && next.spaceBefore && !tokens[at + 2]?.spaceBefore) return 'new';
      break;
    case 'for': // `for let x`
      return CONVENTION.test(next.text) || next.text === 'var' ? 'original' : undefined;
    case 'public': // `public extension`
      return next.text === 'extension' ? 'original' : undefined;
    case 'trait': // `trait P: Q`
      return textAt(tokens, at + 2) === ':' ? 'original' : undefined;
    case 'fun': {
      // `fun f<T: P>`
      const hasBound = textAt(tokens, at + 2) === '<' && textAt(tokens, at + 4) === ':';
      return wordFollows && hasBound ? 'original' : undefined;
    }
    case 'type':
      return wordFollows ? dialectOfType(tokens, at + 2) : undefined;
    case 'subscript':
      return dialectOfSubscript(tokens, wordFollows ? at + 2 : at + 1);
  }
  if (!wordFollows || KEYWORD_AFTER_OPERAND.test(next.text)) return undefined;
  return DIALECT_OF_KEYWORD.get(word);
}

function dialectOfType(tokens: readonly Token[], afterName: number): Dialect | undefined {
  const afterGenerics = indexAfterGroup(tokens, afterName, '<', '>');
  return DIALECT_AFTER_TYPE_NAME.get(textAt(tokens, afterGenerics));
}

/** The original dialect writes `subscript(): T`, and the new one `subscript() inout -> T`. */
function dialectOfSubscript(tokens: readonly Token[], afterName: number): Dialect | undefined {
  const afterGenerics = indexAfterGroup(tokens, afterName, '<', '>');
  const afterParameters = indexAfterGroup(tokens, afterGenerics, '(', ')');
  const text = textAt(tokens, afterParameters);
  if (text === ':') return 'original';
  return text === '->' || CONVENTION.test(text) ? 'new' : undefined;
}

/** Returns `at` itself if no group opens there, or if its end is not near. */
function indexAfterGroup(
  tokens: readonly Token[],
  at: number,
  opener: string,
  closer: string,
): number {
  if (textAt(tokens, at) !== opener) return at;
  let depth = 0;
  for (let index = at; index < at + MAX_LOOKAHEAD; index++) {
    const text = textAt(tokens, index);
    if (text === opener) depth++;
    else if (text === closer) depth--;
    if (depth === 0) return index + 1;
  }
  return at;
}

/** A function's first parameter, if it is written as `name:` or as `_ name`. */
interface FirstParameter {
  name: string;
  hasUnderscore: boolean;
}

interface CallSite {
  callee: string;
  firstLabel?: string;
}

/** Scores code that both dialects can parse, by whether its calls label their first argument. */
function callScore(files: readonly SourceFile[]): number {
  const { firstParameters, calls } = collectCalls(files);
  let score = 0;
  for (const { callee, firstLabel } of calls) {
    const parameter = firstParameters.get(callee);
    const hasLabel = firstLabel !== undefined;
    if (!parameter || (hasLabel && firstLabel !== parameter.name)) continue;
    // In the new dialect, a call has the label exactly if the parameter has the underscore.
    score += parameter.hasUnderscore === hasLabel ? 1 : -1;
  }
  return score;
}

/** Finds the functions and their calls. An overloaded name has no entry in `firstParameters`. */
function collectCalls(files: readonly SourceFile[]): {
  firstParameters: Map<string, FirstParameter>;
  calls: CallSite[];
} {
  const declared = new Set<string>();
  const firstParameters = new Map<string, FirstParameter>();
  const calls: CallSite[] = [];
  for (const file of files) {
    const { tokens } = tokenize(file.text);
    for (const [at, { kind, text: name }] of tokens.entries()) {
      if (kind !== 'word') continue;
      const opener = indexAfterGroup(tokens, at + 1, '<', '>');
      if (textAt(tokens, opener) !== '(') continue;
      const previous = textAt(tokens, at - 1);
      const firstInside = textAt(tokens, opener + 1);
      const first = firstParameterAt(tokens, opener + 1);

      if (previous === 'fun') {
        if (first && !declared.has(name)) firstParameters.set(name, first);
        else firstParameters.delete(name);
        declared.add(name);
      } else if (previous !== '.' && firstInside !== ')' && firstInside !== '_') {
        calls.push({ callee: name, firstLabel: first?.name });
      }
    }
  }
  return { firstParameters, calls };
}

function firstParameterAt(tokens: readonly Token[], at: number): FirstParameter | undefined {
  const first = textAt(tokens, at);
  const second = textAt(tokens, at + 1);
  if (first === '_') return { name: second, hasUnderscore: true };
  return second === ':' ? { name: first, hasUnderscore: false } : undefined;
}
