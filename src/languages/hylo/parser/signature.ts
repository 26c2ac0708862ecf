/** Lays out the head of a declaration on one line, with normal spacing and no comments. */
import { assemble, type MappedText } from '../../../model/mapped-text.ts';
import type { Span } from '../../../model/source.ts';
import { NOTATIONS, type Token } from '../lexer/tokens.ts';
import type { Cursor } from './cursor.ts';

const NO_SPACE_BEFORE = new Set([')', ']', ',', ':', '.']);
const NO_SPACE_AFTER = new Set(['(', '[', '.']);
const SPACE_AROUND = new Set(['->', '=>', '=']);
const LIST_ENDS = new Set([')', ']', '>']);
const KEYWORD_BEFORE_TYPE = /^(?:let|var|inout|sink|set|yielded|auto|lazy|where|is|given)$/;
/** The name of an operator starts no later than this token, as in `static fun infix+`. */
const MAX_NOTATION_INDEX = 2;

/** Lays out the tokens from `startIndex` up to the cursor, followed by `suffix`. */
export function signatureFrom(cursor: Cursor, startIndex: number, suffix = ''): MappedText {
  const tokens = cursor.tokens.slice(startIndex, cursor.index);
  const pieces: (Span | string)[] = [];
  let previous: Token | undefined;
  // The name of an operator has no spaces, from its notation to the parenthesis: `infix<=(`.
  let inOperatorName = false;

  for (const [index, token] of tokens.entries()) {
    const isTrailingComma = token.text === ',' && LIST_ENDS.has(tokens[index + 1]?.text ?? '');
    if (isTrailingComma) continue;
    if (previous && !inOperatorName && needsSpace(previous, token)) pieces.push(' ');
    pieces.push(pieceOf(token));

    if (index <= MAX_NOTATION_INDEX && NOTATIONS.has(token.text)) inOperatorName = true;
    else if (token.kind !== 'operator') inOperatorName = false;
    previous = token;
  }
  pieces.push(suffix);
  return assemble(cursor.file.text, pieces);
}

/** Returns a span if the token can be copied from the source, and otherwise its text. */
function pieceOf(token: Token): Span | string {
  if (token.text.includes('\n')) return token.text.replaceAll(/\s+/g, ' ');
  const isInsertedBracket = token.end === token.start;
  return isInsertedBracket ? token.text : token;
}

/** Whether normal layout puts a space between two tokens. Without a rule, the source decides. */
function needsSpace(left: Token, right: Token): boolean {
  // `<=` and `*=` are two tokens each.
  const areOperators = left.kind === 'operator' && right.kind === 'operator';
  if (areOperators && left.text !== '>' && !right.spaceBefore) return false;

  if (left.text === ',' || left.text === ':') return true;
  if (SPACE_AROUND.has(left.text) || SPACE_AROUND.has(right.text)) return true;
  if (NO_SPACE_AFTER.has(left.text) || NO_SPACE_BEFORE.has(right.text)) return false;
  if (right.text === '(' && canPrecedeParameters(left)) return false;
  if (left.text === ')' && right.kind === 'word') return true;

  const breaksAtAngleBracket = right.startsLine && (left.text === '<' || right.text === '>');
  return right.spaceBefore && !breaksAtAngleBracket;
}

function canPrecedeParameters({ kind, text }: Token): boolean {
  return kind === 'word' ? !KEYWORD_BEFORE_TYPE.test(text) : text === '>' || text === ']';
}
