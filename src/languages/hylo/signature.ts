import { assemble, type MappedText } from '../../model/mapped-text.ts';
import type { Span } from '../../model/source.ts';
import type { CatalogSymbol } from '../../model/symbol.ts';
import type { Cursor } from './cursor.ts';
import { type Token, tokenize } from './tokens.ts';

const NOTHING_BEFORE = new Set([')', ']', ',', ':', '.']);
const NOTHING_AFTER = new Set(['(', '[', '.']);
const SPACE_AROUND = new Set(['->', '=>', '=']);
const NOTATION = /^(?:in|pre|post)fix$/;
const BEFORE_TYPE = /^(?:let|var|inout|sink|set|yielded|auto|lazy|where|is|given)$/;

/** Whether normal layout puts a space between two tokens. Where it has no rule, the author's choice stands. */
function spaceBetween(before: Token, token: Token): boolean {
  // `<=` and `*=` are two tokens each.
  if (
    before.kind === 'operator' &&
    token.kind === 'operator' &&
    before.text !== '>' &&
    !token.spaced
  ) {
    return false;
  }
  if (
    before.text === ',' ||
    before.text === ':' ||
    SPACE_AROUND.has(before.text) ||
    SPACE_AROUND.has(token.text)
  ) {
    return true;
  }
  if (NOTHING_BEFORE.has(token.text) || NOTHING_AFTER.has(before.text)) return false;
  if (
    token.text === '(' &&
    (before.kind === 'word' ? !BEFORE_TYPE.test(before.text) : /^[>\]]$/.test(before.text))
  ) {
    return false;
  }
  if (before.text === ')' && token.kind === 'word') return true;
  return token.spaced && !(token.first && (before.text === '<' || token.text === '>'));
}

/** The tokens from the one at `from` up to the cursor, on one line, followed by `tail`. */
export function signatureOf(cursor: Cursor, from: number, tail = ''): MappedText {
  const pieces: (Span | string)[] = [];
  const tokens = cursor.tokens.slice(from, cursor.index);
  let before: Token | undefined;
  // The name of an operator has no spaces, from its notation to the parenthesis: `infix<=(`.
  let inName = false;
  for (const [index, token] of tokens.entries()) {
    if (token.text === ',' && /^[)\]>]$/.test(tokens[index + 1]?.text ?? '')) continue;
    if (before && !inName && spaceBetween(before, token)) pieces.push(' ');
    pieces.push(
      token.text.includes('\n')
        ? token.text.replaceAll(/\s+/g, ' ')
        : token.end > token.start
          ? token
          : token.text,
    );
    inName = (index < 3 && NOTATION.test(token.text)) || (inName && token.kind === 'operator');
    before = token;
  }
  pieces.push(tail);
  return assemble(cursor.file.text, pieces);
}

/** Spellings that change nothing: the default convention, a lone `let` variant and the two dialects' keywords. */
const RESPELLINGS: [RegExp, string][] = [
  [/ , (?=[)\]>])/g, ' '],
  [/([:(,]) let /g, '$1 '],
  [/\) let(?= ->| \{|$)/g, ')'],
  [/ \{ let \}$/, ''],
  [/^struct /, 'type '],
  [/^typealias /, 'type '],
];
const VARIANTS = /(?<=\{ )(?:let|inout|sink|set)(?: (?:let|inout|sink|set)){1,3}(?= \}$)/;

/** A function's `-> Void` goes without saying. */
function withoutVoid(words: string[]): string[] {
  let open = 0;
  const arrow = words.findIndex(
    (word) => (open += word === '(' ? 1 : word === ')' ? -1 : 0) === 0 && word === '->',
  );
  const isVoid = words.slice(0, 2).includes('fun') && arrow >= 0 && words[arrow + 1] === 'Void';
  return isVoid && (words[arrow + 2] ?? '{') === '{' ? words.toSpliced(arrow, 2) : words;
}

export function canonicalSignature(signature: string): string {
  const words = withoutVoid(
    tokenize(signature)
      .tokens.slice(0, -1)
      .map(({ text }) => text),
  );
  const sorted = words
    .join(' ')
    .replace(VARIANTS, (variants) => variants.split(' ').sort().join(' '));
  return RESPELLINGS.reduce((text, [spelling, plain]) => text.replace(spelling, plain), sorted);
}

const LABELLED_KINDS = new Set(['function', 'method', 'initializer', 'subscript']);

/** As Hylo's authors write it: `scale(_:by:)`. An operator has no labels, and a memberwise initializer's may be private fields. */
export function labelledName({
  kind,
  name,
  parameters,
}: Pick<CatalogSymbol, 'kind' | 'name' | 'parameters'>): string | undefined {
  const passed = parameters.filter(({ receiver }) => !receiver);
  if (
    !LABELLED_KINDS.has(kind) ||
    /[^\p{L}\p{N}_]/u.test(name) ||
    passed.some(({ span }) => !span)
  ) {
    return undefined;
  }
  return `${name}(${passed.map(({ label }) => `${label ?? '_'}:`).join('')})`;
}
