/** Tells the original compiler's syntax from the new compiler's, in which `x: T` and `_ x: T` swap their meanings. */
import type { SourceFile } from '../../model/source.ts';
import { type Token, tokenize } from './tokens.ts';

export type Dialect = 'original' | 'new';

const WORD_FOLLOWS = new Map<string, Dialect>([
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
const AFTER_TYPE_NAME = new Map<string, Dialect>([
  ['{', 'original'],
  [':', 'original'],
  ['=', 'new'],
]);
const MODIFIED = /^(?:let|var|fun|init|memberwise|static|subscript|struct|enum|trait|type|given)$/;
const CONVENTION = /^(?:let|inout|sink|set)$/;

/** The index after the group that opens at `at`. The search is short: this is only evidence. */
function afterGroup(tokens: readonly Token[], at: number, opener: string, closer: string): number {
  if (tokens[at]?.text !== opener) return at;
  let open = 0;
  for (let index = at; index < at + 100; index++) {
    const text = tokens[index]?.text;
    open += text === opener ? 1 : text === closer ? -1 : 0;
    if (open === 0) return index + 1;
  }
  return at;
}

/** The dialect that alone has the construct that starts at this token, if only one does. */
function sign(tokens: readonly Token[], at: number): Dialect | undefined {
  const text = (index: number): string => tokens[index]?.text ?? '';
  const [word, next] = [text(at), tokens[at + 1]];
  if (word === '@inline' || word === '@_symbol') return 'new';
  if (tokens[at]?.kind !== 'word' || !next || text(at - 1) === '.') return undefined;
  const wordFollows = next.kind === 'word' && !next.first;
  // Any word may be a label, as in `f(given x: Int)`.
  if (wordFollows && /^[(,]$/.test(text(at - 1))) return undefined;
  const afterName = (): number => afterGroup(tokens, at + (wordFollows ? 2 : 1), '<', '>');
  switch (word) {
    case 'module':
      return wordFollows && MODIFIED.test(next.text) ? 'new' : undefined;
    case 'auto':
      return text(at - 1) === ')' || (wordFollows && text(at - 1) === ':') ? 'new' : undefined;
    case 'given':
      if (next.text === '<' && next.spaced && !tokens[at + 2]?.spaced) return 'new';
      break;
    case 'for':
      return CONVENTION.test(next.text) || next.text === 'var' ? 'original' : undefined;
    case 'public':
      return next.text === 'extension' ? 'original' : undefined;
    case 'trait':
      return text(at + 2) === ':' ? 'original' : undefined;
    case 'fun':
      return wordFollows && text(at + 2) === '<' && text(at + 4) === ':' ? 'original' : undefined;
    case 'type':
      return wordFollows ? AFTER_TYPE_NAME.get(text(afterName())) : undefined;
    case 'subscript': {
      const after = text(afterGroup(tokens, afterName(), '(', ')'));
      return after === ':'
        ? 'original'
        : after === '->' || CONVENTION.test(after)
          ? 'new'
          : undefined;
    }
  }
  return wordFollows && !/^(?:as[!*]?|else|in|where)$/.test(next.text)
    ? WORD_FOLLOWS.get(word)
    : undefined;
}

/** Above 0 if the tokens have more signs of the new dialect than of the original one, below 0 if fewer. */
export function leaning(tokens: readonly Token[]): number {
  let total = 0;
  for (let at = 0; at < tokens.length; at++) {
    const dialect = sign(tokens, at);
    if (dialect) total += dialect === 'new' ? 1 : -1;
  }
  return total;
}

/** For code that has only functions: whether more calls agree with the new reading of a first parameter than with the original. */
function leaningOfCalls(files: readonly SourceFile[]): number {
  const firsts = new Map<string, { name: string; underscore: boolean } | undefined>();
  const calls: { callee: string; label?: string }[] = [];
  for (const file of files) {
    const { tokens } = tokenize(file.text);
    for (const [at, { kind, text }] of tokens.entries()) {
      if (kind !== 'word' || tokens[at + 1]?.text !== '(') continue;
      const [one = '', two = ''] = [tokens[at + 2]?.text, tokens[at + 3]?.text];
      const first =
        one === '_'
          ? { name: two, underscore: true }
          : two === ':'
            ? { name: one, underscore: false }
            : undefined;
      if (tokens[at - 1]?.text === 'fun') firsts.set(text, firsts.has(text) ? undefined : first);
      else if (one !== ')' && one !== '_' && tokens[at - 1]?.text !== '.') {
        calls.push({ callee: text, label: first?.name });
      }
    }
  }
  return calls.reduce((total, { callee, label }) => {
    const first = firsts.get(callee);
    if (!first || (label !== undefined && label !== first.name)) return total;
    return total + (first.underscore === (label !== undefined) ? 1 : -1);
  }, 0);
}

export function detectDialect(files: readonly SourceFile[]): Dialect {
  const signs = files.reduce((total, { text }) => total + leaning(tokenize(text).tokens), 0);
  return (signs || leaningOfCalls(files)) > 0 ? 'new' : 'original';
}
